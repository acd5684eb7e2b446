#include "protocols/model/download_mark.h"

namespace fb {

std::optional<WallTime> markAfter(std::optional<WallTime> mark, const LogQuery &query, const Table &rows)
{
    if (rows.incomplete || rows.rowCount() == 0 || rows.times.last() == Table::noTime)
        return mark;
    const bool leavesHole = mark && query.isRanged() && rows.times.first() > mark->seconds * 1000 &&
                            !(query.since && query.since <= queryAfter(*mark).since);
    return leavesHole ? mark : WallTime{rows.times.last() / 1000};
}

} // namespace fb
