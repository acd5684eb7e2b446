#include "protocols/diagnosis/master_watch.h"

#include "protocols/catalog.h"
#include "protocols/link/frame_cutter.h"

namespace fb {

MasterWatch::MasterWatch(const QList<Connection> &candidates)
{
    for (const Connection &candidate : candidates) {
        const Dialect *dialect = &(*instrumentType(candidate.type))->dialect(candidate).ofOtherDevices();
        if (!m_dialects.contains(dialect))
            m_dialects << dialect;
    }
}

// The link has cut the bytes by the protocol of the last probe, which need not be the master's.
std::optional<HeardAddress> MasterWatch::take(const Frame &frame)
{
    if (frame.role == Frame::Role::Request)
        m_sent << frame.bytes;
    if (frame.role != Frame::Role::Unasked && frame.role != Frame::Role::Noise)
        return std::nullopt;
    FrameCutter cutter;
    cutter.setDialects(m_dialects);
    cutter.append(frame.bytes, 0s);
    while (const std::optional<FrameCutter::Cut> cut = cutter.next(true)) {
        const Dialect &dialect = *cut->dialect;
        if (!cut->isNoise && !m_sent.contains(cut->bytes) && dialect.check(cut->bytes).state != Verdict::Bad &&
            dialect.isRequest(cut->bytes))
            return HeardAddress{.dialect = &dialect, .address = dialect.addressOf(cut->bytes), .requests = 1};
    }
    return std::nullopt;
}

} // namespace fb
