#pragma once

#include <QString>

/// The window's own log: connections, losses, writes and Qt's warnings, without frames. It is on disk, so that it
/// outlives a crash, and never more than two files of 1 MiB.
namespace fb::program_log {

/// In the user's folder for program data.
QString usualPath();
/// With `echoes`, every message goes to standard error as well, and not only warnings.
void start(const QString &path, bool echoes);
/// Oldest first. Empty if it has not been started.
QByteArray text();

} // namespace fb::program_log
