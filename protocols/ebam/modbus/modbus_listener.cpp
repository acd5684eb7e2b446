#include "protocols/ebam/modbus/modbus_listener.h"

#include "protocols/core/text.h"

#include <bit>
#include <cmath>

namespace fb::ebam {

using modbus::Block;
using modbus::Space;

namespace {

/// The monitor measures nothing so small or so large. Not a number is no evidence: it may mean a missing sensor.
bool isAbsurd(quint32 bits)
{
    const float size = std::abs(std::bit_cast<float>(bits));
    return bits != 0 && std::isfinite(size) && (size < 1e-6F || size > 1e7F) && bits != 0x80000000;
}

QList<LongOrder> sensibleOrders(QList<LongOrder> orders, const Block &block, const Descriptors &fields)
{
    for (qsizetype index = 0; index < fields.size(); ++index) {
        if (!map::isInteger(fields.at(index)) && block.has(int(block.first + 2 * index)))
            orders.removeIf([&](const LongOrder &order) { return isAbsurd(order.read(block.words, 2 * index)); });
    }
    return orders;
}

} // namespace

Gleaning ModbusListener::take(const Overheard &exchange)
{
    const Duration now = m_clock.now();
    const std::optional<modbus::Query> query = m_image.take(exchange, now);
    if (!query)
        return {};
    takeOrder(*query);
    if (std::optional<Error> otherModel = takeIdentity())
        return {.hindrance = otherModel};
    const auto fieldsAt = [](quint16 first, const Descriptors &fields) {
        return modbus::fieldsFrom(first, fields.size(), 2);
    };
    const Descriptors live = map::liveFields(m_concentrationUnit);
    if (modbus::readsAnyOf(*query, Space::Input, fieldsAt(map::live, live).mid(1))) {
        m_liveUntil = now + exchange.lifetime;
        return takeValues(m_image.block(Space::Input, fieldsAt(map::live, live), now), live);
    }
    const Descriptors logged = map::recordFields(m_concentrationUnit);
    if (now <= m_liveUntil || !modbus::readsAnyOf(*query, Space::Input, fieldsAt(map::lastRecord, logged).mid(1)))
        return {};
    const Block record = m_image.block(Space::Input, fieldsAt(map::lastRecord, logged), now);
    Gleaning gleaning = takeValues(record, logged);
    if (!gleaning.reading)
        return gleaning;
    const LongOrder order = m_testedOrder ? m_testedOrder->longs : m_possibleOrders.first();
    const std::optional<WallTime> stamp =
        record.has(record.first) ? std::optional(WallTime{order.read(record.words, 0)}) : std::nullopt;
    return Gleaning::of(asLogged(*gleaning.reading, stamp, m_clock.utc()));
}

void ModbusListener::takeOrder(const modbus::Query &query)
{
    constexpr quint16 byteOrderRegister = 1;
    const modbus::Fields fixed{{0, 6}};
    if (!query.isRead() && query.address <= byteOrderRegister && query.address + query.count > byteOrderRegister) {
        m_image = {};
        m_testedOrder.reset();
        m_possibleOrders.clear();
    } else if (modbus::readsAnyOf(query, Space::Input, fixed)) {
        const std::optional<ByteOrder> found = ByteOrder::find(m_image.block(Space::Input, fixed).words);
        if (std::exchange(m_testedOrder, found).value_or(found.value_or(ByteOrder())) != found)
            m_image = {};
    }
}

std::optional<Error> ModbusListener::takeIdentity()
{
    if (!m_testedOrder)
        return std::nullopt;
    if (const Block serial = m_image.block(Space::Input, {map::serialField}); serial.has(serial.first))
        m_identity.serial = m_testedOrder->text(serial.words);
    const Block revision = m_image.block(Space::Input, {map::revisionField});
    if (!revision.has(revision.first))
        return std::nullopt;
    const QStringList parts = m_testedOrder->text(revision.words).split(',');
    m_identity.model = parts.value(0).trimmed();
    m_identity.firmware = parts.value(2).trimmed();
    const Result<Done> ours = checkModel(m_identity.model);
    return ours ? std::nullopt : std::optional(ours.error());
}

// If none is left, the order has been changed at the monitor, and the search begins again.
void ModbusListener::ruleOutOrders(const Block &block, const Descriptors &fields)
{
    if (m_testedOrder && sensibleOrders({m_testedOrder->floats}, block, fields).isEmpty())
        m_testedOrder.reset();
    m_possibleOrders = sensibleOrders(m_possibleOrders, block, fields);
    if (m_possibleOrders.isEmpty())
        m_possibleOrders = sensibleOrders({{false, false}, {true, false}, {false, true}, {true, true}}, block, fields);
}

Gleaning ModbusListener::takeValues(const Block &block, const Descriptors &fields)
{
    ruleOutOrders(block, fields);
    if (m_testedOrder)
        return {.reading = map::readingIn(block, fields, *m_testedOrder, m_readings), .isTypical = true};
    if (m_possibleOrders.size() != 1)
        return {.hindrance = Error{ErrorKind::Unanswered,
                                   Text::tr("What the other master reads does not show the monitor's byte order."),
                                   Text::tr("Have it read input registers 0 to 5 once, or more of the values.")}};
    const ByteOrder order{.longs = m_possibleOrders.first(), .floats = m_possibleOrders.first()};
    Reading reading = map::readingIn(block, fields, order, m_readings);
    reading.conditions << Notice{Severity::Info, "order_inferred",
                                 Text::tr("The byte order is inferred from the values.")};
    return {.reading = reading, .isTypical = true};
}

} // namespace fb::ebam
