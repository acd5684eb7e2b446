#include "protocols/sierra/flow_zero.h"

#include "protocols/model/driver.h"

#include <cmath>
#include <numeric>

namespace fb::sierra {

Task<QString> FlowZero::describe(const QString &guard)
{
    return checkNoFlow().then(this, [this, guard] {
        const auto [low, high] = std::ranges::minmax(m_flows);
        QStringList lines{guard, tr("It reads %1 now.").arg(m_client.shown(m_flows.last()))};
        if (high - low > m_client.band(zeroBand))
            lines << tr("Warning: the flow is unsteady, between %1 and %2.")
                         .arg(m_client.shown(low), m_client.shown(high));
        if (m_client.lacks("Setr"))
            lines << tr("It gives no setpoint, so that could not be checked.");
        return lines.join('\n');
    });
}

// It is checked again, since the confirmation may have been open for minutes.
Task<Outcome> FlowZero::zero()
{
    return checkNoFlow().then(this, [this] { return m_client.command("Zero").always(this, &FlowZero::confirmZero); });
}

Task<Outcome> FlowZero::reset()
{
    return m_client.command("Rezr").always(this, [](const Result<Done> &sent) -> Result<Outcome> {
        if (!sent)
            return outcomeUnknown(sent.error());
        return Outcome{tr("It has acknowledged going back to its factory zero.")};
    });
}

Task<Done> FlowZero::checkNoFlow()
{
    m_flows.clear();
    return m_client.readNumber("Setr")
        .always(this, unlessLacking<double>) // a meter has none
        .then(this, [this](std::optional<double> setpoint) { return checkSetpoint(setpoint.value_or(0)); })
        .then(this, [this] { return repeat(this, &FlowZero::sampleFlow); })
        .always(this, [](const Result<Done> &checked) {
            return checked || checked.error().kind == ErrorKind::Rejected ? checked : nothingSent(checked.error());
        });
}

Result<Done> FlowZero::checkSetpoint(double setpoint)
{
    if (setpoint == 0)
        return Done{};
    return fail(ErrorKind::Rejected, tr("The setpoint is %1, so it was not zeroed.").arg(m_client.shown(setpoint)),
                tr("Stop the flow and shut off the gas first."));
}

Task<bool> FlowZero::sampleFlow()
{
    return m_client.clock()
        .after(150ms)
        .then(this, [this] { return m_client.readNumber("Flow"); })
        .then(this, &FlowZero::checkFlow);
}

Result<bool> FlowZero::checkFlow(double flow)
{
    if (std::abs(flow) > m_client.band(followBand) && !m_client.scale().full)
        return fail(ErrorKind::Rejected,
                    tr("It reads %1. Without its full scale, that cannot be told from a flow, so it was not zeroed.")
                        .arg(m_client.shown(flow)));
    if (std::abs(flow) > m_client.band(followBand))
        return fail(ErrorKind::Rejected,
                    tr("It reads %1, which is too much for drift, so it was not zeroed.").arg(m_client.shown(flow)),
                    tr("Shut off the gas before and after it. If it still reads so, reset the zero first."));
    m_flows << flow;
    return m_flows.size() < 8;
}

Task<Outcome> FlowZero::confirmZero(const Result<Done> &sent)
{
    // A small drift reads much like a fresh zero, so the flow cannot stand in for a lost reply.
    if (!sent)
        return outcomeUnknown(sent.error());
    const auto readFlow = [this] { return m_client.readNumber("Flow"); };
    const auto againUnlessZero = [this, readFlow](double flow) {
        return judge(flow) ? Task<double>(flow) : m_client.clock().after(2s).then(this, readFlow);
    };
    return m_client.clock().after(1s).then(this, readFlow).then(this, againUnlessZero).always(this, &FlowZero::judge);
}

Result<Outcome> FlowZero::judge(const Result<double> &flow) const
{
    if (!flow)
        return outcomeUnknown({ErrorKind::Timeout, flow.error().message});
    // A drift that stood out from the noise must have gone, however small it was.
    const auto [low, high] = std::ranges::minmax(m_flows);
    const double before = std::accumulate(m_flows.begin(), m_flows.end(), 0.0) / double(m_flows.size());
    const double noise = std::max(high - low, 2 * std::pow(10.0, -m_client.decimals("Flow", 3)));
    const bool unmoved = std::abs(before) > 2 * noise && std::abs(*flow - before) < std::abs(*flow);
    if (unmoved || std::abs(*flow) > m_client.band(zeroBand))
        return fail(ErrorKind::Mismatch, tr("It still reads %1 after zeroing.").arg(m_client.shown(*flow)),
                    tr("Make sure that no gas flows, and zero again."));
    return Outcome{
        .text = tr("Zeroed. It reads %1.").arg(m_client.shown(*flow)), .details = {{"flow", *flow}}, .verified = true};
}

} // namespace fb::sierra
