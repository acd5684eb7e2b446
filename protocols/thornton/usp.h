#pragma once

#include "protocols/model/action.h"
#include "protocols/model/reading.h"

/// Stage 1 of USP <645>, on the readings of a meter.
namespace fb::thornton {

/// The settings that tell whether a channel shows uncompensated conductivity and a measured temperature.
QStringList uspSetupKeys();
/// The calibration, which voids a verdict if it is impossible.
QStringList multiplierKeys();

/// Adds limit and margin for each channel to which the test applies. An impossible reading gets no margin.
void addUsp(Reading &reading, const Values &settings);
/// The verdict on a reading that has been through addUsp().
/// `unread` are those of uspSetupKeys() that the meter does not give.
Result<Outcome> judgeUsp(const Reading &reading, const QStringList &unread);

} // namespace fb::thornton
