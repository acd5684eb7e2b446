#pragma once

#include "protocols/core/task.h"

#include <QThread>
#include <QTimer>
#include <QVariantList>

namespace fb {

/// Writes to a job file from a thread of its own, so that a slow disk never holds up the caller. What cannot be written
/// is kept and tried again.
class JobWriter : public QObject
{
    Q_OBJECT
public:
    struct Statement
    {
        QString sql;
        QVariantList values;
        bool expendable = false; ///< Readings and frames, which give way when the backlog grows too long.
    };

    static constexpr qsizetype backlogLimit = 50'000;

    /// The file is created if it is not there. One that is must have passed JobReader::open().
    explicit JobWriter(const QString &path);
    /// Writes what is left, and folds the write-ahead log into the file.
    ~JobWriter() override;
    Q_DISABLE_COPY_MOVE(JobWriter)

    /// It is written within half a second.
    void add(Statement statement);
    /// Ends when everything added so far is in the file.
    Task<Done> flush();

    /// Copies what is in the file to a new one, and goes on there.
    Task<Done> moveTo(const QString &path);

    [[nodiscard]] const std::optional<Error> &error() const { return m_error; }

signals:
    /// Writing has begun to fail, or works again.
    void errorChanged();

private:
    class Worker;

    Task<Done> inThread(const std::function<Result<Done>()> &work);

    QThread m_thread;
    std::unique_ptr<Worker> m_worker;
    QList<Statement> m_pending;
    QTimer m_timer;
    QMap<quint64, Promise<Done>> m_promises; ///< They stay on this thread; only their numbers travel.
    quint64 m_serial = 0;
    std::optional<Error> m_error;
};

} // namespace fb
