#include "protocols/model/observation.h"

#include <QSet>

namespace fb {
namespace {

constexpr qint64 onTimeSeconds = 2;
/// A stamp may lie this far in the future without casting doubt on the clock's error.
constexpr qint64 stampSlackSeconds = 120;

} // namespace

QString ClockError::text() const
{
    if (!seconds)
        return Text::tr("invalid date");
    if (std::abs(*seconds) <= onTimeSeconds)
        return Text::tr("on time");
    return (*seconds > 0 ? Text::tr("%1 ahead") : Text::tr("%1 behind")).arg(formatSpan(*seconds));
}

std::optional<QDateTime> momentIn(const QList<ClockPeriod> &periods, qint64 stamp)
{
    for (qsizetype index = periods.size() - 1; stamp != Table::noTime && index >= 0; --index) {
        const ClockPeriod &period = periods.at(index);
        if (!period.error.seconds)
            break;
        const QDateTime right = WallTime{stamp / 1000 - *period.error.seconds}.fields();
        const QDateTime moment =
            period.utcOffset ? right.addSecs(-*period.utcOffset) : QDateTime(right.date(), right.time());
        const bool hadBegun = index == 0 || moment >= periods.at(index - 1).until.addSecs(-onTimeSeconds);
        if (hadBegun && moment <= period.until.addSecs(stampSlackSeconds))
            return moment;
    }
    return std::nullopt;
}

QList<ClockPeriod> Seen::clockPeriods(const QDateTime &now) const
{
    const ClockError found = clockFound.value_or(ClockError());
    if (!clockSet.isValid())
        return {{now, found, survey.utcOffset}};
    return {{clockSet, found, survey.utcOffset}, {now, clock.value_or(ClockError{0}), survey.utcOffset}};
}

Table Seen::events() const
{
    return withEvents(survey.events, earlierEvents);
}

QString Seen::acceptanceId(const Finding &finding) const
{
    const QString stem = finding.key + '|' + finding.subject + '#';
    for (auto id = accepted.keyBegin(); finding.grade > 0 && id != accepted.keyEnd(); ++id) {
        if (id->startsWith(stem) && id->mid(stem.size()).toInt() + 1 >= finding.grade)
            return *id;
    }
    return finding.id();
}

void Seen::fillFrom(const Seen &earlier)
{
    if (reading.samples.isEmpty())
        reading = earlier.reading;
    if (!checked.isValid()) {
        checked = earlier.checked;
        survey = earlier.survey;
    }
    if (survey.events.columns.isEmpty())
        survey.events = earlier.survey.events;
    clock = clock ? clock : earlier.clock;
    past = past ? past : earlier.past;
}

QString Observation::shown(const QString &key, const Value &value) const
{
    const Setting *setting = findByKey(table, key);
    return setting ? setting->display(value) : value.toString();
}

QList<JournalEntry> Observation::allSent() const
{
    return (seen.past ? seen.past->commands : QList<JournalEntry>()) + changes;
}

Value Observation::settingAt(const QString &key, qint64 stamp) const
{
    for (const EventSettings &kept : {seen.past ? seen.past->atLastEvent : EventSettings(), seen.atLastEvent}) {
        if (kept.stamp == stamp && !kept.values.value(key).isNull())
            return kept.values.value(key);
    }
    const std::optional<QDateTime> time = momentOf(stamp);
    for (const JournalEntry &entry : changes) {
        if (entry.key == key && entry.status == ChangeStatus::Verified && (!time || entry.time > *time))
            return entry.from;
    }
    return settings.value(key);
}

const JournalEntry *Observation::lastChange(const QString &key) const
{
    const auto found = std::find_if(changes.rbegin(), changes.rend(), [&key](const JournalEntry &entry) {
        return entry.key == key && entry.status != ChangeStatus::NotSent;
    });
    return found == changes.rend() ? nullptr : &*found;
}

std::optional<QDateTime> Observation::momentOf(qint64 stamp) const
{
    if (seen.past && seen.past->moments.contains(stamp))
        return seen.past->moments.value(stamp);
    return momentIn((seen.past ? seen.past->clocks : QList<ClockPeriod>()) + seen.clockPeriods(now), stamp);
}

QString Observation::when(const QDateTime &moment) const
{
    const QDateTime local = moment.toLocalTime();
    const qint64 daysAgo = local.date().daysTo(now.toLocalTime().date());
    const QString time = local.time().toString("HH:mm");
    if (!forRecord && daysAgo == 0)
        return Text::tr("today at %1").arg(time);
    if (!forRecord && daysAgo == 1)
        return Text::tr("yesterday at %1").arg(time);
    return Text::tr("on %1 at %2").arg(local.date().toString(Qt::ISODate), time);
}

QString Observation::when(qint64 stamp) const
{
    if (stamp == Table::noTime)
        return Text::tr("at an unknown time");
    const std::optional<QDateTime> moment = momentOf(stamp);
    return moment ? when(*moment) : Text::tr("at %1 by its own clock").arg(WallTime{stamp / 1000}.text().chopped(3));
}

Table withEvents(const Table &events, const Table &more)
{
    if (events.rowCount() == 0)
        return more.columns.isEmpty() ? events : more;
    const QSet<qint64> known(events.times.begin(), events.times.end());
    QList<qsizetype> missing;
    for (qsizetype row = 0; row < more.rowCount(); ++row) {
        if (!known.contains(more.times.at(row)))
            missing << row;
    }
    if (missing.isEmpty())
        return events;
    Table all = events;
    appendTable(all, more.select(missing));
    return all.sortedByTime();
}

Table Observation::allEvents() const
{
    return withEvents(withEvents(downloaded, seen.events()), seen.past ? seen.past->events : Table());
}

Table Observation::newEvents() const
{
    const Table present = withEvents(downloaded, seen.events());
    QList<qsizetype> rows;
    for (qsizetype row = 0; seen.past && row < present.rowCount(); ++row) {
        const qint64 stamp = present.times.at(row);
        if (!seen.past->events.times.contains(stamp) && momentOf(stamp) > seen.past->time)
            rows << row;
    }
    return present.select(rows);
}

} // namespace fb
