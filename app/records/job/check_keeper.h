#pragma once

#include "app/records/job/job_writer.h"
#include "protocols/model/check_up.h"

#include <QHash>

namespace fb {

/// Keeps the check-ups of a job's instruments in its table `checks`, and hands them back when a unit is connected
/// again.
class CheckKeeper
{
public:
    explicit CheckKeeper(JobWriter &writer) : m_writer(writer) {}

    /// From the file of a job that is continued.
    void restore(const QString &id, const Observation &recorded) { m_units[id].observation = recorded; }

    /// Empty for one that the job does not have.
    [[nodiscard]] Observation observationOf(const QString &id) const { return m_units.value(id).observation; }

    /// Writes at once if its findings have changed, and otherwise every ten seconds.
    void note(const QString &id, const CheckUp &checkUp);
    /// For a unit that is no longer connected.
    void accept(const QString &id, const QString &findingId, const QString &remark);
    /// Whatever has not been written yet, or everything.
    void write(bool everything = false);

    /// A unit of the job was looked for again, and did not answer.
    void noteSilence(const QString &id);

private:
    struct Unit
    {
        Observation observation;
        QString outline; ///< Of what was last written.
        QDateTime written;
        bool isBehind = false;
    };

    void write(const QString &id, Unit &unit, bool expendable);

    JobWriter &m_writer;
    QHash<QString, Unit> m_units;
};

} // namespace fb
