#include "protocols/modbus/modbus_dialect.h"

#include "protocols/core/text.h"

namespace fb::modbus {
namespace {

QString hexAddress(int address)
{
    return "0x" + QString::fromLatin1(hexDigits(uint(address), 4));
}

QString functionName(quint8 code)
{
    const QMap<int, QString> names{{1, Text::tr("read coils")},
                                   {2, Text::tr("read discrete inputs")},
                                   {3, Text::tr("read holding registers")},
                                   {4, Text::tr("read input registers")},
                                   {5, Text::tr("write coil")},
                                   {6, Text::tr("write register")},
                                   {15, Text::tr("write coils")},
                                   {16, Text::tr("write registers")},
                                   {22, Text::tr("mask write register")},
                                   {23, Text::tr("read and write registers")}};
    return withUnit(QString::number(code), code > 0x80 ? Text::tr("exception") : names.value(code));
}

} // namespace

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
        list << Example{payload, explainPayload(QByteArray::fromHex(payload), std::nullopt).summary};
    return list;
}

QString ModbusDialect::explainRegisters(const Query &query, const Words &words, qsizetype offset,
                                        Explanation &explanation) const
{
    QStringList parts;
    const qsizetype count = words.isEmpty() ? std::min<int>(query.count, 125) : words.size();
    for (qsizetype index = 0; index < count;) {
        const auto address = quint16(query.address + index);
        const Meaning found =
            meaning(query.space(), address, words.mid(index), !query.isRead())
                .value_or(Meaning{hexAddress(address), words.isEmpty() ? QString() : QString::number(words.at(index))});
        if (!words.isEmpty())
            explanation.fields << Explanation::Field{
                offset + 2 * index, 2 * std::min<qsizetype>(found.width, count - index), found.name, found.value};
        parts << (words.isEmpty() ? found.name : found.name + (query.isRead() ? " → " : " = ") + found.value);
        index += found.width;
    }
    if (parts.size() <= 3)
        return parts.join(", ");
    return words.isEmpty() ? parts.first() + " … " + parts.last()
                           : parts.mid(0, 6).join(", ") + (parts.size() > 6 ? ", …" : "");
}

Explanation ModbusDialect::explain(const QByteArray &frame, bool sent, const QByteArray &request) const
{
    const QByteArray payload = m_framing.payloadOf(frame);
    if (payload.size() < 2)
        return {Text::tr("Too short for a Modbus frame")};
    Explanation explanation = explainPayload(payload, sent ? std::nullopt : decodeQuery(m_framing.payloadOf(request)));
    for (Explanation::Field &field : explanation.fields)
        field.offset += m_framing.payloadOffset();
    m_framing.explain(frame, explanation);
    return explanation;
}

Explanation ModbusDialect::explainPayload(const QByteArray &payload, const std::optional<Query> &asked) const
{
    const auto function = quint8(payload.at(1));
    Explanation explanation{Text::tr("Function %1").arg(functionName(function)),
                            {{0, 1, Text::tr("Address"), QString::number(quint8(payload.at(0)))},
                             {1, 1, Text::tr("Function"), functionName(function)}}};
    const std::optional<Words> answer = asked ? decodeReply(*asked, payload) : std::nullopt;
    if (function > 0x80 && payload.size() > 2) {
        const auto code = quint8(payload.at(2));
        explanation.summary = exceptionText(code);
        explanation.isRefusal =
            exceptionError({.function = Function(function & 0x7F)}, code).kind != ErrorKind::Unfinished;
        explanation.fields << Explanation::Field{2, 1, Text::tr("Exception"), explanation.summary};
    } else if (answer && asked->isRead()) {
        explanation.fields << Explanation::Field{2, 1, Text::tr("Byte count"), QString::number(quint8(payload.at(2)))};
        explanation.summary = Text::tr("Read %1").arg(explainRegisters(*asked, *answer, 3, explanation));
    } else if (answer) {
        explanation.summary = Text::tr("Write acknowledged");
        explanation.fields << Explanation::Field{2, 2, Text::tr("First register"), hexAddress(asked->address)};
    } else if (const std::optional<Query> query = decodeQuery(payload)) {
        const bool single = !query->isRead() && payload.size() == 6;
        explanation.fields << Explanation::Field{2, 2, Text::tr("First register"), hexAddress(query->address)};
        if (!single)
            explanation.fields << Explanation::Field{4, 2, Text::tr("Count"), QString::number(query->count)};
        explanation.summary = (query->isRead() ? Text::tr("Read %1") : Text::tr("Write %1"))
                                  .arg(explainRegisters(*query, query->values, single ? 4 : 7, explanation));
    }
    return explanation;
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
