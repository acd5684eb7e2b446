#pragma once

#include "protocols/link/dialect.h"
#include "protocols/model/reading.h"

namespace fb::ebam {

enum class Checksums { Check, Ignore };

const Dialect &dialect(Checksums checksums = Checksums::Check);
/// As the connection's option has it.
Checksums checksumsOf(const Connection &connection);
/// The warning that goes with whatever was read under Checksums::Ignore.
Notice checksumsIgnored();

} // namespace fb::ebam
