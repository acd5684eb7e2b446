#include "app/desktop/file_opener.h"

#include "app/desktop/background.h"
#include "app/desktop/connections.h"
#include "app/desktop/desktop_host.h"
#include "app/desktop/job_controls.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/job_page.h"
#include "app/desktop/profile_page.h"
#include "app/desktop/workspace.h"
#include "app/records/capture/capture_file.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/page/instrument_page.h"
#include "ui/panels.h"

#include <QFileInfo>

namespace fb {

namespace {

struct DataFile
{
    QString type;
    Table records;
};

qint64 largestTextFile()
{
    qint64 limit = captureLimit;
    for (const InstrumentType &type : catalog())
        limit = std::max(limit, type.dataFiles ? type.dataFiles->sizeLimit : 0);
    return limit;
}

/// By the first type that can read it.
Result<DataFile> readAnyDataFile(const QString &path, const QByteArray &text, DateOrder order)
{
    std::optional<Error> refusal;
    for (const InstrumentType &type : catalog()) {
        if (!type.dataFiles)
            continue;
        const Result<Table> records = type.dataFiles->read(text, order);
        if (records)
            return DataFile{type.key, *records};
        refusal = refusal.value_or(records.error());
    }
    return fail(inFile(path, refusal.value_or(Error())));
}

} // namespace

void FileOpener::askAndOpen(const QString &filter)
{
    m_host.askOpenPath(filter).then(this, &FileOpener::open).detach();
}

void FileOpener::open(const QString &path)
{
    m_host.banner().clear();
    const QList<Page *> pages = m_workspace.pages();
    for (Page *page : pages) {
        const auto *shown = qobject_cast<FilePage *>(page);
        if (!shown || QFileInfo(shown->path()) != QFileInfo(path))
            continue;
        if (auto *job = qobject_cast<JobPage *>(page))
            job->reload();
        return m_workspace.selectPage(page);
    }
    if (JobFile::looksLikeJob(path))
        return m_host.banner().report(openJob(path));
    const Task<QByteArray> text =
        inBackground<QByteArray>(this, [path] { return readTextFile(path, largestTextFile()); });
    m_host.banner().report(text.then(this, std::bind_front(&FileOpener::openText, this, path)));
}

Task<Done> FileOpener::openJob(const QString &path)
{
    auto job = JobReader::open(path);
    if (!job)
        return fail(job.error());
    auto *page = new JobPage(std::move(*job), m_host);
    connect(page, &JobPage::replayRequested, &m_connections, &Connections::replay);
    connect(page, &JobPage::stageRequested, this, &FileOpener::stageOldValue);
    connect(page, &JobPage::continueRequested, &m_jobs, &JobControls::continueJob);
    m_workspace.addPage(page);
    m_host.jobs().addRecent(path);
    return Done{};
}

Task<Done> FileOpener::openText(const QString &path, const QByteArray &text)
{
    const QByteArray start = text.left(4096).trimmed();
    if (start.startsWith('{'))
        return Profile::load(path).map([&](const Profile &profile) {
            m_workspace.addPage(new ProfilePage(path, profile, m_host));
            return Done{};
        });
    return start.contains("fieldbench-capture") ? openCapture(path) : openDataFile(path, text, DateOrder::Unknown);
}

Task<Done> FileOpener::openCapture(const QString &path)
{
    return inBackground<Capture>(this, [path] { return loadCapture(path); })
        .then(this, [this, path](const Capture &capture) {
            auto *page = new CapturePage(path, capture);
            connect(page, &CapturePage::replayRequested, &m_connections, &Connections::replay);
            m_workspace.addPage(page);
        });
}

Task<Done> FileOpener::openDataFile(const QString &path, const QByteArray &text, DateOrder order)
{
    m_host.banner().showNotice({Severity::Info, {}, tr("Reading %1").arg(QFileInfo(path).fileName())});
    return inBackground<DataFile>(this, [=] { return readAnyDataFile(path, text, order); })
        .always(this, [=, this](const Result<DataFile> &file) -> Task<Done> {
            m_host.banner().clear();
            if (!file)
                return file.error().kind == ErrorKind::AmbiguousDate ? askForDateOrder(path, text, file.error())
                                                                     : fail(file.error());
            m_workspace.addPage(
                new DataFilePage(path, file->records, lookOf(file->type).makeFileView(file->records, m_host)));
            return Done{};
        });
}

Task<Done> FileOpener::askForDateOrder(const QString &path, const QByteArray &text, const Error &doubt)
{
    return askQuestion(m_workspace.window(), tr("Day or month first?"), doubt.message,
                       {tr("Day first"), tr("Month first")})
        .then(this, [=, this](int answer) {
            return openDataFile(path, text, answer == 0 ? DateOrder::DayFirst : DateOrder::MonthFirst);
        });
}

void FileOpener::stageOldValue(const RecordedInstrument &recorded, const QString &key, const Value &value)
{
    const JobRecorder *running = m_host.jobs().job(recorded.connection.isSimulated());
    const QList<Page *> pages = m_workspace.pages();
    for (Page *each : pages) {
        auto *page = qobject_cast<InstrumentPage *>(each);
        if (!page || !page->instrument().isOnline() || !running || running->idOf(page->instrument()) != recorded.id)
            continue;
        if (!findByKey(page->instrument().settings().table(), key))
            break;
        page->context().draft.stage(key, value);
        m_workspace.selectPage(page);
        page->showSetting(key);
        return;
    }
    m_host.banner().showError(
        {ErrorKind::Offline, tr("%1 is not connected.").arg(recorded.name), tr("Connect it, and try again.")});
}

} // namespace fb
