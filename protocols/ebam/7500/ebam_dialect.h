#pragma once

#include "protocols/link/dialect.h"

namespace fb::ebam {

const Dialect &dialect();

} // namespace fb::ebam
