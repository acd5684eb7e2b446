#pragma once

#include "protocols/simulation/simulator.h"

namespace fb::sierra {

struct Message;

class FlowSimulator : public Simulator
{
    Q_OBJECT
public:
    FlowSimulator(Clock &clock, const Connection &connection);

    void receive(const QByteArray &bytes) override;
    void restart() override;
    QString referenceText() override;
    [[nodiscard]] QByteArray asOtherAddress(const QByteArray &reply) const override;

    [[nodiscard]] Value setting(const QString &key) const override
    {
        return Values{{"setpoint", m_setpoint}, {"power_on_setpoint", m_flashSetpoint}, {"span", m_span}}.value(key);
    }

private:
    void advance() override;
    [[nodiscard]] QByteArray misreply(Misreply kind, const QByteArray &request) const override;
    [[nodiscard]] QByteArray inOtherForm(const QByteArray &reply) const override;
    QByteArray answer(const Message &command);
    bool carryOut(const Message &command);
    std::optional<QByteArray> valueOf(const QByteArray &tag);
    [[nodiscard]] double sensed() const;

    QByteArray m_input;
    double m_setpoint = 0;
    double m_flashSetpoint = 0;
    double m_span = 1;
    double m_offset = 0;
    double m_flow = 0;
    double m_slope = 0;
    Duration m_advancedTo;
    double m_earlierSetpoint = 0;
    Duration m_setAt = -1h;
};

} // namespace fb::sierra
