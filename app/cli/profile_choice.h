#pragma once

#include "app/records/profile/profile.h"

namespace fb::cli {

/// The keys of the profile that are to be applied: the ticked ones, and those named in `included`, a list with commas,
/// or "all".
Result<QStringList> keysToApply(const Profile &profile, const QString &included);

} // namespace fb::cli
