#include "protocols/link/frame_cutter.h"

#include "protocols/link/exchange.h"

namespace fb {

void FrameCutter::append(const QByteArray &bytes, Duration now)
{
    m_buffer += bytes;
    m_chunks.push_back({bytes.size(), now});
}

std::optional<FrameCutter::Cut> FrameCutter::next(bool idle)
{
    if (m_buffer.isEmpty())
        return std::nullopt;
    const QByteArray start = m_buffer.left(frameLimit);
    std::optional<std::tuple<bool, qsizetype, const Dialect *>> best; // undamaged before damaged, then the shortest
    bool isGrowing = false;
    for (const Dialect *dialect : std::as_const(m_dialects)) {
        const QByteArray frame = start.left(dialect->split(start, idle));
        isGrowing = isGrowing || frame.isEmpty();
        if (frame.isEmpty())
            continue;
        const Verdict::State state = dialect->check(frame).state;
        if (state == Verdict::Good || (state == Verdict::None && dialect->isRequest(frame)))
            return take(frame.size(), dialect, false);
        const std::tuple candidate{state == Verdict::Bad, frame.size(), dialect};
        best = std::min(best.value_or(candidate), candidate);
    }
    // On Modbus these are addresses too, so there they are stray only if no sound frame begins with them.
    const bool isStray = (start.front() == '\0' || start.front() == '\xff') && m_dialects.first()->skipsStrayBytes();
    if (isStray && (best || idle))
        return take(1, m_dialects.first(), true);
    if (best && (idle || !isGrowing))
        return take(std::get<qsizetype>(*best), std::get<const Dialect *>(*best), false);
    return start.size() == frameLimit ? std::optional(take(frameLimit, m_dialects.first(), true)) : std::nullopt;
}

std::optional<FrameCutter::Cut> FrameCutter::rest()
{
    return m_buffer.isEmpty() ? std::nullopt : std::optional(take(m_buffer.size(), m_dialects.first(), true));
}

FrameCutter::Cut FrameCutter::take(qsizetype length, const Dialect *dialect, bool isNoise)
{
    Cut cut{m_buffer.left(length), dialect, 0s, isNoise};
    m_buffer.remove(0, length);
    for (qsizetype left = length; left > 0;) {
        Chunk &chunk = m_chunks.front();
        const qsizetype used = std::min(left, chunk.size);
        cut.endedAt = chunk.time;
        left -= used;
        chunk.size -= used;
        if (chunk.size == 0)
            m_chunks.pop_front();
    }
    return cut;
}

} // namespace fb
