#pragma once

#include "ui/plot/figures.h"

namespace fb::ebam {

/// The data log in a report: its chart, how complete it is, what was left out and why, and the daily means.
LogParts logParts(const Visit &visit);

} // namespace fb::ebam
