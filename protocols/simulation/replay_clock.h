#pragma once

#include "protocols/core/clock.h"

namespace fb {

/// The time of a replay. It stands still or runs faster, and its UTC is that of the recording. Time-outs, polls and
/// stamps all follow it, so the driver cannot tell.
class ReplayClock final : public Clock
{
public:
    explicit ReplayClock(Clock &real);

    [[nodiscard]] Duration now() const override;
    [[nodiscard]] QDateTime utc() const override;
    /// Monotonic time goes on.
    void setPosition(qint64 utcMilliseconds);

    [[nodiscard]] int speed() const { return m_speed; }

    void setSpeed(int speed);

    [[nodiscard]] bool isPaused() const { return m_paused; }

    /// Any work that is started ends a pause, or it would wait for ever.
    void setPaused(bool paused);

private:
    void scheduleChanged() override;
    void anchor();
    void armTimer();
    void fireDue();

    Clock &m_real;
    Duration m_realAnchor;
    Duration m_anchor = 0s;
    mutable Duration m_now = 0s;
    qint64 m_utcAtZero = 0;
    int m_speed = 1;
    bool m_paused = false;
    bool m_firing = false;
    Timer m_timer;
};

} // namespace fb
