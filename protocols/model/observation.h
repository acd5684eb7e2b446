#pragma once

#include "protocols/core/wall_time.h"
#include "protocols/link/connection.h"
#include "protocols/model/change.h"
#include "protocols/model/finding.h"
#include "protocols/model/test_result.h"

namespace fb {

/// The result of reading a unit's clock.
struct ClockError
{
    std::optional<qint64> seconds; ///< By which it is ahead. Nothing if it shows an invalid date.

    /// More than a minute, or an invalid date.
    [[nodiscard]] bool isLarge() const { return !seconds || std::abs(*seconds) > 60; }

    /// "on time", "3 min 5 s behind".
    [[nodiscard]] QString text() const;

    friend bool operator==(const ClockError &, const ClockError &) = default;
};

/// A stretch of time in which a unit's clock ran with one error. It begins where the one before it ends.
struct ClockPeriod
{
    QDateTime until;
    ClockError error;
    std::optional<qint64> utcOffset; ///< Unless the clock is set to local time.
};

/// When something with this stamp happened, by the latest of the periods that it fits into. They come oldest first.
/// Nothing if it fits none, or may be from a period whose error is not known.
std::optional<QDateTime> momentIn(const QList<ClockPeriod> &periods, qint64 stamp);

/// The one fact in a Survey that any type can have: 1 if the connection only listened.
constexpr auto onlyListenedFact = "only_listened";

/// What a driver knows beyond readings and settings.
struct Survey
{
    Values facts;                    ///< Only the type's own findings know their keys.
    Table events;                    ///< The faults or alarms that it has come across, the latest last.
    std::optional<qint64> utcOffset; ///< Of the unit's clock, in seconds, unless that is set to local time.
    QStringList gaps;                ///< What it could not find out, in sentences.
};

/// The settings when a fault or alarm was first seen, less the changes that are known to have come after it.
struct EventSettings
{
    qint64 stamp = Table::noTime;
    Values values;
};

/// What earlier visits have left about a unit.
struct Past
{
    QDateTime time;               ///< Of the last visit.
    Values settings;              ///< As each was last left.
    QList<JournalEntry> commands; ///< Oldest first. A restart that was seen has the key "restart".
    Table events;
    QList<TestResult> tests;         ///< As of lastVerdicts(). Only failures have their rows.
    QMap<qint64, QDateTime> moments; ///< By stamp: when each event happened, by the clock's error of its own visit.
    EventSettings atLastEvent;
    QList<ClockPeriod> clocks;
    QMap<QString, QDateTime> checksPassed; ///< See noteChecksPassed().
    QMap<QString, QString> annotations;    ///< Those that the type keeps from visit to visit.
};

/// What check-ups have seen of a unit. A job keeps it.
struct Seen
{
    Reading reading; ///< The last that had values.
    Survey survey;
    std::optional<ClockError> clock;
    std::optional<ClockError> clockFound; ///< At its first reading in this visit.
    QDateTime clockSet;
    QDateTime restarted;
    QDateTime checked;     ///< When a check-up last came to its end.
    bool isSilent = false; ///< It has stopped answering, or never did.
    EventSettings atLastEvent;
    std::optional<Past> past;
    QMap<QString, QString> accepted; ///< The user's remarks, by Finding::id().
    Table earlierEvents;             ///< What the survey had in earlier connections of this visit.

    /// The faults or alarms that any check-up of this visit has come across.
    [[nodiscard]] Table events() const;

    /// The id under which this finding was accepted, perhaps at another grade, or else its own.
    [[nodiscard]] QString acceptanceId(const Finding &finding) const;

    [[nodiscard]] QString remarkOn(const Finding &finding) const { return accepted.value(acceptanceId(finding)); }

    /// Of this visit: two if the clock was set, or else one.
    [[nodiscard]] QList<ClockPeriod> clockPeriods(const QDateTime &now) const;

    /// Takes from `earlier` what has not been seen since.
    void fillFrom(const Seen &earlier);
};

/// Another unit of the same type: on the bench, or in the job.
struct Peer
{
    QString name;
    Identity identity;
    Connection connection;
    Values settings;
    QMap<QString, QString> annotations;
};

/// All that findings rest on. It comes from a connected unit or from a job, so the window and the report judge alike.
struct Observation
{
    Seen seen;
    Settings table;
    Values settings;
    QList<JournalEntry> changes; ///< Of this visit, oldest first.
    QList<TestResult> tests;     ///< Of this visit, oldest first.
    Table downloaded;            ///< The faults or alarms that were downloaded in this visit.
    QDateTime now;
    bool forRecord = false;             ///< It will be read on another day, so nothing is called "yesterday".
    QMap<QString, QString> annotations; ///< Of this visit.
    /// A function, since few findings need them.
    std::function<QList<Peer>()> peers = [] { return QList<Peer>(); };

    /// Those of this visit, and those of earlier ones that it has not replaced.
    [[nodiscard]] QMap<QString, QString> allAnnotations() const
    {
        QMap<QString, QString> all = seen.past ? seen.past->annotations : QMap<QString, QString>();
        all.insert(annotations);
        return all;
    }

    [[nodiscard]] Value fact(const QString &key) const { return seen.survey.facts.value(key); }

    /// A setting's value with its unit.
    [[nodiscard]] QString shown(const QString &key, const Value &value) const;

    [[nodiscard]] QString shown(const QString &key) const { return shown(key, settings.value(key)); }

    /// The value at the event with this stamp, as far as that is known.
    [[nodiscard]] Value settingAt(const QString &key, qint64 stamp) const;
    /// The commands of earlier visits, and the changes of this one.
    [[nodiscard]] QList<JournalEntry> allSent() const;
    /// The last attempt at this setting or action that went out, or null.
    [[nodiscard]] const JournalEntry *lastChange(const QString &key) const;

    /// When something with this stamp really happened. Nothing if the clock's error is unknown, or does not explain it.
    [[nodiscard]] std::optional<QDateTime> momentOf(qint64 stamp) const;
    /// "yesterday at 00:54", "on 2026-03-01 at 14:05".
    [[nodiscard]] QString when(const QDateTime &moment) const;
    /// The same for a stamp of the unit's clock, corrected where that can be done.
    [[nodiscard]] QString when(qint64 stamp) const;

    /// The faults or alarms of this and earlier visits, each once, oldest first.
    [[nodiscard]] Table allEvents() const;
    /// Those that have happened since the last visit.
    [[nodiscard]] Table newEvents() const;
};

/// `events` with the rows of `more` whose stamps it lacks. Their words may be in another language, so only stamps
/// count.
Table withEvents(const Table &events, const Table &more);

} // namespace fb
