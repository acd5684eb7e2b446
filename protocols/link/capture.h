#pragma once

#include "protocols/link/trace.h"

namespace fb {

/// The frames of one port, and how it was connected.
struct Capture
{
    QList<Connection> connections;
    QList<Frame> frames;
    /// In seconds, of the computer that recorded it. An instrument's clock is compared with that local time.
    std::optional<int> utcOffset;
};

/// From whole minutes, as files have it.
inline std::optional<int> utcOffsetIn(const QString &minutes)
{
    bool isNumber = false;
    const int number = minutes.toInt(&isNumber);
    return isNumber && number >= -14 * 60 && number <= 14 * 60 ? std::optional(number * 60) : std::nullopt;
}

/// What this computer has now.
inline int localUtcOffset()
{
    return QDateTime::currentDateTime().offsetFromUtc();
}

} // namespace fb
