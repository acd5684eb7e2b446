#pragma once

#include "protocols/sierra/sierra_client.h"

namespace fb::sierra {

/// Sets the setpoint to zero at once, and then judges by the flow. It is the one write that is sent again by itself:
/// only after a reading has shown that the gas is still on.
class FlowStop : public QObject
{
    Q_OBJECT

public:
    FlowStop(FlowClient &client, QObject *parent) : QObject(parent), m_client(client) {}

    Task<Outcome> run();

    /// A new setpoint is being written, so the flow says no more about this stop.
    void supersede() { m_superseded = true; }

private:
    Task<Done> sendZero();
    Task<Done> readSetpoint(const Result<std::optional<double>> &acknowledged);
    Task<Done> learnScale();
    Task<bool> watchFlow();
    Task<Done> lookAtSetpointAgain();
    Task<bool> takeFlow(double flow);
    [[nodiscard]] Result<Outcome> judge(const Result<Done> &watched) const;
    [[nodiscard]] bool hasStopped(double flow) const;

    FlowClient &m_client;
    int m_sent = 0;
    Duration m_sentAt = 0s;
    std::optional<double> m_setpoint; ///< As read back, or else as acknowledged.
    bool m_setpointWasRead = false;
    QList<double> m_flows;
    bool m_superseded = false;
};

} // namespace fb::sierra
