#pragma once

#include "protocols/simulation/simulator.h"
#include "protocols/thornton/simulated_menu.h"

namespace fb::thornton {

class MeterSimulator : public Simulator
{
    Q_OBJECT
public:
    MeterSimulator(Clock &clock, const Connection &connection);

    void receive(const QByteArray &bytes) override;
    void restart() override;
    QString referenceText() override;

    [[nodiscard]] Value setting(const QString &key) const override { return m_settings.value(key); }

private:
    void controlChanged(const QString &key) override;
    [[nodiscard]] QByteArray misreply(Misreply kind, const QByteArray &request) const override;
    [[nodiscard]] QByteArray inOtherForm(const QByteArray &reply) const override;
    void declareQuirks();
    std::optional<QByteArray> answer(const QByteArray &line);
    std::optional<QByteArray> setParameter(int code, const QByteArray &text);
    std::optional<QByteArray> pressKey(int code);
    void loadDefaults();
    void store(const Values &values);

    void applyLineSettings();
    void armOutput();

    /// Of the water itself, at cell A or B.
    [[nodiscard]] double trueCelsius(bool b) const { return level("temperature") + (b ? 0.4 : 0); }

    /// In µS/cm, at 25 °C.
    [[nodiscard]] double trueConductivity(bool b) const;
    Measurement measure(const QString &signal);
    QByteArray dataLine();

    QByteArray m_input;
    Values m_settings;
    SimulatedMenu m_menu;
    bool m_keypadTest = false;
    bool m_lineChangeDue = false;
    Timer m_outputTimer;
};

} // namespace fb::thornton
