#include "protocols/ebam/alarm_log.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/ebam_records.h"

#include <QRegularExpression>

#include <numeric>

namespace fb::ebam {
namespace {

/// The status bit that goes with it, or -1.
qsizetype bitOfAlarm(const QByteArray &name)
{
    static const QByteArrayList namesByBit{"TAPE BREAK",   "BETA DETECTOR", "SENSOR RANGE",      "TAPE ADVANCE",
                                           "FLOW FAILURE", "VANE FAILURE",  "DIGITAL LINK DOWN", "POWER OUTAGE",
                                           "SHORT SAMPLE", "MAINTENANCE"};
    return namesByBit.indexOf(name.toUpper());
}

QString outageSpan(const QByteArray &text)
{
    static const QRegularExpression shape(R"(^(\d{1,5})\.(\d\d):(\d\d):(\d\d)$)");
    const auto match = shape.match(QString::fromLatin1(text));
    const auto part = [&match](int index) { return match.capturedView(index).toLongLong(); };
    return match.hasMatch() ? formatSpan(((part(1) * 24 + part(2)) * 60 + part(3)) * 60 + part(4)) : toEscaped(text);
}

/// Names and units are those of the manual's Modbus map.
QString sensorDetails(const QByteArray &sensor, const QString &value)
{
    static const QMap<QByteArray, Descriptor> fields{
        {"FLOW1", {"total_flow", "lpm"}},      {"FLOW2", {"sheath_flow", "lpm"}}, {"UPPER", {"upper_pressure", "mmHg"}},
        {"LOWER", {"lower_pressure", "mmHg"}}, {"BOX", {"box_temperature", "C"}}, {"BETA", {"beta", "Hz"}}};
    const Descriptors logged = standardDescriptors();
    const auto standard = std::ranges::find(logged, Descriptor{sensor}.key(), &Descriptor::key);
    if (standard == logged.end() && !fields.contains(sensor.toUpper()))
        return Text::tr("Sensor %1 at %2").arg(toEscaped(sensor), value);
    const Channel channel = (standard == logged.end() ? fields.value(sensor.toUpper()) : *standard).channel();
    return Text::tr("%1 (%2) at %3").arg(channel.label, toEscaped(sensor), withUnit(value, channel.unit));
}

QString detailsOf(const QByteArray &name, const QByteArrayList &details)
{
    const auto at = [&details](qsizetype index) { return toEscaped(details.at(index)); };
    const auto is = [&](const char *alarm, qsizetype count) {
        return name.toUpper() == alarm && details.size() == count;
    };
    if (is("POWER OUTAGE", 4))
        return Text::tr("Off for %1, after running for %2").arg(outageSpan(details.at(1)), outageSpan(details.at(3)));
    if (is("SENSOR RANGE", 2))
        return sensorDetails(details.at(0), at(1));
    if (is("BETA DETECTOR", 1))
        return Text::tr("Count rate %1 Hz").arg(at(0));
    if (is("TAPE ADVANCE", 1))
        return Text::tr("Pressure drop %1 mmHg").arg(at(0));
    if (is("FLOW FAILURE", 2))
        return Text::tr("Total flow %1 lpm, sheath flow %2 lpm").arg(at(0), at(1));
    if (is("VANE FAILURE", 1))
        return Text::tr("Position: %1").arg(at(0));
    return toEscaped(details.join(", "));
}

bool isAlarm(const QByteArray &line, const QByteArrayList &fields)
{
    return fields.size() >= 2 && (decodeTime(fields.first()) || QChar::fromLatin1(line.at(0)).isDigit());
}

bool isHeader(const QByteArray &line)
{
    return line.startsWith("Time,");
}

bool saysNone(const QByteArray &line)
{
    return line.toLower().startsWith("no alarms");
}

bool mayEndReport(const QByteArray &line)
{
    static const QRegularExpression footer(R"(^\W*($|end\b|none\b|no (alarm|entr|record|data)))",
                                           QRegularExpression::CaseInsensitiveOption);
    return isAlarm(line, fieldsOf(line)) || isHeader(line) || footer.match(QString::fromLatin1(line)).hasMatch();
}

} // namespace

bool isAlarmName(const QByteArray &text)
{
    return bitOfAlarm(text) >= 0;
}

Table emptyAlarmTable()
{
    return {Table::Stamps::Wall,
            {Column::text("alarm", Text::tr("Alarm")), Column::text("details", Text::tr("Details")),
             Column::text("advice", Text::tr("What to check"))}};
}

void appendAlarm(Table &table, qint64 time, const QByteArrayList &fields)
{
    const qsizetype bit = bitOfAlarm(fields.first());
    table.append(time, {toEscaped(fields.first()), detailsOf(fields.first(), fields.mid(1)),
                        bit < 0 ? QString() : statusNotices(1U << bit).constFirst().advice});
}

Result<Table> alarmTable(const QByteArrayList &lines)
{
    Table table = emptyAlarmTable();
    for (const QByteArray &line : lines) {
        const QByteArrayList fields = fieldsOf(line);
        const std::optional<WallTime> time = decodeTime(fields.value(0));
        if (isAlarm(line, fields))
            appendAlarm(table, time ? time->seconds * 1000 : Table::noTime, fields.mid(1));
    }
    if (table.rowCount() == 0 && !lines.isEmpty() && std::ranges::none_of(lines, isHeader) && !saysNone(lines.last()))
        return unexpectedReply(lines.first());
    if (runsBackwards(table.times)) {
        QList<qsizetype> rows(table.rowCount());
        std::iota(rows.rbegin(), rows.rend(), 0);
        table = table.select(rows);
    }
    if (!lines.isEmpty() && !mayEndReport(lines.last())) {
        table.incomplete =
            Error{ErrorKind::BadReply, Text::tr("The monitor ended its report with “%1”, so it may hold more alarms.")
                                           .arg(toEscaped(lines.last()))};
        if (table.rowCount() == 0)
            return fail(*table.incomplete);
    }
    if (const qsizetype undated = table.times.count(Table::noTime))
        table.addNote(Text::tr("Alarms whose time cannot be read: %1.").arg(undated));
    return table;
}

} // namespace fb::ebam
