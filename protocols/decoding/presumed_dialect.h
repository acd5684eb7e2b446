#pragma once

#include "protocols/link/trace.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::decoding {

/// A Modbus frame does not say what kind of device sent it. Where just one type has a name for every register that an
/// address is asked for, the meanings of its frames add what they would be on that type.
void presumeInstruments(QList<Frame> &frames);

} // namespace fb::decoding
