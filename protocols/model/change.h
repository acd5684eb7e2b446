#pragma once

#include "protocols/core/clock.h"
#include "protocols/core/task.h"
#include "protocols/model/setting.h"

#include <QDateTime>

namespace fb {

enum class ChangeStatus {
    NotSent,
    Sending,
    Verified,
    Unchanged,    ///< It had that value already.
    Acknowledged, ///< The instrument accepted it, but there is nothing to read back.
    Failed,
    Unknown,
};

/// The name in files and JSON, and the words for people.
QString nameOf(ChangeStatus status);
QString labelOf(ChangeStatus status);
std::optional<ChangeStatus> changeStatusNamed(const QString &name);

struct Change
{
    Setting setting;
    Value from;
    Value to;
    bool implied = false; ///< Not asked for, but follows from another change.
    ChangeStatus status = ChangeStatus::NotSent;
    QString detail;
    QString shownFrom; ///< The old value in the words of the old table, where those differ: "800 A (5 × Ir1)".

    [[nodiscard]] QString fromText() const { return shownFrom.isEmpty() ? setting.display(from) : shownFrom; }
};

/// Validated changes, ready for review and then for writing.
struct Plan
{
    struct Step
    {
        QString key;
        Value value;
        Values along;             ///< Settings in the same register, which must change in the same write.
        Duration pauseAfter = 0s; ///< For other settings to follow this one.
        bool onlyIfMoved = false; ///< It puts back what an earlier step may have moved.
    };

    QList<Change> changes; ///< What the user reviews, and afterwards what became of each.
    QList<Step> steps;     ///< The writes in order. A value may be an intermediate one.
    QStringList recheck;   ///< Settings that the steps may move as a side effect. They are read again at the end.
    QStringList warnings;
    QStringList untouched;      ///< Those of `recheck` that share a register with a step, and must stay as they are.
    std::optional<Error> error; ///< After applying: why it stopped.
    int epoch = 0;              ///< A plan does not outlive a reconnection or an urgent stop.

    [[nodiscard]] Change *find(const QString &key);
    /// The distinct consequences of the guarded settings that it writes.
    [[nodiscard]] QStringList guards() const;
    /// Whether it writes a setting that is for service staff.
    [[nodiscard]] bool needsService() const;
};

/// One line of the record of everything that was sent to change an instrument. Secrets are masked.
struct JournalEntry
{
    enum class Kind { Setting, Action, Frame };

    qint64 serial = 0; ///< The same when the entry is made and when it is settled.
    QDateTime time;
    Kind kind = Kind::Setting;
    QString key;
    QString label;
    QString unit;
    Value from;
    Value to;
    ChangeStatus status = ChangeStatus::Sending;
    QString detail;
    bool urgent = false; ///< It must not wait for a slow disk.
};

/// "setting", "action" or "frame", for files.
QString nameOf(JournalEntry::Kind kind);
JournalEntry::Kind journalKindNamed(const QString &name);

/// Takes an entry before anything is sent, and again with the outcome. Sending waits for the returned task.
using Journal = std::function<Task<Done>(const JournalEntry &)>;

/// The status of something that ended in this error.
ChangeStatus statusAfter(const Error &error);

} // namespace fb
