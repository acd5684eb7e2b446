#pragma once

#include "app/records/report/report_options.h"

class QImage;

namespace fb {

/// The commissioning report of a job, as an A4 PDF. It needs a QGuiApplication for its fonts, but no display.
Result<Done> writeReport(const QString &jobPath, const QString &pdfPath, const ReportOptions &options = {});

/// Chooses among the tests of the units that the options name. With neither member set, all are taken.
struct TestChoice
{
    QString name;   ///< The last test of each unit with this name for `test`, or with "last" its last of all.
    QDateTime time; ///< The one that ended then.
};

/// A certificate for each chosen test, one to a page.
Result<Done> writeCertificates(const QString &jobPath, const QString &pdfPath, const TestChoice &choice,
                               const ReportOptions &options = {});
/// The report's first 60 pages as pictures, this many pixels wide.
Result<QList<QImage>> previewReport(const QString &jobPath, const ReportOptions &options, int width);

} // namespace fb
