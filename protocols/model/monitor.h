#pragma once

#include "protocols/model/driver.h"

namespace fb {

/// Keeps an instrument identified and polled, and says when its values can no longer be trusted.
class Monitor : public QObject
{
    Q_OBJECT
public:
    enum class State { Connecting, Online, Offline };

    Monitor(Driver &driver, Station &station);

    /// Identifies, polls and reconnects from now on. An interval of 0 is as fast as the line allows.
    void start(Duration interval);
    void stop();

    [[nodiscard]] Duration interval() const { return m_interval; }

    /// While held, nothing is polled, and a poll that was under way is discarded.
    void setHeld(bool held);

    /// One attempt, for callers that do not poll.
    Task<Identity> identify();
    /// Asks an instrument that is online who it is. If that has changed, it fails, and goes offline.
    Task<Done> checkIdentity();
    enum class When { Always, AfterSilence };
    /// The same by the serial number alone, where it has one. Silence may be a cable being moved to another unit.
    Task<Done> checkSerial(When when, Priority priority = Priority::User);
    Task<Reading> read(Priority priority = Priority::User);
    /// As read(), and the reading also goes to everyone who listens.
    Task<Reading> readAndPublish();

    Task<std::optional<qint64>> readClockDrift() { return m_driver.readClockDrift(); }

    Task<Done> refreshClock();

    [[nodiscard]] State state() const { return m_state; }

    /// Why it is offline, or why its polls keep failing although it answers.
    [[nodiscard]] const std::optional<Error> &error() const { return m_error; }

    [[nodiscard]] const std::optional<Identity> &identity() const { return m_identity; }

    /// Has no values while they are stale.
    [[nodiscard]] const Reading &latest() const { return m_latest; }

    /// Since the last good reading.
    [[nodiscard]] std::optional<Duration> age() const;

    /// Nothing unless its clock has been read on this connection.
    [[nodiscard]] const std::optional<ClockError> &clockError() const { return m_clockError; }

signals:
    void stateChanged();
    /// While it stays online.
    void errorChanged();
    /// A whole poll went unanswered. That is long enough for a cable to be moved to another unit.
    void pollMissed();
    void clockRead();
    /// A reading, or a gap where one was due.
    void reading(const fb::Reading &reading);

private:
    [[nodiscard]] Error otherUnitError(const Identity &found) const;
    Task<Identity> retryIfSlow(const Result<Identity> &found);
    void tick();
    void onPolled(const Result<Reading> &result);
    void publish(Reading reading);
    void publishGap(const QString &flag, const QString &reason);
    void goOffline(const Error &error);
    [[nodiscard]] bool clockJumped();

    Driver &m_driver;
    Station &m_station;
    State m_state = State::Connecting;
    std::optional<Error> m_error;
    std::optional<Identity> m_identity;
    Reading m_latest;
    std::optional<ClockError> m_clockError;

    Duration m_interval = 1s;
    bool m_running = false;
    bool m_busy = false;
    bool m_held = false;
    bool m_discardPoll = false;
    bool m_inGap = true;
    int m_failures = 0;
    qint64 m_silencesWhenChecked = 0;
    Duration m_due = 0s;
    std::optional<Duration> m_lastGood;
    std::optional<Duration> m_staleAt; ///< Until a renewal has put that off.
    Duration m_clockDue = 0s;
    std::optional<qint64> m_utcOffset; ///< UTC minus monotonic time, in ms. It moves when the laptop sleeps.
    Timer m_timer;
    Timer m_staleTimer;
};

} // namespace fb
