#include "protocols/ebam/analysis/hourly_data.h"

#include "protocols/core/text.h"

#include <cmath>
#include <numeric>

namespace fb::ebam {
namespace {

constexpr qint64 dayMs = 24 * hourMs;
constexpr int hoursForDailyMean = 18;

/// A logger that polls, or a spreadsheet that fills down, may stamp a record a moment before its hour.
qint64 wholeHour(qint64 time)
{
    constexpr qint64 slack = 30'000;
    return (time + slack) / hourMs * hourMs;
}

/// By how much the column's numbers must be multiplied to be in µg/m³.
Result<double> scaleOf(const Column *hourly, const DataRule &rule)
{
    if (!hourly)
        return fail(ErrorKind::InvalidFile, Text::tr("The records have no hourly concentration (ConcHR)."));
    const QString unit = hourly->unit.isEmpty() ? rule.assumedUnit : hourly->unit;
    if (unit != "µg/m³" && unit != "mg/m³")
        return fail(ErrorKind::InvalidFile, Text::tr("The unit of the hourly concentration is not known."),
                    hourly->unit.isEmpty() ? Text::tr("Say which it is in the rule, or with --conc-unit.")
                                           : Text::tr("The header must say ConcHR(ug/m3) or ConcHR(mg/m3)."));
    return unit == "mg/m³" ? 1000 : 1;
}

bool hasShortPeriod(const QList<qint64> &times)
{
    qsizetype shortSteps = 0;
    for (qsizetype row = 1; row < times.size(); ++row)
        shortSteps += qsizetype(times.at(row) > times.at(row - 1) && times.at(row) - times.at(row - 1) <= hourMs / 2);
    return 2 * shortSteps > times.size();
}

double truncated(double mean)
{
    return std::trunc(roundTo(mean * 10, 6)) / 10 + 0.0; // which makes 0 of -0
}

} // namespace

void Tally::add(Marks mark, qint64 hours)
{
    if (hours > 0)
        m_hours[mark] += hours;
}

QString Tally::text() const
{
    QList<Marks> marks = m_hours.keys();
    std::ranges::stable_sort(marks, std::greater(), [this](Marks mark) { return m_hours.value(mark); });
    QStringList parts;
    for (const Marks mark : std::as_const(marks))
        parts << Text::tr("%1 %2 h").arg(marksText(mark)).arg(m_hours.value(mark));
    return parts.join(", ");
}

void Completeness::add(const Hour &hour)
{
    ++hours;
    if (hour.cause != 0)
        return lost.add(hour.cause);
    ++valid;
    for (Marks rest = hour.marks; rest != 0; rest &= rest - 1)
        remarks.add(rest & ~(rest - 1)); // its lowest bit
}

void Completeness::fillTo(qint64 total)
{
    lost.add(missingMark, total - std::exchange(hours, total));
}

QString Completeness::explanation() const
{
    const QString counted = remarks.isEmpty() ? QString() : Text::tr("Counted with a status: %1.").arg(remarks.text());
    return lost.isEmpty() ? counted : withUnit(Text::tr("Lost: %1.").arg(lost.text()), counted);
}

QString Completeness::text() const
{
    // Rounded down, so that only a whole log is 100 % complete.
    const QString share = formatNumber(std::floor(roundTo(percent() * 10, 6)) / 10, 1);
    return withUnit(Text::tr("%1 % complete: %2 of %3 hours count.").arg(share).arg(valid).arg(hours), explanation());
}

Result<HourlyData> HourlyData::of(const Table &unsorted, const DataRule &rule)
{
    const Table log = unsorted.sortedByTime();
    const Column *hourly = hourlyColumn(log);
    const Result<double> scale = scaleOf(hourly, rule);
    if (!scale)
        return fail(scale.error());

    HourlyData data;
    data.m_rule = rule;
    data.m_lag = rule.stampsEnd || hasShortPeriod(log.times) ? hourMs : 0;
    const QList<Marks> marks = marksOf(log, rule);
    Marks underWay = 0; // of the records within the hour that is being sampled
    for (qsizetype row = 0; row < log.rowCount(); ++row) {
        const qint64 time = log.times.at(row);
        if (time == Table::noTime)
            continue;
        const bool isFirst = data.m_hours.isEmpty() || data.m_hours.last().stamp != wholeHour(time);
        if (isFirst) {
            const bool follows = !data.m_hours.isEmpty() && data.m_hours.last().stamp + hourMs == wholeHour(time);
            data.m_hours << Hour{wholeHour(time), 0, (follows ? underWay : 0) | invalidMark};
            underWay = 0;
        }
        Hour &hour = data.m_hours.last();
        const Marks own = marks.at(row) & ~invalidMark;
        const bool givesValue = (hour.marks & invalidMark) && !(marks.at(row) & invalidMark);
        if (isFirst || givesValue || time == log.times.at(row - 1))
            hour.marks |= own;
        if (!isFirst && time != hour.stamp)
            underWay |= own & ~conflictMark;
        if (givesValue) {
            hour.value = *scale * hourly->numbers.at(row);
            hour.marks &= ~invalidMark;
        }
    }
    for (Hour &hour : data.m_hours)
        hour.cause = mainCause(faultsAmong(hour.marks, rule));
    return data;
}

Completeness HourlyData::completeness() const
{
    Completeness whole;
    for (const Hour &hour : m_hours)
        whole.add(hour);
    if (!m_hours.isEmpty())
        whole.fillTo((m_hours.last().stamp - m_hours.first().stamp) / hourMs + 1);
    return whole;
}

QList<LostPeriod> HourlyData::lostPeriods() const
{
    QList<LostPeriod> periods;
    QHash<Marks, QString> texts;
    const auto add = [&](qint64 first, qint64 last, Marks cause) {
        if (!texts.contains(cause))
            texts[cause] = marksText(cause);
        const QString text =
            texts.value(cause) +
            (cause == excludedMark ? ": " + exclusionReason(m_rule, first - hourMs + 1, last + hourMs - 1) : QString());
        if (!periods.isEmpty() && periods.last().cause == text && periods.last().last + hourMs == first)
            periods.last().last = last;
        else
            periods << LostPeriod{first, last, text};
    };
    for (qsizetype index = 0; index < m_hours.size(); ++index) {
        const Hour &hour = m_hours.at(index);
        if (index > 0 && m_hours.at(index - 1).stamp + hourMs < hour.stamp)
            add(m_hours.at(index - 1).stamp + hourMs, hour.stamp - hourMs, missingMark);
        if (hour.cause != 0)
            add(hour.stamp, hour.stamp, hour.cause);
    }
    return periods;
}

Table HourlyData::lostPeriodTable() const
{
    Table table{Table::Stamps::Wall,
                {Column::text("cause", Text::tr("Cause")),
                 {"hours", Text::tr("Hours"), {}, 0},
                 Column::text("last", Text::tr("Last record"))}};
    const QList<LostPeriod> periods = lostPeriods();
    for (const LostPeriod &period : periods)
        table.append(period.first, {period.cause, double(period.hours()), WallTime{period.last / 1000}.text()});
    return table;
}

Table dailyMeans(const HourlyData &data)
{
    struct Day
    {
        Completeness hours;
        double sum = 0;
    };

    QMap<qint64, Day> days;
    for (const Hour &hour : data.hours()) {
        Day &day = days[data.startOf(hour.stamp) / dayMs * dayMs];
        day.hours.add(hour);
        day.sum += hour.cause == 0 ? hour.value : 0;
    }
    Table table{Table::Stamps::Wall,
                {{"conc_mean", Text::tr("Daily mean"), "µg/m³", 1},
                 {"valid_hours", Text::tr("Valid hours"), {}, 0},
                 {"completeness", Text::tr("Completeness"), "%", 0},
                 Column::text("remarks", Text::tr("Remarks")),
                 Column::text("lost", Text::tr("Hours lost"))}};
    for (auto day = days.begin(); day != days.end(); ++day) {
        Completeness &hours = day->hours;
        hours.fillTo(24);
        const bool hasMean = hours.valid >= hoursForDailyMean;
        const double mean = hasMean ? day->sum / double(hours.valid) : 0;
        QStringList remarks{hasMean ? QString() : Text::tr("Fewer than 18 valid hours"),
                            hours.remarks.isEmpty() ? QString() : Text::tr("Counts: %1").arg(hours.remarks.text())};
        remarks.removeAll(QString());
        table.append(day.key(), {hasMean ? Value(data.rule().truncates ? truncated(mean) : mean) : Value(),
                                 int(hours.valid), hours.percent(), remarks.join("; "), hours.lost.text()});
    }
    return table;
}

Table withoutFaultyValues(const Table &log, const DataRule &rule)
{
    QSet<qint64> lostHours;
    const HourlyData data = HourlyData::of(log, rule).value_or(HourlyData());
    for (const Hour &hour : data.hours()) {
        if (hour.cause != 0)
            lostHours << hour.stamp;
    }
    const QList<Marks> marks = marksOf(log, rule);
    const QString hourlyKey = data.hours().isEmpty() ? QString() : hourlyColumn(log)->key;
    Table cleaned = log;
    for (Column &column : cleaned.columns) {
        for (qsizetype row = 0; !column.isText && column.key.startsWith("conc") && row < log.rowCount(); ++row) {
            const bool isFaulty = column.key == hourlyKey ? lostHours.contains(wholeHour(log.times.at(row)))
                                                          : faultsAmong(marks.at(row) & ~invalidMark, rule) != 0;
            if (isFaulty)
                column.numbers[row] = std::nan("");
        }
    }
    return cleaned;
}

} // namespace fb::ebam
