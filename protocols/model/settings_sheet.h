#pragma once

#include "protocols/core/wall_time.h"
#include "protocols/model/setting.h"

namespace fb {

/// Settings that stand on paper or in a file: a profile, or a unit's own report.
struct SettingsSheet
{
    QString name;
    Values values;  ///< By the keys of the type's table, and of `extra`.
    Settings extra; ///< What a report has beyond that table. It can be compared, but not set.
    std::optional<WallTime> printed;
};

} // namespace fb
