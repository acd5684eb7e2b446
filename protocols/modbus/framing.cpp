#include "protocols/modbus/framing.h"

#include "protocols/core/text.h"
#include "protocols/link/checksums.h"
#include "protocols/modbus/modbus_codec.h"

namespace fb::modbus {
namespace {

constexpr qsizetype crcSize = 2;
constexpr qsizetype headerSize = 6;
constexpr qsizetype longestPayload = 254;

/// The length of the frame if the bytes begin with a payload of this length and its CRC, or else 0.
qsizetype soundFrame(QByteArrayView bytes, qsizetype payload)
{
    const qsizetype length = payload + crcSize;
    return payload > 0 && length <= bytes.size() && hasGoodCrc(bytes.first(length)) ? length : 0;
}

/// The length of the first frame in bytes that begin with none of a known function. For another function, the CRC is
/// all there is to go by. Rubbish is one frame.
qsizetype firstOfTheRest(QByteArrayView bytes)
{
    const bool isOtherFunction = bytes.size() >= 4 && replyLength(bytes) == 0 && bytes[1] > 0 && bytes[1] <= 43;
    for (qsizetype payload = 2; isOtherFunction && !hasGoodCrc(bytes) && payload <= longestPayload; ++payload) {
        if (const qsizetype length = soundFrame(bytes, payload))
            return length;
    }
    return bytes.size();
}

class RtuFraming final : public Framing
{
public:
    [[nodiscard]] QByteArray wrap(const QByteArray &payload) const override { return withCrc(payload); }

    [[nodiscard]] QByteArray payloadOf(const QByteArray &frame) const override
    {
        return frame.left(std::max<qsizetype>(0, frame.size() - crcSize));
    }

    [[nodiscard]] qsizetype payloadOffset() const override { return 0; }

    // Frames are found by length and CRC, since USB adapters and TCP do not preserve the silence between them.
    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        const qsizetype expected = replyLength(buffer);
        if (const qsizetype length = soundFrame(buffer, expected))
            return length;
        // A reply that ends in a zero byte has a good CRC one byte early, so it must be whole before other forms are
        // tried.
        const bool growing = expected > 0 && expected + crcSize > buffer.size();
        if (growing && !idle)
            return 0;
        if (const qsizetype length = soundFrame(buffer, queryLength(buffer)))
            return length;
        for (qsizetype offset = 1; offset + 5 <= buffer.size(); ++offset) {
            const QByteArrayView rest = QByteArrayView(buffer).sliced(offset);
            if (soundFrame(rest, replyLength(rest)) || soundFrame(rest, queryLength(rest)))
                return firstOfTheRest(QByteArrayView(buffer).first(offset));
        }
        return idle && !growing ? firstOfTheRest(buffer) : 0;
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        if (frame.size() < 4)
            return {Verdict::Bad};
        return Verdict::compare(withCrc(frame.chopped(2)).right(2).toHex(' ').toUpper(),
                                frame.right(2).toHex(' ').toUpper());
    }

    void explain(const QByteArray &frame, Explanation &explanation) const override
    {
        explanation.fields << Explanation::Field{frame.size() - 2, 2, Text::tr("CRC"), toHex(frame.right(2))};
    }
};

/// The length of the frame that has this header, or 0 if it is none.
qsizetype lengthByHeader(QByteArrayView bytes)
{
    if (bytes.size() < headerSize || wordAt(bytes, 2) != 0)
        return 0;
    const qsizetype payload = wordAt(bytes, 4);
    return payload >= 2 && payload <= longestPayload ? headerSize + payload : 0;
}

class TcpFraming final : public Framing
{
public:
    [[nodiscard]] QByteArray wrap(const QByteArray &payload) const override
    {
        return toBytes({1, 0, quint16(payload.size())}) + payload;
    }

    [[nodiscard]] QByteArray payloadOf(const QByteArray &frame) const override { return frame.mid(headerSize); }

    [[nodiscard]] qsizetype payloadOffset() const override { return headerSize; }

    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        if (buffer.size() < headerSize)
            return 0;
        if (const qsizetype length = lengthByHeader(buffer))
            return length <= buffer.size() ? length : 0;
        // Registers can look like a header, so after rubbish a frame counts only if the bytes end with it.
        for (qsizetype offset = 1; offset + headerSize < buffer.size(); ++offset) {
            if (lengthByHeader(QByteArrayView(buffer).sliced(offset)) == buffer.size() - offset)
                return offset;
        }
        return idle ? buffer.size() : 0;
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        return {!frame.isEmpty() && lengthByHeader(frame) == frame.size() ? Verdict::None : Verdict::Bad};
    }

    void explain(const QByteArray &frame, Explanation &explanation) const override
    {
        const auto field = [&frame](qsizetype offset, const QString &name) {
            return Explanation::Field{offset, 2, name, QString::number(wordAt(frame, offset))};
        };
        explanation.fields =
            QList{field(0, Text::tr("Transaction")), field(2, Text::tr("Protocol")), field(4, Text::tr("Length"))} +
            explanation.fields;
    }
};

} // namespace

const Framing &rtu()
{
    static const RtuFraming instance;
    return instance;
}

const Framing &tcp()
{
    static const TcpFraming instance;
    return instance;
}

const Framing &framingOf(const Connection &connection)
{
    return connection.isModbusTcp() ? tcp() : rtu();
}

QByteArray withCrc(const QByteArray &body)
{
    const quint16 crc = crc16Modbus(body);
    return body + char(crc & 0xFF) + char(crc >> 8);
}

bool hasGoodCrc(QByteArrayView frame)
{
    return frame.size() >= 4 && crc16Modbus(frame) == 0;
}

} // namespace fb::modbus
