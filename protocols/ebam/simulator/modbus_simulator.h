#pragma once

#include "protocols/ebam/modbus/byte_order.h"
#include "protocols/ebam/simulator/simulated_monitor.h"
#include "protocols/modbus/modbus_server.h"

namespace fb::ebam {

/// The simulated monitor on Modbus. Its byte orders 1 to 4 are ABCD, CDAB, BADC and DCBA, which is a guess.
class ModbusSimulator : public modbus::Server
{
    Q_OBJECT
public:
    ModbusSimulator(Clock &clock, const Connection &connection);

    [[nodiscard]] Value setting(const QString &key) const override
    {
        return key == "modbus_address" ? Value(address().value_or(1)) : control(key);
    }

private:
    [[nodiscard]] bool supports(modbus::Function function) const override;
    QMap<quint16, quint16> registers(modbus::Space space) override;
    bool write(const modbus::Query &query) override;

    void advance() override { m_monitor.advance(); }

    void controlChanged(const QString &key) override { m_monitor.controlChanged(key); }

    [[nodiscard]] LongOrder order() const;
    [[nodiscard]] modbus::Words clockWords() const;
    [[nodiscard]] modbus::Words recordWords(const SimulatedMonitor::Sampled &sampled, const Descriptors &fields) const;

    SimulatedMonitor m_monitor;
};

} // namespace fb::ebam
