#pragma once

#include "protocols/procedures/procedure_kind.h"
#include "protocols/sierra/sierra_settings.h"
#include "protocols/sierra/valve.h"

namespace fb::sierra {

/// A procedure that moves the valve, and stops the flow when it ends.
class FlowProcedure : public Procedure
{
    Q_OBJECT

public:
    [[nodiscard]] bool takesOver() const override { return true; }

protected:
    FlowProcedure(const Name &name, Instrument &instrument) : Procedure(name, {&instrument}), m_valve(instrument) {}

    [[nodiscard]] Setting setpoint() const { return m_valve.setpoint(); }

    [[nodiscard]] double flowAt(double percent) const { return m_valve.flowAt(percent); }

    Task<Done> setFlow(double flow);

    Task<Done> cleanUp(const Result<Done> &) override { return m_valve.stop(progress()); }

private:
    void onInterrupted(const Error &reason) override { endEarly(m_valve.noteInterruption(reason)); }

    Valve m_valve;
};

} // namespace fb::sierra
