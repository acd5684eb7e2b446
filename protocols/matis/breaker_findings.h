#pragma once

#include "protocols/matis/fault_history.h"
#include "protocols/model/finding.h"
#include "protocols/model/observation.h"

namespace fb::matis {

Survey surveyOf(const FaultHistory &faults);
Assessment assessBreaker(const Observation &unit);

} // namespace fb::matis
