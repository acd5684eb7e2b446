#pragma once

#include <QList>

#include <optional>

namespace fb::sierra {

struct StepLimits
{
    double band = 2; ///< Settled means within this many percent of full scale.
    double settlingSeconds = 2;
    double overshoot = 10;    ///< Percent of the step.
    double steadyError = 1.5; ///< Percent of full scale.
};

struct FlowSample
{
    double seconds;
    double flow;
};

struct StepResponse
{
    std::optional<double> settlingSeconds; ///< Nothing if it never stayed in the band.
    double overshoot = 0;
    double steadyError = 0; ///< Over the last quarter of the samples.
    bool passed = false;
};

StepResponse analyseStep(const QList<FlowSample> &samples, double from, double to, double fullScale,
                         const StepLimits &limits);

} // namespace fb::sierra
