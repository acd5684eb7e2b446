#pragma once

#include "protocols/decoding/byte_layouts.h"

namespace fb::decoding {

/// The dialects to look for. Either of the first two may be null.
struct Protocols
{
    const Dialect *rtu = nullptr;
    const Dialect *tcp = nullptr;
    QList<const Dialect *> texts;
};

/// Finds the sound frames in a stream of bytes, by their lengths and checksums.
class StreamScanner
{
public:
    struct Span
    {
        qsizetype at = 0;
        qsizetype length = 0;
        const Dialect *dialect = nullptr;
        QByteArray frame;
    };

    StreamScanner(const ByteStream &stream, const Protocols &protocols) : m_stream(stream), m_protocols(protocols) {}

    /// Those that lie between these two places.
    [[nodiscard]] QList<Span> scan(qsizetype from, qsizetype to) const;

private:
    [[nodiscard]] QByteArrayView bytes(qsizetype from, qsizetype to) const;
    [[nodiscard]] qsizetype rtuLength(qsizetype at, qsizetype to) const;
    [[nodiscard]] qsizetype tcpLength(qsizetype at, qsizetype to) const;
    [[nodiscard]] std::optional<Span> lineEndingAt(qsizetype from, qsizetype end, qsizetype to) const;

    const ByteStream &m_stream;
    const Protocols &m_protocols;
};

/// The length that the header of a Modbus TCP frame gives, if the function after it agrees. Otherwise 0.
qsizetype lengthByTcpHeader(QByteArrayView start);

} // namespace fb::decoding
