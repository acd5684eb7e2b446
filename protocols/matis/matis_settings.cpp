#include "protocols/matis/matis_settings.h"

#include "protocols/core/text.h"

#include <cmath>

namespace fb::matis {
namespace {

using Rows = QList<Parameter>;

Choice off(int code)
{
    return {"off", Text::tr("Off"), code};
}

Settings tripSettings()
{
    Settings list{{.key = "ir1",
                   .label = Text::tr("Ir1, long-time current"),
                   .help = Text::tr("The current that the breaker carries without limit. Set it for the cable."),
                   .unit = "A"},
                  {.key = "ir1_delay",
                   .label = Text::tr("Long-time delay"),
                   .help = Text::tr("How long an overload may last. The larger the overload, the sooner it trips."),
                   .unit = "s"},
                  {.key = "ir2",
                   .label = Text::tr("Ir2, short-time current"),
                   .help = Text::tr("From this current on it trips after the short-time delay."),
                   .unit = "A"},
                  {.key = "ir2_delay",
                   .label = Text::tr("Short-time delay"),
                   .help = Text::tr("Gives breakers downstream time to clear a short circuit first."),
                   .unit = "s"},
                  {.key = "ir3",
                   .label = Text::tr("Ir3, instantaneous current"),
                   .help = Text::tr("From this current on it trips at once."),
                   .unit = "A"}};
    for (Setting &setting : list)
        setting.guard = Text::tr("This changes when the breaker trips. Too high leaves cables and people unprotected; "
                                 "too low cuts the supply.");
    return list;
}

Setting leakageLevel()
{
    return {.key = "leakage_level",
            .label = Text::tr("Leakage level"),
            .help = Text::tr("The residual current at which it trips."),
            .unit = "mA",
            .guard = Text::tr("This changes the protection against electric shock and fire from earth leakage.")};
}

Setting voltageLimit(Setting setting, double minimum, double maximum, int decimals)
{
    setting.unit = "V";
    setting.minimum = minimum;
    setting.maximum = maximum;
    setting.decimals = decimals;
    setting.guard = Text::tr("The breaker trips if the supply is outside the new voltage limit.");
    return setting;
}

Setting overvoltage()
{
    return {.key = "overvoltage",
            .label = Text::tr("Overvoltage"),
            .help = Text::tr("It trips when a phase is above this voltage.")};
}

Setting undervoltage()
{
    return {.key = "undervoltage",
            .label = Text::tr("Undervoltage"),
            .help = Text::tr("It trips when a phase is below this voltage.")};
}

Setting powerOnClose()
{
    return {.key = "power_on_close",
            .label = Text::tr("Close at power-on"),
            .help = Text::tr("Tries to close by itself when the supply returns."),
            .choices = offOn(),
            .guard =
                Text::tr("With this on, the breaker closes by itself when the supply returns, with nobody present.")};
}

Setting lineSetting(Setting setting)
{
    setting.guard = Text::tr(
        "The breaker answers only with the new address or line settings. Fieldbench follows it; other masters do not.");
    setting.scope = Setting::Scope::Line;
    return setting;
}

Setting busAddress()
{
    return lineSetting({.key = "address",
                        .label = Text::tr("Address"),
                        .help = Text::tr("Its Modbus address. Many masters stop at 247."),
                        .minimum = 1,
                        .maximum = 255,
                        .decimals = 0});
}

Setting baudRate(const QList<int> &rates)
{
    Setting setting =
        lineSetting({.key = "baud", .label = Text::tr("Baud rate"), .help = Text::tr("The speed of the serial port.")});
    for (const int rate : rates)
        setting.choices << Choice{rate, QString::number(rate), rate};
    return setting;
}

Parameter listed(Setting setting, quint16 address, double scale, const Words &steps)
{
    for (const quint16 step : steps) {
        if (step != 0 && step != 0xFFFF)
            setting.choices << Choice{step / scale, withUnit(formatNumber(step / scale), setting.unit), step};
    }
    setting.provisional = steps.isEmpty();
    setting.readOnly =
        !steps.isEmpty() && setting.choices.isEmpty(); // with no step to take, any write would be a guess
    if (setting.readOnly)
        setting.allowedText = Text::tr("The breaker does not give the list of its steps.");
    return {setting, address, scale};
}

Rows modernRows(const Words &lists)
{
    Rows rows;
    const Settings trip = tripSettings();
    for (int index = 0; index < 5; ++index)
        rows << listed(trip.at(index), quint16(modern::protection + index), index == 3 ? 10 : 1,
                       lists.mid(qsizetype(10) * index, 10));
    closeGroup(rows, Text::tr("Overcurrent"));
    rows << listed(leakageLevel(), 0x03FC, 1, lists.mid(50, 10));
    closeGroup(rows, Text::tr("Leakage"));
    rows << Parameter{voltageLimit(overvoltage(), 250, 350, 1), 0x03F9, 10}
         << Parameter{voltageLimit(undervoltage(), 100, 200, 1), 0x03FA, 10};
    rows << Parameter{voltageLimit({.key = "phase_loss",
                                    .label = Text::tr("Phase loss"),
                                    .help = Text::tr("Below this voltage a phase counts as lost.")},
                                   10, 100, 1),
                      0x03FB, 10};
    closeGroup(rows, Text::tr("Voltage"));
    rows << Parameter{powerOnClose(), 0x03FD}
         << Parameter{{.key = "power_off_alert",
                       .label = Text::tr("Power-off alert"),
                       .help = Text::tr("Raises an alert when the supply fails."),
                       .choices = offOn()},
                      0x03FE};
    closeGroup(rows, Text::tr("Functions"));
    rows << Parameter{busAddress(), 0x01F6} << Parameter{baudRate({2400, 4800, 9600, 19200, 38400}), 0x01F7};
    rows << Parameter{
        lineSetting({.key = "parity",
                     .label = Text::tr("Parity"),
                     .help = Text::tr("The same for every device on the bus."),
                     .choices = enumerated(
                         {{"none", Text::tr("None")}, {"even", Text::tr("Even")}, {"odd", Text::tr("Odd")}})}),
        0x01F4};
    rows << Parameter{lineSetting({.key = "stop_bits",
                                   .label = Text::tr("Stop bits"),
                                   .help = Text::tr("The same for every device on the bus."),
                                   .choices = numericChoices({1, 2, 1.5}, {})}),
                      0x01F5};
    closeGroup(rows, Text::tr("Serial port"));
    return rows;
}

QList<Choice> multiplesOf(std::optional<double> ir1, const QList<double> &multiples)
{
    QList<Choice> choices;
    for (const double multiple : multiples) {
        const QString factor = formatNumber(multiple) + " × Ir1";
        const int code = int(choices.size());
        choices << (ir1 ? Choice{multiple * *ir1, formatNumber(multiple * *ir1) + " A (" + factor + ')', code}
                        : Choice{'x' + formatNumber(multiple), factor, code});
    }
    return choices;
}

void addLegacyTrip(Rows &rows, int frame, const Values &values)
{
    Settings trip = tripSettings();
    if (frame == 250)
        trip[0].choices = numericChoices({100, 125, 140, 160, 180, 200, 225, 250}, "A");
    else if (frame == 400)
        trip[0].choices = numericChoices({200, 225, 250, 315, 350, 400}, "A");
    else {
        for (int step = 0; step < 8; ++step)
            trip[0].choices << Choice{QString("step_%1").arg(step), Text::tr("Step %1").arg(step), step};
        trip[0].unit.clear();
        trip[0].help =
            frame == 0
                ? Text::tr("This breaker does not give its frame rating, so read the current of each step off it.")
                : Text::tr("The maker's table gives amperes for 250 A and 400 A frames only. On this %1 A frame, "
                           "read the current of each step off the breaker.")
                      .arg(frame);
    }
    const std::optional<double> ir1 = values.value("ir1").number();
    trip[1].choices = numericChoices({3, 4, 6, 8, 10, 12, 16, 18}, "s") << off(8);
    trip[2].choices = multiplesOf(ir1, {2, 2.5, 3, 4, 5, 6, 7, 8, 10});
    // Steps 0 and 1 both read 0.1 s. Step 1, which continues the series, is the one that is written.
    trip[3].choices = numericChoices({0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1}, "s", 1) << off(8) << Choice{0.1, "0.1 s", 0};
    trip[4].choices = multiplesOf(ir1, {4, 6, 7, 8, 10, 11, 12, 13, 14});
    trip[2].relative = trip[4].relative = true;
    if (!ir1)
        trip[2].unit = trip[4].unit = QString();
    for (int index = 0; index < 5; ++index)
        rows << Parameter{trip.at(index), quint16(legacy::ir1 + index)};
    closeGroup(rows, Text::tr("Overcurrent"));
}

void addLegacyLeakage(Rows &rows, const Values &values)
{
    Setting level = leakageLevel();
    Setting type{.key = "leakage_type",
                 .label = Text::tr("Leakage type"),
                 .help =
                     Text::tr("A fixed level, or one of four ranges in which the level tracks the standing leakage."),
                 .choices = {{"fixed", Text::tr("Fixed level")}},
                 .guard = level.guard};
    for (int n = 1; n <= 4; ++n)
        type.choices << Choice{QString("auto_%1").arg(n), Text::tr("Tracking, range %1").arg(n), n};
    type.choices << off(5);
    const QMap<QString, QList<double>> tracking{{"auto_1", {50, 100, 200, 300, 400}},
                                                {"auto_2", {100, 200, 300, 400, 500}},
                                                {"auto_3", {200, 300, 400, 600, 800}},
                                                {"auto_4", {50, 100, 200, 300, 400}}};
    level.choices = numericChoices(
        tracking.value(values.value("leakage_type").toString(), {50, 100, 200, 300, 400, 500, 600, 800}), "mA");
    rows << Parameter{type, legacy::leakage, 1, 8} << Parameter{level, legacy::leakage, 1, 0};
    closeGroup(rows, Text::tr("Leakage"));
}

Rows legacyRows(int frame, const Values &values)
{
    Rows rows;
    addLegacyTrip(rows, frame, values);
    addLegacyLeakage(rows, values);
    rows << Parameter{voltageLimit(overvoltage(), 250, 300, 0), 0x09}
         << Parameter{voltageLimit(undervoltage(), 150, 200, 0), 0x0A};
    closeGroup(rows, Text::tr("Voltage"));
    rows << Parameter{powerOnClose(), 0x11};
    closeGroup(rows, Text::tr("Functions"));
    rows << Parameter{busAddress(), 0x00} << Parameter{baudRate({1200, 2400, 4800, 9600, 19200, 38400, 57600}), 0x01};
    closeGroup(rows, Text::tr("Serial port"));

    const auto calibration = [](Setting setting) {
        setting.guard = Text::tr("This recalibrates what the breaker measures and trips on. It needs a reference "
                                 "source and the maker's procedure, and cannot be undone.");
        setting.scope = Setting::Scope::Unit;
        setting.service = true;
        return setting;
    };
    rows << Parameter{calibration({.key = "calibration_value",
                                   .label = Text::tr("Calibration reference"),
                                   .help = Text::tr("What the reference meter reads."),
                                   .minimum = 0,
                                   .maximum = 65535,
                                   .decimals = 0}),
                      0x12};
    rows << Parameter{calibration({.key = "calibration_type",
                                   .label = Text::tr("Calibration quantity"),
                                   .help = Text::tr("What is being calibrated."),
                                   .choices = enumerated({{"ua", "UA"},
                                                          {"ub", "UB"},
                                                          {"uc", "UC"},
                                                          {"ia", "IA"},
                                                          {"ib", "IB"},
                                                          {"ic", "IC"},
                                                          {"leakage", Text::tr("Leakage")},
                                                          {"uabc", "UABC"},
                                                          {"iabc", "IABC"}},
                                                         11)}),
                      0x13};
    rows << Parameter{calibration({.key = "calibration_level",
                                   .label = Text::tr("Calibration point"),
                                   .help = Text::tr("The number of the point."),
                                   .minimum = 0,
                                   .maximum = 19,
                                   .decimals = 0}),
                      0x14};
    closeGroup(rows, Text::tr("Calibration"));
    return rows;
}

/// Before the map is known: every key of either map, allowing whatever either allows.
Rows unidentifiedRows()
{
    Rows rows = modernRows({});
    const Rows old = legacyRows(250, {});
    for (const Parameter &row : old) {
        if (rowOf(rows, row.setting.key).setting.key.isEmpty())
            rows << row;
    }
    for (Parameter &row : rows) {
        Setting &setting = row.setting;
        if (setting.key.endsWith("_delay"))
            setting.choices = {off(0)};
        else if (tripKeys().contains(setting.key))
            setting.unit.clear(); // some frames take the names of steps
        else if (setting.key == "baud")
            setting = rowOf(old, "baud").setting;
    }
    return rows;
}

} // namespace

Value Parameter::decode(quint16 word) const
{
    const int raw = shift < 0 ? word : (word >> shift) & 0xFF;
    if (raw == 0xFFFF && !setting.service) // what an unset register holds
        return setting.valueOfCode(raw);
    // The 2018 protection registers hold the value itself, which need not be on the breaker's list.
    if (address >= modern::protection && !setting.unit.isEmpty())
        return raw == 0 ? Value("off") : Value(raw / scale);
    return setting.choices.isEmpty() ? Value(raw) : setting.valueOfCode(raw);
}

quint16 Parameter::encode(const Value &value) const
{
    return quint16(setting.choiceFor(value) ? setting.codeOf(value) : std::lround(value.number().value_or(0) * scale));
}

QList<Parameter> parameters(const Traits &traits, const Values &values)
{
    if (!traits.map)
        return unidentifiedRows();
    return traits.map == Map::Modern ? modernRows(traits.lists) : legacyRows(traits.frame, values);
}

modbus::Fields settingFields(Map map, quint16 address)
{
    using modbus::fieldsFrom;
    if (map == Map::Legacy)
        return fieldsFrom(0, 2) + fieldsFrom(0x09, legacy::holdingCount - 0x09);
    return address < modern::protection ? fieldsFrom(modern::line, 4)
                                        : fieldsFrom(modern::protection, modern::protectionCount);
}

Values decodeSettings(const Traits &traits, quint16 first, const Words &words)
{
    return decodeSettings(traits, {first, words});
}

Values decodeSettings(const Traits &traits, const modbus::Block &block)
{
    // Twice: what Ir2, Ir3 and the leakage level stand for depends on Ir1 and the leakage type.
    Values values;
    for (int pass = 0; pass < 2; ++pass) {
        const Rows rows = parameters(traits, values);
        for (const Parameter &row : rows) {
            if (row.address >= block.first && row.address - block.first < block.words.size() && block.has(row.address))
                values[row.setting.key] = row.decode(block.words.at(row.address - block.first));
        }
    }
    return values;
}

QStringList tripKeys()
{
    return {"ir1", "ir1_delay", "ir2", "ir2_delay", "ir3"};
}

QList<Action> actionTable()
{
    return {
        {.key = "open",
         .label = Text::tr("Open the breaker"),
         .help = Text::tr("Opens the contacts, ahead of everything that is queued."),
         .guard = Text::tr("Everything that this breaker feeds loses power."),
         .urgent = true},
        {.key = "close",
         .label = Text::tr("Close the breaker"),
         .help = Text::tr("Closes the contacts."),
         .guard = Text::tr("Everything that this breaker feeds becomes live. Make sure that nobody is working on it.")},
        {.key = "reset",
         .label = Text::tr("Reset the breaker"),
         .help = Text::tr("Clears a trip or a lockout."),
         .guard = Text::tr("This clears the trip or lockout. The breaker may then close again by itself.")},
        {.key = "sync_clock",
         .label = Text::tr("Set the clock"),
         .help = Text::tr("Sets its clock to this computer's local time."),
         .guard = Text::tr("Faults from now on are stamped with the new time.")}};
}

} // namespace fb::matis
