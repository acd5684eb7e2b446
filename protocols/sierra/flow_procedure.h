#pragma once

#include "protocols/procedures/procedure_kind.h"
#include "protocols/sierra/sierra_settings.h"

namespace fb::sierra {

/// A procedure that moves the valve, and stops the flow when it ends.
class FlowProcedure : public Procedure
{
    Q_OBJECT

protected:
    FlowProcedure(const Name &name, Instrument &instrument) : Procedure(name, {&instrument}) {}

    [[nodiscard]] Setting setpoint() const { return setpointIn(instrument().settings().table()); }

    Task<Done> setFlow(double flow);
    Task<Done> cleanUp(const Result<Done> &performed) override;

private:
    void onInterrupted(const Error &reason) override;

    bool m_mustStop = false;
};

} // namespace fb::sierra
