#pragma once

#include "protocols/model/listener.h"
#include "protocols/sierra/sierra_client.h"

namespace fb::sierra {

/// The controller, from its replies to another master. Each names what it holds, so the requests need not be heard.
class FlowListener : public Listener
{
public:
    using MakeReading = std::function<Reading(double flow, std::optional<double> setpoint)>;

    /// It gives the client its scale.
    FlowListener(FlowClient &client, MakeReading makeReading) : m_client(client), m_makeReading(std::move(makeReading))
    {
    }

    Gleaning take(const Overheard &exchange) override;

    [[nodiscard]] Identity identity() const override { return m_identity; }

private:
    struct Timed
    {
        std::optional<double> value;
        Duration currentUntil = 0s;
    };

    [[nodiscard]] std::optional<double> current(const Timed &timed) const
    {
        return m_client.clock().now() <= timed.currentUntil ? timed.value : std::nullopt;
    }

    [[nodiscard]] Reading withSetpoint(bool hasChanged) const;
    Values takeSetting(const QByteArray &tag, const QByteArray &text);

    FlowClient &m_client;
    MakeReading m_makeReading;
    Identity m_identity{"SmartTrak 50"};
    Timed m_flow;
    Timed m_setpoint;
    Reading m_judged; ///< When the flow was last heard.
};

} // namespace fb::sierra
