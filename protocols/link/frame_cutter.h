#pragma once

#include "protocols/link/dialect.h"

#include <deque>

namespace fb {

/// Cuts overheard bytes into frames. It remembers when each byte came, since a frame may be recognised only once more
/// has followed.
class FrameCutter
{
public:
    struct Cut
    {
        QByteArray bytes;
        const Dialect *dialect = nullptr;
        Duration endedAt = 0s;
        bool isNoise = false; ///< It never became a frame.
    };

    /// Those that are spoken on the line. There must be at least one.
    void setDialects(const QList<const Dialect *> &dialects) { m_dialects = dialects; }

    void append(const QByteArray &bytes, Duration now);

    [[nodiscard]] bool isEmpty() const { return m_buffer.isEmpty(); }

    /// `idle` says that nothing more has come for a while.
    std::optional<Cut> next(bool idle);
    /// Gives up what is left.
    std::optional<Cut> rest();

private:
    struct Chunk
    {
        qsizetype size;
        Duration time;
    };

    Cut take(qsizetype length, const Dialect *dialect, bool isNoise);

    QList<const Dialect *> m_dialects;
    QByteArray m_buffer;
    std::deque<Chunk> m_chunks;
};

} // namespace fb
