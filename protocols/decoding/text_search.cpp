#include "protocols/decoding/text_search.h"

#include <QRegularExpression>

namespace fb::decoding {
namespace {

constexpr int mostWrappedLines = 4;
constexpr qsizetype longestPiece = 2048;

/// What may continue the line before: all of it, what follows an e-mail's quoting, and what follows a label.
QByteArrayList continuationsOf(const QByteArray &line)
{
    static const QRegularExpression quoting(R"(^[>\s]*)");
    static const QRegularExpression label(R"(^.*(?:[:>\]<-] |\t))");
    QByteArrayList texts{line};
    for (const QRegularExpression *start : {&quoting, &label}) {
        const QByteArray rest = line.mid(start->match(QString::fromLatin1(line)).capturedLength());
        if (!texts.contains(rest))
            texts << rest;
    }
    return texts;
}

bool followsOrdinaryWord(const QByteArray &before)
{
    static const QRegularExpression word(R"([A-Za-z][.,!]?\s+$)");
    return word.match(QString::fromLatin1(before.right(8))).hasMatch() && !endsInDirectionWord(before);
}

} // namespace

TextSearch::TextSearch(const LogText &text, const Dialect &dialect, const QSet<int> &usedLines)
    : m_text(text), m_dialect(dialect)
{
    for (int number = 0; number < text.lineCount(); ++number) {
        if (usedLines.contains(number) || text.line(number).isEmpty())
            continue;
        if (const int joined = takeWrapped(number))
            number += joined - 1;
        else
            takeLine(number);
    }
}

bool TextSearch::isSound(const std::optional<Sighting> &seen) const
{
    return seen && m_dialect.check(seen->frame).state == Verdict::Good;
}

std::optional<Sighting> TextSearch::findIn(int number, const QByteArray &text, qsizetype column) const
{
    const std::optional<Sighting> seen = m_dialect.findIn(text.left(longestPiece), std::nullopt);
    const std::optional<bool> sent = seen ? m_text.isSent(number, column + seen->at) : std::nullopt;
    return sent ? m_dialect.findIn(text.left(longestPiece), sent) : seen;
}

// Only a good checksum shows that lines belong together.
int TextSearch::takeWrapped(int number)
{
    const QByteArray first = unescaped(m_text.line(number));
    if (first.size() > longestPiece || first.contains('\r') || isSound(m_dialect.findIn(first, std::nullopt)))
        return 0;
    for (const qsizetype kind : {0, 1, 2}) {
        for (const char *joint : {"", " "}) {
            QByteArray joined = first;
            for (int count = 2; count <= mostWrappedLines && number + count <= m_text.lineCount(); ++count) {
                const QByteArrayList rests = continuationsOf(unescaped(m_text.line(number + count - 1)));
                const QByteArray rest = rests.value(kind, rests.last());
                if (rest.isEmpty() || isSound(m_dialect.findIn(rest.left(longestPiece), std::nullopt)))
                    break;
                const qsizetype lastStart = joined.size();
                joined += joint + withoutLineEnd(rest);
                const std::optional<Sighting> seen = findIn(number, joined, 0);
                if (isSound(seen) && seen->at < first.size() && seen->at + seen->length > lastStart) {
                    m_frames << Found{number, int(seen->at), seen->frame, &m_dialect};
                    m_isCertain = true;
                    return count;
                }
            }
        }
    }
    return 0;
}

void TextSearch::takeLine(int number)
{
    const QByteArrayList pieces = unescaped(m_text.line(number)).replace('\n', '\r').split('\r');
    qsizetype column = 0;
    for (const QByteArray &piece : pieces) {
        takePiece(number, piece, column);
        column += piece.size() + 1;
    }
}

void TextSearch::takePiece(int number, const QByteArray &piece, qsizetype column)
{
    for (qsizetype from = 0; from < piece.size();) {
        const std::optional<Sighting> seen = findIn(number, piece.mid(from, longestPiece), column + from);
        if (!seen)
            return;
        if (!seen->isVague || !followsOrdinaryWord(piece.mid(from, seen->at))) {
            m_frames << Found{number, int(column + from + seen->at), seen->frame, &m_dialect};
            m_isCertain = m_isCertain || !seen->isVague;
        }
        from += seen->at + std::max<qsizetype>(1, seen->length);
    }
}

} // namespace fb::decoding
