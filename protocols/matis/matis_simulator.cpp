#include "protocols/matis/matis_simulator.h"

#include "protocols/matis/trip_curve.h"

#include <cmath>

namespace fb::matis {
namespace {

constexpr int simulatedFrame = 250;
constexpr qsizetype logSize = 10;

quint16 asWord(double value)
{
    return quint16(std::clamp(std::lround(value), 0L, 0xFFFEL));
}

} // namespace

BreakerSimulator::BreakerSimulator(Clock &clock, const Connection &connection)
    : Server(clock, connection, Refusal::Silence),
      m_map(connection.options.value("map") == "legacy" ? Map::Legacy : Map::Modern),
      m_serial(quint16(address().value_or(1))), m_advancedTo(clock.now())
{
    addControl({.key = "load", .label = tr("Load current"), .unit = "A", .minimum = 0, .maximum = 20000}, 86);
    addControl({.key = "leakage", .label = tr("Leakage"), .unit = "mA", .minimum = 0, .maximum = 5000}, 12);
    addControl({.key = "voltage", .label = tr("Supply voltage"), .unit = "V", .minimum = 0, .maximum = 500}, 230);
    addControl({.key = "inject", .label = tr("Inject a current"), .unit = "A", .minimum = 0, .maximum = 20000}, 0);
    addControl({.key = "inject_leakage",
                .label = tr("Inject a residual current"),
                .unit = "mA",
                .minimum = 0,
                .maximum = 5000},
               0);
    addControl(
        {.key = "curve", .label = tr("The long-time delay applies at"), .choices = numericChoices({6, 2}, "× Ir1")}, 6);
    addControl({.key = "jammed", .label = tr("Mechanism jammed"), .choices = offOn()}, "off");
    if (m_map == Map::Modern) {
        addControl({.key = "log_ends",
                    .label = tr("At the ends of the fault log, the cursor"),
                    .choices = {{"stop", tr("Stops")}, {"wrap", tr("Wraps")}, {"blank", tr("Goes blank")}}},
                   "stop");
        addControl({.key = "log_cursor",
                    .label = tr("Move the cursor to record"),
                    .minimum = 0,
                    .maximum = logSize - 1,
                    .decimals = 0},
                   3);
    }
    const auto unit = quint16(address().value_or(1));
    const auto baud = quint16(line().baud);
    if (m_map == Map::Legacy)
        place(m_holding, 0, {unit, baud, 0, 0, 0, 0, 0, 0, 0, 275, 160, 0x0003, 3, 5, 4, 3, 4, 0, 0, 11, 0});
    else {
        place(m_holding, modern::line,
              {quint16(line().parity), quint16(line().stopBits == StopBits::Two ? 1 : 0), unit, baud});
        place(m_holding, modern::protection, {160, 12, 800, 3, 2000, 2750, 1600, 500, 300, 0, 0});
    }
    decodeHolding();

    const auto earlier = [this](int hours) { return WallTime{timeAt(m_advancedTo).seconds - hours * 3607LL}; };
    m_faults = {{9, earlier(950), {2, 2312, 2814, 2309, 71, 69, 74, 11}},
                {2, earlier(410), {0, 2298, 2305, 2301, 88, 84, 90, 342}},
                {6, earlier(171), {3, 2270, 2281, 1644, 95, 91, 1260, 14}},
                {5, earlier(29), {1, 2262, 2288, 2291, 297, 203, 210, 13}}};
    m_counter = int(m_faults.size());
    m_cursor = m_faults.size() - 1;

    quirks().declare({"slow_closing", tr("It takes 12 s to close")});
    quirks().declare({"undated_faults", tr("Its faults other than overloads have no date")});
    if (m_map == Map::Legacy) {
        quirks().declare({"no_function_06", tr("It writes with function 16 only")});
        quirks().declare({"no_reserved", tr("It lacks the reserved registers")});
    } else {
        quirks().declare({"no_power", tr("It lacks the power registers")});
    }
    declareRegisters();
}

void BreakerSimulator::decodeHolding()
{
    const Words words = m_holding.values();
    m_settings = m_map == Map::Legacy
                     ? decodeSettings(traits(), 0, words)
                     : decodeSettings(traits(), modern::protection, words.last(modern::protectionCount));
}

Traits BreakerSimulator::traits() const
{
    return {m_map, simulatedFrame, {100,  125,  140, 160, 180, 200, 225, 250, 0,   0,    3,    4,    6,    8,    10,
                                    12,   16,   18,  0,   0,   400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 0,
                                    1,    2,    3,   4,   6,   8,   10,  0,   0,   0,    1000, 1250, 1600, 2000, 2500,
                                    3000, 3500, 0,   0,   0,   50,  100, 200, 300, 400,  500,  600,  800,  0,    0}};
}

WallTime BreakerSimulator::timeAt(Duration moment) const
{
    return {WallTime::shownBy(clock().utc().toLocalTime()).seconds + m_clockError - (clock().now() - moment) / 1s};
}

double BreakerSimulator::current(int phase) const
{
    return m_state == stateClosed || m_state == 7 || m_state == 8
               ? amperes() * std::array{1.0, 0.94, 0.97}.at(size_t(phase))
               : 0;
}

/// The fault type that is building up, and how many seconds it takes from cold.
std::optional<std::pair<int, double>> BreakerSimulator::pendingTrip() const
{
    const auto limit = [this](const char *key) { return m_settings.value(key).number(); };
    const std::optional<TripCurve> curve = TripCurve::from(m_settings, level("curve"));
    const std::optional<double> seconds = curve ? curve->tripTime(amperes()) : std::nullopt;
    if (seconds && (seconds == curve->ir2Delay || seconds == TripCurve::instantaneousSeconds))
        return std::pair(*seconds == TripCurve::instantaneousSeconds ? 21 : 6, *seconds);
    if (m_settings.value("leakage_type") != "off" && limit("leakage_level") &&
        milliamperes() >= *limit("leakage_level"))
        return std::pair(2, std::max(0.025, 0.16 * *limit("leakage_level") / milliamperes()));
    if (limit("overvoltage") && level("voltage") > *limit("overvoltage"))
        return std::pair(9, 1.0);
    if (level("voltage") < limit("undervoltage").value_or(0))
        return std::pair(level("voltage") < limit("phase_loss").value_or(0) ? 7 : 8, 1.0);
    return seconds ? std::optional(std::pair(5, *seconds)) : std::nullopt;
}

void BreakerSimulator::advance()
{
    const Duration now = clock().now();
    if (m_state != m_nextState && now >= m_settlesAt) {
        if (m_nextState == stateOpen)
            trip(13, m_settlesAt);
        m_state = m_nextState;
        m_advancedTo = m_settlesAt;
    }
    if (m_state == stateClosed && (m_injected > 0 || m_injectedLeakage > 0) && !m_injectedSince)
        m_injectedSince = m_advancedTo;
    const auto pending = m_state == stateClosed ? pendingTrip() : std::nullopt;
    if (pending) {
        const Duration due = m_advancedTo + Duration(qint64((1 - m_heat) * pending->second * 1e6));
        m_heat += toSeconds(now - m_advancedTo) / pending->second;
        if (due <= now)
            trip(pending->first, due);
    } else {
        m_heat = 0;
    }
    m_advancedTo = now;
}

void BreakerSimulator::trip(int type, Duration moment)
{
    const quint16 volts = asWord(10 * level("voltage"));
    m_faults << FaultRecord{type,
                            timeAt(moment),
                            {quint16(type == 2 || type == 13 ? 0 : 1), volts, volts, volts, asWord(current(0)),
                             asWord(current(1)), asWord(current(2)), asWord(milliamperes())}};
    if (const std::optional<Duration> since = std::exchange(m_injectedSince, std::nullopt)) {
        m_tripTime = moment - *since;
        m_injected = m_injectedLeakage = 0;
    }
    if (m_faults.size() > logSize)
        m_faults.removeFirst();
    m_cursor = m_faults.size() - 1;
    ++m_counter;
    m_heat = 0;
    m_state = m_nextState = type == 6 || type == 21 ? stateLockedOut : stateOpen;
}

bool BreakerSimulator::operate(Operation operation)
{
    countEffect(QStringList{"reset", "close", "open"}.at(int(operation)));
    const bool jammed = control("jammed") == "on";
    m_settlesAt = clock().now() + (operation == Operation::Close && quirks().has("slow_closing") ? 12'000ms : 600ms);
    if (operation == Operation::Reset) {
        if (m_state != stateClosed)
            m_state = m_nextState = stateOpen;
    } else if (operation == Operation::Open && m_state != stateOpen && m_state != stateLockedOut) {
        m_state = 7;
        m_nextState = jammed ? 8 : stateOpen;
    } else if (operation == Operation::Close && m_state != stateClosed && m_state != stateLockedOut) {
        m_state = 3;
        m_nextState = jammed ? 4 : stateClosed;
    }
    return true;
}

void BreakerSimulator::controlChanged(const QString &key)
{
    if (key == "log_cursor")
        m_cursor = std::min<qsizetype>(control(key).toInt(), m_faults.size() - 1);
    if (key.startsWith("inject")) {
        m_injected = key == "inject" ? level(key) : 0;
        m_injectedLeakage = key == "inject" ? 0 : level(key);
        m_injectedSince.reset();
        m_tripTime.reset();
        m_heat = 0;
    }
}

QString BreakerSimulator::referenceText()
{
    advance();
    if (m_tripTime)
        return tr("The injection set has stopped at %1 s (%2 ms).")
            .arg(formatNumber(toSeconds(*m_tripTime), 3), formatNumber(1000 * toSeconds(*m_tripTime), 0));
    if (m_injectedSince)
        return tr("The injection set has been on for %1 s.")
            .arg(formatNumber(toSeconds(clock().now() - *m_injectedSince), 0));
    return m_injected > 0 || m_injectedLeakage > 0 ? tr("The injection set waits for the breaker to be closed.")
                                                   : tr("The injection set is off. Switch it on in the Simulator tab.");
}

void BreakerSimulator::stepCursor(int step)
{
    countEffect("cursor");
    const qsizetype size = m_faults.size();
    const qsizetype beyond = control("log_ends") == "blank" ? 1 : 0;
    m_cursor = control("log_ends") == "wrap" ? (m_cursor + step + size) % size
                                             : std::clamp(m_cursor + step, -beyond, size - 1 + beyond);
}

bool BreakerSimulator::supports(modbus::Function function) const
{
    using modbus::Function;
    if (function == Function::WriteRegister && quirks().has("no_function_06"))
        return false;
    return function == Function::ReadHolding || function == Function::WriteRegister ||
           (m_map == Map::Legacy && function != Function::ReadInputs && function != Function::WriteCoils);
}

QMap<quint16, quint16> BreakerSimulator::registers(modbus::Space space)
{
    QMap<quint16, quint16> all;
    if (space == modbus::Space::Coil)
        place(all, 0, {0, 0, 0});
    else if (space == modbus::Space::Input)
        addLegacyInputs(all);
    else {
        all = m_holding;
        place(all, m_map == Map::Legacy ? legacy::clock : modern::clock, encodeClock(timeAt(clock().now())));
        if (m_map == Map::Modern)
            addModernRegisters(all);
    }
    all.removeIf([this, space](const QMap<quint16, quint16>::iterator &entry) {
        const quint16 address = entry.key();
        const bool reserved =
            space == modbus::Space::Input ? address > legacy::counter && address < 0x19 : address == 8;
        return (reserved && quirks().has("no_reserved")) ||
               (address >= 0x03E5 && address <= 0x03E7 && quirks().has("no_power"));
    });
    return all;
}

Words BreakerSimulator::stampOf(const FaultRecord &fault) const
{
    constexpr int overload = 5;
    return quirks().has("undated_faults") && fault.type != overload ? Words(6, 0) : encodeClock(*fault.time);
}

void BreakerSimulator::addLegacyInputs(QMap<quint16, quint16> &all)
{
    place(all, 0,
          Words{0x5151, 0x0000, 0x2018, 0x0250, m_serial, quint16(m_faults.last().type)} + stampOf(m_faults.last()) +
              Words{simulatedFrame, quint16(m_state), quint16(m_counter)} + Words(10, 0));
    const auto placeFloat = [&all](int address, double value) {
        place(all, quint16(address), modbus::longWords(modbus::floatBits(std::max(0.0, value))));
    };
    for (int phase = 0; phase < 3; ++phase) {
        placeFloat(0x1D - 2 * phase, current(phase) * (1 + noise(0.015)));
        placeFloat(0x1F + 2 * phase, level("voltage") + phase * 0.7 + noise(0.6));
    }
    placeFloat(0x25, m_state == stateClosed ? milliamperes() + noise(1) : 0);
    placeFloat(0x27, 0.05 * current(0));
}

void BreakerSimulator::addModernRegisters(QMap<quint16, quint16> &all)
{
    for (int phase = 0; phase < 3; ++phase) {
        const double measured = std::max(0.0, current(phase) * (1 + noise(0.015)));
        const double volts = level("voltage") + phase * 0.7 + noise(0.6);
        all[quint16(0x03E5 + phase)] = asWord(0.92 * volts * measured);
        all[quint16(0x03E8 + phase)] = asWord(10 * volts);
        place(all, quint16(0x03EC + 2 * phase), modbus::longWords(quint32(std::lround(10 * measured))));
    }
    all[0x03EB] = asWord(m_state == stateClosed ? milliamperes() + noise(1) : 0);
    place(all, modern::state, {quint16(m_state), simulatedFrame});
    place(all, 0x03FF, {m_holding.value(0x01F6), m_holding.value(0x01F7)});
    const FaultRecord shown = m_faults.value(m_cursor);
    place(all, modern::fault,
          shown.time ? Words{quint16(shown.type)} + shown.details + stampOf(shown) + Words{0} : Words(16, 0));
    place(all, modern::lists, traits().lists);
}

bool BreakerSimulator::write(const modbus::Query &query)
{
    const quint16 word = query.values.first();
    if (query.space() == modbus::Space::Coil)
        return query.address <= 2 && word == 0xFF00 && operate(Operation(query.address));
    if (m_map == Map::Modern && query.address == modern::operate)
        return word % 111 == 0 && word >= 111 && word <= 333 && operate(Operation(3 - word / 111));
    if (m_map == Map::Modern && query.address == modern::cursor) {
        if (word <= 1)
            stepCursor(word == 0 ? -1 : 1);
        return word <= 1;
    }
    const int field = query.address - (m_map == Map::Legacy ? legacy::clock : modern::clock);
    if (field >= 0 && field + query.count <= 6) {
        const WallTime before = timeAt(clock().now());
        Words fields = encodeClock(before);
        std::copy(query.values.begin(), query.values.end(), fields.begin() + field);
        const std::optional<WallTime> set = decodeClock(fields);
        if (set) {
            m_clockError += set->seconds - before.seconds;
            countEffect("clock");
        }
        return set.has_value();
    }
    quint16 address = query.address;
    return std::ranges::all_of(query.values, [&](quint16 value) { return writeRegister(address++, value); });
}

bool BreakerSimulator::writeRegister(quint16 address, quint16 word)
{
    if (m_map == Map::Modern && (address == 0x03FF || address == 0x0400))
        address = quint16(address - 0x03FF + 0x01F6); // listed twice in the manual
    Values values = m_settings;
    bool known = false;
    for (int pass = 0; pass < 2; ++pass) { // the level is judged under the type in the same word
        const QList<Parameter> rows = parameters(traits(), values);
        for (const Parameter &row : rows) {
            if (row.address != address)
                continue;
            values[row.setting.key] = row.decode(word);
            known = true;
            if (pass == 1 && !row.setting.accept(row.decode(word)))
                return false;
        }
    }
    if (!known)
        return false;
    m_holding[address] = word;
    countEffect("write");
    decodeHolding();
    if (m_map == Map::Legacy)
        moveAfterReply({m_holding.value(1), line().parity}, m_holding.value(0));
    else
        moveAfterReply({m_holding.value(0x01F7), Parity(m_holding.value(0x01F4)),
                        m_holding.value(0x01F5) == 0 ? StopBits::One : StopBits::Two},
                       m_holding.value(0x01F6));
    return true;
}

} // namespace fb::matis
