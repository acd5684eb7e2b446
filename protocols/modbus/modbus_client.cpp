#include "protocols/modbus/modbus_client.h"

namespace fb::modbus {

namespace {

Query readQuery(Space space, quint16 address, quint16 count)
{
    return {.function = space == Space::Input ? Function::ReadInput : Function::ReadHolding,
            .address = address,
            .count = count};
}

Request requestFor(const Query &query, const Framing &framing, Request request)
{
    request.bytes = framing.wrap(encode(query));
    request.match = [query, &framing](const QByteArray &frame, qsizetype) -> Result<Match> {
        const QByteArray payload = framing.payloadOf(frame);
        if (const auto code = decodeException(query, payload))
            return fail(exceptionError(query, *code));
        return decodeReply(query, payload) ? Match::Complete : Match::Unrelated;
    };
    return request;
}

} // namespace

Task<Words> Client::read(Space space, quint16 address, quint16 count, Request how)
{
    return send(readQuery(space, address, count), std::move(how));
}

Request Client::readRequest(Space space, quint16 address, quint16 count) const
{
    return requestFor(addressed(readQuery(space, address, count)), framing(), {});
}

QByteArray Client::readPayload(Space space, quint16 address, quint16 count) const
{
    return encode(addressed(readQuery(space, address, count)));
}

Task<Done> Client::writeRegister(quint16 address, quint16 value, Effect effect, Priority priority)
{
    return send({.function = Function::WriteRegister, .address = address, .values = {value}},
                {.effect = effect, .priority = priority, .mirrored = true})
        .ignoreValue();
}

Task<Done> Client::writeRegisters(quint16 address, const Words &values)
{
    return send({.function = Function::WriteRegisters,
                 .address = address,
                 .count = quint16(values.size()),
                 .values = values},
                {.effect = Effect::Write})
        .ignoreValue();
}

Task<Done> Client::setCoil(quint16 address, Priority priority)
{
    return send({.function = Function::WriteCoil, .address = address, .values = {0xFF00}},
                {.effect = Effect::Command, .priority = priority, .mirrored = true})
        .ignoreValue();
}

Query Client::addressed(Query query) const
{
    query.unit = quint8(m_station.connection().address.value_or(1));
    return query;
}

Task<Words> Client::send(Query query, Request request)
{
    query = addressed(query);
    return m_station.ask(requestFor(query, framing(), std::move(request)))
        .then(&m_station, [query, &framing = framing()](const Reply &reply) {
            return *decodeReply(query, framing.payloadOf(reply.first()));
        });
}

} // namespace fb::modbus
