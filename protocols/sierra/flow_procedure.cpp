#include "protocols/sierra/flow_procedure.h"

namespace fb::sierra {

Task<Done> FlowProcedure::setFlow(double flow)
{
    if (const auto allowed = mayGoOn(); !allowed)
        return allowed;
    // Whatever has ended the procedure meanwhile also explains a write that did not hold.
    return m_valve.set(flow).always(
        this, [this](const Result<Done> &written) { return mayGoOn().and_then([&written](Done) { return written; }); });
}

} // namespace fb::sierra
