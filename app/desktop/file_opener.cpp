#include "app/desktop/file_opener.h"

#include "app/desktop/connections.h"
#include "app/desktop/desktop_host.h"
#include "app/desktop/job_controls.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/job_page.h"
#include "app/desktop/profile_page.h"
#include "app/desktop/workspace.h"
#include "app/records/capture/capture_file.h"
#include "app/records/text_file.h"
#include "protocols/procedures/sequence.h"
#include "ui/common/background.h"
#include "ui/common/banner.h"
#include "ui/page/instrument_page.h"

#include <QFile>
#include <QFileInfo>

namespace fb {

namespace {

enum class FileKind { Job, Profile, Capture, Sequence, Data };

/// By its first bytes. What cannot be read counts as data, whose reader names the cause.
FileKind kindOf(const QString &path)
{
    if (JobFile::looksLikeJob(path))
        return FileKind::Job;
    if (path.endsWith(".fbseq", Qt::CaseInsensitive))
        return FileKind::Sequence;
    QFile file(path);
    const QByteArray bytes =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(4096) : QByteArray();
    const QByteArray start = toUtf8(bytes).value_or(bytes).trimmed();
    if (start.startsWith('{'))
        return FileKind::Profile;
    return start.contains("fieldbench-capture") ? FileKind::Capture : FileKind::Data;
}

} // namespace

void FileOpener::askAndOpen(const QString &filter)
{
    m_host.askOpenPaths(filter).then(this, &FileOpener::openAll).detach();
}

void FileOpener::askAndOpenFolder()
{
    m_host.askFolder().then(this, &FileOpener::open).detach();
}

void FileOpener::openAll(const QStringList &paths)
{
    QStringList data;
    for (const QString &path : paths) {
        if (kindOf(path) == FileKind::Data)
            data << path;
        else
            open(path);
    }
    if (!data.isEmpty())
        m_host.banner().report(m_dataFiles.open(data));
}

void FileOpener::open(const QString &path)
{
    m_host.banner().clear();
    const FileKind kind = kindOf(path);
    if (kind == FileKind::Data) // it is read again even if it is open, since it may have grown
        return m_host.banner().report(m_dataFiles.open({path}));
    if (kind == FileKind::Sequence)
        return m_host.banner().report(openSequence(path));
    const QList<Page *> pages = m_workspace.pages();
    for (Page *page : pages) {
        const auto *shown = qobject_cast<FilePage *>(page);
        if (!shown || QFileInfo(shown->path()) != QFileInfo(path))
            continue;
        if (auto *job = qobject_cast<JobPage *>(page))
            job->reload();
        return m_workspace.selectPage(page);
    }
    m_host.banner().report(kind == FileKind::Job       ? openJob(path)
                           : kind == FileKind::Profile ? openProfile(path)
                                                       : openCapture(path));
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
    connect(page, &JobPage::reportRequested, &m_jobs,
            [this, path] { m_jobs.finish(FinishPage::Purpose::Report, path); });
    m_workspace.addPage(page);
    m_host.jobs().addRecent(path);
    return Done{};
}

Task<Done> FileOpener::openProfile(const QString &path)
{
    return Profile::load(path).map([&](const Profile &profile) {
        m_workspace.addPage(new ProfilePage(path, profile, m_host));
        return Done{};
    });
}

Task<Done> FileOpener::openCapture(const QString &path)
{
    return inBackground<Capture>(this, [path] { return loadCapture(path); })
        .then(this, [this, path](const Capture &capture) {
            auto *page = new CapturePage(path, capture, m_host);
            connect(page, &CapturePage::replayRequested, &m_connections, &Connections::replay);
            m_workspace.addPage(page);
        });
}

Task<Done> FileOpener::openSequence(const QString &path)
{
    InstrumentPage *page = m_workspace.currentInstrumentPage();
    if (!page || page->instrument().connection().listenOnly)
        return fail(ErrorKind::InvalidValue, tr("A sequence needs an instrument to send to."),
                    tr("Select or connect it, and open the file again."));
    return readTextFile(path, Sequence::sizeLimit).map([&](const QByteArray &text) {
        page->showSequence(QFileInfo(path).completeBaseName(), QString::fromUtf8(text));
        return Done{};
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
