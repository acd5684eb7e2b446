#include "protocols/modbus/modbus_codec.h"

#include "protocols/core/text.h"

#include <bit>
#include <cmath>

namespace fb::modbus {
namespace {

QByteArray head(const Query &query)
{
    return QByteArray(1, char(query.unit)) + char(query.function);
}

bool isSingleWrite(Function function)
{
    return function == Function::WriteCoil || function == Function::WriteRegister;
}

} // namespace

Space Query::space() const
{
    if (function == Function::ReadInput)
        return Space::Input;
    return function == Function::ReadHolding || function == Function::WriteRegister ||
                   function == Function::WriteRegisters
               ? Space::Holding
               : Space::Coil;
}

QByteArray encode(const Query &query)
{
    QByteArray body =
        head(query) + toBytes({query.address, isSingleWrite(query.function) ? query.values.value(0) : query.count});
    if (query.function == Function::WriteRegisters)
        body += char(2 * query.values.size()) + toBytes(query.values);
    return body;
}

std::optional<Query> decodeQuery(const QByteArray &payload)
{
    if (payload.size() < 6 || queryLength(payload) != payload.size())
        return std::nullopt;
    Query query{quint8(payload.at(0)), Function(payload.at(1)), wordAt(payload, 2), wordAt(payload, 4)};
    if (isSingleWrite(query.function))
        query.values = {std::exchange(query.count, 1)};
    else if (!query.isRead())
        query.values = toWords(QByteArrayView(payload).sliced(7));
    return query;
}

QByteArray encodeReply(const Query &query, const Words &data)
{
    if (!query.isRead())
        return encode(query).left(6);
    QByteArray bytes = toBytes(data);
    if (query.space() == Space::Coil) {
        bytes = QByteArray((data.size() + 7) / 8, 0);
        for (qsizetype bit = 0; bit < data.size(); ++bit)
            bytes[bit / 8] = char(bytes.at(bit / 8) | int(data.at(bit) != 0) << bit % 8);
    }
    return head(query) + char(bytes.size()) + bytes;
}

QByteArray encodeException(quint8 unit, quint8 function, quint8 code)
{
    return QByteArray(1, char(unit)) + char(function | 0x80) + char(code);
}

std::optional<Words> decodeReply(const Query &query, const QByteArray &payload)
{
    if (!query.isRead())
        return payload == encodeReply(query, {}) ? std::optional(Words()) : std::nullopt;
    const qsizetype size = qsizetype(2) * query.count;
    if (query.space() == Space::Coil || payload.size() != size + 3 || !payload.startsWith(head(query) + char(size)))
        return std::nullopt;
    return toWords(QByteArrayView(payload).sliced(3, size));
}

std::optional<quint8> decodeException(const Query &query, const QByteArray &payload)
{
    if (payload.size() != 3 || quint8(payload.at(0)) != query.unit ||
        quint8(payload.at(1)) != (quint8(query.function) | 0x80))
        return std::nullopt;
    return quint8(payload.at(2));
}

QString exceptionText(quint8 code)
{
    const QMap<int, QString> names{{1, Text::tr("illegal function")},
                                   {2, Text::tr("illegal address")},
                                   {3, Text::tr("illegal value")},
                                   {4, Text::tr("device failure")},
                                   {5, Text::tr("accepted, still working")},
                                   {6, Text::tr("device busy")},
                                   {7, Text::tr("negative acknowledge")},
                                   {8, Text::tr("memory parity error")},
                                   {10, Text::tr("gateway path unavailable")},
                                   {11, Text::tr("gateway target failed to respond")}};
    return Text::tr("Modbus exception %1").arg(code) +
           (names.contains(code) ? " (" + names.value(code) + ')' : QString());
}

Error exceptionError(const Query &query, quint8 code)
{
    const QString reported = Text::tr("The instrument reports %1.").arg(exceptionText(code));
    const int number = code == 0 ? 256 : code; // an Error without a code was not answered at all
    switch (code) {
    case 1:
    case 2:
    case 3:
    case 7:
        return {ErrorKind::Rejected,
                Text::tr("The instrument refused the request: %1.").arg(exceptionText(code)),
                {},
                number};
    case 5:
        return {query.isRead() ? ErrorKind::Busy : ErrorKind::Unfinished, reported, {}, number};
    case 6:
        return {ErrorKind::Busy, reported, Text::tr("It has not carried the request out. Try again."), number};
    case 10:
    case 11:
        return {ErrorKind::Timeout,
                Text::tr("The gateway got no reply from the instrument: %1.").arg(exceptionText(code)),
                Text::tr("Check the address, and the gateway's serial side."), number};
    default: // it may have been carried out in part
        return {ErrorKind::BadReply, reported, {}, number};
    }
}

qsizetype replyLength(QByteArrayView start)
{
    if (start.size() < 3)
        return 3;
    const auto function = quint8(start[1]);
    if (function >= 1 && function <= 4)
        return 3 + quint8(start[2]);
    if (function == 5 || function == 6 || function == 15 || function == 16)
        return 6;
    return function > 0x80 && function <= 0xAB ? 3 : 0;
}

qsizetype queryLength(QByteArrayView start)
{
    if (start.size() < 2)
        return 6;
    const auto function = quint8(start[1]);
    if (function >= 1 && function <= 6)
        return 6;
    if (function == 15 || function == 16)
        return 7 + (start.size() < 7 ? 0 : quint8(start[6]));
    return 0;
}

quint16 wordAt(QByteArrayView bytes, qsizetype offset)
{
    return quint16(quint8(bytes[offset]) << 8 | quint8(bytes[offset + 1]));
}

Words toWords(QByteArrayView bytes)
{
    Words words;
    words.reserve(bytes.size() / 2);
    for (qsizetype offset = 0; offset + 1 < bytes.size(); offset += 2)
        words << wordAt(bytes, offset);
    return words;
}

QByteArray toBytes(const Words &words)
{
    QByteArray bytes;
    for (const quint16 word : words)
        bytes.append(char(word >> 8)).append(char(word & 0xFF));
    return bytes;
}

std::optional<double> floatValue(quint32 bits)
{
    const auto value = std::bit_cast<float>(bits);
    return std::isfinite(value) ? std::optional(QByteArray::number(double(value), 'g', 7).toDouble()) : std::nullopt;
}

quint32 floatBits(double value)
{
    return std::bit_cast<quint32>(float(value));
}

} // namespace fb::modbus
