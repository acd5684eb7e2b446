#pragma once

#include "app/records/job/recorded_unit.h"
#include "app/records/report/report_document.h"
#include "app/records/report/report_options.h"

namespace fb {

/// One test on one page: the unit, the verdict, the rows and their plot, the standards, the limits and the signatures.
void addCertificate(ReportDocument &report, const JobDetails &details, const RecordedUnit &unit, const TestResult &test,
                    const ReportOptions &options);

/// The same in short, for the unit's chapter.
void addTestInBrief(ReportDocument &report, const TestResult &test);

} // namespace fb
