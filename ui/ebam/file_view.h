#pragma once

#include "protocols/model/data_file_format.h"

class QWidget;

namespace fb {
class Host;
}

namespace fb::ebam {

/// One monitor's files, on the same pages as its downloads, and with the zero test.
QWidget *makeFileView(const UnitFiles &files, FiledUnit &unit, Host &host);

} // namespace fb::ebam
