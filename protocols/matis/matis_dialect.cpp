#include "protocols/matis/matis_dialect.h"

#include "protocols/core/text.h"
#include "protocols/matis/matis_settings.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::matis {
namespace {

using modbus::Space;
using modbus::WordSpan;

struct Register
{
    enum Form { Number, Long, Float, State, Fault, Hex };

    QString name;
    QString unit;
    double divisor = 1;
    Form form = Number;
};

using Registers = QMap<int, Register>;

void addClock(Registers &registers, int first, const QString &owner)
{
    for (const QString &field : {Text::tr("year"), Text::tr("month"), Text::tr("day"), Text::tr("hour"),
                                 Text::tr("minute"), Text::tr("second")})
        registers[first++] = {owner + ' ' + field};
}

Registers holdingRegisters()
{
    Registers all{{0x03EB, {Text::tr("Leakage"), "mA"}},
                  {modern::state, {Text::tr("State"), {}, 1, Register::State}},
                  {modern::operate, {Text::tr("Frame rating"), "A"}},
                  {0x03FF, {Text::tr("Address")}},
                  {0x0400, {Text::tr("Baud rate")}},
                  {modern::fault, {Text::tr("Fault"), {}, 1, Register::Fault}},
                  {0x0411, {Text::tr("Phase code")}},
                  {0x0418, {Text::tr("Leakage"), "mA"}},
                  {modern::cursor, {Text::tr("Fault log cursor")}}};
    for (int phase = 0; phase < 3; ++phase) {
        const QChar letter('A' + phase);
        all[0x03E5 + phase] = {Text::tr("Power %1").arg(letter), "W"};
        all[0x03E8 + phase] = all[0x0412 + phase] = {Text::tr("Voltage %1").arg(letter), "V", 10};
        all[0x03EC + 2 * phase] = {Text::tr("Current %1").arg(letter), "A", 10, Register::Long};
        all[0x0415 + phase] = {Text::tr("Current %1").arg(letter), "A"};
    }
    const QList<Parameter> rows = parameters({Map::Modern}, {});
    for (int entry = 0; entry < modern::listsCount; ++entry) {
        const Parameter &row = rows.at(entry / 10);
        all[modern::lists + entry] = {Text::tr("%1, step %2").arg(row.setting.label).arg(entry % 10), row.setting.unit,
                                      row.scale};
    }
    addClock(all, legacy::clock, Text::tr("Clock"));
    addClock(all, modern::clock, Text::tr("Clock"));
    addClock(all, 0x0419, Text::tr("Fault"));
    return all;
}

Registers inputRegisters()
{
    Registers all{{0x05, {Text::tr("Fault"), {}, 1, Register::Fault}},
                  {legacy::frame, {Text::tr("Frame rating"), "A"}},
                  {legacy::state, {Text::tr("State"), {}, 1, Register::State}},
                  {legacy::counter, {Text::tr("Counter")}},
                  {0x25, {Text::tr("Leakage"), "mA", 1, Register::Float}},
                  {0x27, {Text::tr("Neutral current"), "A", 1, Register::Float}}};
    for (int word = 0; word < 5; ++word)
        all[word] = {Text::tr("Serial number") + ' ' + QString::number(word), {}, 1, Register::Hex};
    for (int phase = 0; phase < 3; ++phase) {
        all[0x1D - 2 * phase] = {Text::tr("Current %1").arg(QChar('A' + phase)), "A", 1, Register::Float};
        all[0x1F + 2 * phase] = {Text::tr("Voltage %1").arg(QChar('A' + phase)), "V", 1, Register::Float};
    }
    addClock(all, 0x06, Text::tr("Fault"));
    return all;
}

QString contentOf(const Register &known, WordSpan words)
{
    const bool wide = known.form == Register::Long || known.form == Register::Float;
    if (words.size() < (wide ? 2 : 1))
        return {};
    const quint32 number = wide ? quint32(words[0]) << 16 | words[1] : words[0];
    switch (known.form) {
    case Register::State:
        return stateText(int(number));
    case Register::Fault:
        return faultText(int(number));
    case Register::Hex:
        return QString::fromLatin1(hexDigits(number, 4));
    case Register::Float:
        return Setting{.unit = known.unit}.display(modbus::floatValue(number));
    default:
        return withUnit(formatNumber(number / known.divisor), known.unit);
    }
}

std::optional<Action> operationIn(Space space, quint16 address, WordSpan values)
{
    for (const Operation operation : {Operation::Reset, Operation::Close, Operation::Open}) {
        if (space == Space::Coil
                ? address == int(operation)
                : address == modern::operate && !values.empty() && values[0] == operationCode(operation)) {
            const QList<Action> actions = actionTable();
            return *findByKey(actions, QStringList{"reset", "close", "open"}.at(int(operation)));
        }
    }
    return std::nullopt;
}

class BreakerDialect final : public modbus::ModbusDialect
{
public:
    using ModbusDialect::ModbusDialect;

    [[nodiscard]] QList<Example> examples() const override
    {
        return examplesOf({"01 03 03 E5 00 10", "01 03 03 F2 00 02", "01 03 03 F4 00 01", "01 03 03 F4 00 0B",
                           "01 03 04 01 00 06", "01 03 04 10 00 0F", "01 03 07 D0 00 3C", "01 03 01 F4 00 04",
                           "01 03 00 00 00 15", "01 04 00 00 00 0F", "01 04 00 19 00 10"});
    }

private:
    [[nodiscard]] std::optional<Meaning> meaning(Space space, quint16 address, WordSpan words,
                                                 bool writing) const override
    {
        if (const auto action = writing ? operationIn(space, address, words) : std::nullopt)
            return Meaning{Text::tr("Operation"), action->label};
        static const Registers holding = holdingRegisters();
        static const Registers input = inputRegisters();
        // A frame does not tell the frame rating, so a legacy Ir1 shows as its step.
        static const QList<Parameter> rows = parameters({Map::Modern}, {}) + parameters({Map::Legacy}, {});
        if (space == Space::Coil)
            return std::nullopt;
        const Registers &table = space == Space::Input ? input : holding;
        if (const auto known = table.find(address); known != table.end())
            return Meaning{known->name, contentOf(*known, words),
                           known->form == Register::Long || known->form == Register::Float ? 2 : 1};
        for (const Parameter &row : rows) {
            if (space != Space::Holding || row.address != address)
                continue;
            if (words.empty())
                return Meaning{row.setting.label};
            const QString level = row.shift < 0 ? QString() : ", " + Text::tr("Step %1").arg(words.front() & 0xFF);
            return Meaning{row.setting.label, row.setting.display(row.decode(words.front())) + level};
        }
        return std::nullopt;
    }

    [[nodiscard]] QString writeHazard(const modbus::Query &query) const override
    {
        const bool single = query.count == 1 && query.function != modbus::Function::WriteCoils;
        if (const auto action = operationIn(query.space(), query.address, query.values); action && single)
            return action->label + ": " + action->guard;
        if (query.space() == Space::Coil ||
            (query.address <= modern::operate && query.address + query.count > modern::operate))
            return Text::tr("This frame can open, close or reset the breaker.");
        return ModbusDialect::writeHazard(query);
    }
};

} // namespace

const Dialect &dialect(const modbus::Framing &framing)
{
    return modbus::dialectIn<BreakerDialect>(framing);
}

} // namespace fb::matis
