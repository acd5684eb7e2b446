#pragma once

#include "protocols/core/progress.h"
#include "protocols/core/task.h"
#include "protocols/core/wall_time.h"
#include "protocols/link/dialect.h"
#include "protocols/model/setting.h"

namespace fb {

/// Something that an instrument can be told to do.
struct Action
{
    QString key;
    QString label;
    QString help;
    QString guard; ///< The consequence that a confirmation must name. Empty if none is needed.
    Settings parameters;
    Effect effect = Effect::Command;
    bool urgent = false; ///< Goes ahead of everything, and drops what was queued.
    bool changesSettings = false;
    bool inMenu = true;   ///< False where the instrument's panel offers it in its own way.
    QString clearsLog;    ///< The log that it erases.
    bool unlocks = false; ///< It takes the password, as its one parameter, and ends ErrorKind::Locked.

    /// A stop needs no consent, and not even an identification.
    [[nodiscard]] bool isStop() const { return urgent && guard.isEmpty(); }
};

/// A clock was set.
struct ClockStep
{
    std::optional<WallTime> from; ///< Nothing if it showed an invalid date.
    WallTime to;
};

struct Outcome
{
    QString text;
    Values details;        ///< For scripts and panels. Keys are never translated.
    bool verified = false; ///< The instrument's state was seen to follow, rather than only acknowledged.
    QString test;          ///< If the action is a test, its title in the records.
    bool passed = true;    ///< False for a test that ran and found a fault.
    QString verdict;       ///< See TestResult.
    std::optional<ClockStep> clockStep;
};

/// How a driver carries out one action.
struct ActionHandler
{
    struct Call
    {
        Values arguments; ///< Validated.
        ProgressPtr progress;
    };

    std::function<Task<Outcome>(const Call &)> perform;
    /// Adds to the action's guard what can be read about its consequence right now. May be empty.
    std::function<Task<QString>(const QString &guard)> describe;
};

/// By the action's key.
using ActionHandlers = QMap<QString, ActionHandler>;

/// Something that goes on acting on the plant when Fieldbench has gone, such as flowing gas.
struct LeftOn
{
    QString question; ///< "Leave the flow on?"
    QString text;
    QString action; ///< The key of the action that ends it.
};

/// A log that can be downloaded.
struct LogKind
{
    QString key;
    QString label;
    QString help;
    bool ranged = false; ///< The instrument can send part of it.
    bool hasBinaryForm = false;
};

struct LogQuery
{
    std::optional<WallTime> since;
    std::optional<int> hours;
    bool binary = false;

    [[nodiscard]] bool isRanged() const { return since || hours; }
};

} // namespace fb
