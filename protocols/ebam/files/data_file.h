#pragma once

#include "protocols/model/data_file_format.h"

namespace fb::ebam {

constexpr qint64 dataFileLimit = qint64(200) << 20;

/// Reads data, alarm and settings reports, as the monitor, a terminal, a logger or a spreadsheet saved them, and sorts
/// them by monitor. See DataFileFormat::read.
Result<QList<UnitFiles>> readMonitorFiles(const QList<SourceFile> &files, const ReadOptions &options);

} // namespace fb::ebam
