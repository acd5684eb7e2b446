#include "protocols/ebam/simulator/simulated_reports.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/modbus/modbus_codec.h"

#include <QtEndian>

namespace fb::ebam {
namespace {

double inUnitOf(const Descriptor &field, double metric)
{
    if (metric == 99999)
        return metric;
    return field.unit == "mg/m3" ? metric / 1000 : field.unit == "F" ? metric * 1.8 + 32 : metric;
}

/// The binary record has the status second, and no other change of order.
Descriptors binaryOrder(Descriptors fields)
{
    fields.move(fields.size() - 1, 1);
    return fields;
}

} // namespace

QByteArray SimulatedReports::shown(const Parameter &row) const
{
    const Value value = m_monitor.settings.value(row.setting.key);
    if (row.form == Parameter::Form::Zone)
        return "UTC " + value.toString().toLatin1();
    const Choice *choice = row.setting.choiceFor(value);
    if (choice && !row.labels.isEmpty())
        return row.encode(value) + '-' + row.labels.at(choice - row.setting.choices.constData());
    return row.encode(value).rightJustified(row.command == "ID" ? 3 : 0, '0');
}

Descriptors SimulatedReports::fields() const
{
    Descriptors all = standardDescriptors();
    for (Descriptor &field : all) {
        if (field.name.startsWith("Conc"))
            field = standardDescriptor(field.name, m_monitor.settings.value("conc_unit").toString().toLatin1());
        else if (field.name == "AT" && m_fahrenheit)
            field = {"AT", "F", 1, 158, -58};
    }
    return all;
}

QByteArray SimulatedReports::recordLine(const SimulatedMonitor::Sampled &sampled, const Descriptors &fields) const
{
    static const QList<std::pair<int, bool>> layout{{7, true},  {7, true},  {5, true},  {4, false}, {3, false},
                                                    {6, true},  {3, false}, {3, false}, {6, true},  {3, false},
                                                    {4, false}, {1, false}, {5, false}}; // width, sign
    QByteArray line = sampled.time.text().toLatin1() + ',';
    for (qsizetype index = 1; index < fields.size(); ++index) {
        const Descriptor &field = fields.at(index);
        const double value = roundTo(inUnitOf(field, sampled.values.value(field.key())), field.decimals);
        const auto [width, hasSign] = layout.at(index - 1);
        line += (!hasSign    ? ""
                 : value < 0 ? "-"
                             : "+") +
                formatNumber(std::abs(value), field.decimals).toLatin1().rightJustified(width - int(hasSign), '0') +
                ',';
    }
    return line;
}

QByteArrayList SimulatedReports::descriptorLines() const
{
    const QByteArrayList kinds = QByteArray("TIME CONC CONC FLOW WS WD AT RH BP AT RH BV INFO INFO").split(' ');
    const QByteArrayList maths = QByteArray("NO S S S S V S S S S S S NO OR").split(' ');
    QByteArrayList lines;
    const Descriptors all = fields();
    for (const Descriptor &field : all) {
        const qsizetype index = lines.size();
        lines << QByteArrayList{"DS " + QByteArray::number(index + 1),
                                field.name,
                                kinds.at(index),
                                field.unit,
                                QByteArray::number(field.decimals),
                                maths.at(index),
                                formatNumber(field.maximum, field.decimals).toLatin1(),
                                formatNumber(field.minimum, field.decimals).toLatin1()}
                     .join(',');
    }
    return lines;
}

QByteArray SimulatedReports::header() const
{
    QByteArray line;
    const Descriptors all = fields();
    for (const Descriptor &field : all)
        line += field.name + (field.unit.isEmpty() ? "" : '(' + field.unit + ')') + ',';
    return line;
}

QByteArrayList SimulatedReports::settingsReport() const
{
    const QList<std::pair<QByteArray, QString>> entries{{"Location", "location_id"},
                                                        {"Baud Rate", "baud"},
                                                        {"Ethernet FlowControl", "flow_control"},
                                                        {"AIRSIS", "airsis"},
                                                        {"Data Average", "sample_time"},
                                                        {"RealTime Period", "realtime_period"},
                                                        {"Tape Pressure", "tape_pressure"},
                                                        {"Standard Temp", "standard_temperature"},
                                                        {"PM Inlet Type", "inlet"},
                                                        {"Conc Type", "conc_type"},
                                                        {"K", "k_factor"},
                                                        {"Background", "background"},
                                                        {"Audit Span", "span"},
                                                        {"Conc Units", "conc_unit"},
                                                        {"Analog Range 1", "analog1_range"},
                                                        {"Analog Range 2", "analog2_range"},
                                                        {"Conc Span", "conc_range"},
                                                        {"Conc Offset", "conc_offset"},
                                                        {"Hourly Timestamp", "timestamp_mode"},
                                                        {"FT Set Point", "filter_temperature"},
                                                        {"ModBus Address", "modbus_address"},
                                                        {"Cloud Modem", "modem"},
                                                        {"Time Zone", "time_zone"},
                                                        {"Clock Sync", "clock_sync"}};
    QByteArrayList lines{"Firmware, 82102, R1.1.2", "Serial Number, SIM16264"};
    for (const auto &[name, key] : entries) {
        const Parameter row = rowOf(parameters(), key);
        lines << name + ", " +
                     (row.labels.isEmpty() ? shown(row) : decodeEnumerated(shown(row)).value_or(Enumerated()).label);
    }
    return lines +
           QByteArrayList{"",         "Name, Offset, Slope", "FLOW1, 0.000, 1.000", "FLOW2, 0.000, 1.000", "AT, -0.210",
                          "BP, 0.850"};
}

QByteArrayList SimulatedReports::binaryLayout() const
{
    QByteArrayList lines{"XRD 1,2,14,1,LE"};
    const Descriptors all = binaryOrder(fields());
    for (const Descriptor &field : all) {
        const QByteArray type = field.name == "Time" ? "DATETIME" : field.unit.isEmpty() ? "UINT32" : "FLOAT";
        lines << QByteArrayList{QByteArray::number(lines.size()),
                                field.name == "Flow" ? "FLOW" : field.name,
                                field.name == "Flow" ? "LPM" : field.unit,
                                QByteArray::number(field.decimals),
                                "S",
                                type,
                                field.unit == "ug/m3" ? "1.0E+03" : "1.0E+00",
                                "0.0E+00"}
                     .join(',');
    }
    return lines;
}

QByteArrayList SimulatedReports::dataReport(const QByteArray &range) const
{
    const QList<SimulatedMonitor::Sampled> &log = m_monitor.log;
    if (log.isEmpty())
        return {};
    const WallTime since =
        range.isEmpty() ? log.last().time
                        : decodeTime(range).value_or(
                              WallTime{range.toInt() > 0 ? m_monitor.now().seconds - 3600LL * range.toInt() + 1 : 0});
    const Descriptors all = fields();
    QByteArrayList lines;
    for (const auto &sampled : range.isEmpty() ? log.last(1) : log) {
        if (sampled.time >= since)
            lines << recordLine(sampled, all);
    }
    return lines;
}

QByteArray SimulatedReports::binaryFile(const QByteArray &argument, int epochYear) const
{
    const qint64 epoch = WallTime::from(epochYear, 1, 1, 0, 0, 0)->seconds;
    const std::optional<WallTime> first = decodeTime(argument.mid(2, 19));
    const std::optional<WallTime> last = decodeTime(argument.mid(22));
    const Descriptors all = binaryOrder(fields());
    QByteArray file;
    for (const auto &sampled : std::as_const(m_monitor.log)) {
        if (sampled.time < first || (last && sampled.time > last))
            continue;
        for (const Descriptor &field : all) {
            const double value = inUnitOf(field, sampled.values.value(field.key()));
            const quint32 bits = field.name == "Time" ? quint32(sampled.time.seconds - epoch)
                                 : field.unit.isEmpty()
                                     ? quint32(value)
                                     : modbus::floatBits(field.unit == "ug/m3" ? value / 1000 : value);
            file.resize(file.size() + 4);
            qToLittleEndian(bits, file.data() + file.size() - 4);
        }
    }
    return file;
}

} // namespace fb::ebam
