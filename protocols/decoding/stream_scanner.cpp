#include "protocols/decoding/stream_scanner.h"

#include "protocols/link/dialect.h"
#include "protocols/modbus/framing.h"
#include "protocols/modbus/modbus_codec.h"

#include <algorithm>

namespace fb::decoding {
namespace {

constexpr qsizetype tcpHeaderSize = 6;
constexpr qsizetype longestRtuFrame = 256;
constexpr qsizetype longestTextLine = 512;

bool isOtherFunction(QByteArrayView payload)
{
    return payload.size() >= 2 && payload[1] > 0 && payload[1] <= 43 && modbus::queryLength(payload) == 0;
}

bool isLineEnd(char byte)
{
    return byte == '\r' || byte == '\n';
}

} // namespace

qsizetype lengthByTcpHeader(QByteArrayView start)
{
    if (start.size() < tcpHeaderSize + 2 || modbus::wordAt(start, 2) != 0)
        return 0;
    const qsizetype length = modbus::wordAt(start, 4);
    const QByteArrayView payload = start.sliced(tcpHeaderSize);
    const bool fits = length == modbus::queryLength(payload) || length == modbus::replyLength(payload);
    return fits && length >= 3 && length <= 254 ? tcpHeaderSize + length : 0;
}

QByteArrayView StreamScanner::bytes(qsizetype from, qsizetype to) const
{
    return QByteArrayView(m_stream.bytes).sliced(from, to - from);
}

// A frame that is followed by a zero byte has a good CRC with that byte too, so the end of a row decides.
qsizetype StreamScanner::rtuLength(qsizetype at, qsizetype to) const
{
    const QByteArrayView start = bytes(at, to);
    const auto isSound = [start](qsizetype length) {
        return length <= start.size() && modbus::hasGoodCrc(start.first(length));
    };
    if (!m_protocols.rtu || start.size() < 4)
        return 0;
    if (isOtherFunction(start) && m_stream.isRowEdge(at)) {
        for (qsizetype length = 4; length <= std::min(start.size(), longestRtuFrame); ++length) {
            if (m_stream.isRowEdge(at + length) && isSound(length))
                return length;
        }
    }
    const qsizetype query = modbus::queryLength(start) + 2;
    const qsizetype reply = modbus::replyLength(start) + 2;
    if (!isSound(query) || !isSound(reply))
        return isSound(query) ? query : isSound(reply) ? reply : 0;
    return m_stream.isRowEdge(at + reply) ? reply : query;
}

// It has no checksum, so lines are joined only if the length comes out exactly.
qsizetype StreamScanner::tcpLength(qsizetype at, qsizetype to) const
{
    const QByteArrayView start = bytes(at, to);
    if (!m_protocols.tcp || start.size() < tcpHeaderSize + 2)
        return 0;
    qsizetype length = lengthByTcpHeader(start);
    const bool isOther = length == 0 && m_stream.isRowEdge(at) && modbus::wordAt(start, 2) == 0 && start[4] == 0 &&
                         quint8(start[5]) >= 2 && isOtherFunction(start.sliced(tcpHeaderSize));
    if (isOther)
        length = tcpHeaderSize + quint8(start[5]);
    if (length == 0 || length > start.size())
        return 0;
    bool isWrapped = false;
    for (qsizetype inner = at + 1; inner < at + length; ++inner) {
        if (m_stream.isRowEdge(inner) && lengthByTcpHeader(bytes(inner, to)) > 0)
            return 0; // it was cut off, and this is the next
        isWrapped = isWrapped || m_stream.isRowEdge(inner);
    }
    const bool endsWell = m_stream.isRowEdge(at + length) || lengthByTcpHeader(start.sliced(length)) > 0;
    return endsWell || (!isWrapped && !isOther) ? length : 0;
}

std::optional<StreamScanner::Span> StreamScanner::lineEndingAt(qsizetype from, qsizetype end, qsizetype to) const
{
    const auto isText = [](char byte) { return (byte >= ' ' && byte <= '~') || byte == '\x1b'; };
    qsizetype start = end;
    while (start > std::max(from, end - longestTextLine) && isText(m_stream.bytes.at(start - 1)))
        --start;
    const QByteArray line = bytes(start, end).toByteArray();
    const qsizetype after = end + (bytes(end, to).startsWith("\r\n") ? 2 : 1);
    for (const Dialect *dialect : line.size() < 2 ? QList<const Dialect *>() : m_protocols.texts) {
        const std::optional<Sighting> seen = dialect->findIn(line, std::nullopt);
        if (seen && seen->at + seen->length == line.size() && dialect->check(seen->frame).state != Verdict::Bad)
            return Span{start + seen->at, after - start - seen->at, dialect, seen->frame};
    }
    return std::nullopt;
}

QList<StreamScanner::Span> StreamScanner::scan(qsizetype from, qsizetype to) const
{
    QList<Span> spans;
    for (qsizetype at = from; at < to;) {
        std::optional<Span> span;
        if (const qsizetype length = tcpLength(at, to))
            span = {at, length, m_protocols.tcp, m_stream.bytes.mid(at, length)};
        else if (const qsizetype size = rtuLength(at, to))
            span = {at, size, m_protocols.rtu, m_stream.bytes.mid(at, size)};
        else if (isLineEnd(m_stream.bytes.at(at)))
            span = lineEndingAt(from, at, to);
        if (span) {
            spans << *span;
            from = at = span->at + span->length;
        } else {
            ++at;
        }
    }
    return spans;
}

} // namespace fb::decoding
