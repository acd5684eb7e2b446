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

using Reach = StreamScanner::Reach;

qsizetype endOfRow(const ByteStream &stream, qsizetype at, qsizetype limit)
{
    ++at;
    while (at < limit && !stream.isRowEdge(at))
        ++at;
    return at;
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
        const auto spans = StreamScanner(stream, m_tokens, m_protocols, Reach::BestLayout)
                               .scan(0, std::min(bytesForRanking, stream.bytes.size()));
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

void ByteSearch::searchLayout(const Layout &layout, Reach reach)
{
    const ByteStream stream = streamOf(m_tokens, layout, wholeStream);
    const QList<Gap> gaps = gapsIn(stream);
    for (const Gap &gap : gaps) {
        const auto spans = StreamScanner(stream, m_tokens, m_protocols, reach).scan(gap.from, gap.to);
        for (const StreamScanner::Span &span : spans) {
            const Found found = take(stream, span);
            m_sound << found;
            m_labels << tokenAt(stream, span.at).label;
            if (span.dialect == m_protocols.rtu)
                m_rtuAddresses << span.frame.front();
            m_hasTcp = m_hasTcp || span.dialect == m_protocols.tcp;
        }
    }
}

QList<Found> ByteSearch::soundFrames()
{
    const QList<Layout> layouts = rankedLayouts();
    if (layouts.isEmpty())
        return {};
    m_best = layouts.first();
    searchLayout(*m_best, Reach::BestLayout);
    for (const Layout &layout : layouts.mid(1))
        searchLayout(layout, Reach::OtherLayout);
    searchLayout(*m_best, Reach::OtherFunctions);
    std::ranges::stable_sort(m_sound, {}, &Found::line);
    return m_sound;
}

// A telephone number is a row of hex bytes too.
bool ByteSearch::isFrameLine(const Token &first, const QByteArray &bytes) const
{
    const bool hasHexLetter = std::ranges::any_of(bytes.toHex(), [](char c) { return c >= 'a'; });
    const bool isHeadingOfDump = bytes.startsWith(QByteArray::fromHex("0001020304050607"));
    if (isHeadingOfDump || m_text.isTimeOrDateAt(first.line, first.column))
        return false;
    const bool isLikeOthers = m_labels.contains(first.label) || first.label == 0;
    return m_text.isSent(first.line, first.column).has_value() ? bytes.size() >= 3
                                                               : bytes.size() >= 4 && (isLikeOthers || hasHexLetter);
}

// Some libraries log a frame once more, without its address or its checksum.
bool ByteSearch::repeatsSoundFrame(int line, const QByteArray &bytes) const
{
    const auto after = std::ranges::upper_bound(m_sound, line, {}, &Found::line);
    const auto isNear = [&](const Found &found) { return found.bytes.contains(bytes); };
    return (after != m_sound.begin() && isNear(*(after - 1))) || (after != m_sound.end() && isNear(*after));
}

// Many a row of a dump begins like a frame by chance. Without a mark, it needs a known address or about the length.
bool ByteSearch::isLikelyRtu(const QByteArray &row, qsizetype rowsOfText) const
{
    constexpr qsizetype fewRows = 4;
    const auto hasAbout = [&row](qsizetype length) { return length > 0 && std::abs(length + 2 - row.size()) <= 1; };
    return m_rtuAddresses.contains(row.front()) || hasAbout(modbus::queryLength(row)) ||
           hasAbout(modbus::replyLength(row)) || (m_sound.isEmpty() && rowsOfText <= fewRows);
}

StreamScanner::Span ByteSearch::guessFrame(const QByteArray &bytes) const
{
    const qsizetype tcpLength = lengthByTcpHeader(bytes);
    const bool isTcpHeader = bytes.size() >= 8 && modbus::wordAt(bytes, 2) == 0 && bytes.at(4) == 0;
    if (m_protocols.tcp && (tcpLength > 0 || (m_hasTcp && !hasRtu() && isTcpHeader)))
        return {0, tcpLength, m_protocols.tcp, bytes};
    for (const Dialect *dialect : m_protocols.texts) {
        if (const auto seen = dialect->findIn(withoutLineEnd(bytes), std::nullopt); seen && !seen->isVague)
            return {0, 0, dialect, seen->frame};
    }
    if (m_protocols.rtu && (hasRtu() || !m_hasTcp) && bytes.size() >= 3 && modbus::replyLength(bytes) > 0)
        return {0, std::max(modbus::queryLength(bytes), modbus::replyLength(bytes)) + 2, m_protocols.rtu, bytes};
    return {};
}

// Rows that give just the length in its header belong to it. Failing that, those that begin like nothing else.
qsizetype ByteSearch::endOfDamaged(const ByteStream &stream, qsizetype at, qsizetype end, qsizetype limit) const
{
    const qsizetype length = guessFrame(stream.bytes.mid(at, end - at)).length;
    const auto follows = [&](qsizetype next) {
        if (next >= limit || endOfRow(stream, next, limit) - at > length)
            return false;
        const Token &token = tokenAt(stream, next);
        return token.line - tokenAt(stream, next - 1).line <= 2 &&
               (token.label == 0 || token.label == tokenAt(stream, at).label);
    };
    qsizetype whole = end;
    while (follows(whole))
        whole = endOfRow(stream, whole, limit);
    if (whole - at == length)
        return whole;
    while (follows(end) && !guessFrame(stream.bytes.mid(end, endOfRow(stream, end, limit) - end)).dialect)
        end = endOfRow(stream, end, limit);
    return end;
}

void ByteSearch::addDamage(const ByteStream &stream, Gap gap, QList<Found> &frames)
{
    // Where the sound frames have a byte a line, all that lies between two of them is one frame.
    const bool isByteALine = !m_sound.isEmpty() && stream.origins.back().row == stream.bytes.size();
    for (qsizetype at = gap.from, end = 0; at < gap.to; at = end) {
        end = isByteALine ? std::min(gap.to, at + 256) : endOfRow(stream, at, gap.to);
        const Token &first = tokenAt(stream, at);
        const QByteArray row = stream.bytes.mid(at, end - at);
        const bool isMarked = m_text.isSent(first.line, first.column).has_value();
        const bool isRestated = !isMarked && (repeatsSoundFrame(first.line, row) ||
                                              (!frames.isEmpty() && frames.last().bytes.indexOf(row) > 0));
        if (!isFrameLine(first, row) || isRestated)
            continue;
        const StreamScanner::Span guess = guessFrame(row);
        const bool isNoise = !guess.dialect;
        if (guess.dialect == m_protocols.rtu && !isMarked && !isLikelyRtu(row, stream.origins.back().row))
            continue;
        if (isNoise && !(hasRtu() && isMarked && m_labels.contains(first.label) && !m_usedLines.contains(first.line)))
            continue;
        end = endOfDamaged(stream, at, end, gap.to);
        const bool isText = guess.dialect && !guess.dialect->isBinary();
        Found found = take(stream, {at, end - at, isNoise ? m_protocols.rtu : guess.dialect,
                                    isText ? guess.frame : stream.bytes.mid(at, end - at)});
        // Modbus TCP whose rows were too unlike to be joined must not pass for sound now.
        found.isNoise = isNoise || found.dialect->check(found.bytes).state == Verdict::None;
        frames << found;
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
