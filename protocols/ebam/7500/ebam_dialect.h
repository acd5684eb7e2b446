#pragma once

#include "protocols/link/dialect.h"

namespace fb::ebam {

enum class Checksums { Check, Ignore };

const Dialect &dialect(Checksums checksums = Checksums::Check);
/// As the connection's option has it.
Checksums checksumsOf(const Connection &connection);

} // namespace fb::ebam
