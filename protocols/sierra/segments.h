#pragma once

#include "protocols/model/setting.h"

namespace fb::sierra {

/// One row of a programme.
struct Segment
{
    double setpoint = 0;
    double rampSeconds = 0; ///< 0 is a step.
    double holdSeconds = 0;
};

constexpr qsizetype segmentLimit = 1000;

/// Reads rows of SETPOINT:RAMP:HOLD with spaces or semicolons between them. A setpoint that ends in % is of full scale.
/// An error names the first row that the controller cannot run.
Result<QList<Segment>> parseSegments(const QString &text, const Setting &setpoint, int runs = 1);
double lengthOf(const QList<Segment> &segments);
/// The setpoint that is due after `seconds`, starting from `initial`.
double setpointAt(const QList<Segment> &segments, double initial, double seconds);

} // namespace fb::sierra
