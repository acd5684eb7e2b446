#pragma once

#include "protocols/ebam/modbus/modbus_map.h"
#include "protocols/modbus/register_image.h"
#include "protocols/model/listener.h"

namespace fb::ebam {

/// The monitor, from the registers that another master reads. Few masters read the test registers, so the byte order is
/// otherwise taken to be the only one in which no value that has been heard is absurd.
class ModbusListener : public Listener
{
public:
    ModbusListener(const Clock &clock, QByteArray concentrationUnit)
        : m_clock(clock), m_concentrationUnit(std::move(concentrationUnit))
    {
    }

    Gleaning take(const Overheard &exchange) override;

    [[nodiscard]] Identity identity() const override { return m_identity; }

private:
    void takeOrder(const modbus::Query &query);
    [[nodiscard]] std::optional<Error> takeIdentity();
    Gleaning takeValues(const modbus::Block &block, const Descriptors &fields);
    void ruleOutOrders(const modbus::Block &block, const Descriptors &fields);

    const Clock &m_clock;
    QByteArray m_concentrationUnit;
    modbus::RegisterImage m_image;
    std::optional<ByteOrder> m_testedOrder;
    QList<LongOrder> m_possibleOrders;
    Identity m_identity{"E-BAM PLUS"};
    ReadingMaker m_readings;
    Duration m_liveUntil = -1h;
};

} // namespace fb::ebam
