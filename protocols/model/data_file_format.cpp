#include "protocols/model/data_file_format.h"

namespace fb {

QString UnitFiles::description() const
{
    const auto longest = std::ranges::max_element(logs, {}, &Table::rowCount);
    if (longest == logs.end() || longest->rowCount() == 0)
        return name;
    return Text::tr("%1 (%2 entries, from %3 to %4)")
        .arg(name)
        .arg(longest->rowCount())
        .arg(longest->shownTime(0), longest->shownTime(longest->rowCount() - 1));
}

} // namespace fb
