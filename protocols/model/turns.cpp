#include "protocols/model/turns.h"

namespace fb {

Task<Done> Turns::wait()
{
    if (!std::exchange(m_busy, true))
        return Done{};
    return m_waiting.emplace_back().task();
}

void Turns::passOn()
{
    m_busy = !m_waiting.empty();
    if (m_busy) {
        const Promise<Done> next = m_waiting.front();
        m_waiting.pop_front();
        next.finish(Done{});
    }
}

void Turns::dropWaiting(const Error &reason)
{
    for (const auto &promise : std::exchange(m_waiting, {}))
        promise.finish(fail(reason));
}

} // namespace fb
