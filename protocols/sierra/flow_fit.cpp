#include "protocols/sierra/flow_fit.h"

#include <QMap>

#include <algorithm>
#include <cmath>

namespace fb::sierra {
namespace {

std::optional<double> hysteresisOf(const QList<FlowPoint> &points)
{
    std::optional<double> largest;
    for (const FlowPoint &up : points) {
        for (const FlowPoint &down : points) {
            if (up.percent == down.percent && !up.isFalling && down.isFalling)
                largest = std::max(largest.value_or(0),
                                   std::abs((up.reading - up.reference) - (down.reading - down.reference)));
        }
    }
    return largest;
}

std::optional<double> linearityOf(const QList<FlowPoint> &points, double slope, double intercept)
{
    QMap<int, double> residuals;
    for (const FlowPoint &point : points)
        residuals[point.percent] += (point.reference - intercept - slope * point.reading) /
                                    double(std::ranges::count(points, point.percent, &FlowPoint::percent));
    double largest = 0;
    for (const double residual : std::as_const(residuals))
        largest = std::max(largest, std::abs(residual));
    return residuals.size() >= 3 ? std::optional(largest) : std::nullopt;
}

} // namespace

std::optional<FlowFit> FlowFit::of(const QList<FlowPoint> &points, double fullScale)
{
    if (points.isEmpty())
        return std::nullopt;
    const auto [lowest, highest] = std::ranges::minmax(points, {}, &FlowPoint::reading);
    const bool showsZero = highest.reading - lowest.reading >= 0.2 * fullScale;
    double meanReading = 0;
    double meanReference = 0;
    for (qsizetype index = 0; showsZero && index < points.size(); ++index) {
        meanReading += points.at(index).reading / double(points.size());
        meanReference += points.at(index).reference / double(points.size());
    }
    double products = 0;
    double squares = 0;
    for (const FlowPoint &point : points) {
        products += (point.reading - meanReading) * (point.reference - meanReference);
        squares += (point.reading - meanReading) * (point.reading - meanReading);
    }
    if (products <= 0)
        return std::nullopt;
    FlowFit fit{.slope = products / squares, .hysteresis = hysteresisOf(points)};
    if (showsZero) {
        const double intercept = meanReference - fit.slope * meanReading;
        fit.zero = -intercept / fit.slope;
        fit.linearity = linearityOf(points, fit.slope, intercept);
    }
    return fit;
}

} // namespace fb::sierra
