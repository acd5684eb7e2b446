#pragma once

#include "ui/common/lazy_tabs.h"
#include "ui/ebam/data_set.h"

namespace fb {
class Host;
}

namespace fb::ebam {

/// Chart, records and daily means. Each follows the data set.
QList<Tab> dataTabs(DataSet &data, Host &host);

/// Those and the zero test, for the records of a file.
QWidget *makeFileView(const Table &records, Host &host);
/// The chart alone.
QWidget *makeDataChart(DataSet &data, Host &host);

} // namespace fb::ebam
