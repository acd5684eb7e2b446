#pragma once

#include "protocols/link/capture.h"

namespace fb {

class Instrument;

/// One ZIP file for support: the jobs, a capture of each port, the versions and the program's log. All of these mask
/// passwords before they keep anything. It is gathered on the instruments' thread, and can be saved on any.
struct SupportBundle
{
    QStringList jobPaths;
    QList<Capture> captures;
    QStringList instruments; ///< A line each.
    QByteArray log;

    static SupportBundle gather(const QList<Instrument *> &instruments, const QStringList &jobPaths);
    /// A job that cannot be taken along is named in the bundle's summary, and costs nothing else.
    [[nodiscard]] Result<Done> save(const QString &path) const;
};

} // namespace fb
