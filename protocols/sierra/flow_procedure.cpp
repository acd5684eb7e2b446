#include "protocols/sierra/flow_procedure.h"

namespace fb::sierra {

Task<Done> FlowProcedure::setFlow(double flow)
{
    if (const auto allowed = mayGoOn(); !allowed)
        return allowed;
    m_mustStop = true;
    // Whatever has ended the procedure meanwhile also explains a write that did not hold.
    return instrument().set({{"setpoint", flow}}).always(this, [this](const Result<Done> &written) {
        return mayGoOn().and_then([&written](Done) { return written; });
    });
}

void FlowProcedure::onInterrupted(const Error &reason)
{
    const bool byStop = instrument().isOnline() && !instrument().connection().readOnly;
    if (byStop)
        m_mustStop = false; // whoever sent that stop learns its outcome
    endEarly({reason.kind, byStop ? tr("It was ended by a stop.")
                                  : tr("It has ended, and will not resume by itself.") + ' ' + reason.message});
}

Task<Done> FlowProcedure::cleanUp(const Result<Done> &)
{
    if (!m_mustStop)
        return Done{};
    progress()->report(0, 0, tr("Stopping the flow"));
    return instrument().perform("stop_flow").always(this, [](const Result<Outcome> &stopped) -> Result<Done> {
        if (stopped)
            return Done{};
        if (stopped.error().kind == ErrorKind::Mismatch || stopped.error().kind == ErrorKind::OutcomeUnknown)
            return fail(stopped.error());
        return fail(ErrorKind::Mismatch, tr("The flow could not be stopped."),
                    tr("The controller keeps its last setpoint: gas may still be flowing."));
    });
}

} // namespace fb::sierra
