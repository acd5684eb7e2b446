#pragma once

#include "protocols/model/data_file_format.h"

namespace fb::ebam {

/// The monitor's data files, with `import` and `zero-test`.
DataFileFormat dataFileFormat();

} // namespace fb::ebam
