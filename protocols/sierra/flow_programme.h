#pragma once

#include "protocols/sierra/flow_procedure.h"
#include "protocols/sierra/segments.h"
#include "protocols/sierra/totaliser.h"

namespace fb::sierra {

/// Runs steps and ramps on the RAM setpoint, and fails if the flow does not follow. At its end, the last setpoint stays
/// on. If it ends early or at zero, it stops the flow.
class FlowProgramme : public FlowProcedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    FlowProgramme(Instrument &instrument, const Values &inputs);

    /// A pause holds the present setpoint.
    [[nodiscard]] bool canPause() const override { return true; }

    [[nodiscard]] double elapsedSeconds() const { return toSeconds(m_elapsed); }

private:
    Task<Done> perform() override;
    Task<Done> cleanUp(const Result<Done> &performed) override;
    Task<Done> readInitialSetpoint();
    Task<Done> askToRun();
    Task<bool> tick();
    Task<bool> awaitLastFlow();
    void noteReading(const Reading &reading);
    void noteAstray(double flow, double due);

    void plotReading(const Reading &reading);

    QString m_rows;
    int m_runs;
    Totaliser m_total;
    double m_plotStep = 0; ///< The least time between two points of the plot, in seconds.
    QList<Segment> m_segments;
    double m_initial = 0;
    std::optional<double> m_sent;
    Duration m_elapsed = 0s;
    Duration m_lastTick = 0s;
};

} // namespace fb::sierra
