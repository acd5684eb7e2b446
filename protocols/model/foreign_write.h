#pragma once

#include "protocols/link/station.h"
#include "protocols/model/reading.h"

namespace fb {

/// The event for a write of another master, if the exchange is one and belongs in this station's log. The first station
/// on a port also gets those to the addresses that have none.
std::optional<Notice> foreignWrite(const Station &station, const Overheard &exchange);

} // namespace fb
