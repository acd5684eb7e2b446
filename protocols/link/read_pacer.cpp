#include "protocols/link/read_pacer.h"

namespace fb {

Duration ReadPacer::noteRead(qsizetype bytes)
{
    constexpr Duration window = 1s;
    constexpr Duration usbBurst = 16ms;
    constexpr Duration longestPause = 150ms;
    if (!m_window.isValid())
        m_window.start();
    m_bytes += bytes;
    if (const Duration elapsed = std::chrono::milliseconds(m_window.elapsed()); elapsed >= window) {
        m_isSaturated = m_line.wireTime(std::exchange(m_bytes, 0)) > elapsed * 95 / 100;
        m_window.start();
    }
    if (!m_isSaturated)
        return 0s;
    constexpr qsizetype halfOfSystemsBuffer = 2048;
    return std::min({usbBurst + allowanceForBurst(m_line, bytes), longestPause, m_line.wireTime(halfOfSystemsBuffer)});
}

void ReadPacer::noteWrite()
{
    m_isSaturated = false;
    m_bytes = 0;
    m_window.invalidate();
}

} // namespace fb
