#include "protocols/model/unit_history.h"

#include "protocols/model/assessment.h"

#include <QSet>

namespace fb {
namespace {

void keepAsLeft(Values &known, const Values &left)
{
    if (std::equal(known.keyBegin(), known.keyEnd(), left.keyBegin(), left.keyEnd()))
        known = left; // which shares them, and makes the next comparison quick
    else
        known.insert(left);
}

/// The visit that saw an event first was the nearest to it, so its date stands.
void dateEvents(Past &past, const PastVisit &visit)
{
    past.clocks += visit.clocks;
    for (const qint64 stamp : visit.events.times) {
        if (past.moments.contains(stamp))
            continue;
        if (const auto moment = visit.moments.contains(stamp) ? visit.moments[stamp] : momentIn(past.clocks, stamp))
            past.moments[stamp] = *moment;
    }
}

void addPoint(QList<Drift> &drifts, const Drift &point)
{
    const auto same = std::ranges::find_if(
        drifts, [&point](const Drift &each) { return each.label == point.label && each.unit == point.unit; });
    if (same == drifts.end())
        drifts << point;
    else
        same->points += point.points;
}

/// A test's rows keep their errors as text with a unit. Of two rows for one check, the first is as found.
void addErrors(QList<Drift> &drifts, const TestResult &test)
{
    const Column *checks = test.details.column("check");
    const Column *errors = test.details.column("error");
    for (qsizetype row = 0; checks && errors && row < std::min(checks->texts.size(), errors->texts.size()); ++row) {
        const QString &error = errors->texts.at(row);
        const std::optional<double> number = parseNumber(error.section(' ', 0, 0));
        if (number && checks->texts.indexOf(checks->texts.at(row)) == row)
            addPoint(drifts, {Text::tr("Error: %1, %2").arg(checks->texts.at(row), test.title),
                              error.section(' ', 1),
                              {{test.time, *number}}});
    }
}

} // namespace

QString UnitKey::text() const
{
    // One monitor may be reached by either of its protocols, so the type does not count where there is a serial number.
    if (!identity.serial.isEmpty())
        return ("serial|" + identity.model + '|' + identity.serial).toUpper();
    return tag.isEmpty() ? QString() : ("tag|" + type + '|' + tag.simplified()).toUpper();
}

std::optional<Past> UnitHistory::past() const
{
    if (visits.isEmpty())
        return std::nullopt;
    Past past{visits.last().time};

    for (const PastVisit &visit : visits) {
        keepAsLeft(past.settings, visit.left);
        past.events = withEvents(visit.events, past.events);
        if (!visit.left.isEmpty() || !visit.commands.isEmpty()) // and so was not merely of its files
            past.time = visit.time;
        past.commands += visit.commands;
        dateEvents(past, visit);
        if (visit.atLastEvent.stamp != Table::noTime && visit.atLastEvent.stamp != past.atLastEvent.stamp)
            past.atLastEvent = visit.atLastEvent;
        past.tests = lastVerdicts(past.tests + visit.tests);
        noteChecksPassed(past.checksPassed, visit.tests);
        past.annotations.insert(visit.annotations);
    }
    constexpr qsizetype mostEvents = 200;
    past.events.removeFirstRows(std::max<qsizetype>(0, past.events.rowCount() - mostEvents));
    past.moments.removeIf(
        [&past](const QMap<qint64, QDateTime>::iterator &each) { return !past.events.times.contains(each.key()); });
    past.commands = past.commands.mid(std::max<qsizetype>(0, past.commands.size() - mostEvents));
    for (TestResult &test : past.tests)
        test.details = test.passed ? Table() : test.details;
    return past;
}

QList<QList<SettingChange>> UnitHistory::changesBetweenVisits() const
{
    QList<QList<SettingChange>> changes;
    Values known;
    for (const PastVisit &visit : visits) {
        changes << changesFrom(known, visit.found);
        keepAsLeft(known, visit.left);
    }
    return changes;
}

QList<Table> UnitHistory::newEventsByVisit() const
{
    QList<Table> news;
    QSet<qint64> known;
    Past dated;
    for (const PastVisit &visit : visits) {
        dateEvents(dated, visit);
        QList<qsizetype> rows;
        const bool canTell = !news.isEmpty() && visits.at(news.size() - 1).isInDetail;
        for (qsizetype row = 0; canTell && row < visit.events.rowCount(); ++row) {
            const qint64 stamp = visit.events.times.at(row);
            const QDateTime before = visits.at(news.size() - 1).time;
            if (!known.contains(stamp) && dated.moments.value(stamp, visit.time) > before)
                rows << row;
        }
        known.unite({visit.events.times.begin(), visit.events.times.end()});
        news << visit.events.select(rows);
    }
    return news;
}

QList<Drift> UnitHistory::drifts(const QStringList &calibration, const Observation &present) const
{
    QList<Drift> all;
    const PastVisit now{.time = present.now,
                        .clockError = present.seen.clockFound.value_or(ClockError()).seconds,
                        .left = present.settings,
                        .tests = present.tests};
    const QList<PastVisit> everyVisit = visits + QList{now};
    for (const PastVisit &visit : everyVisit) {
        for (const QString &key : calibration) {
            const Setting *setting = findByKey(present.table, key);
            if (const std::optional<double> value = visit.left.value(key).number(); setting && value)
                addPoint(all, {setting->label, setting->unit, {{visit.time, *value}}});
        }
        if (visit.clockError)
            addPoint(all, {Text::tr("Clock error as found"), "s", {{visit.time, double(*visit.clockError)}}});
        for (const TestResult &test : visit.tests)
            addErrors(all, test);
    }
    all.removeIf([](const Drift &drift) { return drift.points.size() < 2; });
    return all;
}

QList<SettingChange> changesFrom(const Values &before, const Values &after)
{
    QList<SettingChange> changes;
    if (before == after)
        return changes;
    for (auto entry = after.begin(); entry != after.end(); ++entry) {
        const Value old = before.value(entry.key());
        if (!old.isNull() && !entry->isNull() && old != *entry)
            changes << SettingChange{entry.key(), old, *entry};
    }
    return changes;
}

QString changesText(const Settings &table, const QList<SettingChange> &changes)
{
    QStringList parts;
    for (const SettingChange &change : changes) {
        const Setting *known = findByKey(table, change.key);
        const Setting setting = known ? *known : Setting{change.key, change.key};
        if (setting.scope != Setting::Scope::Runtime)
            parts << setting.label + ' ' + setting.displayChange(change.from, change.to);
    }
    return parts.join("; ");
}

QString verdictsText(const QList<TestResult> &tests)
{
    QStringList parts;
    for (const TestResult &test : tests)
        parts << test.title + ": " + test.verdictText();
    return parts.join(", ");
}

} // namespace fb
