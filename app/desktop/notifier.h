#pragma once

#include <QString>

namespace fb::platform {

/// Shows a message on the desktop, outside the window, where the desktop has a place for that. It does not wait.
void notifyDesktop(const QString &title, const QString &text);

} // namespace fb::platform
