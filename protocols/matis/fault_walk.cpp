#include "protocols/matis/fault_walk.h"

#include <map>

namespace fb::matis {
namespace {

// A related breaker keeps ten records, so the cursor may have to cross that many unused places.
constexpr int blankLimit = 12;

} // namespace

FaultWalk::FaultWalk(Station &station, modbus::BlockReader &blocks, ProgressPtr progress, QObject *parent)
    : QObject(parent), m_client(station), m_clock(station.clock()), m_progress(std::move(progress)), m_blocks(blocks)
{
}

QList<FaultRecord> FaultWalk::records() const
{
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

Task<Done> FaultWalk::run()
{
    return look(Previous)
        .then(this, [this](Done) { return walk(Previous); })
        .then(this, [this](Done) { return m_wrapped ? Task<Done>(Done{}) : walk(Next); })
        .then(this, [this](Done) {
            return m_records.isEmpty() || m_current == records().constLast() ? Task<Done>(Done{})
                                                                             : walk(Previous, records().constLast());
        });
}

Task<Done> FaultWalk::look(Direction direction)
{
    return m_blocks.read(modbus::Space::Holding, faultFields(Map::Modern))
        .then(this, std::bind_front(faultIn, Map::Modern))
        .then(this, [this, direction](const FaultRecord &record) {
            const qsizetype neighbour = m_records.indexOf(std::exchange(m_current, record));
            m_currentIsNew = !m_current.isBlank() && !m_records.contains(m_current);
            if (m_currentIsNew && direction == Previous)
                m_records.insert(std::max<qsizetype>(0, neighbour), m_current);
            else if (m_currentIsNew)
                m_records.insert(neighbour < 0 ? m_records.size() : neighbour + 1, m_current);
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
            m_stepAccepted = m_stepAccepted || sent;
            // A step that seems to have done nothing may only be slow to show.
            const auto lookAgainIfSame = [this, direction, before = m_current]() -> Task<Done> {
                if (m_current != before || m_current.isBlank())
                    return Done{};
                return m_clock.after(500ms).then(this, [this, direction] { return look(direction); });
            };
            return look(direction).then(this, lookAgainIfSame).then(this, [answered = sent || refused] {
                return answered;
            });
        });
}

Task<Done> FaultWalk::walk(Direction direction, const std::optional<FaultRecord> &goal)
{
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
            if (m_current == before)
                return answered ? ++count->stuck < 2 : ++count->unanswered < 4;
            count->stuck = count->unanswered = 0;
            // A whole lap without news, since a fresh trip also throws the cursor back among known records.
            count->known = m_currentIsNew ? 0 : count->known + 1;
            m_wrapped = count->known > m_records.size();
            return !m_wrapped;
        });
    });
}

} // namespace fb::matis
