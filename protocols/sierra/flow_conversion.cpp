#include "protocols/sierra/flow_conversion.h"

#include "protocols/core/text.h"

#include <QRegularExpression>

namespace fb::sierra {
namespace {

struct Gas
{
    QString formula;
    QString name;  ///< As a controller may spell it out.
    double factor; ///< Against air, from Sierra's instruction manual.
};

QList<Gas> gases()
{
    return {{"Air", "air", 1},
            {"N2", "nitrogen", 1.002},
            {"O2", "oxygen", 0.998},
            {"Ar", "argon", 1.398},
            {"He", "helium", 1.399},
            {"H2", "hydrogen", 1.001},
            {"CO2", "carbon dioxide", 0.737},
            {"CO", "carbon monoxide", 1.002},
            {"CH4", "methane", 0.754},
            {"C3H8", "propane", 0.335},
            {"N2O", "nitrous oxide", 0.716},
            {"NH3", "ammonia", 0.732},
            {"SF6", "sulfur hexafluoride", 0.261}};
}

std::optional<Gas> gasNamed(const QString &name)
{
    const QList<Gas> all = gases();
    const auto found = std::ranges::find_if(all, [&name](const Gas &gas) {
        return QStringList{gas.formula, gas.name}.contains(name.simplified(), Qt::CaseInsensitive);
    });
    return found == all.end() ? std::nullopt : std::optional(*found);
}

constexpr double seventyFahrenheit = (70 - 32) / 1.8;

/// In °C. That "standard" means 70 °F is assumed.
std::optional<double> baseTemperatureOf(const QString &unit)
{
    static const QRegularExpression volume("^([sn])(l|ml|cc|m3|cm|cf)", QRegularExpression::CaseInsensitiveOption);
    const QString kind = volume.match(unit).captured(1).toLower();
    return kind.isEmpty() ? std::nullopt : std::optional(kind == "s" ? seventyFahrenheit : 0);
}

} // namespace

Setting gasInput()
{
    Setting setting{.key = "gas",
                    .label = Text::tr("Gas that flows"),
                    .help = Text::tr("The reference must read the true flow of that gas."),
                    .choices = {{"same", Text::tr("As calibrated")}}};
    const QList<Gas> all = gases();
    for (const Gas &gas : all)
        setting.choices << Choice{gas.formula, gas.formula};
    return setting;
}

Setting conditionsInput()
{
    return {.key = "conditions",
            .label = Text::tr("The reference's litres"),
            .help = Text::tr("Standard and normal litres differ by 7.7 %. Look up which the reference meter shows."),
            .choices = {{"same", Text::tr("As the controller's")},
                        {"normal", Text::tr("Normal, at 0 °C")},
                        {"20C", Text::tr("At 20 °C")},
                        {"standard", Text::tr("Standard, at 70 °F")},
                        {"25C", Text::tr("At 25 °C")}}};
}

Result<FlowConversion> FlowConversion::of(const Value &gas, const Value &conditions, const QString &calibratedGas,
                                          const QString &unit)
{
    FlowConversion conversion;
    QStringList sentences;
    const std::optional<double> own = baseTemperatureOf(unit);
    if ((gas != "same" || conditions != "same") && !own)
        return fail(
            ErrorKind::InvalidValue,
            Text::tr("“%1” is not known as a standard or normal volume, so nothing can be converted.").arg(unit),
            Text::tr("Enter the references in the controller's own terms."));
    if (const std::optional<Gas> actual = gasNamed(gas.toString())) {
        const std::optional<Gas> calibrated = gasNamed(calibratedGas);
        if (!calibrated)
            return fail(ErrorKind::InvalidValue,
                        Text::tr("No factor is known for the controller's gas, “%1”.").arg(calibratedGas),
                        Text::tr("Enter the references in the controller's own terms."));
        conversion.factor = calibrated->factor / actual->factor;
        sentences << Text::tr("The references were converted from %1 to %2 by the factor %3.")
                         .arg(actual->formula, calibrated->formula, formatNumber(conversion.factor, 4));
    }
    if (conditions != "same") {
        const QMap<QString, double> celsius{{"normal", 0}, {"20C", 20}, {"standard", seventyFahrenheit}, {"25C", 25}};
        const double theirs = celsius.value(conditions.toString());
        const double factor = (*own + 273.15) / (theirs + 273.15);
        conversion.factor *= factor;
        sentences << Text::tr(
                         "The references were converted from %1 °C to the controller's assumed %2 °C by the factor %3.")
                         .arg(formatNumber(theirs, 1), formatNumber(*own, 1), formatNumber(factor, 4));
    }
    conversion.explanation = sentences.join(' ');
    return conversion;
}

Result<QList<double>> parseFlows(const QString &text)
{
    static const QRegularExpression gap(R"(,?[\s;]+)");
    const QStringList cells = text.contains(gap) ? text.split(gap) : text.split(',');
    QList<double> flows;
    for (const QString &cell : cells) {
        const Result<Value> flow = Setting{.label = Text::tr("Reference"), .minimum = 0, .maximum = 1e9}.accept(cell);
        if (!flow)
            return fail(flow.error());
        flows << *flow->number();
    }
    return flows;
}

} // namespace fb::sierra
