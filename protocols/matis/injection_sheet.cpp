#include "protocols/matis/injection_sheet.h"

#include <cmath>

namespace fb::matis {
namespace {

constexpr double nowhere = std::numeric_limits<double>::infinity();

/// To three digits, so that the verdict goes by the figures on the sheet.
double onSheet(double number)
{
    return QString::number(number, 'g', 3).toDouble();
}

std::optional<double> loggedCurrent(const InjectionPoint &point, const FaultRecord &fault)
{
    return point.currentUnit == "A" ? fault.highestCurrent() : fault.residualCurrent();
}

bool hasOtherCurrent(const InjectionPoint &point, const FaultRecord &fault)
{
    const std::optional<double> current = loggedCurrent(point, fault);
    return current && (current < point.leastLogged || current > point.mostLogged);
}

/// Judges the stage alone, and says why.
std::pair<Judgement, QString> judgeStage(const InjectionPoint &point, const Injection &injection)
{
    if (!injection.fault)
        return {Judgement::None, Text::tr("No new fault is on record, so it is not known which stage tripped.")};
    const FaultRecord &fault = *injection.fault;
    const std::optional<double> current = loggedCurrent(point, fault);
    const QString logged =
        Text::tr("Logged: %1.")
            .arg(current ? fault.summary() + ", " + withUnit(formatNumber(*current), point.currentUnit)
                         : fault.summary());
    const bool isOwn =
        point.causes.contains(fault.type) || (fault.type == fault::shortCircuit && injection.time < point.provenBelow);
    if (!fault.hasKnownCause() || (!isOwn && point.excused.contains(fault.type)))
        return {Judgement::None, Text::tr("The record does not show that this stage tripped.") + ' ' + logged};
    if (!isOwn)
        return {Judgement::Fail, Text::tr("The wrong stage tripped.") + ' ' + logged};
    if (hasOtherCurrent(point, fault))
        return {Judgement::None, Text::tr("The breaker measured another current than the sheet's.") + ' ' + logged};
    return {Judgement::Pass, logged};
}

std::pair<Judgement, QString> judgeNoTrip(const InjectionPoint &point, const Injection &injection)
{
    if (injection.fault && !fault::isOnPurpose(injection.fault->type))
        return {Judgement::None,
                Text::tr("No trip was entered, but the breaker has logged one: %1.").arg(injection.fault->summary())};
    if (!point.windows.isEmpty() && (injection.isClosed || injection.fault))
        return {Judgement::Fail, Text::tr("It did not trip.")};
    if (!injection.isClosed)
        return {Judgement::None, Text::tr("No trip was entered, but the breaker is not closed.")};
    return {Judgement::Pass, Text::tr("It did not trip.")};
}

double longSeconds(const TripCurve &curve, double multiple, double amperes)
{
    return *curve.ir1Delay * std::pow(multiple * curve.ir1 / amperes, 2);
}

InjectionPoint longTimePoint(const TripCurve &curve, const QList<double> &multiples, const TripLimits &limits)
{
    InjectionPoint point{.key = "long_time", .label = Text::tr("Long-time"), .causes = {fault::overload}};
    const double ceiling =
        std::min(curve.shortTimeFrom().value_or(nowhere), curve.instantaneousFrom().value_or(nowhere));
    const double wanted = limits.longMultiple * curve.ir1;
    point.current = std::round(wanted < ceiling ? wanted : 0.9 * ceiling);
    point.leastLogged = 0.8 * point.current;
    point.mostLogged = 1.2 * point.current;
    if (!curve.ir1Delay)
        point.obstacle = Text::tr("This stage is off.");
    else if (point.current < 1.3 * curve.ir1)
        point.obstacle = Text::tr("With these settings, no current is sure to trip this stage alone.");
    for (const double multiple : point.obstacle.isEmpty() ? multiples : QList<double>()) {
        const double seconds = longSeconds(curve, multiple, point.current);
        point.windows << InjectionPoint::Window{onSheet(seconds * std::max(0.0, 1 - limits.longPercent / 100)),
                                                onSheet(seconds * (1 + limits.longPercent / 100)), onSheet(seconds),
                                                multiple};
    }
    return point;
}

InjectionPoint shortTimePoint(const TripCurve &curve, const TripLimits &limits)
{
    InjectionPoint point{.key = "short_time", .label = Text::tr("Short-time"), .causes = {fault::shortCircuit}};
    if (!curve.shortTimeFrom()) {
        point.obstacle = Text::tr("This stage is off.");
        return point;
    }
    const double floor = (1 + TripCurve::ir2Tolerance) * *curve.ir2;
    const double ceiling = curve.instantaneousFrom().value_or(nowhere);
    const double wanted = limits.shortMultiple * *curve.ir2;
    point.current = std::round(wanted < ceiling ? wanted : (floor + ceiling) / 2);
    if (point.current <= floor || point.current >= ceiling)
        point.obstacle = Text::tr("With these settings, no current is sure to trip this stage alone.");
    point.leastLogged = *curve.shortTimeFrom();
    point.mostLogged = (1 + TripCurve::ir3Tolerance) * curve.ir3.value_or(nowhere);
    const double delay = *curve.ir2Delay;
    point.windows = {{onSheet(delay * std::max(0.0, 1 - limits.shortPercent / 100)),
                      onSheet(delay * (1 + limits.shortPercent / 100) + limits.openingSeconds), delay}};
    return point;
}

// The manual calls the instantaneous fault type reserved, so a breaker may log such a trip as a short circuit.
InjectionPoint instantaneousPoint(const TripCurve &curve, const TripLimits &limits)
{
    return {.key = "instantaneous",
            .label = Text::tr("Instantaneous"),
            .current = std::round(1.25 * curve.ir3.value_or(0)),
            .windows = {{0, limits.openingSeconds}},
            .causes = {fault::instantaneous},
            .provenBelow = curve.shortTimeFrom() ? *curve.ir2Delay * (1 - limits.shortPercent / 100) : nowhere,
            .leastLogged = curve.instantaneousFrom().value_or(0),
            .obstacle = curve.ir3 ? QString() : Text::tr("This stage is off.")};
}

} // namespace

QString InjectionPoint::currentText() const
{
    return withUnit(formatNumber(current), currentUnit);
}

QString InjectionPoint::expectation() const
{
    QStringList parts;
    for (const Window &window : windows) {
        const QString latest = withUnit(formatNumber(window.latest), timeUnit);
        parts << (window.earliest > 0 ? Text::tr("%1 to %2").arg(formatNumber(window.earliest), latest)
                                      : "≤ " + latest);
        if (window.multiple)
            parts.last() += QString(" (%1 × Ir1)").arg(formatNumber(*window.multiple));
    }
    return parts.isEmpty() ? Text::tr("no trip") : parts.join(" / ");
}

const InjectionPoint::Window *InjectionPoint::onlyWindowWith(double time) const
{
    const auto has = [time](const Window &window) { return window.has(time); };
    return std::ranges::count_if(windows, has) == 1 ? &*std::ranges::find_if(windows, has) : nullptr;
}

bool InjectionPoint::couldHaveCaused(const FaultRecord &fault) const
{
    const bool fitsCause =
        !fault.hasKnownCause() || causes.contains(fault.type) || (fault.type == fault::shortCircuit && provenBelow > 0);
    return fitsCause && !hasOtherCurrent(*this, fault);
}

CheckRow InjectionPoint::row() const
{
    CheckRow made{.check = key,
                  .label = label,
                  .unit = timeUnit,
                  .verdictText = Text::tr("Not tested"),
                  .remark = obstacle,
                  .informative = true};
    if (!obstacle.isEmpty())
        return made;
    made.limit = currentText() + ": " + expectation();
    made.details = {{"current", current}, {"current_unit", currentUnit}};
    if (!windows.isEmpty())
        made.details.insert({{"earliest", windows.first().earliest}, {"latest", windows.first().latest}});
    return made;
}

CheckRow InjectionPoint::judge(const Injection &injection) const
{
    CheckRow made = row();
    made.informative = false;
    made.verdictText.clear();
    if (injection.fault)
        made.details["fault_type"] = injection.fault->type;
    if (injection.time == 0) {
        std::tie(made.verdict, made.remark) = judgeNoTrip(*this, injection);
        return made;
    }
    made.reading = injection.time;
    if (windows.isEmpty()) {
        made.verdict = Judgement::Fail;
        made.remark = Text::tr("It tripped where it must not.");
        return made;
    }
    std::tie(made.verdict, made.remark) = judgeStage(*this, injection);
    const Window *window = onlyWindowWith(injection.time);
    const bool isInBand = std::ranges::any_of(windows, [&](const Window &each) { return each.has(injection.time); });
    const bool wasOtherFirst =
        injection.fault && excused.contains(injection.fault->type) && injection.time <= windows.first().latest;
    if (!isInBand && !wasOtherFirst) {
        made.verdict = Judgement::Fail;
        made.remark = Text::tr("The time is outside the band.") + ' ' + made.remark;
    }
    if (const Window *shown = window ? window : windows.size() == 1 ? &windows.first() : nullptr) {
        made.reference = shown->nominal;
        made.details.insert({{"earliest", shown->earliest}, {"latest", shown->latest}});
    }
    return made;
}

QList<InjectionPoint> tripPoints(const TripCurve &curve, const QList<double> &multiples, const TripLimits &limits)
{
    QList<InjectionPoint> points{longTimePoint(curve, multiples, limits), shortTimePoint(curve, limits),
                                 instantaneousPoint(curve, limits)};
    InjectionPoint &instantaneous = points.last();
    if (instantaneous.provenBelow <= limits.openingSeconds)
        instantaneous.excused << fault::shortCircuit;
    for (InjectionPoint &point : points) {
        if (point.key != "long_time" && point.obstacle.isEmpty() && curve.ir1Delay &&
            longSeconds(curve, std::ranges::min(multiples), point.current) * (1 - limits.longPercent / 100) <=
                point.windows.first().latest)
            point.excused << fault::overload;
    }
    return points;
}

QList<InjectionPoint> leakagePoints(double level, const std::array<double, 3> &limits)
{
    const auto point = [level](const QString &key, double multiple, const QList<InjectionPoint::Window> &windows) {
        return InjectionPoint{.key = key,
                              .label = Text::tr("%1 × the level").arg(formatNumber(multiple)),
                              .current = multiple * level,
                              .currentUnit = "mA",
                              .timeUnit = "ms",
                              .windows = windows,
                              .causes = {fault::residualRise, fault::residualCurrent, fault::electricShock},
                              .leastLogged = 0.4 * level, // it may log the current at which it began to act
                              .mostLogged = 1.3 * multiple * level};
    };
    return {point("half", 0.5, {}), point("x1", 1, {{0, limits[0]}}), point("x2", 2, {{0, limits[1]}}),
            point("x5", 5, {{0, limits[2]}})};
}

} // namespace fb::matis
