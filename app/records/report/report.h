#pragma once

#include "app/records/report/report_options.h"

class QImage;

namespace fb {

/// The commissioning report of a job, as an A4 PDF. It needs a QGuiApplication for its fonts, but no display.
Result<Done> writeReport(const QString &jobPath, const QString &pdfPath, const ReportOptions &options = {});
/// Its first 60 pages as pictures, this many pixels wide.
Result<QList<QImage>> previewReport(const QString &jobPath, const ReportOptions &options, int width);

} // namespace fb
