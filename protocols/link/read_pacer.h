#pragma once

#include "protocols/link/connection.h"

#include <QElapsedTimer>

namespace fb {

/// Waking for every few bytes is most of the cost of a busy line. This says how long to let them gather instead: only
/// while a stream saturates the line, which requests and replies with their gaps do not, and while nothing is sent.
class ReadPacer
{
public:
    void setLine(const LineSettings &line) { m_line = line; }

    /// How long to pause before the next read. It stays well below the silence that would end a frame.
    Duration noteRead(qsizetype bytes);
    void noteWrite();

private:
    LineSettings m_line;
    QElapsedTimer m_window;
    qsizetype m_bytes = 0;
    bool m_isSaturated = false;
};

/// Bytes that come in a large burst were gathered on their way, and the next may be gathered for as long. So a silence
/// must be this much longer to end a frame.
inline Duration allowanceForBurst(const LineSettings &line, qsizetype bytes)
{
    return bytes >= 128 ? std::min<Duration>(line.wireTime(bytes), 150ms) : 0s;
}

} // namespace fb
