#pragma once

#include "protocols/link/dialect.h"

#include <QByteArrayList>

#include <functional>

namespace fb {

/// Higher goes first. While the link is reserved, only Exclusive and Urgent requests go at all.
enum class Priority { Poll, User, Exclusive, Urgent };

/// How a received frame relates to the request in flight.
enum class Match {
    Unrelated,
    Opening, ///< It belongs to the reply, but says nothing: the rest has the whole time-out to begin.
    Part,    ///< It belongs to the reply, and more may follow.
    Complete,
};

/// The frames that made up a reply.
using Reply = QByteArrayList;

struct Request
{
    QByteArray bytes;
    Effect effect = Effect::Read;
    Priority priority = Priority::User;
    /// Takes its turn among the polls, without being one.
    bool patient = false;
    /// Judges a frame, given how many parts came before it. An error ends the attempt.
    std::function<Result<Match>(const QByteArray &frame, qsizetype parts)> match;
    /// If set, this much silence after a part completes the reply.
    Duration quiet = 0s;
    /// Silence is an empty reply rather than a time-out.
    bool mayBeEmpty = false;
    /// `match` also sees frames with a bad checksum, and the rest of a line that never ended.
    bool acceptsDamaged = false;
    /// The reply repeats the request byte for byte, so it looks like an adapter's echo.
    bool mirrored = false;
    /// For reads. Writes and commands are sent once whatever this says.
    int attempts = 3;
    /// If a read gets no usable reply, another shows whether that is down to the line or to this one request.
    bool explainsSilence = true;
    /// It only shows that the unit is there, which a late reply to an earlier request would show as well.
    bool isWitness = false;
    /// The unit has answered this very read before, so silence casts doubt on the connection.
    bool isProven = false;
    /// Part of a search, which hardly waits: silence is what it expects.
    bool isKnock = false;
    /// Replaces the connection's time-out.
    std::optional<Duration> timeout;
    /// Typed in the console: it may go to an instrument that has not been identified.
    bool manual = false;
    /// Part of a stop: it needs no identification either, and outlasts an interruption.
    bool isStop = false;
    /// Silence that must follow the reply, for the whole bus.
    Duration pauseAfter = 0s;
    /// Replaces the station's dialect, for a transfer within a protocol.
    const Dialect *dialect = nullptr;
};

} // namespace fb
