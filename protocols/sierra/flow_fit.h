#pragma once

#include <QList>

#include <optional>

namespace fb::sierra {

struct FlowPoint
{
    int percent = 0;
    bool isFalling = false;
    double reading = 0;
    double reference = 0;
};

/// The straight line through the points of a flow calibration.
struct FlowFit
{
    double slope = 1; ///< Of the reference against the reading: the factor on the span.
    /// What the line reads at no flow. Nothing if the points lie too close together, and the line goes through zero.
    std::optional<double> zero;
    std::optional<double> linearity;  ///< The largest distance of a setpoint's mean from the line. It needs three.
    std::optional<double> hysteresis; ///< The largest difference in error between rising and falling to one setpoint.

    /// All but the slope are in the unit of flow. Nothing if the points give no line that rises.
    static std::optional<FlowFit> of(const QList<FlowPoint> &points, double fullScale);
};

} // namespace fb::sierra
