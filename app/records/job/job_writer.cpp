#include "app/records/job/job_writer.h"

#include "app/records/job/database.h"
#include "app/records/job/job_format.h"
#include "app/records/job/job_reader.h"
#include "app/records/text_file.h"

#include <QDir>

namespace fb {

class JobWriter::Worker : public QObject
{
public:
    explicit Worker(QString path) : m_path(std::move(path)) {}

    Result<Done> write(const QList<Statement> &statements)
    {
        m_backlog += statements;
        Result<Done> result = ensureOpen().and_then([this](Done) { return transact(); });
        if (result) {
            m_backlog.clear();
            return result;
        }
        m_database.reset(); // rolls back
        qsizetype excess = m_backlog.size() - backlogLimit;
        m_backlog.removeIf([&excess](const Statement &statement) { return statement.expendable && excess-- > 0; });
        return fail(ErrorKind::Storage,
                    JobWriter::tr("The job cannot be written to %1: %2")
                        .arg(QDir::toNativeSeparators(m_path), result.error().message),
                    JobWriter::tr("Work goes on, and is written once there is room and permission."));
    }

    Result<Done> moveTo(const QString &path)
    {
        close();
        // The old file may never have come to be, or have gone with its drive.
        const auto old = JobReader::open(m_path);
        return (old ? (*old)->saveCopy(path) : writeFile(path, QByteArray())).map([&](Done) {
            m_path = path;
            return Done{};
        });
    }

    void close()
    {
        if (m_database) {
            // While a reader has the file open, the log cannot be removed. It can still be emptied into the file.
            m_database->run("PRAGMA wal_checkpoint(TRUNCATE)");
            m_database->run("PRAGMA journal_mode = DELETE");
        }
        m_database.reset();
    }

private:
    Result<Done> ensureOpen()
    {
        if (m_database)
            return Done{};
        QDir().mkpath(QFileInfo(m_path).absolutePath());
        auto opened = Database::open(m_path, Database::Access::Write);
        if (!opened)
            return fail(opened.error());
        m_database = std::move(*opened);
        // With a write-ahead log, a commit outlives the program at once and needs no wait for the disk.
        for (const QString &sql :
             QStringList{"BEGIN"} + job::schema() +
                 QStringList{"COMMIT", "PRAGMA journal_mode = WAL", "PRAGMA synchronous = NORMAL"}) {
            if (auto done = m_database->run(sql); !done)
                return done;
        }
        return Done{};
    }

    Result<Done> transact()
    {
        Result<Done> result = m_database->run("BEGIN");
        for (const Statement &statement : std::as_const(m_backlog)) {
            if (result)
                result = m_database->run(statement.sql, statement.values);
        }
        return result ? m_database->run("COMMIT") : result;
    }

    QString m_path;
    std::unique_ptr<Database> m_database;
    QList<Statement> m_backlog;
};

JobWriter::JobWriter(const QString &path) : m_worker(std::make_unique<Worker>(path))
{
    m_worker->moveToThread(&m_thread);
    m_thread.start();
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] { flush().detach(); });
}

JobWriter::~JobWriter()
{
    QMetaObject::invokeMethod(m_worker.get(), [this] {
        m_worker->write(m_pending);
        m_worker->close();
        m_thread.quit();
    });
    m_thread.wait();
}

void JobWriter::add(Statement statement)
{
    m_pending << std::move(statement);
    if (!m_timer.isActive())
        m_timer.start(500);
}

Task<Done> JobWriter::inThread(const std::function<Result<Done>()> &work)
{
    const quint64 serial = ++m_serial;
    QMetaObject::invokeMethod(m_worker.get(), [this, work, serial] {
        QMetaObject::invokeMethod(this, [this, serial, result = work()] { m_promises.take(serial).finish(result); });
    });
    return m_promises[serial].task();
}

Task<Done> JobWriter::moveTo(const QString &path)
{
    return inThread([worker = m_worker.get(), path] { return worker->moveTo(path); });
}

Task<Done> JobWriter::flush()
{
    m_timer.stop();
    return inThread([worker = m_worker.get(), statements = std::exchange(m_pending, {})] {
               return worker->write(statements);
           })
        .always(this, [this](const Result<Done> &result) {
            const bool changed = m_error.has_value() == result.has_value();
            m_error = result ? std::nullopt : std::optional(result.error());
            if (m_error && !m_timer.isActive())
                m_timer.start(500);
            if (changed)
                emit errorChanged();
            return result;
        });
}

} // namespace fb
