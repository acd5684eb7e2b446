#pragma once

#include "protocols/model/instrument.h"

namespace fb {

/// The stop of the first of these instruments that has one.
std::optional<Action> firstStopAction(const QList<Instrument *> &instruments);

/// Sends the stop of each instrument at once, first to those that are known to be on. An idle one gets it too, since
/// its last reading may be out of date. Yields what to tell the user, the worst first.
Task<Notice> stopAll(QObject *context, QList<Instrument *> instruments);

} // namespace fb
