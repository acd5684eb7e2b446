#include "protocols/simulation/replay_clock.h"

namespace fb {

ReplayClock::ReplayClock(Clock &real) : m_real(real), m_realAnchor(real.now()), m_timer(real, [this] { fireDue(); }) {}

// It never passes a timer that has not fired, so a computer that cannot keep up causes no time-out.
Duration ReplayClock::now() const
{
    if (!m_paused && !m_firing) {
        const Duration scaled = m_anchor + (m_real.now() - m_realAnchor) * m_speed;
        m_now = std::max(m_now, std::min(scaled, nextDue().value_or(scaled)));
    }
    return m_now;
}

QDateTime ReplayClock::utc() const
{
    return QDateTime::fromMSecsSinceEpoch(m_utcAtZero + now() / 1ms, Qt::UTC);
}

void ReplayClock::setPosition(qint64 utcMilliseconds)
{
    m_utcAtZero = utcMilliseconds - now() / 1ms;
}

void ReplayClock::anchor()
{
    m_anchor = now();
    m_realAnchor = m_real.now();
}

void ReplayClock::setSpeed(int speed)
{
    anchor();
    m_speed = speed;
    armTimer();
}

void ReplayClock::setPaused(bool paused)
{
    anchor();
    m_paused = paused;
    armTimer();
}

void ReplayClock::scheduleChanged()
{
    if (m_firing)
        return;
    if (m_paused && nextDue() <= m_now)
        setPaused(false);
    else
        armTimer();
}

// What is due as it pauses is still done, so that any new work is the first in line, and ends the pause.
void ReplayClock::armTimer()
{
    if (const std::optional<Duration> due = nextDue(); due && (!m_paused || *due <= m_now))
        m_timer.startAt(m_realAnchor + (*due - m_anchor + Duration(m_speed - 1)) / m_speed);
    else
        m_timer.stop();
}

void ReplayClock::fireDue()
{
    constexpr Duration mostToCatchUp = 200ms;
    if (const Duration present = now(); nextDue().value_or(Duration::max()) <= present) {
        m_firing = true;
        fireNext();
        m_firing = false;
    }
    if (m_real.now() - (m_realAnchor + (m_now - m_anchor) / m_speed) > mostToCatchUp)
        anchor();
    armTimer();
}

} // namespace fb
