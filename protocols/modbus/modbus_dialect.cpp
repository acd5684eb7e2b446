#include "protocols/modbus/modbus_dialect.h"

#include "protocols/core/text.h"

namespace fb::modbus {

Duration ModbusDialect::minimumGap(const LineSettings &line) const
{
    return isTcp() ? 0us : line.baud > 19200 ? 1750us : line.wireTime(7) / 2;
}

Result<QByteArray> ModbusDialect::complete(const QByteArray &payload, std::optional<int>) const
{
    if (payload.size() < 2 || payload.size() > 254)
        return fail(ErrorKind::InvalidValue, Text::tr("A Modbus frame has 2 to 254 bytes without its framing."),
                    Text::tr("Give address, function and data, as in 01 03 00 00 00 02."));
    return m_framing.wrap(payload);
}

QList<Example> ModbusDialect::examplesOf(const QByteArrayList &payloads) const
{
    QList<Example> list;
    for (const QByteArray &payload : payloads)
        list << Example{payload, summarize(m_framing.wrap(QByteArray::fromHex(payload)), true, {})};
    return list;
}

Explanation ModbusDialect::explain(const QByteArray &frame, bool sent, const QByteArray &request) const
{
    return describe(frame, sent, request, Detail::Fields);
}

QString ModbusDialect::summarize(const QByteArray &frame, bool sent, const QByteArray &request) const
{
    return describe(frame, sent, request, Detail::Summary).summary;
}

Explanation ModbusDialect::describe(const QByteArray &frame, bool sent, const QByteArray &request, Detail detail) const
{
    const QByteArray payload = m_framing.payloadOf(frame);
    if (payload.size() < 2)
        return {Text::tr("Too short for a Modbus frame")};
    PayloadExplainer explainer(payload, names(), detail);
    Explanation explanation =
        sent ? explainer.asRequest() : explainer.asReplyTo(decodeQuery(m_framing.payloadOf(request)));
    for (Explanation::Field &field : explanation.fields)
        field.offset += m_framing.payloadOffset();
    if (detail == Detail::Fields)
        m_framing.explain(frame, explanation);
    return explanation;
}

bool ModbusDialect::namesAll(const QByteArray &request) const
{
    const std::optional<Query> query = decodeQuery(m_framing.payloadOf(request));
    for (int index = 0; query && index < query->count;) {
        const std::optional<Meaning> found = meaning(query->space(), quint16(query->address + index), {}, false);
        if (!found)
            return false;
        index += found->width;
    }
    return query.has_value();
}

QString ModbusDialect::writeHazard(const Query &) const
{
    return uncheckedWrite();
}

bool ModbusDialect::isRead(const QByteArray &bytes) const
{
    const std::optional<Query> query = decodeQuery(m_framing.payloadOf(bytes));
    if (!query || !query->isRead())
        return false;
    // With a wrong CRC, a stray byte and the start of a write look like a read, but hardly like a legal one.
    const int most = query->space() == Space::Coil ? 2000 : 125;
    return m_framing.isSound(bytes) || (!isTcp() && query->unit != 0 && query->count >= 1 && query->count <= most);
}

// A single write looks like its own reply, and neither can be taken for the reply to anything else.
bool ModbusDialect::isRequest(const QByteArray &frame) const
{
    const QByteArray payload = m_framing.payloadOf(frame);
    const std::optional<Query> query = decodeQuery(payload);
    return query && (query->isRead() ? query->space() != Space::Coil || replyLength(payload) != payload.size()
                                     : payload.size() > 6);
}

bool ModbusDialect::mayBeRequest(const QByteArray &frame) const
{
    const QByteArray payload = m_framing.payloadOf(frame);
    return decodeQuery(payload) || (payload.size() >= 2 && queryLength(payload) == 0 && quint8(payload.at(1)) < 0x80);
}

bool ModbusDialect::isWrite(const QByteArray &request) const
{
    // The four reads of data, and those of status, counters, identity, files and queues.
    static const QByteArray reads("\x01\x02\x03\x04\x07\x0B\x0C\x11\x14\x18\x2B");
    const QByteArray payload = m_framing.payloadOf(request);
    return payload.size() >= 2 && !reads.contains(payload.at(1));
}

bool ModbusDialect::acknowledgesWrite(const QByteArray &frame) const
{
    const QByteArray payload = m_framing.payloadOf(frame);
    return payload.size() == 6 &&
           (Function(payload.at(1)) == Function::WriteCoils || Function(payload.at(1)) == Function::WriteRegisters);
}

Pairing ModbusDialect::answerTo(const QByteArray &request, const QByteArray &frame) const
{
    const QByteArray asked = m_framing.payloadOf(request);
    const QByteArray payload = m_framing.payloadOf(frame);
    if (asked.size() < 2 || payload.size() < 3 || payload.at(0) != asked.at(0))
        return Pairing::None;
    if (payload.size() == 3 && payload.at(1) == char(asked.at(1) | 0x80))
        return isFromGateway(quint8(payload.at(2))) ? Pairing::NobodyThere : Pairing::Whole;
    const std::optional<Query> query = decodeQuery(asked);
    bool fits = payload.at(1) == asked.at(1);
    if (query && query->isRead() && query->space() == Space::Coil)
        fits = fits && payload != asked && quint8(payload.at(2)) == (query->count + 7) / 8 &&
               payload.size() == replyLength(payload);
    else if (query)
        fits = decodeReply(*query, payload).has_value();
    return fits ? Pairing::Whole : Pairing::None;
}

const Dialect &ModbusDialect::ofOtherDevices() const
{
    return dialectIn(m_framing);
}

std::optional<quint16> ModbusDialect::transactionOf(const QByteArray &frame) const
{
    return isTcp() && frame.size() >= 2 ? std::optional(wordAt(frame, 0)) : std::nullopt;
}

QByteArray ModbusDialect::withTransaction(const QByteArray &frame, quint16 number) const
{
    return transactionOf(frame) ? toBytes({number}) + frame.mid(2) : frame;
}

std::optional<int> ModbusDialect::addressOf(const QByteArray &bytes) const
{
    const qsizetype at = m_framing.payloadOffset();
    return bytes.size() > at ? std::optional<int>(quint8(bytes.at(at))) : std::nullopt;
}

// A device may pass over stray bytes, so a write counts wherever it starts.
std::optional<QString> ModbusDialect::knownHarm(const QByteArray &bytes) const
{
    const qsizetype around = m_framing.wrap({}).size();
    for (qsizetype offset = 0; offset + m_framing.payloadOffset() < bytes.size(); ++offset) {
        const qsizetype length = queryLength(QByteArrayView(bytes).sliced(offset + m_framing.payloadOffset()));
        const QByteArray frame = bytes.mid(offset, length + around);
        const std::optional<Query> query = decodeQuery(m_framing.payloadOf(frame));
        if (query && !query->isRead() && (offset == 0 || m_framing.isSound(frame)))
            return writeHazard(*query);
    }
    return std::nullopt;
}

Request rawRequest(const QByteArray &bytes, const Framing &framing)
{
    const QByteArray payload = framing.payloadOf(bytes);
    const std::optional<Query> query = decodeQuery(payload);
    return {.bytes = bytes,
            .match = [&framing](const QByteArray &frame,
                                qsizetype) { return framing.isSound(frame) ? Match::Complete : Match::Part; },
            .quiet = 100ms,
            .acceptsDamaged = true,
            .mirrored = query && !query->isRead() && payload.size() == 6};
}

} // namespace fb::modbus
