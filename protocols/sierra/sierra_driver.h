#pragma once

#include "protocols/model/driver.h"
#include "protocols/sierra/flow_zero.h"

namespace fb::sierra {

class FlowDriver : public Driver
{
    Q_OBJECT

public:
    explicit FlowDriver(Station &station) : Driver(station), m_client(station) {}

    Task<Identity> identify() override;

    Task<QString> readSerial(Priority priority) override { return m_client.readText("Srnm", {.priority = priority}); }

    Task<Reading> read(Priority priority) override;

    [[nodiscard]] Settings settings(const Values &) const override { return settingsOf(parameters(m_client.scale())); }

    Task<Values> readSetting(const QString &key) override;
    Task<Done> write(const Setting &setting, const Value &value) override;
    [[nodiscard]] bool agrees(const Setting &setting, const Value &wanted, const Value &found) const override;
    void refine(Plan &plan, const Values &current) const override;
    Task<Error> explainRefusal(const Error &error) override;

    [[nodiscard]] ActionHandlers handlers() override;
    [[nodiscard]] std::optional<QString> whyNotOffered(const QString &key) const override;

    [[nodiscard]] QList<Inquiry> inquiries() const override { return {{"?Srnm"}, {"?Vern"}, {"?Span", "^(:..)?Span"}}; }

    [[nodiscard]] std::optional<LeftOn> leftOn() const override;
    [[nodiscard]] Survey surveyed() const override;

    [[nodiscard]] bool needsWatching() const override
    {
        return (m_departure && !m_straying) || (m_offZeroSince && !m_isOffZero);
    }

    [[nodiscard]] std::unique_ptr<Listener> makeListener() override;

signals:
    void setpointWritten();

private:
    /// The reading from which on the flow has been away from the setpoint.
    struct Departure
    {
        Duration time;
        double flow;
        double setpoint;
    };

    Task<Reading> addSetpoint(double flow, Priority priority);
    Reading makeReading(double flow, std::optional<double> setpoint);
    void watchZero(double flow, std::optional<double> setpoint);
    Task<Outcome> stopFlow();

    /// One that was last seen with its valve open is none, whatever it has stopped answering.
    [[nodiscard]] bool isMeter() const { return m_client.lacks("Setr") && m_client.lacks("Setf") && !(m_setpoint > 0); }

    FlowClient m_client;
    FlowZero m_zero{m_client};
    bool m_lastWriteWasSetpoint = false;

    std::optional<double> m_setpoint;
    std::optional<Departure> m_departure;
    bool m_straying = false;
    std::optional<Duration> m_offZeroSince;
    bool m_isOffZero = false;
    bool m_gasOn = false; ///< At the last reading, write or stop.
};

} // namespace fb::sierra
