#pragma once

#include "protocols/model/observation.h"

/// The JSON in a job's table `checks`.
namespace fb::job {

QString encodeSeen(const Seen &seen);
/// What is missing or malformed counts as not seen. So does everything in a text that is larger than 4 MiB.
Seen decodeSeen(const QString &json);

} // namespace fb::job
