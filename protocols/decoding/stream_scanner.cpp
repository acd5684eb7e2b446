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

/// The standard's functions whose length the codec does not know.
bool isOtherFunction(QByteArrayView payload)
{
    return payload.size() >= 2 && QByteArrayView("\x07\x08\x0B\x0C\x11\x14\x15\x16\x17\x18\x2B").contains(payload[1]);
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

// A sign that stands between all the bytes is their separator. One that stands between some makes a time or a date.
bool StreamScanner::hasPartOfNumber(qsizetype from, qsizetype to) const
{
    for (qsizetype at = from + 1; at < to - 1; ++at) {
        const char sign = tokenAt(at).gluedBy;
        if (sign != 0 && tokenAt(from + 1).separator != QByteArray(1, sign))
            return true;
    }
    return false;
}

bool StreamScanner::isColumn(qsizetype from, qsizetype to) const
{
    for (qsizetype at = from; at < to; ++at) {
        if (tokenAt(at).line != tokenAt(from).line + at - from || tokenAt(at).label != tokenAt(from).label)
            return false;
    }
    return m_reach == Reach::BestLayout;
}

// Counts and lengths from several lines of a log meet a good CRC by chance, sooner or later.
bool StreamScanner::isScattered(qsizetype from, qsizetype to) const
{
    constexpr int mostLoneCounts = 3;
    int lone = 0;
    for (qsizetype at = from; at < to; ++at)
        lone += int(m_stream.isRowEdge(at) && m_stream.isRowEdge(at + 1) && tokenAt(at).isCountLike);
    return lone > mostLoneCounts && !isColumn(from, to);
}

// The rows must look like one frame that was wrapped, or came in pieces, and not like numbers in what follows it.
bool StreamScanner::mayJoinWithoutChecksum(qsizetype from, qsizetype to) const
{
    constexpr qsizetype shortestInnerRow = 3;
    constexpr int mostLinesApart = 2;
    // The third byte is zero. As a single digit, it leaves open whether a column is hex or decimal.
    if (isColumn(from, to) && !tokenAt(from + 2).isOneDigit)
        return true;
    const Token &last = tokenAt(to - 1);
    if (m_reach != Reach::BestLayout || hasPartOfNumber(from, to) || (m_stream.isRowEdge(to) && last.isCountLike) ||
        (last.gluedBy != 0 && last.gluedBy != tokenAt(from).gluedBy && !last.separator))
        return false;
    for (qsizetype at = from + 1, rowStart = from; at < to; ++at) {
        if (!m_stream.isRowEdge(at))
            continue;
        const Token &next = tokenAt(at);
        const int linesApart = next.line - tokenAt(at - 1).line;
        const bool isShort = rowStart > from && at - rowStart < shortestInnerRow && !tokenAt(at - 1).isBeforeComma;
        if (linesApart < 1 || linesApart > mostLinesApart || (next.label != 0 && next.label != tokenAt(from).label) ||
            isShort)
            return false;
        rowStart = at;
    }
    return true;
}

qsizetype StreamScanner::otherFunctionLength(qsizetype at, qsizetype to) const
{
    const QByteArrayView start = bytes(at, to);
    if (!m_stream.isRowEdge(at) || !isOtherFunction(start))
        return 0;
    for (qsizetype length = 4; length <= std::min(start.size(), longestRtuFrame); ++length) {
        if (m_stream.isRowEdge(at + length) && modbus::hasGoodCrc(start.first(length)) &&
            !hasPartOfNumber(at, at + length))
            return length;
    }
    return 0;
}

// A frame that is followed by a zero byte has a good CRC with that byte too, so the end of a row decides.
qsizetype StreamScanner::rtuLength(qsizetype at, qsizetype to) const
{
    const QByteArrayView start = bytes(at, to);
    const auto isSound = [&](qsizetype length) {
        return length <= start.size() && modbus::hasGoodCrc(start.first(length)) && !isScattered(at, at + length) &&
               (m_reach == Reach::BestLayout || !hasPartOfNumber(at, at + length));
    };
    if (!m_protocols.rtu || start.size() < 4)
        return 0;
    if (m_reach == Reach::OtherFunctions)
        return otherFunctionLength(at, to);
    const qsizetype query = modbus::queryLength(start) + 2;
    const qsizetype reply = modbus::replyLength(start) + 2;
    if (!isSound(query) || !isSound(reply))
        return isSound(query) ? query : isSound(reply) ? reply : 0;
    return m_stream.isRowEdge(at + reply) ? reply : query;
}

// Small register values can look like a whole Modbus TCP frame. The row is that of the text, of which a layout may have
// left out the start.
bool StreamScanner::isWithinRtuRow(qsizetype at) const
{
    const ByteStream::Origin &origin = m_stream.origins[size_t(at)];
    const std::optional<QByteArray> &separator = tokenAt(at + 1).separator;
    auto before = m_tokens.begin() + origin.token;
    auto after = before + 1;
    QByteArray row = before->bytes.left(longestRtuFrame + 1);
    while (separator && before != m_tokens.begin() && before->separator == separator && row.size() <= longestRtuFrame)
        row.prepend((--before)->bytes);
    const bool isAtStart = before + 1 == after && origin.offset == 0;
    while (separator && after != m_tokens.end() && after->separator == separator && row.size() <= longestRtuFrame)
        row += (after++)->bytes;
    return !isAtStart && row.size() > tcpHeaderSize &&
           (modbus::hasGoodCrc(row) || modbus::replyLength(row) + 2 == row.size() ||
            modbus::queryLength(row) + 2 == row.size());
}

// It has no checksum, so rows are joined only if the length comes out exactly.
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
    if (length == 0 || length > start.size() || isWithinRtuRow(at))
        return 0;
    bool isWrapped = false;
    for (qsizetype inner = at + 1; inner < at + length; ++inner) {
        if (m_stream.isRowEdge(inner) && lengthByTcpHeader(bytes(inner, to)) > 0)
            return 0; // it was cut off, and this is the next
        isWrapped = isWrapped || m_stream.isRowEdge(inner);
    }
    const bool endsWell = m_stream.isRowEdge(at + length) || lengthByTcpHeader(start.sliced(length)) > 0;
    const bool isWhole = isWrapped ? endsWell && mayJoinWithoutChecksum(at, at + length) : endsWell || !isOther;
    return isWhole ? length : 0;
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
        // A request for register 0 also looks like a Modbus TCP header. A good CRC is the better evidence.
        if (const qsizetype size = rtuLength(at, to))
            span = {at, size, m_protocols.rtu, m_stream.bytes.mid(at, size)};
        else if (const qsizetype length = tcpLength(at, to))
            span = {at, length, m_protocols.tcp, m_stream.bytes.mid(at, length)};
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
