#pragma once

#include "protocols/decoding/stream_scanner.h"

#include <QSet>

namespace fb::decoding {

/// Finds the frames that a text gives byte by byte, in one spelling.
class ByteSearch
{
public:
    /// It leaves out the lines in `usedLines`, and adds those in which it finds something.
    ByteSearch(const LogText &text, std::vector<Token> tokens, const Protocols &protocols, QSet<int> &usedLines);

    QList<Found> soundFrames();
    /// What is left of the rows of bytes after soundFrames().
    QList<Found> damagedFrames();

private:
    struct Gap
    {
        qsizetype from;
        qsizetype to;
    };

    [[nodiscard]] bool hasRtu() const { return !m_rtuAddresses.isEmpty(); }

    [[nodiscard]] QList<Layout> rankedLayouts() const;
    [[nodiscard]] const Token &tokenAt(const ByteStream &stream, qsizetype at) const;
    [[nodiscard]] QList<Gap> gapsIn(const ByteStream &stream) const;
    Found take(const ByteStream &stream, const StreamScanner::Span &span);
    void searchLayout(const Layout &layout, StreamScanner::Reach reach);
    [[nodiscard]] bool isFrameLine(const Token &first, const QByteArray &bytes) const;
    [[nodiscard]] bool repeatsSoundFrame(int line, const QByteArray &bytes) const;
    [[nodiscard]] bool isLikelyRtu(const QByteArray &row, qsizetype rowsOfText) const;
    /// Its dialect and the length that it should have. No dialect if it does not begin like a frame.
    [[nodiscard]] StreamScanner::Span guessFrame(const QByteArray &bytes) const;
    /// Where a damaged frame ends that has its first row from `at` to `end`.
    [[nodiscard]] qsizetype endOfDamaged(const ByteStream &stream, qsizetype at, qsizetype end, qsizetype limit) const;
    void addDamage(const ByteStream &stream, Gap gap, QList<Found> &frames);

    const LogText &m_text;
    std::vector<Token> m_tokens;
    const Protocols &m_protocols;
    QSet<int> &m_usedLines;
    std::vector<size_t> m_firstByteOf; ///< By token, in m_taken.
    std::vector<bool> m_taken;
    std::optional<Layout> m_best;
    QList<Found> m_sound;
    QSet<size_t> m_labels; ///< Those of the sound frames.
    QSet<char> m_rtuAddresses;
    bool m_hasTcp = false;
};

} // namespace fb::decoding
