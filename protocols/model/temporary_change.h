#pragma once

#include "protocols/model/observation.h"

/// A setting that a test writes and must come back to: to put it back, or to confirm it. The journal gets an entry
/// before the write, which is settled as verified only once that has been done. So the record tells of it also after a
/// crash.
namespace fb {

/// One that must be put back.
JournalEntry temporaryChange(const Setting &setting, const Value &original, const Value &trial);
/// One that may stay once a second reading confirms it, or one of these checks passes in a later test with this record
/// key.
JournalEntry trialAdjustment(const Setting &setting, const Value &original, const Value &trial, const QString &test,
                             const QStringList &checks);
/// The key of the setting that either entry is about. Empty for any other entry.
QString temporarilyChangedKey(const JournalEntry &entry);
/// Whether a value that was read is the one that the test wrote.
bool isTrialValue(const JournalEntry &change, const Value &value);
/// For each setting that is not known to be back, or confirmed.
QList<Finding> temporaryChangeFindings(const Observation &unit);

} // namespace fb
