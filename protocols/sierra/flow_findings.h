#pragma once

#include "protocols/model/finding.h"
#include "protocols/model/observation.h"

namespace fb::sierra {

/// Among a survey's facts: 1 once the flow has stayed away from zero for a while, with nothing to make it flow.
inline const QString offZeroFact = "off_zero";

Assessment assessController(const Observation &unit);

} // namespace fb::sierra
