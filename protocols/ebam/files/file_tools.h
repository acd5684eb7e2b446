#pragma once

#include "protocols/model/data_file_format.h"

namespace fb::ebam {

/// The monitor's data files, with `import` and `zero-test`.
DataFileFormat dataFileFormat();

/// Hands the records and the alarms to the job, whose report then has them as it has a download.
void recordLogs(FiledUnit &unit, const UnitFiles &files);

} // namespace fb::ebam
