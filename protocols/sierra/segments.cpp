#include "protocols/sierra/segments.h"

#include "protocols/core/text.h"

#include <QRegularExpression>

namespace fb::sierra {

namespace {

Result<Value> setpointFrom(const QString &text, const Setting &setpoint)
{
    if (!text.endsWith('%'))
        return setpoint.accept(text);
    return Setting{.label = setpoint.label, .unit = "%", .minimum = 0, .maximum = 100}
        .accept(text.chopped(1))
        .and_then([&setpoint](const Value &percent) {
            return setpoint.accept(
                setpoint.provisional ? 0 : roundTo(setpoint.maximum * *percent.number() / 100, setpoint.decimals));
        });
}

Result<Segment> segmentFrom(const QString &text, const Setting &setpoint, bool isLast)
{
    constexpr double week = 7 * 86400;
    const QStringList cells = text.split(':');
    if (cells.size() != 3 || cells.contains(QString()))
        return fail(ErrorKind::InvalidValue, Text::tr("It needs a setpoint, a ramp time and a hold time."));
    const auto seconds = [](const QString &label, const QString &cell) {
        return Setting{.label = label, .unit = "s", .minimum = 0, .maximum = week}.accept(cell);
    };
    QList<double> numbers;
    for (const Result<Value> &cell : {setpointFrom(cells.at(0), setpoint), seconds(Text::tr("Ramp"), cells.at(1)),
                                      seconds(Text::tr("Hold"), cells.at(2))}) {
        if (!cell)
            return fail(cell.error());
        numbers << cell->number().value_or(0);
    }
    // A write with its pause and read-back takes a third of a second, so a shorter row could be skipped.
    const double length = numbers.at(1) + numbers.at(2);
    if (length > week || (length < 1 && !isLast))
        return fail(ErrorKind::InvalidValue, Text::tr("Ramp and hold together must last from one second to a week."));
    return Segment{numbers.at(0), numbers.at(1), numbers.at(2)};
}

} // namespace

Result<QList<Segment>> parseSegments(const QString &text, const Setting &setpoint, int runs)
{
    static const QRegularExpression separator(R"([\s;]+)");
    const QStringList rows = text.split(separator, Qt::SkipEmptyParts);
    if (rows.isEmpty() || rows.size() > segmentLimit)
        return fail(ErrorKind::InvalidValue, Text::tr("A programme has 1 to %1 rows.").arg(segmentLimit));
    QList<Segment> segments;
    for (const QString &row : rows) {
        const Result<Segment> segment = segmentFrom(row, setpoint, runs == 1 && segments.size() + 1 == rows.size());
        if (!segment)
            return fail(ErrorKind::InvalidValue,
                        Text::tr("Row %1: %2").arg(segments.size() + 1).arg(segment.error().text()));
        segments << *segment;
    }
    if (runs * segments.size() > 10 * segmentLimit)
        return fail(ErrorKind::InvalidValue,
                    Text::tr("With its repeats, a programme has at most %1 rows.").arg(10 * segmentLimit));
    QList<Segment> all;
    for (int run = 0; run < runs; ++run)
        all += segments;
    return all;
}

double lengthOf(const QList<Segment> &segments)
{
    double seconds = 0;
    for (const Segment &segment : segments)
        seconds += segment.rampSeconds + segment.holdSeconds;
    return seconds;
}

double setpointAt(const QList<Segment> &segments, double initial, double seconds)
{
    double level = initial;
    for (const Segment &segment : segments) {
        if (seconds < segment.rampSeconds)
            return level + (segment.setpoint - level) * seconds / segment.rampSeconds;
        level = segment.setpoint;
        seconds -= segment.rampSeconds + segment.holdSeconds;
        if (seconds < 0)
            break;
    }
    return level;
}

} // namespace fb::sierra
