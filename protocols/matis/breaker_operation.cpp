#include "protocols/matis/breaker_operation.h"

#include "protocols/core/text.h"
#include "protocols/model/driver.h"

namespace fb::matis {

namespace {

constexpr Duration settleTime = 10s;
// For as long as the breaker itself says that it is on its way.
constexpr Duration longestTravel = 60s;

bool isMoving(int state)
{
    return QStringList{"closing", "reclosing", "opening", "tripping"}.contains(stateName(state));
}

bool hasAllCurrents(const Reading &reading)
{
    return reading.value("current_a") && reading.value("current_b") && reading.value("current_c");
}

// A breaker that is closed onto a fault trips again.
constexpr Duration holdTime = 2s;

} // namespace

BreakerOperation::BreakerOperation(Station &station, Map map, Operation operation, ProgressPtr progress,
                                   QObject *parent)
    : QObject(parent), m_client(station), m_clock(station.clock()), m_map(map), m_operation(operation),
      m_progress(std::move(progress))
{
}

Task<Outcome> BreakerOperation::run(std::function<Task<Reading>()> readLive)
{
    m_readLive = std::move(readLive);
    return noteStateBefore().then(this, &BreakerOperation::send);
}

Task<int> BreakerOperation::readState()
{
    const Task<Words> words = m_map == Map::Legacy ? m_client.read(modbus::Space::Input, legacy::state, 1)
                                                   : m_client.read(modbus::Space::Holding, modern::state, 1);
    return words.then(this, [](const Words &state) { return int(state.first()); });
}

Task<Done> BreakerOperation::noteStateBefore()
{
    if (m_operation == Operation::Open)
        return Done{}; // nothing goes ahead of opening
    return readState().always(this, [this](const Result<int> &state) -> Result<Done> {
        if (!state)
            return nothingSent(state.error());
        m_before = *state;
        return Done{};
    });
}

Task<Outcome> BreakerOperation::send()
{
    if (m_progress->isCancelled())
        return cancelled();
    const Priority priority = m_operation == Operation::Open ? Priority::Urgent : Priority::User;
    const Task<Done> sent = m_map == Map::Legacy ? m_client.setCoil(quint16(m_operation), priority)
                                                 : m_client.writeRegister(modern::operate, operationCode(m_operation),
                                                                          Effect::Command, priority);
    return sent.always(this, &BreakerOperation::watch);
}

Task<Outcome> BreakerOperation::watch(const Result<Done> &sent)
{
    if (!sent && !sent.error().replyLost())
        return outcomeUnknown(sent.error());
    m_acknowledged = sent.has_value();
    m_stillWorking = !sent && sent.error().kind == ErrorKind::Unfinished;
    m_sentAt = m_clock.now();
    return repeat(this, &BreakerOperation::look)
        .then(this, [this] { return repeat(this, &BreakerOperation::lookAtCurrent); })
        .always(this, &BreakerOperation::judge);
}

// The measurement may lag behind the contacts. If it cannot be read, the state alone counts.
Task<bool> BreakerOperation::lookAtCurrent()
{
    if (m_operation != Operation::Open || !hasArrived())
        return false;
    return m_clock.after(m_current ? 500ms : 0ms)
        .then(this, m_readLive)
        .always(this, [this](const Result<Reading> &reading) {
            m_currentsUnknown = !reading || !hasAllCurrents(*reading);
            if (reading)
                m_current = flowingCurrent(*reading);
            return m_current && m_clock.now() - m_sentAt < settleTime;
        });
}

Task<bool> BreakerOperation::look()
{
    return m_clock.after(150ms).then(this, &BreakerOperation::readState).always(this, &BreakerOperation::takeState);
}

/// Whether to look again.
Result<bool> BreakerOperation::takeState(const Result<int> &state)
{
    const Duration now = m_clock.now();
    const Duration waited = now - m_sentAt;
    const Duration patience = m_stillWorking || isMoving(state.value_or(m_state)) ? longestTravel : settleTime;
    if (!state)
        return (state.error().replyLost() || state.error().kind == ErrorKind::Busy) && waited < patience
                   ? Result<bool>(true)
                   : fail(state.error());
    m_state = *state;
    m_progress->report(0, 0, stateText(m_state));
    if (m_operation == Operation::Close && m_state == stateClosed && !m_closedAt)
        m_closedAt = now;
    if (m_closedAt)
        return m_state == stateClosed && now < *m_closedAt + holdTime;
    // At first, a failure may still be that of an earlier attempt.
    const bool failed = isFailedState(m_state) && ((m_before && m_state != *m_before) || waited > 3s);
    return !hasArrived() && !failed && waited < patience && !m_progress->isCancelled();
}

bool BreakerOperation::hasArrived() const
{
    if (m_operation == Operation::Close)
        return m_state == stateClosed;
    return m_state == stateOpen || m_state == (m_operation == Operation::Open ? stateLockedOut : stateClosed);
}

Result<Outcome> BreakerOperation::judge(const Result<Done> &watched) const
{
    // The command has gone out, so even an interruption leaves its outcome open.
    if (!watched)
        return outcomeUnknown({ErrorKind::Timeout, watched.error().message});
    const QString text = tr("The breaker reports: %1.").arg(stateText(m_state));
    if (m_current)
        return fail(ErrorKind::OutcomeUnknown,
                    text + ' ' + tr("Outcome unknown: it still measures %1 A.").arg(formatNumber(*m_current, 1)),
                    tr("Treat the circuit as live, and check at the breaker."));
    // The manual does not say where the contacts are during a lockout.
    const bool proven = m_operation == Operation::Reset ? m_before != m_state : m_state != stateLockedOut;
    const bool undecided = isMoving(m_state) || stateName(m_state) == "unknown" || m_progress->isCancelled();
    if (!hasArrived() && !m_closedAt && !isFailedState(m_state) && undecided)
        return outcomeUnknown({ErrorKind::Timeout, text});
    if (!m_acknowledged && !m_closedAt && (hasArrived() ? !proven : !isFailedState(m_state)))
        return outcomeUnknown({ErrorKind::Timeout, text});
    if (!hasArrived())
        return fail(ErrorKind::Mismatch,
                    (m_closedAt ? tr("The breaker closed, but did not stay closed.")
                                : tr("The breaker did not follow the command.")) +
                        ' ' + text,
                    tr("Read its fault log, and check it on site. The command was not repeated."));
    const QString remark =
        m_currentsUnknown ? tr("Its currents could not all be read, so they do not confirm that.") : QString();
    return Outcome{.text = withUnit(text, remark), .details = {{"state", stateName(m_state)}}, .verified = proven};
}

} // namespace fb::matis
