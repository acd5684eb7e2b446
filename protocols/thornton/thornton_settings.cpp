#include "protocols/thornton/thornton_settings.h"

#include "protocols/core/text.h"
#include "protocols/thornton/thornton_codec.h"

namespace fb::thornton {
namespace {

using Rows = QList<Parameter>;

Parameter numberRow(int code, Setting setting)
{
    setting.quantise = [](double value) {
        return encodeNumber(value).map([](const QByteArray &text) { return *decodeNumber(text); });
    };
    return {setting, code, Format::Number};
}

/// A setting whose new value must be above `floor`.
Setting above(double floor, const QString &why, Setting setting)
{
    setting.allowedText = Text::tr("more than %1").arg(withUnit(formatNumber(floor), setting.unit));
    setting.objection = [floor, why](const Value &value, const Values &) {
        return value.number() > floor
                   ? std::nullopt
                   : std::optional(Text::tr("%1 cannot be right.").arg(value.toString()) + ' ' + why);
    };
    return setting;
}

/// One of the three settings that make an output's scale. Only an output that is not in use may have no scale.
Setting partOfScale(const QString &output, Setting setting)
{
    setting.dependsOn = {output + "signal", output + "min", output + "max"};
    setting.objection = [output](const Value &, const Values &after) -> std::optional<QString> {
        const Value low = after.value(output + "min");
        const bool unused = low == 0 && after.value(output + "signal", "none") == "none";
        if (low.isNull() || low != after.value(output + "max") || unused)
            return std::nullopt;
        return Text::tr("The output would have the same value at 4 mA and at 20 mA, so it could carry no measurement.");
    };
    return setting;
}

QList<Choice> signalOrNone()
{
    return QList<Choice>{{"none", Text::tr("None")}} + signalChoices();
}

QList<Choice> modeChoices()
{
    return enumerated({{"none", Text::tr("None")},
                       {"resistivity", Text::tr("Resistivity")},
                       {"conductivity", Text::tr("Conductivity, compensated")},
                       {"celsius", Text::tr("Temperature in °C")},
                       {"fahrenheit", Text::tr("Temperature in °F")},
                       {"tds", Text::tr("Total dissolved solids")},
                       {"rejection", Text::tr("Percent rejection")},
                       {"conductivity_per_metre", Text::tr("Conductivity in S/m")},
                       {"ratio", Text::tr("Ratio")},
                       {"difference", Text::tr("Difference")},
                       {"ph", "pH"},
                       {"volts", Text::tr("Voltage")},
                       {"hcl", "% HCl"},
                       {"naoh", "% NaOH"},
                       {"h2so4", "% H₂SO₄"},
                       {"uncompensated", Text::tr("Conductivity, uncompensated")},
                       {"rtd_ohms", Text::tr("Resistance of the RTD")},
                       {"oxygen_g_per_l", "O₂ g/L"},
                       {"oxygen_ppm", "O₂ ppm"},
                       {"oxygen_ppb", "O₂ ppb"},
                       {"saturation", Text::tr("Percent saturation")}});
}

void addMeasurements(Rows &rows)
{
    const QList<Choice> ranges = enumerated({{"none", Text::tr("None")},
                                             {"auto", Text::tr("Auto-ranging")},
                                             {"micro", Text::tr("Micro")},
                                             {"milli", Text::tr("Milli")},
                                             {"unit", Text::tr("No multiplier")},
                                             {"kilo", Text::tr("Kilo")},
                                             {"mega", Text::tr("Mega")},
                                             {"ppb", "ppb"},
                                             {"ppm", "ppm"},
                                             {"ppk", "ppk"}},
                                            1);
    const QList<Choice> measurements = signalChoices();
    for (const Choice &signal : measurements) {
        const QString key = modeKeyOf(signal.value.toString());
        rows << Parameter{
            {.key = key,
             .label = Text::tr("%1: mode").arg(signal.label),
             .help = Text::tr("What this measurement shows."),
             .choices = modeChoices(),
             .guard = Text::tr(
                 "Setpoints, relays and analog outputs on this measurement will act on a different quantity.")},
            0x3E + signal.code,
            Format::Hex};
        rows << Parameter{{.key = key.left(3) + "range",
                           .label = Text::tr("%1: range").arg(signal.label),
                           .help = Text::tr("The multiplier on the meter's display."),
                           .choices = ranges},
                          0x59 + signal.code,
                          Format::Hex,
                          4,
                          4};
    }
    closeGroup(rows, Text::tr("Measurements"));
}

void addSetpoint(Rows &rows, int n)
{
    const QString sp = QString("sp%1_").arg(n);
    rows << Parameter{{.key = sp + "signal",
                       .label = Text::tr("Setpoint %1 signal").arg(n),
                       .help = Text::tr("The measurement that it watches."),
                       .choices = signalOrNone()},
                      0x09 + n,
                      Format::Hex,
                      5,
                      3};
    rows << Parameter{
        {.key = sp + "type",
         .label = Text::tr("Setpoint %1 type").arg(n),
         .help = Text::tr("Whether it acts above the value, below it, or by the USP limit."),
         .choices = enumerated(
             {{"off", Text::tr("Off")}, {"high", Text::tr("High")}, {"low", Text::tr("Low")}, {"usp", "USP"}})},
        0x09 + n,
        Format::Hex,
        0,
        2};
    rows << numberRow(0x0D + n, {.key = sp + "value",
                                 .label = Text::tr("Setpoint %1 value").arg(n),
                                 .help = Text::tr("The level at which it acts, in the unit of its signal.")});
    rows << Parameter{{.key = sp + "relay",
                       .label = Text::tr("Setpoint %1 relay").arg(n),
                       .help = Text::tr("The relay that it switches."),
                       .choices = QList<Choice>{{"none", Text::tr("None")}} + numericChoices({1, 2, 3, 4}, {}, 1)},
                      0x09 + n,
                      Format::Hex,
                      2,
                      3};
    rows << Parameter{{.key = sp + "active_on_err",
                       .label = Text::tr("Setpoint %1 acts on error").arg(n),
                       .help = Text::tr("Whether it acts while the cell is faulty or over range."),
                       .choices = offOn()},
                      0x4F + n};
    closeGroup(rows, Text::tr("Setpoint %1").arg(n));
}

void addRelays(Rows &rows)
{
    for (int n = 1; n <= 4; ++n) {
        const QString r = QString("r%1_").arg(n);
        rows << Parameter{{.key = r + "delay",
                           .label = Text::tr("Relay %1 delay").arg(n),
                           .help = Text::tr("How long a setpoint must be exceeded before the relay switches."),
                           .unit = "s",
                           .minimum = 0,
                           .maximum = 999,
                           .decimals = 0},
                          0x11 + n};
        rows << Parameter{{.key = r + "hyster",
                           .label = Text::tr("Relay %1 hysteresis").arg(n),
                           .help = Text::tr("How far the value must come back before the relay lets go."),
                           .unit = "%",
                           .minimum = 0,
                           .maximum = 99,
                           .decimals = 0},
                          0x15 + n,
                          Format::Hex};
        rows << Parameter{{.key = r + "state",
                           .label = Text::tr("Relay %1 action").arg(n),
                           .help = Text::tr("An inverted relay is energised until its setpoint acts."),
                           .choices = enumerated({{"normal", Text::tr("Normal")}, {"inverted", Text::tr("Inverted")}}),
                           .guard = Text::tr("The relay switches at once, and with it whatever it controls.")},
                          0x19 + n};
    }
    closeGroup(rows, Text::tr("Relays"));
}

void addOutputs(Rows &rows)
{
    for (int n = 1; n <= 2; ++n) {
        const QString out = QString("aout%1_").arg(n);
        const QString guard = Text::tr("The 4–20 mA signal to the plant changes at once.");
        rows << Parameter{partOfScale(out, {.key = out + "signal",
                                            .label = Text::tr("Output %1 signal").arg(n),
                                            .help = Text::tr("The measurement that it carries."),
                                            .choices = signalOrNone(),
                                            .guard = guard}),
                          0x1E, Format::Hex, 4 * (n - 1), 4};
        rows << numberRow(0x1D + 2 * n, partOfScale(out, {.key = out + "min",
                                                          .label = Text::tr("Output %1 at 4 mA").arg(n),
                                                          .help = Text::tr("The value at the bottom of the scale."),
                                                          .guard = guard}));
        rows << numberRow(0x1E + 2 * n, partOfScale(out, {.key = out + "max",
                                                          .label = Text::tr("Output %1 at 20 mA").arg(n),
                                                          .help = Text::tr("The value at the top of the scale."),
                                                          .guard = guard}));
        rows << Parameter{{.key = out + "error_state",
                           .label = Text::tr("Output %1 on error").arg(n),
                           .help = Text::tr("Where it goes while the cell is faulty or over range."),
                           .choices = enumerated({{"maximum", Text::tr("Maximum")}, {"minimum", Text::tr("Minimum")}})},
                          0x53 + n};
    }
    closeGroup(rows, Text::tr("Analog outputs"));
}

void addCompensation(Rows &rows)
{
    const QString shifts = Text::tr("The reading of that channel shifts, and its relays and outputs with it.");
    for (int b = 0; b <= 1; ++b) {
        const QString key = b ? "b_" : "a_";
        const QString name = b ? "B" : "A";
        rows << Parameter{{.key = key + "comp_method",
                           .label = Text::tr("Channel %1 compensation").arg(name),
                           .help = Text::tr("How conductivity is referred to 25 °C."),
                           .choices = enumerated({{"none", Text::tr("None")},
                                                  {"standard", Text::tr("Standard")},
                                                  {"linear", Text::tr("Linear")},
                                                  {"cation", Text::tr("Cation")},
                                                  {"alcohol", Text::tr("Alcohol")},
                                                  {"light_84", "Light 84"}}),
                           .guard = shifts},
                          0x47,
                          Format::Hex,
                          b ? 0 : 4,
                          4};
        rows << numberRow(0x2D + b, {.key = key + "linear_comp",
                                     .label = Text::tr("Channel %1 linear coefficient").arg(name),
                                     .help = Text::tr("Used with linear compensation only."),
                                     .unit = "%/°C"});
        rows << Parameter{{.key = key + "temp_state",
                           .label = Text::tr("Channel %1 temperature source").arg(name),
                           .help = Text::tr("The cell's sensor, or the manual value."),
                           .choices = enumerated({{"normal", Text::tr("Measured")}, {"manual", Text::tr("Manual")}}),
                           .guard = shifts},
                          0x4C + b};
        rows << numberRow(0x2B + b, above(-273.15, Text::tr("Nothing is colder than absolute zero."),
                                          {.key = key + "man_temp",
                                           .label = Text::tr("Channel %1 manual temperature").arg(name),
                                           .help = Text::tr("Used while the source is manual."),
                                           .unit = "°C"}));
        rows << Parameter{{.key = key + "mave_n",
                           .label = Text::tr("Channel %1 averaging").arg(name),
                           .help = Text::tr("More averaging is steadier and slower."),
                           .choices = enumerated({{"low", Text::tr("Low")},
                                                  {"medium", Text::tr("Medium")},
                                                  {"high", Text::tr("High")},
                                                  {"special", Text::tr("Special")}})},
                          0x45,
                          Format::Hex,
                          b ? 4 : 0,
                          4};
    }
    rows << Parameter{{.key = "freq",
                       .label = Text::tr("Mains frequency"),
                       .help = Text::tr("Match the supply, to reject its hum."),
                       .unit = "Hz",
                       .choices = numericChoices({50, 60}, "Hz")},
                      0x4F};
    closeGroup(rows, Text::tr("Compensation and filtering"));
}

void addCellConstants(Rows &rows)
{
    for (int index = 0; index < 4; ++index) {
        const QString key = QString("%1_sig%2_").arg(index < 2 ? 'a' : 'b').arg(index % 2 + 1);
        const QString sensor = (index % 2 == 0 ? Text::tr("Channel %1 cell") : Text::tr("Channel %1 temperature"))
                                   .arg(index < 2 ? 'A' : 'B');
        Setting constant{.help = Text::tr("From the sensor's label or certificate."),
                         .guard = Text::tr("Cell constants are the calibration. Every reading, setpoint and output of "
                                           "that channel shifts with them."),
                         .scope = Setting::Scope::Unit};
        constant.key = key + "mult";
        constant.label = Text::tr("%1 multiplier").arg(sensor);
        rows << numberRow(0x02 + index,
                          above(0, Text::tr("A multiplier at or below 0 makes every reading meaningless."), constant));
        constant.key = key + "add";
        constant.label = Text::tr("%1 adder").arg(sensor);
        rows << numberRow(0x06 + index, constant);
    }
    closeGroup(rows, Text::tr("Cell constants"));
}

void addFrontPanel(Rows &rows)
{
    rows << Parameter{{.key = "display_mode",
                       .label = Text::tr("Displayed measurements"),
                       .help = Text::tr("The pair on the meter's display."),
                       .choices = enumerated({{"primaries", Text::tr("Both primaries")},
                                              {"secondaries", Text::tr("Both secondaries")},
                                              {"channel_a", Text::tr("Channel A")},
                                              {"channel_b", Text::tr("Channel B")}})},
                      0x43,
                      Format::TwoDigits};
    rows << Parameter{{.key = "auto_scroll",
                       .label = Text::tr("Scroll the display"),
                       .help = Text::tr("Shows the pairs in turn."),
                       .choices = offOn()},
                      0x4B};
    rows << Parameter{{.key = "measure_per_line",
                       .label = Text::tr("Measurements per line"),
                       .help = Text::tr("How many share the display."),
                       .choices = numericChoices({2, 1}, {})},
                      0x4E};
    closeGroup(rows, Text::tr("Display"));

    rows << Parameter{{.key = "lockout",
                       .label = Text::tr("Lockout"),
                       .help = Text::tr("Switches on the locks below."),
                       .choices = offOn(),
                       .guard = Text::tr("Locked keys need the password at the meter.")},
                      0x44,
                      Format::Hex,
                      7,
                      1};
    const QList<Choice> keys = enumerated({{"measure", "MEASURE"},
                                           {"setpoint", "SETPOINT"},
                                           {"relays", "RELAYS"},
                                           {"outputs", "OUTPUTS"},
                                           {"calibrate", "CAL"},
                                           {"menus", "MENUS"},
                                           {"display", Text::tr("the display keys")}});
    for (const Choice &key : keys)
        rows << Parameter{{.key = "lockout_" + key.value.toString(),
                           .label = Text::tr("Lock %1").arg(key.label),
                           .help = Text::tr("Takes effect while lockout is on."),
                           .choices = offOn()},
                          0x44,
                          Format::Hex,
                          key.code,
                          1};
    rows << Parameter{{.key = "password",
                       .label = Text::tr("Password"),
                       .help = Text::tr("Opens locked keys at the meter."),
                       .pattern = "[0-9]{5}",
                       .patternHelp = Text::tr("five digits"),
                       .guard = Text::tr("The old password stops working. Fieldbench keeps no record of the new one."),
                       .scope = Setting::Scope::Unit,
                       .secret = true},
                      0x01,
                      Format::Password};
    closeGroup(rows, Text::tr("Lockout"));
}

void addSerialPort(Rows &rows)
{
    rows << Parameter{{.key = "auto_send",
                       .label = Text::tr("Automatic output"),
                       .help = Text::tr("Sends the measurements unasked."),
                       .choices = offOn()},
                      0x46};
    rows << Parameter{{.key = "output_timer",
                       .label = Text::tr("Output interval"),
                       .help = Text::tr("The time between automatic outputs."),
                       .unit = "s",
                       .minimum = 0,
                       .maximum = 0x9F,
                       .decimals = 0},
                      0x4A,
                      Format::Hex};
    const QString guard = Text::tr("The meter restarts its measurements and answers only with the new line settings. "
                                   "Fieldbench follows it; other equipment does not.");
    rows << Parameter{{.key = "baud_rate",
                       .label = Text::tr("Baud rate"),
                       .help = Text::tr("The speed of the serial port."),
                       .choices = numericChoices({19200, 9600, 4800, 2400, 1200}, {}),
                       .guard = guard,
                       .scope = Setting::Scope::Line},
                      0x48,
                      Format::TwoDigits};
    rows << Parameter{{.key = "parity_enable",
                       .label = Text::tr("Parity"),
                       .help = Text::tr("Even parity is the only check on most of the meter's replies."),
                       .choices = enumerated({{"none", Text::tr("None")}, {"even", Text::tr("Even")}}),
                       .guard = guard,
                       .scope = Setting::Scope::Line},
                      0x49};
    closeGroup(rows, Text::tr("Serial port"));
}

} // namespace

QList<Choice> signalChoices()
{
    return enumerated({{"a_primary", Text::tr("A primary")},
                       {"a_secondary", Text::tr("A secondary")},
                       {"b_primary", Text::tr("B primary")},
                       {"b_secondary", Text::tr("B secondary")}},
                      1);
}

QString modeKeyOf(const QString &signal)
{
    return signal.left(1) + signal.mid(2, 1) + "_mode";
}

const QList<Parameter> &parameters()
{
    static const Rows table = [] {
        Rows rows;
        addMeasurements(rows);
        for (int n = 1; n <= 4; ++n)
            addSetpoint(rows, n);
        addRelays(rows);
        addOutputs(rows);
        addCompensation(rows);
        addCellConstants(rows);
        addFrontPanel(rows);
        addSerialPort(rows);
        return rows;
    }();
    return table;
}

} // namespace fb::thornton
