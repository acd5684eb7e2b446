#pragma once

#include "protocols/model/unit_history.h"

namespace fb {

/// Which units to look for in the job files of a folder, and in those below it.
struct HistoryQuery
{
    QString folder;
    /// Empty for all. It is called from several threads.
    std::function<bool(const UnitKey &)> wants;
    std::optional<bool> demo; ///< Only jobs of this kind.
    /// The running job, and its id, by which its copies are known.
    QString exceptPath;
    QString exceptId;
    QString named; ///< Only the units with this serial number, or that last had this tag. Empty for all.
    /// So many of a unit's latest visits come with their faults, alarms, commands and the rows of their tests.
    qsizetype visitsInDetail = 24;
};

struct History
{
    QList<UnitHistory> units;
    QStringList problems; ///< A sentence for each job that cannot be read.

    /// Without visits if there are none.
    [[nodiscard]] UnitHistory of(const UnitKey &key) const;
};

/// It reads the jobs afresh each time, and changes none. It blocks.
Result<History> readHistory(const HistoryQuery &query);

} // namespace fb
