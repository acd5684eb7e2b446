#include "protocols/simulation/replay_script.h"

#include <QSet>

namespace fb {
namespace {

/// Between two exchanges of one procedure, with time for a lost reply.
constexpr qint64 longestPauseInMs = 5000;
/// The replay's polls need not fall on the recorded ones.
constexpr qint64 slackInMs = 1500;
constexpr qint64 longestLagInMs = 1000;

} // namespace

ReplayScript::ReplayScript(const Capture &capture, const Dialect &dialect, bool byTime) : m_dialect(dialect)
{
    QList<bool> isWrite;
    QList<qsizetype> procedure;
    for (const Frame &frame : capture.frames) {
        if (frame.role != Frame::Role::Request || capture.connections.first().listenOnly) {
            const bool isStray = frame.role != Frame::Role::Reply && byTime && !m_exchanges.isEmpty() &&
                                 frame.time - m_exchanges.last().time > slackInMs;
            if (!frame.bytes.isEmpty())
                (m_exchanges.isEmpty() || isStray ? m_unasked : m_exchanges.last().answer)
                    << Said{frame.time, frame.bytes};
            continue;
        }
        if (!procedure.isEmpty() && frame.time - m_exchanges.at(procedure.last()).time > longestPauseInMs)
            addSteps(std::exchange(procedure, {}), isWrite);
        (frame.polling ? m_queues[keyOf(frame.bytes)].places : procedure) << m_exchanges.size();
        isWrite << (frame.dialect ? *frame.dialect : dialect).isWrite(frame.bytes);
        m_exchanges << Exchange{frame.bytes, frame.time, frame.polling};
        if (const std::optional<int> address = dialect.addressOf(frame.bytes);
            address && !m_firstAsked.contains(*address))
            m_firstAsked[*address] = frame.time;
    }
    addSteps(procedure, isWrite);
    for (Queue &queue : m_queues)
        std::ranges::sort(queue.places);
}

// What was read between two writes goes to that procedure alone. If a poll could use it up, the procedure would find
// nothing left, and the poll would show an old fault as the last.
void ReplayScript::addSteps(const QList<qsizetype> &procedure, const QList<bool> &isWrite)
{
    const auto lastWrite =
        std::find_if(procedure.rbegin(), procedure.rend(), [&](qsizetype at) { return isWrite.at(at); });
    QSet<QByteArray> written;
    for (const qsizetype place : procedure) {
        const QByteArray key = keyAt(place);
        const bool isAfterLast = lastWrite == procedure.rend() || place > *lastWrite;
        if (isWrite.at(place)) {
            if (!written.contains(key))
                m_queues[key].places << place;
            written << key;
            m_stepAt[place] = m_steps.size();
            m_steps << Step{place, {}, place != *lastWrite};
            continue;
        }
        if (written.isEmpty() || isAfterLast || !m_queues.contains(key))
            m_queues[key].places << place;
        if (written.isEmpty())
            continue;
        QList<qsizetype> &reads = m_steps.last().reads;
        if (!isAfterLast || reads.isEmpty() || keyAt(reads.first()) == key)
            reads << place;
    }
}

void ReplayScript::rewind()
{
    for (Queue &queue : m_queues)
        queue = {queue.places};
    m_step.reset();
    m_paces.clear();
}

void ReplayScript::enterStep(qsizetype step)
{
    m_step = step;
    m_unread = m_steps.at(step).reads;
}

std::optional<qsizetype> ReplayScript::continueProcedure(const QByteArray &key)
{
    const auto unread = std::ranges::find(m_unread, key, std::bind_front(&ReplayScript::keyAt, this));
    if (unread != m_unread.end())
        return m_held[key] = m_unread.takeAt(unread - m_unread.begin());
    for (qsizetype step = *m_step; m_steps.at(step).isFollowed; ++step) {
        if (const qsizetype write = m_steps.at(step + 1).write; keyAt(write) == key) {
            enterStep(step + 1);
            return write;
        }
    }
    return std::nullopt;
}

// The answers of one poll come from one recorded poll, whatever else has asked the same in between. Otherwise a flow
// would be judged against the setpoint of another time.
std::optional<qsizetype> ReplayScript::keepPace(Queue &queue, Pace last, qint64 position) const
{
    constexpr qint64 jitterInMs = 450;
    const qint64 expected = m_exchanges.at(last.place).time + position - last.position;
    for (auto place = std::ranges::upper_bound(queue.places, last.place); place != queue.places.end(); ++place) {
        const Exchange &exchange = m_exchanges.at(*place);
        if (exchange.time > expected + jitterInMs)
            break;
        if (exchange.isPoll && exchange.time >= expected - jitterInMs &&
            std::abs(exchange.time - position) <= slackInMs) {
            queue.next = place - queue.places.begin() + 1;
            return *place;
        }
    }
    return std::nullopt;
}

qsizetype ReplayScript::takeFrom(Queue &queue, std::optional<qint64> position) const
{
    const auto timeAt = [&](qsizetype index) { return m_exchanges.at(queue.places.at(index)).time; };
    const bool lags = position && queue.next < queue.places.size() && timeAt(queue.next) < *position - longestLagInMs;
    while (lags && queue.next + 1 < queue.places.size() && timeAt(queue.next + 1) <= *position)
        ++queue.next;
    const bool isDue = queue.next < queue.places.size() && (!position || timeAt(queue.next) <= *position + slackInMs);
    if (isDue || queue.next == 0)
        ++queue.next;
    return queue.places.at(queue.next - 1);
}

ReplayScript::Choice ReplayScript::choose(const QByteArray &request, std::optional<qint64> position, Duration now)
{
    const QByteArray key = keyOf(request);
    const bool isRunning = m_step && now < m_procedureEnds;
    const Duration end = now + std::chrono::milliseconds(longestPauseInMs);
    if (const std::optional<qsizetype> place = isRunning ? continueProcedure(key) : std::nullopt) {
        m_procedureEnds = end;
        return {&m_exchanges.at(*place)};
    }
    if (isRunning && m_held.contains(key))
        return {&m_exchanges.at(m_held.value(key))};
    const auto queue = m_queues.find(key);
    if (queue == m_queues.end())
        return {};
    const std::optional<int> address = m_dialect.addressOf(request);
    if (position && address && *position + longestPauseInMs < m_firstAsked.value(*address))
        return {.isTooEarly = true};
    const bool isEmpty = queue->next == queue->places.size();
    const int unit = address.value_or(-1);
    const std::optional<qsizetype> inPace =
        position && m_paces.contains(unit) ? keepPace(*queue, m_paces.value(unit), *position) : std::nullopt;
    const qsizetype place = inPace ? *inPace : takeFrom(*queue, position);
    if (position && m_exchanges.at(place).isPoll)
        m_paces.insert(unit, {place, *position});
    if (m_stepAt.contains(place)) {
        enterStep(m_stepAt.value(place));
        m_held.clear();
        m_procedureEnds = end;
    }
    return {.exchange = &m_exchanges.at(place),
            .hasJustRunOut = isEmpty && !inPace && !std::exchange(queue->hasRunOut, true)};
}

} // namespace fb
