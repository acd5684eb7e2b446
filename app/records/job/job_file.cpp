#include "app/records/job/job_file.h"

#include "app/records/job/job_format.h"
#include "app/records/text_file.h"

#include <QVariant>

namespace fb {

namespace {

// Not for a job that this program records: on POSIX, closing any handle to a file drops the locks that SQLite holds on
// it.
QByteArray headerOf(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(20) : QByteArray();
}

/// SQLite keeps the side files beside the file itself, and not beside a link to it.
bool hasLog(const QString &path)
{
    return QFileInfo(resolvedPath(path) + "-wal").size() > 0;
}

/// Whether its header says that a write-ahead log belongs to it.
bool expectsLog(const QString &path)
{
    return isRecordedHere(path) || headerOf(path).mid(18, 1) == "\2";
}

} // namespace

bool JobFile::looksLikeJob(const QString &path)
{
    return isRecordedHere(path) || headerOf(path).startsWith("SQLite format 3");
}

Result<std::unique_ptr<JobFile>> JobFile::open(const QString &path, Damage damage)
{
    const auto refuse = [&path](const QString &why) { return fail(inFile(path, {ErrorKind::InvalidFile, why})); };
    const QString foreign = tr("This is not a Fieldbench job file.");
    if (!QFileInfo::exists(path))
        return refuse(tr("There is no such file."));
    if (!QFileInfo(path).isReadable())
        return refuse(tr("You have no permission to read it."));
    if (!looksLikeJob(path))
        return refuse(foreign);

    const bool lacksLog = expectsLog(path) && !hasLog(path);
    std::unique_ptr<JobFile> file(new JobFile(path));
    const Result<int> owner = file->connect();
    if (!owner)
        return fail(file->readError(owner.error()));
    if (*owner != job::applicationId)
        return refuse(foreign);
    if (const auto sound = file->check(damage); !sound)
        return fail(sound.error());
    if (lacksLog &&
        file->m_database->scalar("SELECT value FROM details WHERE key = ?", {job::recordingKey}).value_or(QVariant()) !=
            "no")
        file->m_warning = tr("This job was copied while it was recording, or after a crash, and its log “%1” is "
                             "missing. The end of the record may be missing with it.")
                              .arg(QFileInfo(path).fileName() + "-wal");
    return file;
}

/// Yields the application id.
Result<int> JobFile::connect()
{
    if (hasForeignLog(m_path))
        return connectTo(m_path, Database::Access::ReadAlone);
    Result<int> direct = connectTo(m_path, Database::Access::Read);
    if (direct || isDamage(direct.error()) || !expectsLog(m_path))
        return direct;
    // Even for reading, SQLite makes side files, which a read-only folder or a full disk does not allow.
    if (!hasLog(m_path))
        return connectTo(m_path, Database::Access::ReadAlone);
    const QString copy = m_scratch.emplace().filePath("job");
    const bool copied =
        QFile::copy(resolvedPath(m_path), copy) && QFile::copy(resolvedPath(m_path) + "-wal", copy + "-wal");
    return copied ? connectTo(copy, Database::Access::Read) : direct;
}

Result<int> JobFile::connectTo(const QString &file, Database::Access access)
{
    auto opened = Database::open(file, access);
    if (!opened)
        return fail(opened.error());
    m_database = std::move(*opened);
    return m_database->scalar("PRAGMA application_id").map([](const QVariant &id) { return id.toInt(); });
}

Result<Done> JobFile::check(Damage damage)
{
    m_version = m_database->scalar("PRAGMA user_version").value_or(0).toInt();
    if (m_version > job::version)
        return fail(inFile(m_path, newerFormat(m_version, job::version).value()));
    if (damage == Damage::ShowWhenRead)
        return Done{};
    // Checking every page takes too long for a large job. There, damage shows when it is read.
    const Result<QVariant> found = m_database->scalar(
        QFileInfo(m_path).size() < (32 << 20) ? "PRAGMA quick_check(1)" : "SELECT 'ok' FROM sqlite_schema");
    if (!found)
        return fail(readError(found.error()));
    if (found->toString() != "ok")
        return fail(inFile(
            m_path, {ErrorKind::InvalidFile, tr("The job file is damaged: %1").arg(found->toString().simplified())}));
    return Done{};
}

Error JobFile::readError(const Error &cause) const
{
    return inFile(m_path, {ErrorKind::InvalidFile,
                           (isDamage(cause) ? tr("The job file is damaged: %1") : tr("The job file cannot be read: %1"))
                               .arg(cause.message)});
}

void JobFile::query(const QString &sql, const QVariantList &values, const Database::Row &row)
{
    if (const auto done = m_database->run(sql, values, row); !done)
        m_error = readError(done.error());
}

Result<Done> JobFile::saveCopy(const QString &path)
{
    if (QFileInfo(path) == QFileInfo(m_path))
        return fail(ErrorKind::InvalidValue, tr("That is the job file itself."));
    if (isHeldByAnother(*recordingLock(path)))
        return fail(inFile(path, {ErrorKind::InvalidValue, tr("This job is recording, so it was not replaced."),
                                  tr("Choose another name.")}));
    return copyJob(*m_database, path);
}

Result<Done> copyJob(Database &database, const QString &path)
{
    const QTemporaryDir scratch(path + ".XXXXXX");
    QFile packed(scratch.filePath("job"));
    const Result<Done> made = scratch.isValid() ? database.run("VACUUM INTO ?", {packed.fileName()})
                                                : fail(ErrorKind::Storage, scratch.errorString() + '.');
    if (!made || !packed.open(QIODevice::ReadOnly))
        return fail(inFile(path, made ? Error{ErrorKind::Storage, packed.errorString()} : made.error()));
    const auto copyBytes = [&packed](QIODevice &out) {
        for (QByteArray piece; !(piece = packed.read(1 << 20)).isEmpty();)
            out.write(piece);
        return Result<Done>();
    };
    return writeFile(path, copyBytes).map([&path](Done) {
        removeSideFiles(path); // or the old job's log would be laid over the new file
        return Done{};
    });
}

bool hasForeignLog(const QString &jobPath)
{
    return hasLog(jobPath) && !expectsLog(jobPath);
}

void removeSideFiles(const QString &jobPath)
{
    for (const char *suffix : {"-wal", "-shm", "-journal"})
        QFile::remove(resolvedPath(jobPath) + suffix);
}

} // namespace fb
