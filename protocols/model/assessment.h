#pragma once

#include "protocols/model/instrument_type.h"
#include "protocols/model/test_standing.h"

namespace fb {

/// The type's own findings and those that any unit can have, the gravest first.
Assessment assess(const InstrumentType &type, const Observation &unit);

/// The last write to each setting, and the last of each command, if it failed or is in doubt and nothing has settled
/// that.
QList<JournalEntry> unresolvedWrites(const Observation &unit);

// For the types' own findings.

/// `action` sets the clock.
QList<Finding> clockFindings(const Observation &unit, const QString &action);
/// The warnings and faults that came with the reading, but for those that the type says better itself.
QList<Finding> conditionFindings(const Reading &reading, const QStringList &except = {});
/// `label`, if the unit has been read and any of these channels has no value.
QStringList unlessRead(const Reading &reading, const QStringList &channels, const QString &label);
/// "12.5 A". Empty if it has no value.
QString shownSample(const Reading &reading, const QString &channel);
/// With dots between, and without the empty ones.
QString listOf(QStringList parts);
Remedy remedyBySetting(const QString &key, const Value &proposal = {});

} // namespace fb
