#include "protocols/link/interference.h"

namespace fb {
namespace {

constexpr Duration latestForeignReply = 5s;
// A copy that is later still is taken for the reply to a retry, which Link waits out by itself.
constexpr Duration latestSecondCopy = 150ms;
constexpr Duration usbBurst = 20ms;

} // namespace

void Interference::noteForeignRequest(std::optional<int> address, Duration now, Duration timeout)
{
    m_foreign = {address, now + timeout};
}

bool Interference::takeForeignReply(std::optional<int> address, Duration now)
{
    if (!isForeignReplyOwed(address, now))
        return false;
    m_foreign.reset();
    return true;
}

bool Interference::isForeignReplyOwed(std::optional<int> address, Duration now) const
{
    return m_foreign && m_foreign->address == address && now < m_foreign->dueUntil + latestForeignReply;
}

void Interference::noteFrame(const QByteArray &bytes, Fit fit, Duration now)
{
    const bool doubled = std::exchange(m_lastFrame, bytes) == bytes && fit == Fit::Unrelated;
    const Duration after = now - std::exchange(m_lastFrameAt, now);
    if (doubled && after <= latestSecondCopy)
        m_secondCopyAfter = std::max(m_secondCopyAfter, after);
    if (doubled || fit == Fit::Damaged)
        m_waryFor = 1000;
}

Duration Interference::gapForSecondCopy(const LineSettings &line) const
{
    return m_waryFor > 0 ? m_secondCopyAfter + usbBurst + line.wireTime(2) : Duration(0);
}

} // namespace fb
