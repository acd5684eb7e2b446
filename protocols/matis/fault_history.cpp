#include "protocols/matis/fault_history.h"

#include "protocols/core/text.h"
#include "protocols/matis/fault_walk.h"

namespace fb::matis {

void FaultHistory::forget(Map map)
{

    m_state.reset();
    m_closedSinceNewest = false;
    m_records.clear();
    m_newest.reset();
    m_newestIsCertain = map == Map::Legacy;
}

void FaultHistory::noteState(int state)
{
    if (std::exchange(m_state, state).value_or(state) != state)
        m_stateMoved = true;
    m_closedSinceNewest = m_closedSinceNewest || state == stateClosed;
}

QList<FaultRecord> FaultHistory::newestLast() const
{
    QList<FaultRecord> records = m_records;
    if (m_newest && records.removeOne(*m_newest))
        records << *m_newest;
    return records;
}

void FaultHistory::noteShown(const FaultRecord &record)
{
    const std::optional<FaultRecord> before = m_newest;
    const bool moved = std::exchange(m_stateMoved, false);
    // Another master may have left the 2018 cursor on an old record. After a change of state, though, the stamp does
    // not count: the clock may have been set back.
    const bool newer = !before || (record.counter ? record.counter != before->counter
                                                  : !record.isBlank() && !m_records.contains(record) &&
                                                        (moved || record.time >= before->time));
    if (!newer)
        return;
    m_newestIsCertain = m_newestIsCertain || (before && moved);
    m_newest = record;
    // It may have tripped between the reading of its state and that of a new record.
    m_closedSinceNewest = !before && m_state == stateClosed;
    if (record.isBlank())
        return;
    m_records << record;
    if (m_records.size() > FaultWalk::stepLimit)
        m_records.removeFirst();
    if (!before)
        return;
    const int missed = record.counter && before->counter ? quint16(*record.counter - *before->counter) - 1 : 0;
    emit noticed({record.type == fault::remoteTrip ? Severity::Info : Severity::Fault, "trip",
                  tr("New fault: %1.").arg(record.summary()),
                  missed > 0 && missed < 1000
                      ? tr("Earlier faults that were overwritten before they could be read: %1.").arg(missed)
                      : QString(),
                  record.type != fault::remoteTrip});
}

void FaultHistory::noteWalk(const QList<FaultRecord> &records, bool complete)
{
    // A record that the walk has merely uncovered is no news.
    if (!records.isEmpty() && (m_newestIsCertain || m_stateMoved))
        noteShown(records.last());
    else if (!records.isEmpty())
        m_newest = records.last();
    m_newestIsCertain = m_newestIsCertain || complete;
    if (complete)
        m_records = records;
    for (const FaultRecord &record : records) {
        if (!m_records.contains(record))
            m_records << record;
    }
}

QString FaultHistory::describeLast(const FaultRecord &shown) const
{
    const FaultRecord last = m_newest.value_or(shown);
    return withUnit(last.isBlank() ? tr("It shows no fault.") : tr("Last fault: %1.").arg(last.summary()),
                    m_newestIsCertain ? QString()
                                      : tr("Its log may hold a later one. Download the fault log to be sure."));
}

} // namespace fb::matis
