#pragma once

#include "app/records/csv.h"
#include "app/records/job/job_reader.h"

namespace fb {

/// "readings", "changes" or "logs", of all instruments.
Result<Done> exportJobCsv(JobReader &job, const QString &what, QIODevice &out, CsvDialect dialect);

} // namespace fb
