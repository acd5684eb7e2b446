#include "app/records/file_identity.h"

#include <QFileInfo>

namespace fb::platform {

// Windows lets nobody move or replace a file that SQLite has open, so it can only vanish with its drive.
QString fileIdentity(const QString &path)
{
    return QFileInfo::exists(path) ? QString("present") : QString();
}

} // namespace fb::platform
