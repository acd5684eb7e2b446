#pragma once

#include "protocols/link/trace.h"

namespace fb {

constexpr qsizetype pastedTextLimit = qsizetype(4) << 20;

struct FoundFrames
{
    QList<Frame> frames;
    QStringList protocols; ///< Their names, for people.
    QStringList doubts;    ///< What a reader should know before trusting them.
};

/// Finds the frames in any text, and pairs them. Given a connection, it looks only for those of that type, and reads
/// them by its names. Fails if there are none.
Result<FoundFrames> findFrames(const QString &text, const std::optional<Connection> &connection = {});

} // namespace fb
