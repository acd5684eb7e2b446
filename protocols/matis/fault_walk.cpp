#include "protocols/matis/fault_walk.h"

#include <map>

namespace fb::matis {
namespace {

// A related breaker keeps ten records, so the cursor may have to cross that many unused places.
constexpr int blankLimit = 12;
constexpr Duration usualStep = 500ms;
constexpr Duration longestStep = 3s;

} // namespace

FaultWalk::FaultWalk(Station &station, modbus::BlockReader &blocks, ProgressPtr progress, QObject *parent)
    : QObject(parent), m_client(station), m_clock(station.clock()), m_progress(std::move(progress)), m_blocks(blocks)
{
}

// A cursor that was found at the far end of the log is on the newest record, unless the log runs backwards.
bool FaultWalk::isInOrder() const
{
    return !m_farthest.isBlank() && m_farthest == m_shownFirst && m_farthest == m_records.last() &&
           !runsBackwards(faultTable(m_records).times);
}

QList<FaultRecord> FaultWalk::records() const
{
    if (isInOrder())
        return m_records;
    std::multimap<std::optional<WallTime>, FaultRecord> byTime;
    std::optional<WallTime> time;
    for (const FaultRecord &record : m_records) {
        time = record.time ? record.time : time;
        byTime.emplace(time, record);
    }
    QList<FaultRecord> sorted;
    for (const auto &[stamp, record] : byTime)
        sorted << record;
    return sorted;
}

// A log of one record, or of none, looks like a dead cursor.
std::optional<QString> FaultWalk::doubt() const
{
    if (!m_slowestStep)
        return tr("The breaker took no step through its log, so it may hold more faults than are shown.");
    if (m_lacksVaried)
        return tr("The breaker refused parts of some records, so a fault may be shown twice.");
    if ((m_endedInSilence || !m_cameBack) && !m_wrapped)
        return tr("The breaker stopped answering the steps through its log. That may be its end, or it may hold more "
                  "faults than are shown.");
    return std::nullopt;
}

Task<Done> FaultWalk::run()
{
    return look(Previous)
        .then(this,
              [this](Done) {
                  m_shownFirst = m_current;
                  return walk(Previous);
              })
        .then(this, [this](Done) { return m_wrapped ? Task<Done>(Done{}) : walk(Next); })
        .then(this, [this](Done) {
            return m_records.isEmpty() || m_current == records().constLast() ? Task<Done>(Done{})
                                                                             : walk(Previous, records().constLast());
        });
}

Task<FaultRecord> FaultWalk::readRecord(int triesLeft)
{
    return m_blocks.read(modbus::Space::Holding, faultFields(Map::Modern))
        .then(this, [this, triesLeft](const modbus::Block &block) -> Task<FaultRecord> {
            const qsizetype lacks = block.lacking.size();
            if (lacks > m_usualLacks.value_or(0) && triesLeft > 0)
                return m_clock.after(usualStep).then(this, [this, triesLeft] { return readRecord(triesLeft - 1); });
            m_usualLacks = m_usualLacks.value_or(lacks);
            m_lacksVaried = m_lacksVaried || lacks != m_usualLacks;
            return faultIn(Map::Modern, block);
        });
}

Task<Done> FaultWalk::look(Direction direction)
{
    return readRecord(3).then(this, [this, direction](const FaultRecord &record) {
        const qsizetype neighbour = m_records.indexOf(std::exchange(m_current, record));
        m_currentIsNew = !m_current.isBlank() && !m_records.contains(m_current);
        if (m_currentIsNew && direction == Previous)
            m_records.insert(std::max<qsizetype>(0, neighbour), m_current);
        else if (m_currentIsNew)
            m_records.insert(neighbour < 0 ? m_records.size() : neighbour + 1, m_current);
        if (direction == Next && !m_current.isBlank())
            m_farthest = m_current;
        if (direction == Next && (m_currentIsNew || m_current == m_shownFirst || m_shownFirst.isBlank()))
            m_cameBack = true;
        m_progress->report(0, 0, tr("Faults read: %1").arg(m_records.size()));
    });
}

Task<bool> FaultWalk::step(Direction direction)
{
    if (m_progress->isCancelled())
        return cancelled();
    if (++m_steps > stepLimit)
        return fail(ErrorKind::BadReply, tr("The fault log did not end within %1 steps.").arg(stepLimit));
    return m_client.writeRegister(modern::cursor, direction, Effect::Command)
        .always(this, [this, direction](const Result<Done> &sent) -> Task<bool> {
            const bool refused = !sent && sent.error().kind == ErrorKind::Rejected;
            if (!sent && !refused && !sent.error().replyLost() && sent.error().kind != ErrorKind::Busy)
                return fail(sent.error());
            return awaitChange(direction, m_current, m_clock.now()).then(this, [answered = sent || refused] {
                return answered;
            });
        });
}

// A step that seems to have done nothing may only be slow to show.
Task<Done> FaultWalk::awaitChange(Direction direction, const FaultRecord &before, Duration steppedAt)
{
    const Duration waited = m_clock.now() - steppedAt;
    return look(direction).then(this, [=, this]() -> Task<Done> {
        if (m_current != before) {
            m_slowestStep = std::max(m_slowestStep.value_or(0s), waited);
            return Done{};
        }
        const Duration known = 2 * m_slowestStep.value_or(0s) + (m_current.isBlank() ? 0s : usualStep);
        if (waited >= (m_slowestStep || m_waitedLong ? known : longestStep)) {
            m_waitedLong = true;
            return Done{};
        }
        return m_clock.after(usualStep).then(this, [=, this] { return awaitChange(direction, before, steppedAt); });
    });
}

Task<Done> FaultWalk::walk(Direction direction, const std::optional<FaultRecord> &goal)
{
    m_waitedLong = false;

    struct Count
    {
        int stuck = 0;
        int unanswered = 0;
        int blanks = 0;
        qsizetype known = 0;
    };

    const auto count = std::make_shared<Count>();
    return repeat(this, [=, this] {
        return step(direction).then(this, [=, this, before = m_current](bool answered) {
            if (m_current == goal)
                return false;
            if (m_current.isBlank())
                return before.isBlank() && (count->blanks += answered ? 2 : 1) < 2 * blankLimit;
            // A breaker may also refuse a step past the end in silence, which looks like a step that was lost.
            if (m_current == before) {
                const bool goOn = answered ? ++count->stuck < 2 : ++count->unanswered < 4;
                m_endedInSilence = m_endedInSilence || (!goOn && !answered && !goal);
                return goOn;
            }
            count->stuck = count->unanswered = 0;
            // A whole lap without news, since a fresh trip also throws the cursor back among known records.
            count->known = m_currentIsNew ? 0 : count->known + 1;
            const bool lapped = count->known > m_records.size();
            m_wrapped = m_wrapped || lapped;
            return !lapped;
        });
    });
}

} // namespace fb::matis
