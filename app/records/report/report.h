#pragma once

#include "protocols/core/error.h"

#include <QVariantMap>

namespace fb {

/// The commissioning report of a job, as an A4 PDF. It needs a QGuiApplication for its fonts, but no display.
Result<Done> writeReport(const QString &jobPath, const QString &pdfPath, const QVariantMap &preferences = {});

} // namespace fb
