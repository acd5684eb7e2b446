#include "app/records/job/job_store.h"

#include "app/records/file_identity.h"
#include "app/records/job/job_format.h"
#include "app/records/text_file.h"
#include "protocols/core/logging.h"

#include <QSqlQuery>

namespace fb {

namespace {

QString freeNameLike(const QString &path)
{
    const QFileInfo file(path);
    QString free = path;
    for (int number = 2; QFileInfo::exists(free); ++number)
        free = file.dir().filePath(QString("%1 (%2).fbjob").arg(file.completeBaseName()).arg(number));
    return free;
}

} // namespace

JobStore::JobStore(QString path) : m_state{std::move(path)}, m_hasContent(QFileInfo(m_state.path).size() > 0) {}

Result<Done> JobStore::write(const QList<JobStatement> &statements, Depth depth)
{
    m_backlog += statements;
    Result<Done> result =
        followFile().and_then([this](Done) { return ensureOpen(); }).and_then([this](Done) { return transact(); });
    if (result) {
        qCDebug(logJob).noquote() << m_state.path << "took" << m_backlog.size() << "statements";
        m_backlog.clear();
        m_hasContent = true;
        m_state.fileIsBehind = true;
        watchForOtherRecorder();
        if (depth == Depth::IntoFile)
            foldLogIntoFile();
        return result;
    }
    qCInfo(logJob).noquote() << m_state.path << "cannot be written:" << result.error().message;
    // The open connection is the only way left to a file that has been deleted.
    if (m_database && !isInPlace())
        m_database->run("ROLLBACK");
    else
        m_database.reset();
    qsizetype excess = m_backlog.size() - backlogLimit;
    m_backlog.removeIf([&excess](const JobStatement &statement) { return statement.expendable && excess-- > 0; });
    return fail(
        ErrorKind::Storage,
        tr("The job cannot be written to %1: %2").arg(QDir::toNativeSeparators(m_state.path), result.error().message),
        tr("Work goes on, and is written once there is room and permission."));
}

bool JobStore::isInPlace() const
{
    return platform::fileIdentity(m_state.path) == m_identity;
}

// A file that has been moved, deleted or replaced is written again, whole, from the connection that is still open.
Result<Done> JobStore::followFile()
{
    if (!m_database)
        return m_hasContent && !QFileInfo::exists(m_state.path)
                   ? fail(ErrorKind::Storage, tr("The file has been moved or deleted."))
                   : Result<Done>();
    if (isInPlace())
        return Done{};
    m_database->run("PRAGMA wal_checkpoint(TRUNCATE)"); // completes it wherever it is now
    const QString old = m_state.path;
    const QString target = freeNameLike(old);
    QDir().mkpath(QFileInfo(target).absolutePath());
    if (const auto copied = copyJob(*m_database, target); !copied)
        return fail(ErrorKind::Storage, tr("The file has been moved or deleted.") + ' ' + copied.error().message);
    letGo();
    removeSideFiles(old);
    m_state.path = target;
    m_state.warnings << tr("The job file %1 was moved, deleted or replaced while it was recording. Nothing is lost: "
                           "the whole job has been written again, "
                           "and goes on in %2.")
                            .arg(QFileInfo(old).fileName(), QDir::toNativeSeparators(target));
    return Done{};
}

Result<Done> JobStore::ensureOpen()
{
    if (m_database)
        return Done{};
    QDir().mkpath(QFileInfo(m_state.path).absolutePath());
    if (hasForeignLog(m_state.path))
        removeSideFiles(m_state.path);
    auto opened = Database::open(m_state.path, Database::Access::Write);
    if (!opened)
        return fail(opened.error());
    m_database = std::move(*opened);
    m_identity = platform::fileIdentity(m_state.path);
    m_dataVersion.clear();
    if (!m_lock)
        m_lock = recordingLock(m_state.path);
    // With a write-ahead log, a commit outlives the program at once and needs no wait for the disk.
    for (const QString &sql : QStringList{"BEGIN IMMEDIATE"} + job::schema() +
                                  QStringList{"COMMIT", "PRAGMA journal_mode = WAL", "PRAGMA synchronous = NORMAL"}) {
        if (auto done = m_database->run(sql); !done)
            return done;
    }
    return markRecording("yes");
}

Result<Done> JobStore::markRecording(const QString &yesOrNo)
{
    return m_database->run("INSERT OR REPLACE INTO details VALUES (?, ?)", {job::recordingKey, yesOrNo});
}

Result<Done> JobStore::transact()
{
    Result<Done> result = m_database->run("BEGIN IMMEDIATE");
    for (const JobStatement &statement : std::as_const(m_backlog)) {
        if (result)
            result = m_database->run(statement.sql, statement.values);
    }
    return result ? m_database->run("COMMIT") : result;
}

// The other one is not turned away: it may be a script that has come to stop the gas.
void JobStore::watchForOtherRecorder()
{
    const QVariant version = m_database->scalar("PRAGMA data_version").value_or(m_dataVersion);
    const QVariant before = std::exchange(m_dataVersion, version);
    const bool otherWrote = before.isValid() && before != version;
    if (otherWrote)
        markRecording("yes"); // it may have closed the job
    if ((isHeldByAnother(*m_lock) || otherWrote) && !std::exchange(m_warnedOfOther, true))
        m_state.warnings
            << tr("Another program is recording into %1 too. Both records are kept, mixed in that one job.")
                   .arg(QDir::toNativeSeparators(m_state.path));
}

// A reader can hold part of the log back. That part follows next time.
void JobStore::foldLogIntoFile()
{
    m_database->run("PRAGMA wal_checkpoint(PASSIVE)", {}, [this](const QSqlQuery &row) {
        m_state.fileIsBehind = row.value(0).toBool() || row.value(1) != row.value(2);
    });
}

Result<Done> JobStore::moveTo(const QString &path, IfUnreadable ifUnreadable)
{
    if (auto writable = writeFile(path, QByteArray()); !writable)
        return writable;
    removeSideFiles(path);
    const Result<Done> copied =
        m_database ? copyJob(*m_database, path)
                   : JobFile::open(m_state.path).and_then([&path](const auto &old) { return old->saveCopy(path); });
    if (!copied && m_hasContent && ifUnreadable == IfUnreadable::Refuse) {
        QFile::remove(path);
        return fail(ErrorKind::InvalidFile,
                    tr("What has been recorded so far cannot be taken along.") + ' ' + copied.error().message);
    }
    close();
    m_state.path = path;
    m_hasContent = copied.has_value();
    return Done{};
}

void JobStore::close()
{
    if (m_database && isInPlace() && !isHeldByAnother(*m_lock)) {
        markRecording("no");
        // While a reader has the file open, the log cannot be removed. It can still be emptied into the file.
        m_database->run("PRAGMA wal_checkpoint(TRUNCATE)");
        m_database->run("PRAGMA journal_mode = DELETE");
    } else if (m_database) {
        foldLogIntoFile();
    }
    letGo();
}

void JobStore::letGo()
{
    m_database.reset();
    m_lock.reset();
}

JobStore::State JobStore::takeState()
{
    return {m_state.path, m_state.fileIsBehind, std::exchange(m_state.warnings, {})};
}

} // namespace fb
