#pragma once

#include "app/records/job/job_reader.h"
#include "protocols/model/finding.h"

namespace fb {

/// One instrument as a job has left it, in the present language.
struct RecordedUnit
{
    RecordedInstrument instrument;
    QList<RecordedSetting> settings;
    Observation observation;

    static RecordedUnit in(JobReader &job, const RecordedInstrument &instrument);
    /// Each with a name that no other has.
    static QList<RecordedUnit> allIn(JobReader &job);

    [[nodiscard]] Assessment assessment() const;
};

/// In words and display units, a row for each.
Table changesInWords(const Settings &table, const QList<JournalEntry> &changes);
/// The same with one row for the many steps of a ramp.
Table changesInBrief(const Settings &table, const QList<JournalEntry> &changes);

} // namespace fb
