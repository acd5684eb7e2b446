#pragma once

#include "app/records/job/recorded_unit.h"
#include "app/records/report/report_document.h"

namespace fb {

/// One for each type of which there are several units.
void addSettingsMatrices(ReportDocument &report, const QList<RecordedUnit> &units);
void addPhotos(ReportDocument &report, const QList<Photo> &photos);
void addUnchangedSettings(ReportDocument &report, const QList<RecordedUnit> &units);

} // namespace fb
