#include "protocols/ebam/simulator/modbus_simulator.h"

#include "protocols/ebam/modbus/modbus_map.h"

namespace fb::ebam {

using modbus::Words;

ModbusSimulator::ModbusSimulator(Clock &clock, const Connection &connection)
    : Server(clock, connection, Refusal::Exception), m_monitor(clock, *this)
{
    const auto shared = SimulatedMonitor::controls();
    for (const auto &[control, initial] : shared)
        addControl(control, initial);
    addControl({.key = "byte_order", .label = tr("Byte order"), .minimum = 1, .maximum = 4, .decimals = 0}, 2);
    m_monitor.controlChanged("log_records");
    declareRegisters();
}

bool ModbusSimulator::supports(modbus::Function function) const
{
    return modbus::Query{.function = function}.space() != modbus::Space::Coil;
}

LongOrder ModbusSimulator::order() const
{
    const int number = control("byte_order").toInt();
    return {number % 2 == 0, number > 2};
}

Words ModbusSimulator::clockWords() const
{
    const QDateTime now = m_monitor.now().fields();
    Words words;
    for (const int field : {now.date().year(), now.date().month(), now.date().day(), now.time().hour(),
                            now.time().minute(), now.time().second()})
        words << quint16(field);
    return words + order().write(quint32(m_monitor.now().seconds));
}

Words ModbusSimulator::recordWords(const SimulatedMonitor::Sampled &sampled, const Descriptors &fields) const
{
    Words words;
    for (const Descriptor &field : fields) {
        const double value = field.name == "Time" ? double(sampled.time.seconds) : sampled.values.value(field.key());
        words += order().write(map::isInteger(field) ? quint32(value) : modbus::floatBits(value));
    }
    return words;
}

QMap<quint16, quint16> ModbusSimulator::registers(modbus::Space space)
{
    const auto text = [](const QByteArray &bytes, qsizetype words) {
        return modbus::toWords(bytes.leftJustified(2 * words, '\0'));
    };
    QMap<quint16, quint16> all;
    place(all, map::clock, clockWords());
    if (space == modbus::Space::Holding) {
        place(all, 0, {quint16(address().value_or(1)), quint16(control("byte_order").toInt())});
        return all;
    }
    place(all, 0, Words{1} + order().write(123456789) + order().write(modbus::floatBits(123456)) + text("ABCDE", 3));
    place(all, map::info,
          Words{14} + text("SIM16264", 5) + text("E-BAM PLUS, 82102, R1.1.2", 20) + text("597, 10503-01, R01.0.0", 20));
    place(all, map::live, recordWords(m_monitor.sample(m_monitor.now()), map::liveFields()));
    place(all, map::lastRecord, recordWords(m_monitor.log.value(m_monitor.log.size() - 1), map::recordFields()));
    return all;
}

bool ModbusSimulator::write(const modbus::Query &query)
{
    const int first = query.values.first();
    bool taken = false;
    if (query.address == 0 && query.count == 1 && first >= 1 && first <= 247) {
        moveAfterReply(line(), first);
        taken = true;
    } else if (query.address == 1 && query.count == 1) {
        taken = setControl("byte_order", first).has_value();
    } else if (query.address >= map::clock && query.address + query.count <= map::clock + 8) {
        Words words = clockWords();
        std::copy(query.values.begin(), query.values.end(), words.begin() + (query.address - map::clock));
        const std::optional<WallTime> time =
            query.address + query.count > map::clock + 6
                ? WallTime{order().read(words, 6)}
                : WallTime::from(words.at(0), words.at(1), words.at(2), words.at(3), words.at(4), words.at(5));
        if (time)
            m_monitor.setTime(*time);
        taken = time.has_value();
    }
    if (taken)
        countEffect("write");
    return taken;
}

} // namespace fb::ebam
