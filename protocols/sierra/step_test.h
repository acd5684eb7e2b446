#pragma once

#include "protocols/sierra/flow_procedure.h"
#include "protocols/sierra/step_response.h"

namespace fb::sierra {

/// Steps through setpoints, samples as fast as the line allows at each, and ends with the flow stopped.
class StepTest : public FlowProcedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    StepTest(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Task<Done> readStartingFlow();
    Task<Done> step(int percent);
    Task<bool> sample();
    void judgeStep(int percent);
    void sumUp();
    void noteWrite(const Change &change);
    void plotStep(double to);

    Value m_points;
    QList<int> m_percents;
    double m_dwellSeconds;
    StepLimits m_limits;
    QList<FlowSample> m_samples;
    Duration m_steppedAt = 0s;
    std::optional<Duration> m_firstStepAt;
    double m_level = 0;
    double m_widestGap = 0;
    double m_latestFirstSample = 0;
    Value m_ownStep; ///< Until it has been sent.
};

} // namespace fb::sierra
