#include "protocols/ebam/analysis/zero_test.h"

#include "protocols/core/text.h"

#include <cmath>
#include <numeric>

namespace fb::ebam {
namespace {

/// Whoever reads the result must see what the user has taken out or let in.
QString remarksOn(const HourlyData &data)
{
    const DataRule &rule = data.rule();
    QStringList sentences{data.completeness().explanation()};
    if (rule.leftOut != DataRule().leftOut || !rule.leavesOutSuspect)
        sentences << DataRule{rule.leftOut, rule.leavesOutSuspect}.text();
    for (const Exclusion &each : rule.exclusions) {
        if (each.last.seconds * 1000 >= data.hours().first().stamp &&
            each.first.seconds * 1000 < data.hours().last().stamp + hourMs)
            sentences << Text::tr("Excluded from %1 to %2: %3.").arg(each.first.text(), each.last.text(), each.reason);
    }
    return sentences.join(' ').trimmed();
}

CheckRow figureRow(const QString &check, const QString &label, const QString &unit, int decimals, double value)
{
    return {.check = check, .label = label, .unit = unit, .decimals = decimals, .reading = value, .informative = true};
}

CheckRow judged(CheckRow row, const QString &limit, bool passed)
{
    row.limit = withUnit(limit, row.unit);
    row.verdict = passIf(passed);
    row.informative = false;
    return row;
}

} // namespace

Result<ZeroTest> zeroTest(const Table &log, const DataRule &rule, double backgroundInForce)
{
    const Result<HourlyData> data = HourlyData::of(log, rule);
    if (!data)
        return fail(data.error());
    QList<Hour> valid = data->hours();
    valid.removeIf([](const Hour &hour) { return hour.cause != 0; });
    if (valid.size() < 2)
        return fail(ErrorKind::InvalidFile, Text::tr("The period has fewer than two valid hours."),
                    data->completeness().explanation());

    ZeroTest test{.hours = int(valid.size()),
                  .backgroundInForce = backgroundInForce,
                  .first = valid.first().stamp,
                  .last = valid.last().stamp,
                  .remarks = remarksOn(*data)};
    for (const Hour &hour : std::as_const(valid))
        test.mean += hour.value;
    test.mean /= test.hours;
    for (const Hour &hour : std::as_const(valid))
        test.sigma += std::pow(hour.value - test.mean, 2);
    test.sigma = std::sqrt(test.sigma / test.hours);
    test.background = backgroundInForce - test.mean / 1000;
    return test;
}

QString ZeroTest::summary() const
{
    QString text = Text::tr("From %1 to %2.").arg(WallTime{first / 1000}.text(), WallTime{last / 1000}.text());
    if (hours < hoursNeeded)
        text += ' ' + Text::tr("Only %1 of 72 hours are valid.").arg(hours) + ' ' +
                Text::tr("If the zero filter was on for longer, choose a longer period.");
    if (sigma >= sigmaLimit)
        text += ' ' + Text::tr("The standard deviation is not under %1 µg/m³.").arg(formatNumber(sigmaLimit));
    if (!hasUsableBackground())
        text += ' ' + Text::tr("The mean is too far from zero for any background to correct. Was the zero filter on?");
    return withUnit(text, remarks);
}

ProcedureResult ZeroTest::result() const
{
    const QList<CheckRow> rows{
        judged(figureRow("hours", Text::tr("Valid hours"), {}, -1, hours), QString("≥ %1").arg(hoursNeeded),
               hours >= hoursNeeded),
        judged(figureRow("sigma", Text::tr("Standard deviation"), "µg/m³", 2, sigma), "< " + formatNumber(sigmaLimit),
               sigma < sigmaLimit),
        figureRow("mean", Text::tr("Mean"), "µg/m³", 2, mean),
        figureRow("detection_limit", Text::tr("Detection limit"), "µg/m³", 2, detectionLimit()),
        figureRow("background_in_force", Text::tr("Background during the test"), "mg/m³", 4, backgroundInForce),
        judged(figureRow("background", Text::tr("New background"), "mg/m³", 4, background),
               "±" + formatNumber(backgroundLimit), hasUsableBackground())};
    return {
        .key = "zero", .title = Text::tr("72-hour zero test"), .rows = rows, .summary = summary(), .concluded = true};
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
    return last / hourMs * hourMs - (ZeroTest::hoursNeeded - 1) * hourMs;
}

qint64 likelyZeroTestStart(const Table &log)
{
    const qint64 start = zeroTestStart(log.times.last());
    return log.times.first() >= start - 24 * hourMs ? log.times.first() : start;
}

void recordZeroTest(FiledUnit &unit, const ZeroTest &test, const Table &records)
{
    TestResult record = test.result().record("zero_test");
    record.summary += ' ' + Text::tr("Worked out from %1.").arg(unit.origin());
    record.time = QDateTime::currentDateTimeUtc();
    emit unit.tested(record);
    emit unit.logged({"data", Text::tr("Data log"), records});
}

} // namespace fb::ebam
