#pragma once

#include "protocols/link/dialect.h"

namespace fb::thornton {

const Dialect &dialect();

/// The line's text. A CR ends it; an LF that a device server adds after the CR starts the next one, and a stray byte
/// may follow that.
inline QByteArray lineOf(const QByteArray &frame)
{
    const bool strayFollows = frame.startsWith(QByteArrayView("\n\0", 2)) || frame.startsWith("\n\xff");
    return frame.mid(strayFollows ? 2 : 0).trimmed();
}

} // namespace fb::thornton
