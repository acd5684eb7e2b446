#pragma once

#include "protocols/sierra/sierra_client.h"

namespace fb::sierra {

/// Zeroes a controller, but only while neither its setpoint nor its flow says that gas is on.
class FlowZero : public QObject
{
    Q_OBJECT

public:
    explicit FlowZero(FlowClient &client) : m_client(client) {}

    /// The guard with the present reading. Fails if it may not be zeroed now.
    Task<QString> describe(const QString &guard);
    Task<Outcome> zero();
    Task<Outcome> reset();

private:
    Task<Done> checkNoFlow();
    Result<Done> checkSetpoint(double setpoint);
    Task<bool> sampleFlow();
    Result<bool> checkFlow(double flow);
    Task<Outcome> confirmZero(const Result<Done> &sent);

    [[nodiscard]] Result<Outcome> judge(const Result<double> &flow) const;

    FlowClient &m_client;
    QList<double> m_flows;
};

} // namespace fb::sierra
