#pragma once

#include "app/records/job/job_store.h"
#include "protocols/core/task.h"

#include <QMap>
#include <QThread>
#include <QTimer>

namespace fb {

/// Works a JobStore from a thread of its own, so that a slow disk never holds up the caller.
class JobWriter : public QObject
{
    Q_OBJECT

public:
    /// The file is created if it is not there. One that is must have passed JobFile::open().
    explicit JobWriter(const QString &path);
    /// Writes what is left, and closes the file in order.
    ~JobWriter() override;
    Q_DISABLE_COPY_MOVE(JobWriter)

    /// It is in the log within half a second, and in the file itself two seconds later.
    void add(JobStatement statement);

    /// Ends when everything added so far is on the disk, in the file itself.
    Task<Done> flush() { return write(JobStore::Depth::IntoFile); }

    /// Copies what is in the file to a new one, and goes on there.
    Task<Done> moveTo(const QString &path, JobStore::IfUnreadable ifUnreadable);

    [[nodiscard]] const QString &path() const { return m_path; }

    [[nodiscard]] const std::optional<Error> &error() const { return m_error; }

signals:
    /// Writing has begun to fail, or works again.
    void errorChanged();
    /// Something has happened to the file. Its path may have changed.
    void warned(const QString &text);

private:
    Task<Done> write(JobStore::Depth depth);
    Task<Done> inThread(const std::function<Result<Done>()> &work);
    void takeState(const JobStore::State &state);

    QString m_path;
    JobStore m_store; ///< Only the thread touches it.
    QThread m_thread;
    QObject m_inThread;
    QList<JobStatement> m_pending;
    QTimer m_commitTimer;
    QTimer m_foldTimer;
    QMap<quint64, Promise<Done>> m_promises; ///< They stay on this thread; only their numbers travel.
    quint64 m_serial = 0;
    std::optional<Error> m_error;
};

} // namespace fb
