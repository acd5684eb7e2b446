#pragma once

#include "protocols/model/observation.h"

/// A setting that a test moves and must put back. The journal gets an entry before the setting is moved, which is
/// settled as verified only once it is back. So the record tells of it also after a crash.
namespace fb {

JournalEntry temporaryChange(const Setting &setting, const Value &original, const Value &trial);
/// The key of the setting that such an entry is about. Empty for any other entry.
QString temporarilyChangedKey(const JournalEntry &entry);
/// Whether a value that was read is the one that the test wrote.
bool isTrialValue(const JournalEntry &change, const Value &value);
/// A fault for each setting that is not known to be back.
QList<Finding> temporaryChangeFindings(const Observation &unit);

} // namespace fb
