#pragma once

#include "app/records/job/database.h"
#include "app/records/recording_lock.h"

#include <QCoreApplication>
#include <QTemporaryDir>

namespace fb {

/// A job file that is open for reading, also while it is being written. It never changes the file.
class JobFile
{
    Q_DECLARE_TR_FUNCTIONS(fb::JobFile)

public:
    static bool looksLikeJob(const QString &path);
    enum class Damage { LookFor, ShowWhenRead };
    /// Checks that it is a job, and of a known version.
    static Result<std::unique_ptr<JobFile>> open(const QString &path, Damage damage = Damage::LookFor);

    [[nodiscard]] int version() const { return m_version; }

    [[nodiscard]] const QString &path() const { return m_path; }

    /// Says so if the end of the record may be in a log that is not beside the file.
    [[nodiscard]] const std::optional<QString> &warning() const { return m_warning; }

    /// A query that fails yields what it had, and shows in status().
    void query(const QString &sql, const QVariantList &values, const Database::Row &row);

    [[nodiscard]] Result<Done> status() const { return m_error ? fail(*m_error) : Result<Done>(); }

    /// One self-contained file.
    Result<Done> saveCopy(const QString &path);

private:
    explicit JobFile(QString path) : m_path(std::move(path)) {}

    Result<int> connect();
    Result<int> connectTo(const QString &file, Database::Access access);
    Result<Done> check(Damage damage);
    [[nodiscard]] Error readError(const Error &cause) const;

    QString m_path;
    int m_version = 0;
    std::optional<QTemporaryDir> m_scratch; ///< For a job with a log in a folder that cannot be written to.
    std::unique_ptr<Database> m_database;
    std::optional<QString> m_warning;
    std::optional<Error> m_error;
};

/// Writes all that the database holds to one file, which replaces any job of that name together with its side files.
Result<Done> copyJob(Database &database, const QString &path);
/// Whether the log beside it was left by another job, over which this one has been copied.
bool hasForeignLog(const QString &jobPath);
void removeSideFiles(const QString &jobPath);

} // namespace fb
