#pragma once

#include "protocols/thornton/thornton_readings.h"

namespace fb::thornton {

/// Carries out the meter's actions.
class MeterActions : public QObject
{
    Q_OBJECT

public:
    MeterActions(MeterClient &client, MeterReadings &readings) : m_client(client), m_readings(readings) {}

    [[nodiscard]] ActionHandlers handlers();

private:
    /// For a command whose effect cannot be read.
    Task<Outcome> acknowledge(const Task<Done> &sent, const QString &text);
    Task<Outcome> selfTest();
    Task<Outcome> echoTest(const ActionHandler::Call &call);
    Task<bool> echoOnce(const ActionHandler::Call &call);
    Task<Outcome> pressKey(int code);
    Task<Outcome> holdOutput(const Values &arguments);
    Task<Outcome> switchAutomaticOutput(bool on);
    Task<Outcome> confirmAutomaticOutput(bool on, int triesLeft);
    Task<Outcome> factoryReset();
    Task<Outcome> findAfterFactoryReset(const Result<Done> &sent);
    Task<Outcome> uspCheck();

    MeterClient &m_client;
    MeterReadings &m_readings;
    int m_echoesSent = 0;
    int m_echoesSpoilt = 0;
    std::optional<Duration> m_echoTimeout; ///< Where the first echo was slow.
};

} // namespace fb::thornton
