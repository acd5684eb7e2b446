#pragma once

#include "protocols/core/wall_time.h"

#include <string_view>

namespace fb::ebam {

/// A date and time as a file spells it. Where the year comes last, it can stand for two dates.
struct Stamp
{
    std::optional<WallTime> dayFirst;
    std::optional<WallTime> monthFirst;
    std::optional<int> offset; ///< From UTC, in minutes, where it names one.
};

/// Reads 2019-06-29 10:00:00, 2025/02/03 1:00, 03-DEC-2008 10:00, 6/29/2019 10:00 AM, 29.06.2019 and a spreadsheet's
/// day number.
std::optional<Stamp> readStamp(std::string_view text);
/// From two cells. The second may be an hour alone, a fraction of a day, or have the date as well.
std::optional<Stamp> readStamp(std::string_view date, std::string_view time);
/// A cell such as "-08:00", "-8", "UTC+1" or "PDT", in minutes.
std::optional<int> readOffset(std::string_view text);

} // namespace fb::ebam
