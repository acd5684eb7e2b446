#pragma once

#include <QString>

namespace fb::platform {

/// Stays the same while a file is moved or written to, and differs for another file under its name. Empty if there is
/// none.
QString fileIdentity(const QString &path);

} // namespace fb::platform
