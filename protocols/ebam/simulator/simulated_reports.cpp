#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/simulator/ebam_simulator.h"
#include "protocols/link/checksums.h"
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

Descriptors DustSimulator::fields() const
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

QByteArray DustSimulator::recordLine(const SimulatedMonitor::Sampled &sampled, const Descriptors &fields) const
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

DustSimulator::Lines DustSimulator::descriptorLines() const
{
    const Lines kinds = QByteArray("TIME CONC CONC FLOW WS WD AT RH BP AT RH BV INFO INFO").split(' ');
    const Lines maths = QByteArray("NO S S S S V S S S S S S NO OR").split(' ');
    Lines lines;
    const Descriptors all = fields();
    for (const Descriptor &field : all) {
        const qsizetype index = lines.size();
        lines << Lines{"DS " + QByteArray::number(index + 1),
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

QByteArray DustSimulator::header() const
{
    QByteArray line;
    const Descriptors all = fields();
    for (const Descriptor &field : all)
        line += field.name + (field.unit.isEmpty() ? "" : '(' + field.unit + ')') + ',';
    return line;
}

DustSimulator::Lines DustSimulator::settingsReport() const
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
    Lines lines{"Firmware, 82102, R1.1.2", "Serial Number, SIM16264"};
    for (const auto &[name, key] : entries) {
        const Parameter row = rowOf(m_rows, key);
        lines << name + ", " +
                     (row.labels.isEmpty() ? shown(row) : decodeEnumerated(shown(row)).value_or(Enumerated()).label);
    }
    return lines +
           Lines{"", "Name, Offset, Slope", "FLOW1, 0.000, 1.000", "FLOW2, 0.000, 1.000", "AT, -0.210", "BP, 0.850"};
}

DustSimulator::Lines DustSimulator::binaryLayout() const
{
    Lines lines{"XRD 1,2,14,1,LE"};
    const Descriptors all = binaryOrder(fields());
    for (const Descriptor &field : all) {
        const QByteArray type = field.name == "Time" ? "DATETIME" : field.unit.isEmpty() ? "UINT32" : "FLOAT";
        lines << Lines{QByteArray::number(lines.size()),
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

DustSimulator::Lines DustSimulator::dataReport(const QByteArray &range)
{
    const QList<SimulatedMonitor::Sampled> &log = m_monitor.log;
    if (log.isEmpty())
        return {};
    WallTime since = range.isEmpty()
                         ? log.last().time
                         : decodeTime(range).value_or(
                               WallTime{range.toInt() > 0 ? m_monitor.now().seconds - 3600LL * range.toInt() + 1 : 0});
    if (range == "-1") {
        since = std::exchange(m_newSince, {log.last().time.seconds + 1});
        countEffect("new_data_pointer");
    }
    const Descriptors all = fields();
    Lines lines;
    for (const auto &sampled : range.isEmpty() ? log.last(1) : log) {
        if (sampled.time >= since)
            lines << recordLine(sampled, all);
    }
    return lines;
}

std::optional<DustSimulator::Lines> DustSimulator::reportCommand(const QByteArray &command, const QByteArray &argument)
{
    const QByteArray file = command == "PR" ? argument.left(1) : QByteArray();
    if (command == "RQ")
        return Lines{recordLine(m_monitor.sample(m_monitor.now()), fields())};
    if (command == "DSCRC")
        return Lines{"DSCRC " + hexDigits(crc16Modbus(descriptorLines().join()), 4)};
    if (command == "DS" && argument == "0")
        return Lines{"DS 14," + shown(rowOf(m_rows, "location_id")) + ",0"};
    if (command == "DS")
        return argument.isEmpty() ? descriptorLines() : descriptorLines().mid(std::max(1, argument.toInt()) - 1, 1);
    if (command == "QH")
        return Lines{header()};
    if (command == "1" || command == "RS" || file == "0")
        return settingsReport();
    if (command == "2" || command == "3" || command == "4")
        return dataReport(command == "2" ? "0" : command == "3" ? "-1" : argument);
    if (file == "1")
        return dataReport(argument.size() > 2 ? argument.mid(2) : "0");
    if (command == "7" || file == "2")
        return m_monitor.alarms;
    if (command == "H")
        return Lines{"Simulated E-BAM PLUS",
                     "1 settings, 2 3 4 data, 7 alarms, DT clock, QH header, RQ readings, RV versions, Q quit"};
    if (command == "XRD")
        return binaryLayout();
    if (command == "XRDCRC")
        return Lines{"XRDCRC 1 " + hexDigits(crc16Modbus(binaryLayout().join()), 4)};
    if (command != "XRF")
        return std::nullopt;
    startTransfer(argument);
    return Lines();
}

void DustSimulator::startTransfer(const QByteArray &argument)
{
    const qint64 epoch = WallTime::from(control("binary_epoch").toInt(), 1, 1, 0, 0, 0)->seconds;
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
    m_transfer.emplace(file, xmodem::Sender::Flavour(findByKey(controls(), "xmodem")->codeOf(control("xmodem"))));
}

} // namespace fb::ebam
