#include "protocols/sierra/step_response.h"

#include <cmath>

namespace fb::sierra {

StepResponse analyseStep(const QList<FlowSample> &samples, double from, double to, double fullScale,
                         const StepLimits &limits)
{
    StepResponse response;
    if (samples.isEmpty())
        return response;
    const double band = limits.band / 100 * fullScale;
    for (const FlowSample &sample : samples) {
        if (std::abs(sample.flow - to) > band)
            response.settlingSeconds.reset();
        else if (!response.settlingSeconds)
            response.settlingSeconds = sample.seconds;
        // A step within the band is too small for its overshoot to be told from noise.
        if (std::abs(to - from) > band)
            response.overshoot = std::max(response.overshoot, 100 * (sample.flow - to) / (to - from));
    }
    const QList<FlowSample> tail = samples.last(std::max<qsizetype>(1, samples.size() / 4));
    for (const FlowSample &sample : tail)
        response.steadyError += 100 * (sample.flow - to) / fullScale / double(tail.size());
    response.passed = response.settlingSeconds && *response.settlingSeconds <= limits.settlingSeconds &&
                      response.overshoot <= limits.overshoot && std::abs(response.steadyError) <= limits.steadyError;
    return response;
}

} // namespace fb::sierra
