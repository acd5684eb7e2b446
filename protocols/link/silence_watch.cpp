#include "protocols/link/silence_watch.h"

namespace fb {

void SilenceWatch::noteBytes()
{
    m_attempts = 0;
    m_hasJustRenewed = false;
}

bool SilenceWatch::noteSilence(const Request &request, Duration sentAt, Duration now)
{
    if (request.isKnock)
        return false;
    if (std::exchange(m_hasJustRenewed, false))
        m_renewalWasVain = true;
    if (m_attempts++ == 0)
        m_silentSince = sentAt;
    const Duration silence = now - m_silentSince;
    // A read has three attempts, so its last goes out on the new connection, and no reading is lost.
    const bool isSudden =
        request.isProven && (m_attempts >= 2 || silence >= 1s) && (!m_renewalWasVain || now - m_renewedAt >= 30s);
    const bool isLasting = silence >= 8s;
    if (!isSudden && !isLasting)
        return false;
    m_attempts = 0;
    m_renewedAt = now;
    m_renewalWasVain = false;
    m_hasJustRenewed = true;
    return true;
}

} // namespace fb
