#pragma once

#include "protocols/model/data_file_format.h"

namespace fb::ebam {

constexpr qint64 dataFileLimit = qint64(200) << 20;

/// Reads the UTF-8 text of a data file, as the monitor, a terminal or a spreadsheet saved it, into the same table as a
/// download. It fails with AmbiguousDate where `order` is Unknown and no date shows it.
Result<Table> readDataFile(const QByteArray &text, DateOrder order);

} // namespace fb::ebam
