#pragma once

#include "protocols/model/data_file_format.h"

namespace fb {

/// What some files or folders hold.
struct OpenedFiles
{
    QString type;
    QList<UnitFiles> units; ///< Several only where the user must choose.
};

/// By `type`, or else by the first that can read them. A folder gives its text files, and those two levels below.
Result<OpenedFiles> readDataFiles(const QStringList &paths, const ReadOptions &options, const QString &type = {});

/// The names of its files, or of the first few.
QString originOf(const UnitFiles &files);

} // namespace fb
