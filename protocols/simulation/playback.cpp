#include "protocols/simulation/playback.h"

namespace fb {

Playback::Playback(Clock &real, const Capture &capture, const Dialect &dialect) : m_clock(real)
{
    constexpr qint64 shortestGapInMs = 20'000;
    // The check-up's frames outlive the polling around them, and hold no live values.
    const bool hasPolling = std::ranges::any_of(capture.frames, &Frame::polling);
    for (const Frame &frame : capture.frames) {
        if (hasPolling && !frame.polling && frame.role != Frame::Role::Unasked)
            continue;
        if (m_parts.isEmpty() || frame.time - m_parts.last().to > shortestGapInMs)
            m_parts << Part{frame.time, frame.time};
        m_parts.last().to = std::max(m_parts.last().to, frame.time);
    }
    if (m_parts.isEmpty())
        m_parts << Part{0, 0};
    if (const qint64 first = capture.frames.value(0).time; start() - first <= shortestGapInMs)
        m_parts.first().from = std::min(start(), first);
    m_clock.setPosition(start());
    m_line.setPaced(false);
    auto replay = std::make_unique<Replay>(m_clock, capture, dialect, Replay::Order::ByTime);
    m_replay = replay.get();
    m_line.add(std::move(replay));
}

void Playback::seek(qint64 time)
{
    m_clock.setPosition(std::clamp(time, start(), end()));
    m_replay->restart();
}

std::optional<qint64> Playback::endOfGap() const
{
    const qint64 now = position();
    const auto next = std::ranges::find_if(m_parts, [now](const Part &part) { return part.to + 2000 >= now; });
    return next != m_parts.end() && next->from > now ? std::optional(next->from) : std::nullopt;
}

} // namespace fb
