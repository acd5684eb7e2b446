#pragma once

#include "protocols/model/finding.h"
#include "protocols/model/observation.h"

namespace fb::thornton {

Assessment assessMeter(const Observation &unit);

} // namespace fb::thornton
