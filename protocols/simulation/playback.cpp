#include "protocols/simulation/playback.h"

namespace fb {

QList<Playback::Part> Playback::partsIn(const QList<Frame> &frames)
{
    constexpr qint64 shortestGapInMs = 20'000;
    // The check-up's frames outlive the polling around them, and hold no live values.
    const bool hasPolling = std::ranges::any_of(frames, &Frame::polling);
    QList<Part> parts;
    for (const Frame &frame : frames) {
        if (hasPolling && !frame.polling && frame.role != Frame::Role::Unasked)
            continue;
        if (parts.isEmpty() || frame.time - parts.last().to > shortestGapInMs)
            parts << Part{frame.time, frame.time};
        parts.last().to = std::max(parts.last().to, frame.time);
    }
    if (parts.isEmpty())
        parts << Part{0, 0};
    if (const qint64 first = frames.value(0).time; parts.first().from - first <= shortestGapInMs)
        parts.first().from = std::min(parts.first().from, first);
    return parts;
}

Playback::Playback(Clock &real, const Capture &capture, const Dialect &dialect)
    : m_parts(partsIn(capture.frames)), m_clock(real)
{
    std::map<int, QList<Frame>> byAddress;
    for (const Frame &frame : capture.connections.size() > 1 ? capture.frames : QList<Frame>()) {
        if (const std::optional<int> address = frame.address())
            byAddress[*address] << frame;
    }
    for (const auto &[address, frames] : byAddress)
        m_partsByAddress[address] = partsIn(frames);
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

const QList<Playback::Part> &Playback::partsOf(std::optional<int> address) const
{
    const auto own = m_partsByAddress.find(address.value_or(-1));
    return own == m_partsByAddress.end() ? m_parts : own->second;
}

std::optional<qint64> Playback::endOfGap(std::optional<int> address) const
{
    const qint64 now = position();
    const QList<Part> &parts = partsOf(address);
    const auto next = std::ranges::find_if(parts, [now](const Part &part) { return part.to + 2000 >= now; });
    return next != parts.end() && next->from > now + 2000 ? std::optional(next->from) : std::nullopt;
}

} // namespace fb
