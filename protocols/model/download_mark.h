#pragma once

#include "protocols/model/action.h"
#include "protocols/model/table.h"

namespace fb {

/// Up to which record a log has been downloaded without a hole, once `rows` have come for `query`.
std::optional<WallTime> markAfter(std::optional<WallTime> mark, const LogQuery &query, const Table &rows);

/// Asks for what has been logged since.
inline LogQuery queryAfter(WallTime mark)
{
    return {.since = WallTime{mark.seconds + 1}};
}

} // namespace fb
