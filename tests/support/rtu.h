#pragma once

#include "protocols/modbus/framing.h"
#include "protocols/modbus/modbus_codec.h"

/// The Modbus codec, on whole RTU frames.
namespace fb::test::rtu {

inline QByteArray encode(const modbus::Query &query)
{
    return modbus::withCrc(modbus::encode(query));
}

inline QByteArray encodeReply(const modbus::Query &query, const modbus::Words &data)
{
    return modbus::withCrc(modbus::encodeReply(query, data));
}

inline QByteArray encodeException(quint8 unit, quint8 function, quint8 code)
{
    return modbus::withCrc(modbus::encodeException(unit, function, code));
}

inline std::optional<modbus::Query> decodeQuery(const QByteArray &frame)
{
    return modbus::decodeQuery(modbus::rtu().payloadOf(frame));
}

inline std::optional<modbus::Words> decodeReply(const modbus::Query &query, const QByteArray &frame)
{
    return modbus::decodeReply(query, modbus::rtu().payloadOf(frame));
}

} // namespace fb::test::rtu
