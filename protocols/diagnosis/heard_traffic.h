#pragma once

#include "protocols/link/link.h"
#include "protocols/model/reading.h"
#include "protocols/model/table.h"

namespace fb {

/// A row for each address that has been heard, with its polling rate, reply times, errors and silences.
Table addressTable(const QList<HeardAddress> &addresses);

/// What has been heard says this about the line. The key is one of healthy, intermittent, no_replies, garbage and
/// silence. The link must be one that only listens.
Notice diagnoseHeard(const Link &link);

} // namespace fb
