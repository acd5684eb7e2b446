#pragma once

#include "protocols/decoding/log_text.h"
#include "protocols/link/dialect.h"

#include <QSet>

namespace fb::decoding {

/// Finds the frames of one text protocol where they stand as text.
class TextSearch
{
public:
    /// It leaves out `usedLines`.
    TextSearch(const LogText &text, const Dialect &dialect, const QSet<int> &usedLines);

    [[nodiscard]] const QList<Found> &frames() const { return m_frames; }

    /// Whether any of them is more than a word that other texts have too.
    [[nodiscard]] bool isCertain() const { return m_isCertain; }

private:
    /// Yields how many lines it has joined to a sound frame, or 0.
    int takeWrapped(int number);
    void takeLine(int number);
    void takePiece(int number, const QByteArray &piece, qsizetype column);
    [[nodiscard]] bool isSound(const std::optional<Sighting> &seen) const;
    [[nodiscard]] std::optional<Sighting> findIn(int number, const QByteArray &text, qsizetype column) const;

    const LogText &m_text;
    const Dialect &m_dialect;
    QList<Found> m_frames;
    bool m_isCertain = false;
};

} // namespace fb::decoding
