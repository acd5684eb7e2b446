#include "app/desktop/background.h"
#include "app/desktop/job_page.h"
#include "app/desktop/main_window.h"
#include "app/desktop/profile_page.h"
#include "app/desktop/sidebar.h"
#include "app/records/capture/capture_file.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/ebam/files/data_file.h"
#include "protocols/simulation/simulated_line.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/page/instrument_page.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>

namespace fb {

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    for (const QUrl &url : urls) {
        if (url.isLocalFile())
            openFile(url.toLocalFile());
    }
}

void MainWindow::openFile(const QString &path)
{
    m_banner->clear();
    const QList<Page *> pages = m_sidebar->pages();
    for (Page *page : pages) {
        const auto *open = qobject_cast<FilePage *>(page);
        if (!open || QFileInfo(open->path()) != QFileInfo(path))
            continue;
        if (auto *job = qobject_cast<JobPage *>(page))
            job->reload();
        return m_sidebar->selectPage(page);
    }
    m_banner->report(JobReader::looksLikeJob(path) ? openJob(path) : openByContent(path));
}

Task<Done> MainWindow::openJob(const QString &path)
{
    auto job = JobReader::open(path);
    if (!job)
        return fail(job.error());
    auto *page = new JobPage(std::move(*job), m_host);
    connect(page, &JobPage::replayRequested, this, &MainWindow::replay);
    connect(page, &JobPage::stageRequested, this, &MainWindow::stageOldValue);
    addPage(page);
    m_jobs.addRecent(path);
    return Done{};
}

Task<Done> MainWindow::openByContent(const QString &path)
{
    return inBackground<QByteArray>(this, [path] { return readTextFile(path, ebam::dataFileLimit); })
        .then(this, [this, path](const QByteArray &text) -> Task<Done> {
            const QByteArray start = text.left(4096).trimmed();
            if (start.startsWith('{'))
                return Profile::load(path).map([&](const Profile &profile) {
                    addPage(new ProfilePage(path, profile, m_host));
                    return Done{};
                });
            if (!start.contains("fieldbench-capture"))
                return openDataFile(path, text);
            return inBackground<Capture>(this, [path] { return loadCapture(path); })
                .then(this, [this, path](const Capture &capture) {
                    auto *page = new CapturePage(path, capture);
                    connect(page, &CapturePage::replayRequested, this, &MainWindow::replay);
                    addPage(page);
                });
        });
}

Task<Done> MainWindow::openDataFile(const QString &path, const QByteArray &text)
{
    const auto read = [this, path, text](ebam::DateOrder order) {
        m_banner->showNotice({Severity::Info, {}, tr("Reading %1").arg(QFileInfo(path).fileName())});
        return inBackground<Table>(this,
                                   [=] {
                                       return ebam::readDataFile(text, order).map_error([&path](const Error &error) {
                                           return inFile(path, error);
                                       });
                                   })
            .always(this, [this](const Result<Table> &table) {
                m_banner->clear();
                return table;
            });
    };
    return read(ebam::DateOrder::Unknown)
        .always(this,
                [this, read](const Result<Table> &table) -> Task<Table> {
                    if (table || table.error().kind != ErrorKind::AmbiguousDate)
                        return table;
                    return askQuestion(this, tr("Day or month first?"), table.error().message,
                                       {tr("Day first"), tr("Month first")})
                        .then(this, [read](int answer) {
                            return read(answer == 0 ? ebam::DateOrder::DayFirst : ebam::DateOrder::MonthFirst);
                        });
                })
        .then(this, [this, path](const Table &table) { addPage(new DataFilePage(path, table, m_host)); });
}

void MainWindow::replay(const Capture &capture)
{
    const QString port = QString("sim://replay-%1").arg(++m_replays);
    const Connection &first = capture.connections.first();
    auto player = std::make_unique<Replay>(m_bench.clock(), capture, (*instrumentType(first.type))->dialect(first));
    connect(player.get(), &Replay::remark, this, [this, port](const QString &text) {
        m_banner->showNotice({Severity::Info, {}, port + ": " + text});
    });
    const auto line = std::make_shared<SimulatedLine>(m_bench.clock());
    line->setPaced(false);
    line->add(std::move(player));
    m_bench.addLine(port, line);
    for (Connection connection : capture.connections) {
        connection.port = port;
        connection.line = first.line;
        connection.name =
            tr("Replay of %1")
                .arg(connection.name.isEmpty() ? (*instrumentType(connection.type))->name : connection.name);
        if (m_bench.check(connection))
            addInstrument(connection);
    }
}

void MainWindow::stageOldValue(const RecordedInstrument &recorded, const QString &key, const Value &value)
{
    const JobRecorder *running = m_jobs.job(recorded.connection.isSimulated());
    const QList<Page *> pages = m_sidebar->pages();
    for (Page *each : pages) {
        auto *page = qobject_cast<InstrumentPage *>(each);
        if (!page || !page->instrument().isOnline() || !running || running->idOf(page->instrument()) != recorded.id)
            continue;
        if (!findByKey(page->instrument().settings().table(), key))
            break;
        page->context().draft.stage(key, value);
        m_sidebar->selectPage(page);
        page->showSetting(key);
        return;
    }
    m_banner->showError(
        {ErrorKind::Offline, tr("%1 is not connected.").arg(recorded.name), tr("Connect it, and try again.")});
}

} // namespace fb
