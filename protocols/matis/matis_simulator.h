#pragma once

#include "protocols/matis/matis_settings.h"
#include "protocols/modbus/modbus_server.h"

namespace fb::matis {

/// A breaker on either map. Its load, leakage and supply trip it by its own settings.
class BreakerSimulator : public modbus::Server
{
    Q_OBJECT
public:
    BreakerSimulator(Clock &clock, const Connection &connection);

    [[nodiscard]] Value setting(const QString &key) const override { return m_settings.value(key); }

    QString referenceText() override;

    /// Oldest first.
    [[nodiscard]] const QList<FaultRecord> &faults() const { return m_faults; }

private:
    [[nodiscard]] bool supports(modbus::Function function) const override;
    QMap<quint16, quint16> registers(modbus::Space space) override;
    bool write(const modbus::Query &query) override;
    void advance() override;
    void controlChanged(const QString &key) override;

    void decodeHolding();
    [[nodiscard]] Traits traits() const;
    [[nodiscard]] WallTime timeAt(Duration moment) const;
    [[nodiscard]] double current(int phase) const;

    /// The injected one while a set is on, and otherwise the plant's.
    [[nodiscard]] double amperes() const { return m_injected > 0 ? m_injected : level("load"); }

    [[nodiscard]] double milliamperes() const { return m_injectedLeakage > 0 ? m_injectedLeakage : level("leakage"); }

    [[nodiscard]] std::optional<std::pair<int, double>> pendingTrip() const;
    void trip(int type, Duration moment);
    bool operate(Operation operation);
    void stepCursor(int step);
    bool writeRegister(quint16 address, quint16 word);
    [[nodiscard]] Words stampOf(const FaultRecord &fault) const;
    void addLegacyInputs(QMap<quint16, quint16> &all);
    void addModernRegisters(QMap<quint16, quint16> &all);

    Map m_map;
    quint16 m_serial;                 ///< The last word of its serial number.
    QMap<quint16, quint16> m_holding; ///< The settings registers.
    Values m_settings;
    qint64 m_clockError = -47; ///< Seconds.
    int m_state = stateClosed;
    int m_nextState = stateClosed;
    Duration m_settlesAt = 0s;
    double m_heat = 0; ///< It trips at 1.
    Duration m_advancedTo;
    QList<FaultRecord> m_faults;
    qsizetype m_cursor = 0;
    int m_counter = 0;
    double m_injected = 0; ///< The set switches itself off when the breaker trips.
    double m_injectedLeakage = 0;
    std::optional<Duration> m_injectedSince; ///< With the breaker closed.
    std::optional<Duration> m_tripTime;      ///< On the set's timer.
};

} // namespace fb::matis
