#pragma once

#include "protocols/link/dialect.h"

namespace fb {

/// One exchange between another master and an instrument, or one line of a long reply.
struct Overheard
{
    const Dialect *dialect = nullptr;
    std::optional<int> address;
    QByteArray request; ///< Empty for what an instrument has sent unasked.
    QByteArray reply;   ///< Empty if no sound one came.
    bool isFirstPart = true;
    bool isRepeat = false; ///< The same request has been heard before.
    /// The reply may be to an earlier request. Without a reply: the same frame followed, and may have been one.
    bool isInDoubt = false;
    bool isLate = false;    ///< Without a request: it answers one that was given up.
    Duration lifetime = 0s; ///< How long its values are current, by the pace at which it is repeated.
};

/// What has been heard of one address.
struct HeardAddress
{
    const Dialect *dialect = nullptr;
    std::optional<int> address; ///< Nothing in a protocol without addresses.
    qint64 requests = 0;
    qint64 writes = 0;
    qint64 replies = 0; ///< With the refusals.
    qint64 refusals = 0;
    qint64 damaged = 0;
    qint64 silences = 0;
    Duration firstAskedAt = 0s;
    Duration lastAskedAt = 0s;
    Duration totalReplyTime = 0s;
    Duration slowestReply = 0s;

    /// Requests a second. Nothing before the second.
    [[nodiscard]] std::optional<double> rate() const
    {
        return lastAskedAt > firstAskedAt ? std::optional(double(requests - 1) / toSeconds(lastAskedAt - firstAskedAt))
                                          : std::nullopt;
    }
};

} // namespace fb
