#include "protocols/core/text.h"
#include "protocols/thornton/thornton_codec.h"
#include "protocols/thornton/thornton_settings.h"

// How parameters turn into values and back, and which unit they have.

namespace fb::thornton {
namespace {

struct SignalUnit
{
    QString unit;
    QString shown;
    double scale = 1;
};

// The meter keeps setpoints without a multiplier: Ω·cm and S/cm.
SignalUnit unitOfSignal(const Values &values, const QString &signalKey)
{
    static const QMap<QString, SignalUnit> units{{"resistivity", {"Ω·cm", "MΩ·cm", 1e-6}},
                                                 {"conductivity", {"S/cm", "µS/cm", 1e6}},
                                                 {"uncompensated", {"S/cm", "µS/cm", 1e6}},
                                                 {"conductivity_per_metre", {"S/m", "µS/cm", 1e4}},
                                                 {"celsius", {"°C"}},
                                                 {"fahrenheit", {"°F"}},
                                                 {"rejection", {"%"}},
                                                 {"ph", {"pH"}},
                                                 {"volts", {"V"}},
                                                 {"hcl", {"%"}},
                                                 {"naoh", {"%"}},
                                                 {"h2so4", {"%"}},
                                                 {"rtd_ohms", {"Ω"}},
                                                 {"saturation", {"%"}}};
    return units.value(values.value(modeKeyOf(values.value(signalKey).toString())).toString());
}

// Live converts these, but how the meter stores their setpoints is not documented.
bool isInUnknownUnit(const Values &values, const QString &signalKey)
{
    const QString mode = values.value(modeKeyOf(values.value(signalKey).toString())).toString();
    return mode == "difference" || mode == "tds" || mode.startsWith("oxygen");
}

} // namespace

std::optional<int> decodeWhole(const QByteArray &text, Format format)
{
    if (format != Format::Hex) {
        const std::optional<double> number = decodeNumber(text);
        return number && *number >= 0 && *number < 1e6 && *number == int(*number) ? std::optional(int(*number))
                                                                                  : std::nullopt;
    }
    bool ok = false;
    const int whole = text.trimmed().toInt(&ok, 16);
    return ok && whole >= 0 && whole <= 0xFF ? std::optional(whole) : std::nullopt;
}

std::optional<Value> Parameter::decode(const QByteArray &text) const
{
    if (format == Format::Number) {
        const auto number = decodeNumber(text);
        return number ? std::optional(Value(*number)) : std::nullopt;
    }
    const std::optional<int> whole = decodeWhole(text, format);
    if (!whole)
        return std::nullopt;
    if (format == Format::Password)
        return Value(QString::number(*whole).rightJustified(5, '0'));
    return setting.choices.isEmpty() ? Value(*whole) : setting.valueOfCode(field(*whole));
}

Result<QByteArray> Parameter::encode(const Value &value, int packed) const
{
    if (format == Format::Number)
        return encodeNumber(value.number().value_or(0));
    if (format == Format::Password)
        return value.toString().toLatin1();
    const int whole = withField(packed, setting.codeOf(value));
    return format == Format::Hex ? hexDigits(uint(whole), 2)
                                 : QByteArray::number(whole).rightJustified(format == Format::TwoDigits ? 2 : 1, '0');
}

Settings settingsFor(const Values &values)
{
    Settings settings = settingsOf(parameters());
    for (Setting &setting : settings) {
        if (!setting.quantise)
            continue;
        const QString owner = setting.key.section('_', 0, 0);
        // The manual does not say what the value of a USP setpoint means.
        if (!values.contains(owner + "_signal") || values.value(owner + "_type") == "usp")
            continue;
        const SignalUnit unit = unitOfSignal(values, owner + "_signal");
        if (isInUnknownUnit(values, owner + "_signal"))
            setting.label += ' ' + Text::tr("(as the meter stores it)");
        setting.unit = unit.unit;
        setting.shownUnit = unit.shown;
        setting.shownScale = unit.scale;
    }
    return settings;
}

std::optional<Threshold> setpointLevel(const Values &values, int number)
{
    const QString sp = QString("sp%1_").arg(number);
    const Value type = values.value(sp + "type");
    const std::optional<double> level = values.value(sp + "value").number();
    const SignalUnit unit = unitOfSignal(values, sp + "signal");
    if (!level || unit.unit.isEmpty() || (type != "high" && type != "low"))
        return std::nullopt;
    return Threshold{values.value(sp + "signal").toString(), *level * unit.scale,
                     unit.shown.isEmpty() ? unit.unit : unit.shown,
                     (type == "high" ? Text::tr("Setpoint %1, high") : Text::tr("Setpoint %1, low")).arg(number)};
}

QList<Threshold> setpointLevels(const Values &values)
{
    QList<Threshold> levels;
    for (int number = 1; number <= 4; ++number) {
        if (const std::optional<Threshold> level = setpointLevel(values, number))
            levels << *level;
    }
    return levels;
}

} // namespace fb::thornton
