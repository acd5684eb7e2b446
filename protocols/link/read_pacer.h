#pragma once

#include "protocols/link/connection.h"

#include <QElapsedTimer>

namespace fb {

/// A UART hands its bytes over eight at a time, and waking for each lot is most of the cost of a busy line. This says
/// when to let them gather instead, as a USB adapter does: only while the line is saturated, and nothing is asked.
class ReadPacer
{
public:
    static constexpr std::chrono::milliseconds pause{16};

    void setLine(const LineSettings &line) { m_line = line; }

    /// Whether to pause before the next read.
    bool noteRead(qsizetype bytes);
    void noteWrite();

private:
    LineSettings m_line;
    QElapsedTimer m_window;
    qsizetype m_bytes = 0;
    qsizetype m_reads = 0;
    bool m_isSaturated = false;
};

} // namespace fb
