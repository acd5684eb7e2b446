#include "protocols/model/monitor.h"

#include "protocols/core/logging.h"
#include "protocols/link/link.h"

namespace fb {

Monitor::Monitor(Driver &driver, Station &station)
    : m_driver(driver), m_station(station), m_timer(station.clock(), [this] { tick(); }),
      m_staleTimer(station.clock(), [this] { publishGap("stale", tr("No recent reading")); })
{
    const Link *link = &station.link();
    station.setUnitCheck([this] { return checkSerial(When::Always, Priority::Exclusive); });
    connect(link, &Link::lost, this, &Monitor::goOffline);
    // A poll that waits for a new connection, and then for any late reply, has not failed.
    connect(link, &Link::renewing, this, [this] {
        if (const std::optional<Duration> due = std::exchange(m_staleAt, std::nullopt);
            due && m_busy && m_staleTimer.isActive())
            m_staleTimer.startAt(*due + 4 * m_station.connection().timeout);
    });
    connect(link, &Link::opened, this, [this] {
        if (m_running && m_state == State::Offline)
            m_timer.start(0s);
    });
    connect(link, &Link::pollingPausedChanged, this, [this](bool paused) {
        if (paused)
            publishGap("paused", tr("Polling is paused"));
    });
    connect(&driver, &Driver::streamed, this, [this](const Reading &streamed) {
        if (m_state != State::Online || !m_running || m_held)
            return;
        publish(streamed);
        m_timer.start(m_interval * 3 / 2); // no polling while readings come by themselves
    });
}

void Monitor::start(Duration interval)
{
    m_interval = interval;
    m_running = true;
    m_due = m_station.clock().now();
    m_timer.start(0s);
}

void Monitor::stop()
{
    m_running = false;
    m_timer.stop();
    m_staleTimer.stop();
}

void Monitor::setHeld(bool held)
{
    if (std::exchange(m_held, held) != held)
        m_discardPoll = m_busy;
}

std::optional<Duration> Monitor::age() const
{
    return m_lastGood ? std::optional(m_station.clock().now() - *m_lastGood) : std::nullopt;
}

Task<Identity> Monitor::retryIfSlow(const Result<Identity> &found)
{
    Connection patient = m_station.connection();
    const Duration lateness = m_station.lateness();
    if (found || lateness <= patient.timeout || !(found.error().replyLost() || found.error().isLack()))
        return found;
    patient.timeout = std::chrono::ceil<std::chrono::milliseconds>(lateness * 3 / 2);
    m_station.setConnection(patient);
    m_station.holdUntil(m_station.clock().now() + 2 * patient.timeout);
    emit m_driver.noticed({Severity::Warning, "slow_unit",
                           tr("It answers only after %1 ms, so the time-out is now %2 ms.")
                               .arg(toMilliseconds(lateness))
                               .arg(toMilliseconds(patient.timeout))});
    return m_driver.identify();
}

Task<Identity> Monitor::identify()
{
    m_station.setProbing(m_state == State::Offline);
    m_station.repertoire().forget();
    return m_driver.identify().always(this, &Monitor::retryIfSlow).always(this, [this](Result<Identity> found) {
        m_station.setProbing(false);
        if (!found && found.error().kind == ErrorKind::Offline && m_error)
            found = fail(*m_error); // the cause of being dropped
        if (found && m_identity && (found->model != m_identity->model || found->serial != m_identity->serial))
            found = fail(otherUnitError(*found));
        if (!found) {
            goOffline(found.error());
            return found;
        }
        qCInfo(logInstrument).noquote() << m_station.connection().summary() << "is online:" << found->model
                                        << found->serial << found->firmware;
        m_identity = *found;
        m_error.reset();
        m_failures = 0;
        m_silencesWhenChecked = m_station.silences();
        m_clockDue = 0s;
        m_state = State::Online;
        m_station.setIdentified(true);
        emit stateChanged();
        return found;
    });
}

Task<Done> Monitor::checkIdentity()
{
    return m_driver.identify().then(this, [this](const Identity &found) -> Result<Done> {
        if (found == m_identity)
            return Done{};
        const Error error{ErrorKind::Offline, tr("Another instrument answers than before."), tr("Reconnecting.")};
        goOffline(error);
        return fail(error);
    });
}

Task<Done> Monitor::checkSerial(When when, Priority priority)
{
    const bool wasSilent = m_station.silences() != m_silencesWhenChecked;
    if (!m_identity || m_identity->serial.isEmpty() || (when == When::AfterSilence && !wasSilent))
        return Done{};
    return m_driver.readSerial(priority).then(this, [this](const QString &serial) -> Result<Done> {
        if (serial == m_identity->serial) {
            m_silencesWhenChecked = m_station.silences();
            return Done{};
        }
        const Error error = otherUnitError({m_identity->model, serial});
        goOffline(error);
        return fail(error);
    });
}

Error Monitor::otherUnitError(const Identity &found) const
{
    const auto name = [](const Identity &identity) { return (identity.model + ' ' + identity.serial).trimmed(); };
    return {ErrorKind::WrongInstrument,
            tr("A different instrument answers: %1 instead of %2.").arg(name(found), name(*m_identity)),
            tr("Connect the first one again, or accept this one.")};
}

Task<Reading> Monitor::read(Priority priority)
{
    const auto count = [this](Result<Reading> reading) {
        m_station.countReading(reading.has_value());
        return reading;
    };
    return m_driver.read(priority).always(this, count).then(this, [this, priority](Reading reading) {
        reading.time = m_station.clock().utc();
        return checkSerial(When::AfterSilence, priority).then(this, [reading] { return reading; });
    });
}

Task<Reading> Monitor::readAndPublish()
{
    return read().then(this, [this](const Reading &reading) {
        publish(reading);
        return m_latest;
    });
}

Task<Done> Monitor::refreshClock()
{
    m_clockDue = m_station.clock().now() + 10min;
    if (!m_driver.hasClock())
        return Done{};
    return m_driver.readClockDrift().always(this, [this](const Result<std::optional<qint64>> &drift) -> Result<Done> {
        m_clockError = drift ? std::optional(ClockError{*drift}) : std::nullopt;
        if (!drift)
            return fail(drift.error());
        emit clockRead();
        return Done{};
    });
}

bool Monitor::clockJumped()
{
    const Clock &clock = m_station.clock();
    const qint64 offset = clock.utc().toMSecsSinceEpoch() - clock.now().count() / 1000;
    return std::abs(std::exchange(m_utcOffset, offset).value_or(offset) - offset) > 5000;
}

void Monitor::tick()
{
    if (m_busy)
        return;
    // Anything may have been replugged while the laptop slept.
    if (clockJumped() && m_state == State::Online)
        goOffline({ErrorKind::Offline, tr("The computer slept, or its clock was changed."), tr("Reconnecting.")});
    if (m_held || m_station.link().isPollingPaused()) {
        m_timer.start(200ms);
        return;
    }
    m_busy = true;
    m_discardPoll = false;
    if (m_state == State::Online) {
        read(Priority::Poll).finally(this, [this](const Result<Reading> &result) { onPolled(result); });
        return;
    }
    identify().finally(this, [this](const Result<Identity> &found) {
        m_busy = false;
        m_due = m_station.clock().now();
        // Each absent instrument holds its bus for a time-out, so on a shared bus they ask less often.
        const qsizetype others = m_station.connection().listenOnly ? 0 : m_station.link().stations().size() - 1;
        const Duration pause =
            std::max<Duration>(1s, 4 * std::min<qsizetype>(others, 8) * m_station.connection().timeout);
        if (m_running)
            m_timer.start(found ? 0s : pause);
    });
}

void Monitor::onPolled(const Result<Reading> &result)
{
    m_busy = false;
    const Duration now = m_station.clock().now();
    m_due = std::max(m_due + m_interval, now);
    if (m_running)
        m_timer.startAt(m_due);
    if (m_discardPoll || m_state != State::Online || (!result && result.error().kind == ErrorKind::Cancelled))
        return;
    if (result) {
        if (now >= m_clockDue)
            refreshClock().detach();
        publish(*result);
        return;
    }
    ++m_failures;
    if (result.error().kind == ErrorKind::Timeout)
        emit pollMissed();
    // Something is there and answering, so its settings and the console are still of use.
    const bool answers = result.error().kind == ErrorKind::BadChecksum || result.error().kind == ErrorKind::Unanswered;
    if (m_failures >= 2 && !answers) {
        goOffline(result.error());
        return;
    }
    if (m_station.connection().listenOnly)
        publishGap("not_heard", Sample::unheard({}).note);
    else
        publishGap("no_reply", tr("No valid reply"));
    if (m_failures == 2) {
        m_error = result.error();
        emit errorChanged();
    }
}

void Monitor::publish(Reading reading)
{
    reading.time = m_station.clock().utc();
    m_latest = std::move(reading);
    m_inGap = false;
    m_failures = 0;
    if (std::exchange(m_error, std::nullopt))
        emit errorChanged();
    m_lastGood = m_station.clock().now();
    const Duration staleAt = *m_lastGood + std::max<Duration>(2 * m_interval + 3s, m_driver.readingLifetime());
    m_staleAt = m_station.connection().listenOnly ? std::nullopt : std::optional(staleAt);
    m_staleTimer.startAt(staleAt);
    emit this->reading(m_latest);
}

void Monitor::publishGap(const QString &flag, const QString &reason)
{
    if (std::exchange(m_inGap, true))
        return;
    m_latest = m_latest.asGap(m_station.clock().utc(), flag, reason);
    emit reading(m_latest);
}

void Monitor::goOffline(const Error &error)
{
    if (m_state == State::Offline && m_error->kind == error.kind)
        return;
    qCInfo(logInstrument).noquote() << m_station.connection().summary() << "is offline:" << error.message;
    m_state = State::Offline;
    m_error = error;
    m_clockError.reset();
    m_station.setIdentified(false);
    publishGap("offline", tr("Not connected"));
    emit stateChanged();
}

} // namespace fb
