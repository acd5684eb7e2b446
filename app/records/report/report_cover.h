#pragma once

#include "app/records/job/recorded_unit.h"
#include "app/records/report/report_document.h"
#include "app/records/report/report_options.h"

namespace fb {

/// Page 1: the visit, each unit's state as left, the open points, and the signatures. `leftOut` names the job's other
/// units.
void addCover(ReportDocument &report, JobReader &job, const QList<RecordedUnit> &units, const QStringList &leftOut,
              const ReportOptions &options);

/// "2026-03-01 14:05", in the computer's zone.
QString localMinute(const QDateTime &time);

} // namespace fb
