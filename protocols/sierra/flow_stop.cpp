#include "protocols/sierra/flow_stop.h"

#include "protocols/core/text.h"
#include "protocols/model/driver.h"

namespace fb::sierra {

namespace {

constexpr int mostStops = 3;
/// A flow that is still falling after `followTime` is watched until then.
constexpr Duration longestFall = 20s;

Request partOfStop(int attempts = 3)
{
    return {.priority = Priority::Urgent, .attempts = attempts, .isStop = true};
}

} // namespace

Task<Outcome> FlowStop::run()
{
    return sendZero()
        .then(this, &FlowStop::learnScale)
        .then(this, [this] { return repeat(this, &FlowStop::watchFlow); })
        .always(this, &FlowStop::judge);
}

Task<Done> FlowStop::sendZero()
{
    m_sentAt = m_client.clock().now();
    return m_client.writeNumber("Setr", formatNumber(0, m_client.scale().decimals), partOfStop())
        .always(this, &FlowStop::readSetpoint);
}

// The setpoint is optional evidence, so it is asked for once only.
Task<Done> FlowStop::readSetpoint(const Result<std::optional<double>> &acknowledged)
{
    if (acknowledged || statusAfter(acknowledged.error()) != ChangeStatus::NotSent)
        ++m_sent;
    if (!acknowledged && !acknowledged.error().replyLost())
        return fail(acknowledged.error());
    m_setpoint = acknowledged.value_or(std::nullopt);
    return m_client.readNumber("Setr", partOfStop(1))
        .always(this, [this](const Result<double> &setpoint) -> Task<Done> {
            m_setpointWasRead = setpoint.has_value();
            if (setpoint)
                m_setpoint = *setpoint;
            return m_setpoint > 0 && m_sent < mostStops && !m_superseded ? sendZero() : Task<Done>(Done{});
        });
}

// A stop does not wait for the identification.
Task<Done> FlowStop::learnScale()
{
    if (m_client.scale().wasAsked)
        return Done{};
    return m_client.readText("Unts", partOfStop(1)).always(this, [this](const Result<QString> &unit) {
        return m_client.readScale(unit.value_or(QString()), partOfStop(2)).always(this, [] {});
    });
}

Task<bool> FlowStop::watchFlow()
{
    return m_client.clock()
        .after(m_flows.isEmpty() ? 0s : 200ms)
        .then(this, &FlowStop::lookAtSetpointAgain)
        .then(this, [this] { return m_client.readNumber("Flow", partOfStop()); })
        .then(this, &FlowStop::takeFlow);
}

// It may take effect a moment after its acknowledgement.
Task<Done> FlowStop::lookAtSetpointAgain()
{
    if (!(m_setpoint > 0) || !m_setpointWasRead)
        return Done{};
    return m_client.readNumber("Setr", partOfStop(1)).always(this, [this](const Result<double> &setpoint) {
        m_setpointWasRead = setpoint.has_value();
        if (setpoint)
            m_setpoint = *setpoint;
        if (setpoint == 0.0)
            m_sentAt = m_client.clock().now(); // the flow has its time from now on
    });
}

Task<bool> FlowStop::takeFlow(double flow)
{
    const bool stopped = hasStopped(flow) && !m_flows.isEmpty() && hasStopped(m_flows.last());
    const double secondAgo = m_flows.value(m_flows.size() - 5, flow);
    m_flows << flow;
    if ((stopped && !(m_setpoint > 0)) || m_superseded)
        return false;
    // Nothing shows that the controller has heard, and the gas is still on.
    if (!m_setpoint && !hasStopped(flow) && m_sent < mostStops)
        return sendZero().then(this, [] { return true; });
    const bool falling = secondAgo - flow > m_client.band(zeroBand);
    return m_client.clock().now() - m_sentAt < (falling ? longestFall : followTime);
}

bool FlowStop::hasStopped(double flow) const
{
    return std::abs(flow) <= m_client.band(stoppedBand);
}

Result<Outcome> FlowStop::judge(const Result<Done> &watched) const
{
    const QString byHand = tr("Shut off the gas by hand.");
    if (m_superseded)
        return Outcome{tr("The stop was sent, and a new setpoint followed it.")};
    if (!watched && m_sent == 0)
        return fail(watched.error());
    if (m_setpoint > 0)
        return fail(ErrorKind::Mismatch, tr("The setpoint is still %1.").arg(m_client.shown(*m_setpoint)), byHand);
    if (!watched)
        return fail(ErrorKind::OutcomeUnknown,
                    tr("Outcome unknown: the stop was sent, but the flow could not be read.") + ' ' +
                        watched.error().message,
                    tr("Gas may still be flowing.") + ' ' + byHand);

    const double flow = m_flows.last();
    const QString shown = m_client.shown(flow);

    if (m_client.scale().full && flow > m_client.band(followBand))
        return fail(ErrorKind::Mismatch, tr("The flow has not stopped: it still reads %1.").arg(shown),
                    byHand + ' ' + tr("Setpoints work only on units that are configured for digital control."));
    if (!hasStopped(flow))
        return fail(ErrorKind::OutcomeUnknown,
                    tr("Outcome unknown: the stop was sent, but the flow still reads %1.").arg(shown),
                    m_client.scale().full ? tr("The valve may leak, or the zero has drifted.")
                                          : tr("Gas may still be flowing.") + ' ' + byHand);
    if (!m_setpoint)
        return fail(ErrorKind::OutcomeUnknown,
                    tr("Outcome unknown: no gas flows now, but the controller did not confirm the stop."),
                    tr("If its setpoint is still on, gas flows as soon as the supply does."));
    const QString text = m_setpointWasRead ? tr("The flow has stopped: the setpoint is zero, and it reads %1.")
                                           : tr("The flow has stopped: it reads %1. The stop was acknowledged, but the "
                                                "setpoint could not be read back.");
    return Outcome{.text = text.arg(shown), .details = {{"flow", flow}}, .verified = true};
}

} // namespace fb::sierra
