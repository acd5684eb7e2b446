#pragma once

#include "protocols/link/request.h"

namespace fb {

/// Decides when silence is reason enough to renew a network connection. One that has died without a sign looks like an
/// instrument that does not answer, and renewing costs a slow instrument its reply.
class SilenceWatch
{
public:
    void noteBytes();
    /// An attempt has ended without a byte. Yields whether to renew.
    bool noteSilence(const Request &request, Duration sentAt, Duration now);

private:
    int m_attempts = 0;
    Duration m_silentSince = 0s;
    Duration m_renewedAt = -1h;
    bool m_renewalWasVain = false; ///< The attempt after it met silence too.
    bool m_hasJustRenewed = false;
};

} // namespace fb
