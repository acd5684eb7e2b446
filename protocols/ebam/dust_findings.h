#pragma once

#include "protocols/model/finding.h"
#include "protocols/model/observation.h"

namespace fb::ebam {

/// The keys of a survey's facts.
namespace fact {
inline const QString operation = "operation"; ///< The state's name, as sent.
inline const QString stopped = "stopped";     ///< 1 or 0.
inline const QString starting = "starting";
inline const QString locked = "locked";
} // namespace fact

constexpr int recentAlarmHours = 7 * 24;

Assessment assessMonitor(const Observation &unit);

} // namespace fb::ebam
