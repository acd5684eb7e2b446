#include "protocols/ebam/analysis/zero_test.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_records.h"

#include <cmath>
#include <numeric>

namespace fb::ebam {
namespace {

constexpr qint64 hourMs = 3'600'000;
constexpr qint64 dayMs = 24 * hourMs;

/// The valid hourly concentrations in µg/m³, by the start of their stamp's hour. A log with a shorter period repeats
/// each, so one record per hour counts.
Result<QMap<qint64, double>> hourlyValues(const Table &log)
{
    const Column *column = log.column("conc_hr");
    if (!column)
        return fail(ErrorKind::InvalidFile, Text::tr("The records have no hourly concentration (ConcHR)."));
    if (column->unit != "µg/m³" && column->unit != "mg/m³")
        return fail(ErrorKind::InvalidFile, Text::tr("The unit of the hourly concentration is not known."),
                    Text::tr("The header must say ConcHR(ug/m3) or ConcHR(mg/m3)."));
    const double scale = column->unit == "mg/m³" ? 1000 : 1;
    const QList<bool> suspect = suspectRows(log);
    QMap<qint64, double> values;
    for (qsizetype row = 0; row < log.rowCount(); ++row) {
        const qint64 hour = log.times.at(row) / hourMs * hourMs;
        if (!suspect.at(row) && !std::isnan(column->numbers.at(row)) && !values.contains(hour))
            values[hour] = scale * column->numbers.at(row);
    }
    return values;
}

} // namespace

Result<Table> dailyMeans(const Table &log, bool stampsEnd)
{
    const auto hourly = hourlyValues(log);
    if (!hourly)
        return fail(hourly.error());
    // A record that is logged within an hour can only hold the concentration of the hour before.
    const auto shortSteps = std::transform_reduce(
        log.times.begin() + qsizetype(log.rowCount() > 0), log.times.end(), log.times.begin(), qsizetype(0),
        std::plus(), [](qint64 time, qint64 before) { return qsizetype(time - before <= hourMs / 2); });
    const qint64 lag = stampsEnd || 2 * shortSteps > log.rowCount() ? hourMs : 0;
    const auto dayOf = [lag](qint64 time) { return (time - lag) / dayMs * dayMs; };
    QMap<qint64, std::pair<int, double>> days; // hours and their sum
    for (const qint64 time : log.times)
        days[dayOf(time)];
    for (auto hour = hourly->begin(); hour != hourly->end(); ++hour) {
        auto &[count, sum] = days[dayOf(hour.key())];
        ++count;
        sum += hour.value();
    }
    Table table{Table::Stamps::Wall,
                {{"conc_mean", Text::tr("Daily mean"), "µg/m³", 1},
                 {"valid_hours", Text::tr("Valid hours"), {}, 0},
                 {"completeness", Text::tr("Completeness"), "%", 0},
                 Column::text("remarks", Text::tr("Remarks"))}};
    for (auto day = days.cbegin(); day != days.cend(); ++day) {
        const auto [count, sum] = day.value();
        table.append(day.key(), {count >= 18 ? Value(sum / count) : Value(), count, 100.0 * count / 24,
                                 count >= 18 ? QString() : Text::tr("Fewer than 18 valid hours")});
    }
    return table;
}

Result<ZeroTest> zeroTest(const Table &log, double backgroundInForce)
{
    const auto hourly = hourlyValues(log);
    if (!hourly)
        return fail(hourly.error());
    if (hourly->size() < 2)
        return fail(ErrorKind::InvalidFile, Text::tr("The period has fewer than two valid hours."));
    ZeroTest test{.hours = int(hourly->size()),
                  .backgroundInForce = backgroundInForce,
                  .first = hourly->firstKey(),
                  .last = hourly->lastKey()};
    test.mean = std::accumulate(hourly->begin(), hourly->end(), 0.0) / test.hours;
    for (const double value : *hourly)
        test.sigma += std::pow(value - test.mean, 2);
    test.sigma = std::sqrt(test.sigma / test.hours);
    test.background = backgroundInForce - test.mean / 1000;
    return test;
}

QString ZeroTest::summary() const
{
    QString text = Text::tr("From %1 to %2.").arg(WallTime{first / 1000}.text(), WallTime{last / 1000}.text());
    if (hours < hoursNeeded)
        text += ' ' + Text::tr("Only %1 of 72 hours are valid.").arg(hours);
    if (sigma >= sigmaLimit)
        text += ' ' + Text::tr("The standard deviation is not under 5 µg/m³.");
    if (!hasUsableBackground())
        text += ' ' + Text::tr("The mean is too far from zero for any background to correct. Was the zero filter on?");
    return text;
}

Setting backgroundInForce()
{
    return {.key = "in_force",
            .label = Text::tr("Background during the test"),
            .unit = "mg/m³",
            .minimum = -ZeroTest::backgroundLimit,
            .maximum = ZeroTest::backgroundLimit};
}

qint64 zeroTestStart(qint64 last)
{
    return last - (ZeroTest::hoursNeeded - 1) * hourMs;
}

} // namespace fb::ebam
