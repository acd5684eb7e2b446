#pragma once

#include "protocols/model/instrument.h"

namespace fb {

/// What the counters say about a line, with next steps. The key is one of no_evidence, healthy, other_master, refused,
/// no_readings, slow, intermittent, silence, echo_only, gateway_only, other_address, collision and garbage.
Notice diagnose(const LineCounters &counters);

/// The same, with what the way in which the station is reached adds to the advice.
Notice diagnose(const LineCounters &counters, const Station &station);

/// Says so if the port is named tcp://, but leads to a Telnet server.
std::optional<Notice> telnetNotice(const Link &link);

/// Listens for another master, makes a few read-only requests, and yields the counters of those alone. It works while
/// the instrument is offline.
Task<LineCounters> runLineTest(Instrument &instrument, const ProgressPtr &progress);

} // namespace fb
