#include "protocols/decoding/byte_search.h"

#include "protocols/link/dialect.h"
#include "protocols/modbus/modbus_codec.h"

#include <algorithm>
#include <limits>
#include <map>

namespace fb::decoding {
namespace {

constexpr qsizetype bytesForRanking = 4096;
constexpr qsizetype wholeStream = std::numeric_limits<qsizetype>::max();

QByteArray lettersOf(QByteArray label)
{
    return label.removeIf([](char c) { return (c < 'g' || c > 'z') && (c < 'G' || c > 'Z'); });
}

} // namespace

ByteSearch::ByteSearch(const LogText &text, std::vector<Token> tokens, const Protocols &protocols, QSet<int> &usedLines)
    : m_text(text), m_tokens(std::move(tokens)), m_protocols(protocols), m_usedLines(usedLines)
{
    std::erase_if(m_tokens, [&usedLines](const Token &token) { return usedLines.contains(token.line); });
    for (const Token &token : m_tokens) {
        m_firstByteOf.push_back(m_taken.size());
        m_taken.resize(m_taken.size() + size_t(token.bytes.size()));
    }
}

QList<Layout> ByteSearch::rankedLayouts() const
{
    std::multimap<qsizetype, Layout, std::greater<>> bySoundBytes;
    const QList<Layout> layouts = layoutsFor(m_tokens);
    for (const Layout &layout : layouts) {
        const ByteStream stream = streamOf(m_tokens, layout, bytesForRanking);
        const auto spans = StreamScanner(stream, m_protocols).scan(0, std::min(bytesForRanking, stream.bytes.size()));
        qsizetype sound = 0;
        for (const StreamScanner::Span &span : spans)
            sound += span.length;
        bySoundBytes.emplace(sound, layout);
    }
    QList<Layout> ranked;
    for (const auto &[sound, layout] : bySoundBytes)
        ranked << layout;
    return ranked;
}

const Token &ByteSearch::tokenAt(const ByteStream &stream, qsizetype at) const
{
    return m_tokens[size_t(stream.origins[size_t(at)].token)];
}

QList<ByteSearch::Gap> ByteSearch::gapsIn(const ByteStream &stream) const
{
    QList<Gap> gaps;
    for (qsizetype at = 0; at < stream.bytes.size(); ++at) {
        const ByteStream::Origin &origin = stream.origins[size_t(at)];
        if (m_taken[m_firstByteOf[size_t(origin.token)] + size_t(origin.offset)])
            continue;
        if (gaps.isEmpty() || gaps.last().to != at)
            gaps << Gap{at, at};
        ++gaps.last().to;
    }
    return gaps;
}

// What a layout has passed over within the frame is taken too, so that no other makes a frame of it.
Found ByteSearch::take(const ByteStream &stream, const StreamScanner::Span &span)
{
    const auto placeOf = [&](qsizetype at) {
        const ByteStream::Origin &origin = stream.origins[size_t(at)];
        return m_taken.begin() + qsizetype(m_firstByteOf[size_t(origin.token)]) + origin.offset;
    };
    std::fill(placeOf(span.at), placeOf(span.at + span.length - 1) + 1, true);
    for (qsizetype at = span.at; at < span.at + span.length; ++at)
        m_usedLines << tokenAt(stream, at).line;
    const Token &first = tokenAt(stream, span.at);
    return {first.line, first.column + stream.origins[size_t(span.at)].offset, span.frame, span.dialect};
}

void ByteSearch::searchLayout(const Layout &layout)
{
    const ByteStream stream = streamOf(m_tokens, layout, wholeStream);
    const QList<Gap> gaps = gapsIn(stream);
    for (const Gap &gap : gaps) {
        const auto spans = StreamScanner(stream, m_protocols).scan(gap.from, gap.to);
        for (const StreamScanner::Span &span : spans) {
            const Found found = take(stream, span);
            m_sound << found;
            m_labels << lettersOf(m_text.line(found.line).left(std::min(found.column, 200)));
            m_hasRtu = m_hasRtu || span.dialect == m_protocols.rtu;
            m_hasTcp = m_hasTcp || span.dialect == m_protocols.tcp;
        }
    }
}

QList<Found> ByteSearch::soundFrames()
{
    const QList<Layout> layouts = rankedLayouts();
    for (const Layout &layout : layouts)
        searchLayout(layout);
    if (!layouts.isEmpty())
        m_best = layouts.first();
    std::ranges::stable_sort(m_sound, {}, &Found::line);
    return m_sound;
}

// A telephone number is a row of hex bytes too.
bool ByteSearch::isFrameLine(const Token &first, const QByteArray &bytes) const
{
    const QByteArray label = lettersOf(m_text.line(first.line).left(first.column));
    const bool hasHexLetter = std::ranges::any_of(bytes.toHex(), [](char c) { return c >= 'a'; });
    const bool isLikeOthers = m_labels.contains(label) || label.isEmpty();
    return m_text.isSent(first.line, first.column).has_value() ? bytes.size() >= 3
                                                               : bytes.size() >= 4 && (isLikeOthers || hasHexLetter);
}

// Some libraries log a frame once more, without its address or its checksum.
bool ByteSearch::repeatsSoundFrame(int line, const QByteArray &bytes) const
{
    const auto after = std::ranges::upper_bound(m_sound, line, {}, &Found::line);
    const auto isNear = [&](const Found &found) { return found.bytes.contains(bytes); };
    const bool isSilentAboutDirection = !m_text.isSent(line, m_text.line(line).size());
    return isSilentAboutDirection &&
           ((after != m_sound.begin() && isNear(*(after - 1))) || (after != m_sound.end() && isNear(*after)));
}

StreamScanner::Span ByteSearch::guessFrame(const QByteArray &bytes) const
{
    const qsizetype tcpLength = lengthByTcpHeader(bytes);
    const bool isTcpHeader = bytes.size() >= 8 && modbus::wordAt(bytes, 2) == 0 && bytes.at(4) == 0;
    if (m_protocols.tcp && (tcpLength > 0 || (m_hasTcp && !m_hasRtu && isTcpHeader)))
        return {0, tcpLength, m_protocols.tcp, bytes};
    for (const Dialect *dialect : m_protocols.texts) {
        if (const auto seen = dialect->findIn(withoutLineEnd(bytes), std::nullopt); seen && !seen->isVague)
            return {0, 0, dialect, seen->frame};
    }
    if (m_protocols.rtu && (m_hasRtu || !m_hasTcp) && bytes.size() >= 3 && modbus::replyLength(bytes) > 0)
        return {0, std::max(modbus::queryLength(bytes), modbus::replyLength(bytes)) + 2, m_protocols.rtu, bytes};
    return {};
}

void ByteSearch::addDamage(const ByteStream &stream, Gap gap, QList<Found> &frames)
{
    const auto endOfRow = [&stream, gap](qsizetype at) {
        while (++at < gap.to && !stream.isRowEdge(at)) {
        }
        return at;
    };
    for (qsizetype at = gap.from, end = 0; at < gap.to; at = end) {
        end = endOfRow(at);
        const Token &first = tokenAt(stream, at);
        const QByteArray row = stream.bytes.mid(at, end - at);
        if (!isFrameLine(first, row) || repeatsSoundFrame(first.line, row))
            continue;
        StreamScanner::Span guess = guessFrame(row);
        const auto isContinuedAt = [&](qsizetype next) {
            return next < gap.to && tokenAt(stream, next).line == tokenAt(stream, next - 1).line + 1 &&
                   endOfRow(next) - at <= guess.length &&
                   (endOfRow(next) - at == guess.length ||
                    !guessFrame(stream.bytes.mid(next, endOfRow(next) - next)).dialect);
        };
        while (isContinuedAt(end))
            end = endOfRow(end);
        const bool isMarked = m_text.isSent(first.line, first.column).has_value();
        const bool isNoise = !guess.dialect;
        if (isNoise && !(m_hasRtu && isMarked && stream.isRowEdge(at) && stream.isRowEdge(end)))
            continue;
        const bool isText = guess.dialect && !guess.dialect->isBinary();
        frames << take(stream, {at, end - at, isNoise ? m_protocols.rtu : guess.dialect,
                                isText ? guess.frame : stream.bytes.mid(at, end - at)});
        frames.last().isNoise = isNoise;
    }
}

QList<Found> ByteSearch::damagedFrames()
{
    QList<Found> frames;
    if (!m_best)
        return frames;
    const ByteStream stream = streamOf(m_tokens, *m_best, wholeStream);
    const QList<Gap> gaps = gapsIn(stream);
    for (const Gap &gap : gaps)
        addDamage(stream, gap, frames);
    return frames;
}

} // namespace fb::decoding
