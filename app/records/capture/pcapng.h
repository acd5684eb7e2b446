#pragma once

#include "protocols/link/capture.h"

namespace fb {

/// For Wireshark: an interface for each capture, and each frame with its direction, and its meaning as a comment. It
/// replaces only an empty file or another of its kind.
Result<Done> savePcapng(const QString &path, const QList<Capture> &captures);

} // namespace fb
