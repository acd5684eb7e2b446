#include "protocols/matis/trip_curve.h"

#include "protocols/core/text.h"
#include "protocols/model/assessment.h"

#include <cmath>

namespace fb::matis {
namespace {

double tolerance(TripCurve::Band band, double share)
{
    return 1 + (int(band) - 1) * share;
}

// No trip at 1.05 × Ir1, a certain trip at 1.30 × Ir1.
double longTimePickup(const TripCurve &curve, TripCurve::Band band)
{
    return curve.ir1 * (1.05 + 0.125 * int(band));
}

double longTimeConstant(const TripCurve &curve, TripCurve::Band band)
{
    return *curve.ir1Delay * tolerance(band, 0.20) * std::pow(curve.multiple * curve.ir1, 2);
}

} // namespace

std::optional<TripCurve> TripCurve::from(const Values &values, double multiple)
{
    for (const char *key : {"ir1_delay", "ir2", "ir2_delay", "ir3"}) {
        if (!values.value(key).number() && values.value(key) != "off")
            return std::nullopt;
    }
    const auto number = [&values](const char *key) { return values.value(key).number(); };
    if (!number("ir1"))
        return std::nullopt;
    return TripCurve{*number("ir1"), number("ir1_delay"), number("ir2"), number("ir2_delay"), number("ir3"), multiple};
}

std::optional<double> TripCurve::tripTime(double amperes, Band band) const
{
    std::optional<double> time;
    const auto stage = [&time](double seconds) {
        time = std::min(time.value_or(seconds), std::max(seconds, instantaneousSeconds));
    };
    if (ir1Delay && amperes > 1.05 * ir1 && amperes >= longTimePickup(*this, band) * (1 - 1e-12))
        stage(std::max(instantaneousSeconds, longTimeConstant(*this, band) / (amperes * amperes)));
    if (ir2 && ir2Delay && amperes >= *ir2 * tolerance(band, ir2Tolerance))
        stage(*ir2Delay);
    if (ir3 && amperes >= *ir3 * tolerance(band, ir3Tolerance))
        stage(instantaneousSeconds);
    return time;
}

std::optional<double> TripCurve::shortTimeFrom() const
{
    return ir2 && ir2Delay ? std::optional(*ir2 * tolerance(Band::Earliest, ir2Tolerance)) : std::nullopt;
}

std::optional<double> TripCurve::instantaneousFrom() const
{
    return ir3 ? std::optional(*ir3 * tolerance(Band::Earliest, ir3Tolerance)) : std::nullopt;
}

QList<double> TripCurve::corners(Band band, const QList<double> &seconds) const
{
    QList<double> currents;
    if (ir1Delay) {
        currents << longTimePickup(*this, band);
        for (const double time : seconds)
            currents << std::sqrt(longTimeConstant(*this, band) / time);
    }
    if (ir2)
        currents << *ir2 * tolerance(band, ir2Tolerance);
    if (ir3)
        currents << *ir3 * tolerance(band, ir3Tolerance);
    return currents;
}

QList<QPointF> TripCurve::outline(Band band, double maximumAmperes, double maximumSeconds) const
{
    QList<double> currents = corners(band, {ir2Delay.value_or(instantaneousSeconds)}) << maximumAmperes;
    std::sort(currents.begin(), currents.end());
    QList<QPointF> points;
    for (const double amperes : std::as_const(currents)) {
        const std::optional<double> after = tripTime(amperes * (1 + 1e-9), band);
        if (after && amperes <= maximumAmperes)
            points << QPointF(amperes, tripTime(amperes * (1 - 1e-9), band).value_or(std::max(maximumSeconds, *after)))
                   << QPointF(amperes, *after);
    }
    return points;
}

QString TripCurve::assumption() const
{
    return Text::tr("Assumed, as the manual gives no curve: t = delay × (%1·Ir1 / I)² ±20 %, from 1.05 to 1.30 × Ir1; "
                    "Ir2 ±10 %; Ir3 ±15 %, drawn at 20 ms.")
        .arg(formatNumber(multiple));
}

QList<Finding> protectionFindings(const Values &values)
{
    QList<Finding> findings;
    const auto add = [&findings](const char *key, const QString &text, const char *setting) {
        findings << Finding{Severity::Warning,        key,    text, Text::tr("Compare it with the protection study."),
                            remedyBySetting(setting), setting};
    };
    const auto isOff = [&values](const char *key) { return values.value(key) == "off"; };
    const std::optional<double> ir2 = values.value("ir2").number()
                                          ? values.value("ir2").number()
                                          : parseNumber(values.value("ir2").toString().mid(1)); // or "x2.5"
    const std::optional<double> ir3 = values.value("ir3").number() ? values.value("ir3").number()
                                                                   : parseNumber(values.value("ir3").toString().mid(1));
    if (isOff("ir1") || isOff("ir1_delay"))
        add("protection_off", Text::tr("Long-time protection is off: an overload will not trip the breaker."), "ir1");
    if (isOff("ir2") || isOff("ir2_delay"))
        add("protection_off", Text::tr("Short-time protection is off."), "ir2");
    else if (ir2 && ir3 && *ir2 >= *ir3)
        add("ir2_not_below_ir3", Text::tr("Ir2 is at or above Ir3, so the short-time stage never acts."), "ir2");
    if (isOff("ir3"))
        add("protection_off", Text::tr("Instantaneous protection is off."), "ir3");
    if (isOff("leakage_type") || isOff("leakage_level"))
        add("protection_off", Text::tr("Leakage protection is off."),
            isOff("leakage_type") ? "leakage_type" : "leakage_level");
    if (isOff("overvoltage"))
        add("protection_off", Text::tr("Overvoltage protection is off."), "overvoltage");
    if (isOff("undervoltage"))
        add("protection_off", Text::tr("Undervoltage protection is off."), "undervoltage");
    if (isOff("phase_loss"))
        add("protection_off", Text::tr("Phase loss protection is off."), "phase_loss");
    return findings;
}

QStringList protectionWarnings(const Values &values)
{
    QStringList warnings;
    const QList<Finding> findings = protectionFindings(values);
    for (const Finding &finding : findings)
        warnings << finding.text;
    return warnings;
}

} // namespace fb::matis
