#pragma once

#include "app/records/job/job_file.h"

#include <QVariantList>

namespace fb {

struct JobStatement
{
    QString sql;
    QVariantList values;
    bool expendable = false; ///< Readings and frames, which give way when the backlog grows too long.
};

/// A job file that is open for recording. What cannot be written is kept and tried again. It blocks, so JobWriter gives
/// it a thread.
class JobStore
{
    Q_DECLARE_TR_FUNCTIONS(fb::JobStore)

public:
    static constexpr qsizetype backlogLimit = 50'000;

    enum class Depth {
        IntoLog,  ///< It outlives the program.
        IntoFile, ///< It outlives a power cut, and a copy of the file alone has it.
    };
    /// What to do if what has been written so far cannot be taken along.
    enum class IfUnreadable { Refuse, GoOnWithout };

    struct State
    {
        QString path;
        bool fileIsBehind = false; ///< The log holds something that the file itself lacks.
        QStringList warnings;      ///< New ones only.
    };

    explicit JobStore(QString path);

    Result<Done> write(const QList<JobStatement> &statements, Depth depth);
    /// Fails with InvalidFile if it refuses.
    Result<Done> moveTo(const QString &path, IfUnreadable ifUnreadable);
    void close();
    State takeState();

private:
    Result<Done> followFile();
    Result<Done> ensureOpen();
    Result<Done> transact();
    void watchForOtherRecorder();
    void foldLogIntoFile();
    void letGo();
    [[nodiscard]] bool isInPlace() const;
    Result<Done> markRecording(const QString &yesOrNo);

    State m_state;
    std::unique_ptr<Database> m_database;
    std::unique_ptr<QLockFile> m_lock;
    QString m_identity;     ///< Of the file that is open.
    QVariant m_dataVersion; ///< It changes when another connection writes.
    QList<JobStatement> m_backlog;
    bool m_hasContent;
    bool m_warnedOfOther = false;
};

} // namespace fb
