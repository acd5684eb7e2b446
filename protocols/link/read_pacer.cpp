#include "protocols/link/read_pacer.h"

namespace fb {

bool ReadPacer::noteRead(qsizetype bytes)
{
    constexpr Duration window = 500ms;
    constexpr qsizetype readsWorthSaving = 150;
    if (!m_window.isValid())
        m_window.start();
    m_bytes += bytes;
    ++m_reads;
    if (const Duration elapsed = std::chrono::milliseconds(m_window.elapsed()); elapsed >= window) {
        m_isSaturated = m_line.wireTime(m_bytes) > elapsed * 9 / 10 && (m_isSaturated || m_reads > readsWorthSaving);
        m_bytes = m_reads = 0;
        m_window.start();
    }
    return m_isSaturated;
}

void ReadPacer::noteWrite()
{
    m_isSaturated = false;
    m_bytes = m_reads = 0;
    m_window.invalidate();
}

} // namespace fb
