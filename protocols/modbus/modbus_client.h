#pragma once

#include "protocols/link/station.h"
#include "protocols/modbus/framing.h"
#include "protocols/modbus/modbus_codec.h"

namespace fb::modbus {

/// Modbus requests to the address of a Station.
class Client
{
public:
    explicit Client(Station &station) : m_station(station) {}

    /// `how` gives the priority, the attempts and their like.
    Task<Words> read(Space space, quint16 address, quint16 count, Request how = {});
    [[nodiscard]] Request readRequest(Space space, quint16 address, quint16 count) const;
    /// The same without its framing.
    [[nodiscard]] QByteArray readPayload(Space space, quint16 address, quint16 count) const;

    [[nodiscard]] const Framing &framing() const { return framingOf(m_station.connection()); }

    Task<Done> writeRegister(quint16 address, quint16 value, Effect effect = Effect::Write,
                             Priority priority = Priority::User);
    Task<Done> writeRegisters(quint16 address, const Words &values);
    Task<Done> setCoil(quint16 address, Priority priority);

private:
    [[nodiscard]] Query addressed(Query query) const;
    Task<Words> send(Query query, Request request);

    Station &m_station;
};

} // namespace fb::modbus
