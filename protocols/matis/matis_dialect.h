#pragma once

#include "protocols/modbus/framing.h"

namespace fb::matis {

/// Knows both maps, whose addresses do not overlap.
const Dialect &dialect(const modbus::Framing &framing = modbus::rtu());

} // namespace fb::matis
