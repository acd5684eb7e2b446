#include "protocols/matis/matis_registers.h"

#include "protocols/core/text.h"

#include <QtEndian>

#include <array>
#include <bit>

namespace fb::matis {
namespace {

// All ones is what an unset register holds, and no breaker measures 6553.5 V.
std::optional<double> scaled(quint16 word, double divisor)
{
    return word == 0xFFFF ? std::nullopt : std::optional(word / divisor);
}

QString phaseText(int code)
{
    return code == 1 ? "A" : code == 2 ? "B" : code == 3 || code == 4 ? "C" : "";
}

/// `lacking` if the breaker does not give its register.
Sample measured(const Channel &channel, std::optional<double> value, bool lacking)
{
    if (lacking)
        return Sample::lacking(channel);
    // Far beyond what it can break or insulate, as when the words of a value are in another order than assumed.
    const double impossible = channel.unit == "V" ? 5000 : 100'000;
    if (!value || *value < 0 || *value > impossible)
        return {channel, std::nullopt, {"invalid"}, Text::tr("Invalid value")};
    return {channel, value};
}

/// Some floats of a unit that sends their bytes in another order would pass for readings. Its voltages give it away.
bool hasOtherByteOrder(const modbus::Block &block)
{
    const auto isMains = [](quint32 bits) {
        const double volts = modbus::floatValue(bits).value_or(0);
        return volts >= 30 && volts <= 500;
    };
    int balance = 0;
    for (int phase = 0; phase < 3; ++phase) {
        const quint32 bits = modbus::longAt(block.words, 0x1F + 2 * phase - block.first);
        const std::array others{std::rotl(bits, 16), qbswap(bits), std::rotl(qbswap(bits), 16)};
        balance += isMains(bits) ? -1 : int(std::ranges::any_of(others, isMains));
    }
    return balance > 0;
}

QString phaseKey(const char *stem, int phase)
{
    return stem + QString(QChar('a' + phase));
}

} // namespace

QString stateText(int state)
{
    const QStringList texts{Text::tr("Unknown"),           Text::tr("Closed"),          Text::tr("Open"),
                            Text::tr("Closing"),           Text::tr("Failed to close"), Text::tr("Reclosing"),
                            Text::tr("Failed to reclose"), Text::tr("Opening"),         Text::tr("Failed to open"),
                            Text::tr("Locked out"),        Text::tr("Closing"),         Text::tr("Tripping"),
                            Text::tr("Failed to close"),   Text::tr("Failed to open")};
    return texts.value(state, Text::tr("State %1").arg(state));
}

QString stateName(int state)
{
    return QStringList{"unknown",   "closed",         "open",         "closing",     "close_failed",
                       "reclosing", "reclose_failed", "opening",      "open_failed", "locked_out",
                       "closing",   "tripping",       "close_failed", "open_failed"}
        .value(state, "unknown");
}

bool isFailedState(int state)
{
    return stateName(state).endsWith("_failed");
}

QString faultText(int type)
{
    const QStringList texts{Text::tr("No fault"),
                            Text::tr("Sudden rise in residual current"),
                            Text::tr("Residual current"),
                            Text::tr("Electric shock"),
                            Text::tr("Neutral lost"),
                            Text::tr("Overload"),
                            Text::tr("Short circuit"),
                            Text::tr("Phase loss"),
                            Text::tr("Undervoltage"),
                            Text::tr("Overvoltage"),
                            Text::tr("Earth fault"),
                            Text::tr("Supply outage"),
                            Text::tr("Scheduled test trip"),
                            Text::tr("Remote trip"),
                            Text::tr("Test button"),
                            Text::tr("Lockout"),
                            Text::tr("Current transformer fault"),
                            Text::tr("Failed to close"),
                            Text::tr("Opened by hand"),
                            Text::tr("Phase error, or settings changed"),
                            Text::tr("Underload"),
                            Text::tr("Instantaneous trip")};
    return texts.value(type, Text::tr("Fault type %1").arg(type));
}

std::optional<WallTime> decodeClock(const Words &words)
{
    return words.at(0) > 99
               ? std::nullopt
               : WallTime::from(2000 + words.at(0), words.at(1), words.at(2), words.at(3), words.at(4), words.at(5));
}

Words encodeClock(WallTime time)
{
    const QDate date = time.fields().date();
    const QTime day = time.fields().time();
    return {quint16(date.year() % 100), quint16(date.month()), quint16(date.day()),
            quint16(day.hour()),        quint16(day.minute()), quint16(day.second())};
}

std::optional<double> FaultRecord::highestCurrent() const
{
    std::optional<double> highest;
    for (const quint16 word : details.mid(4, 3))
        highest = std::max(highest, scaled(word, 1));
    return highest > 0 ? highest : std::nullopt;
}

std::optional<double> FaultRecord::residualCurrent() const
{
    return details.value(7) == 0 ? std::nullopt : scaled(details.value(7), 1);
}

// The legacy manual calls its type register abandoned, so a real fault may come with type 0.
QString FaultRecord::cause() const
{
    return (type == 0 || type == 0xFFFF) && !isBlank() ? Text::tr("Cause not recorded") : faultText(type);
}

QString FaultRecord::summary() const
{
    QStringList parts{cause()};
    if (const QString phase = phaseText(details.value(0)); !phase.isEmpty())
        parts << Text::tr("phase %1").arg(phase);
    if (time)
        parts << time->text();
    return parts.join(", ");
}

FaultRecord decodeModernFault(const Words &words)
{
    return {words.at(0), decodeClock(words.mid(9)), words.mid(1, 8)};
}

FaultRecord decodeLegacyFault(const Words &words)
{
    return {words.at(0), decodeClock(words.mid(1)), {}, words.at(legacy::counter - legacy::live)};
}

Result<FaultRecord> faultIn(Map map, const modbus::Block &block)
{
    FaultRecord record = map == Map::Legacy ? decodeLegacyFault(block.words) : decodeModernFault(block.words);
    if (!block.has(legacy::counter))
        record.counter.reset();
    if (record.isBlank() && !block.has(block.first))
        return fail(block.lacking.first());
    return record;
}

modbus::Fields liveFields(Map map)
{
    using modbus::fieldsFrom;
    if (map == Map::Legacy)
        return faultFields(map) + fieldsFrom(0x19, 8, 2);
    return fieldsFrom(modern::live, 7) + fieldsFrom(0x03EC, 3, 2) + fieldsFrom(modern::state, 3);
}

modbus::Fields faultFields(Map map)
{
    return map == Map::Legacy ? modbus::fieldsFrom(legacy::live, legacy::counter - legacy::live + 1)
                              : modbus::fieldsFrom(modern::fault, modern::faultCount);
}

Table faultTable(const QList<FaultRecord> &records)
{
    Table table{Table::Stamps::Wall,
                {Column::text("cause", Text::tr("Cause")),
                 {"type", Text::tr("Type"), {}, 0},
                 Column::text("phase", Text::tr("Phase")),
                 {"phase_code", Text::tr("Phase code"), {}, 0}}};
    for (int phase = 0; phase < 3; ++phase)
        table.columns << Column{phaseKey("voltage_", phase), Text::tr("Voltage %1").arg(QChar('A' + phase)), "V", 1};
    for (int phase = 0; phase < 3; ++phase)
        table.columns << Column{phaseKey("current_", phase), Text::tr("Current %1").arg(QChar('A' + phase)), "A", 0};
    table.columns << Column{"leakage", Text::tr("Leakage"), "mA", 0} << Column{"counter", Text::tr("Counter"), {}, 0};
    for (const FaultRecord &record : records) {
        QList<Value> cells{record.cause(), scaled(quint16(record.type), 1), phaseText(record.details.value(0))};
        for (int index = 0; index < 8; ++index)
            cells << scaled(record.details.value(index, 0xFFFF), index >= 1 && index <= 3 ? 10 : 1);
        if (record.counter)
            cells << *record.counter;
        table.append(record.time ? record.time->seconds * 1000 : Table::noTime, cells);
    }
    return table;
}

std::optional<double> flowingCurrent(const Reading &reading)
{
    constexpr double offset = 5; // A. The manual gives no accuracy, so this is our own.
    double highest = 0;
    for (int phase = 0; phase < 3; ++phase)
        highest = std::max(highest, reading.value(phaseKey("current_", phase)).value_or(0));
    return highest > offset ? std::optional(highest) : std::nullopt;
}

Reading decodeLive(Map map, const modbus::Block &block, std::optional<double> ir1)
{
    const bool old = map == Map::Legacy;
    const auto floatAt = [&block, isSwapped = old && hasOtherByteOrder(block)](const Channel &channel, int address) {
        const std::optional<double> value = modbus::floatValue(modbus::longAt(block.words, address - block.first));
        return measured(channel, isSwapped ? std::nullopt : value, !block.has(address));
    };
    const auto wordAt = [&block](const Channel &channel, int address, double divisor) {
        return measured(channel, scaled(block.words.at(address - block.first), divisor), !block.has(address));
    };
    const auto tenthsAt = [&block](const Channel &channel, int address) {
        const quint32 tenths = modbus::longAt(block.words, address - block.first);
        const bool isSwapped = tenths > 200'000 && quint16(tenths) == 0; // or else a multiple of 6553.6 A
        return measured(channel, tenths == 0xFFFFFFFF || isSwapped ? std::nullopt : std::optional(tenths / 10.0),
                        !block.has(address));
    };
    const int stateAddress = old ? legacy::state : modern::state;
    const int state = block.words.at(stateAddress - block.first);
    const Channel stateChannel{"state", Text::tr("Breaker"), {}, 0, Channel::Role::State};

    Reading reading;
    reading.samples << (block.has(stateAddress) ? Sample{stateChannel, state, {stateName(state)}, stateText(state)}
                                                : Sample::lacking(stateChannel));
    std::optional<double> highest = 0;
    for (int phase = 0; phase < 3; ++phase) {
        const Channel channel{phaseKey("current_", phase), Text::tr("Current %1").arg(QChar('A' + phase)), "A", 1,
                              Channel::Role::Main};
        reading.samples << (old ? floatAt(channel, 0x1D - 2 * phase)
                                : tenthsAt(channel, 0x03EC + 2 * phase)); // legacy: C, B, A
        const std::optional<double> current = reading.samples.last().value;
        highest = highest && current ? std::optional(std::max(*highest, *current)) : std::nullopt;
    }
    const std::optional<double> load =
        highest && ir1.value_or(0) > 0 ? std::optional(roundTo(100 * *highest / *ir1, 1)) : std::nullopt;
    reading.samples << Sample{{"load", Text::tr("Load, of Ir1"), "%", 1},
                              load,
                              load ? QStringList() : QStringList{"invalid"},
                              load ? QString() : Text::tr("Ir1 or a current is not known")};
    const Channel leakage{"leakage", Text::tr("Leakage"), "mA", old ? 1 : 0};
    reading.samples << (old ? floatAt(leakage, 0x25) : wordAt(leakage, 0x03EB, 1));
    for (int phase = 0; phase < 3; ++phase) {
        const Channel channel{phaseKey("voltage_", phase), Text::tr("Voltage %1").arg(QChar('A' + phase)), "V", 1};
        reading.samples << (old ? floatAt(channel, 0x1F + 2 * phase) : wordAt(channel, 0x03E8 + phase, 10));
    }
    if (old)
        reading.samples << floatAt({"current_n", Text::tr("Neutral current"), "A", 1}, 0x27);
    for (int phase = 0; !old && phase < 3; ++phase)
        reading.samples << wordAt({phaseKey("power_", phase), Text::tr("Power %1").arg(QChar('A' + phase)), "W", 0},
                                  modern::live + phase, 1);

    if (isFailedState(state))
        reading.conditions << Notice{Severity::Fault, stateName(state), stateText(state),
                                     Text::tr("The position of the contacts is uncertain. Check at the breaker.")};
    if (state == stateLockedOut)
        reading.conditions << Notice{Severity::Fault, stateName(state), stateText(state),
                                     Text::tr("Clear the cause, then reset the breaker.")};
    if (state == stateOpen && flowingCurrent(reading))
        reading.conditions << Notice{Severity::Fault, "current_while_open",
                                     Text::tr("The breaker reports open, but measures a current."),
                                     Text::tr("Treat the circuit as live, and check at the breaker.")};
    if (load > 105)
        reading.conditions << Notice{Severity::Warning, "overload", Text::tr("The load is above Ir1."),
                                     Text::tr("The breaker may trip if it stays there.")};
    return reading;
}

} // namespace fb::matis
