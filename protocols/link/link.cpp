#include "protocols/link/link.h"

#include "protocols/core/logging.h"
#include "protocols/link/read_pacer.h"
#include "protocols/link/station.h"

namespace fb {
namespace {

constexpr int mostPostponements = 5;
/// Frames from the console keep the number that was previewed, which is below this.
constexpr quint16 firstTransaction = 0x100;

} // namespace

Link::Link(Clock &clock, QString port, std::unique_ptr<Transport> transport)
    : m_clock(clock), m_port(clock, std::move(port), std::move(transport)),
      m_dispatchTimer(clock, [this] { dispatch(); }), m_deadlineTimer(clock, [this] { onDeadline(); }),
      m_idleTimer(clock, [this] { takeFrames(true); })
{
    connect(&m_port, &Port::ready, this, [this] {
        m_buffer.clear();
        m_dispatchTimer.start(0s);
    });
    connect(&m_listeners, &ListeningPost::framed, this, &Link::recordOverheard);
    connect(&m_port, &Port::opened, this, &Link::opened);
    connect(&m_port, &Port::lost, this, &Link::onLost);
    connect(&m_port, &Port::interrupted, this, &Link::onInterrupted);
    connect(&m_port, &Port::renewing, this, &Link::onRenewing);
    connect(&m_port, &Port::received, this, &Link::onReceived);
}

std::shared_ptr<void> Link::reserve()
{
    std::shared_ptr<void> handle = m_reservation.lock();
    if (!handle) {
        handle = std::shared_ptr<void>(this, [link = QPointer(this)](void *) {
            if (link)
                link->m_dispatchTimer.start(0s);
        });
        m_reservation = handle;
    }
    return handle;
}

Task<Done> Link::listen(const Connection &connection)
{
    transport().setControls(connection.controls);
    if (!m_exchange)
        m_port.openFor(connection.line);
    return m_port.whenOpen();
}

void Link::setControls(const ControlLines &controls)
{
    transport().setControls(controls);
    for (Station *station : std::as_const(m_stations)) {
        Connection changed = station->connection();
        changed.controls = controls;
        station->setConnection(changed);
    }
}

void Link::setPollingPaused(bool paused)
{
    if (std::exchange(m_pollingPaused, paused) != paused)
        emit pollingPausedChanged(paused);
}

void Link::attach(Station *station)
{
    m_stations << station;
    if (m_stations.size() == 1 && !m_exchange)
        m_dialect = &station->dialect();
    m_listeners.setStations(m_stations);
}

void Link::recordOverheard(const Frame &frame)
{
    if (frame.role == Frame::Role::Request && frame.dialect->concernsSecret(frame.bytes))
        m_mask.expectSecretUntil(m_clock.now() + 5s);
    append(frame);
}

void Link::detach(Station *station)
{
    m_stations.removeAll(station);
    m_listeners.setStations(m_stations);
    m_queue.takeIf([station](const PendingRequest &pending) { return pending.station == station; });
    if (!m_exchange || m_exchange->pending().station != station)
        return;
    m_exchange->abandon();
    // Whoever waited for this write is told now that it has been given up.
    if (m_exchange->request().effect != Effect::Read)
        m_port.discardUnsent();
}

Task<Reply> Link::submit(Station *station, Request request)
{
    if (eavesdropper())
        return fail(ErrorKind::ReadOnly, tr("%1 is open for listening only, so nothing was sent.").arg(port()));
    if (m_port.state() == Port::State::Lost)
        return request.effect == Effect::Read ? fail(m_port.error()) : nothingSent(m_port.error());
    if (request.priority == Priority::Urgent && request.effect != Effect::Read && m_exchange &&
        m_exchange->pending().station) {
        // Long enough for a unit that answers as it has so far. Its reply would collide with the stop.
        m_exchange->hurry(std::max<Duration>(200ms, 2 * m_exchange->pending().station->m_slowestReply));
        armDeadline();
    }
    m_dispatchTimer.start(0s);
    return m_queue.add(station, std::move(request));
}

void Link::dropIf(const std::function<bool(const PendingRequest &)> &wanted, const Error &reason)
{
    if (m_exchange && wanted(m_exchange->pending()))
        m_exchange->drop(reason);
    const QList<PendingRequest> dropped = m_queue.takeIf(wanted);
    for (const PendingRequest &pending : dropped)
        pending.promise.finish(fail(reason));
}

void Link::discardUnsent()
{
    m_discardDue = m_exchange.has_value();
    if (!m_discardDue)
        m_port.discardUnsent();
}

void Link::onLost(const Error &error)
{
    m_blockedSince.reset();
    discardBuffer();
    emit lost(error);
    if (m_exchange)
        endAttempt(fail(error));
    dropIf(
        [](const PendingRequest &pending) { return pending.request.effect != Effect::Read && pending.attempts == 0; },
        nothingSent(error).value());
    dropIf([](const PendingRequest &) { return true; }, error);
}

// Another unit may be behind the new connection. The writes are ended from a fresh stack, but cannot go before that.
void Link::onRenewing()
{
    for (Station *station : std::as_const(m_stations))
        station->m_mayBeOtherUnit = true;
    emit renewing();
    const QList<PendingRequest> dropped = m_queue.takeIf([](const PendingRequest &pending) {
        return pending.request.effect != Effect::Read && !pending.request.isStop;
    });
    const Failure reason =
        nothingSent({ErrorKind::PortLost, tr("The connection to %1 had to be renewed.").arg(port())});
    for (const PendingRequest &pending : dropped)
        m_clock.after(0s).finally(this, [promise = pending.promise, reason] { promise.finish(reason); });
}

// Only a short read goes again. Whatever else is in flight runs to its time-out, since the instrument may yet answer
// it.
void Link::onInterrupted()
{
    discardBuffer();
    // After a long silence, the server has closed the connection as idle, and has lost nothing.
    if (!m_exchange || m_clock.now() - m_lastActivity >= 500ms)
        return;
    const PendingRequest &pending = m_exchange->pending();
    const bool mayGoAgain = pending.request.effect == Effect::Read && !pending.request.manual &&
                            !pending.request.dialect && pending.request.quiet == 0s &&
                            pending.postponements < mostPostponements;
    if (mayGoAgain) {
        ++m_exchange->pending().postponements;
        giveWay();
    }
}

void Link::dispatch()
{
    if (m_exchange || m_port.state() == Port::State::Opening || m_port.state() == Port::State::Lost)
        return;
    const Duration now = m_clock.now();
    if (!m_buffer.isEmpty() && now >= m_lastActivity + idleTime(m_port.line()))
        takeFrames(true); // it may be another master's request
    const auto [next, wake] = m_queue.choose(now, !m_reservation.expired());
    if (!next) {
        m_blockedSince.reset();
        if (wake)
            m_dispatchTimer.startAt(*wake);
        return;
    }
    const Connection &connection = next->station->connection();
    transport().setControls(connection.controls);
    if (m_port.openFor(connection.line) || m_port.renewIfSpent())
        return;

    const Duration gap = gapBefore(*next);
    if (m_lastActivity + gap > now) {
        m_blockedSince = m_blockedSince.value_or(now);
        if (now - *m_blockedSince <= gap + connection.timeout + connection.line.wireTime(256))
            return m_dispatchTimer.startAt(m_lastActivity + gap);
        if (next->request.priority != Priority::Urgent)
            return refuseForBusyLine(m_queue.take(next));
    }
    send(m_queue.take(next));
}

Duration Link::gapBefore(const PendingRequest &pending) const
{
    const LineSettings &line = m_port.line();

    const Duration forBegunFrame = m_buffer.isEmpty() ? Duration(0) : idleTime(line);
    const Duration forForeignReply = pending.request.priority == Priority::Urgent
                                         ? Duration(0)
                                         : m_interference.foreignReplyDueUntil() - m_lastActivity;
    return std::max({forForeignReply, pending.station->connection().gap, pending.station->dialect().minimumGap(line),
                     m_pause, m_interference.gapForSecondCopy(line), forBegunFrame});
}

void Link::refuseForBusyLine(const PendingRequest &pending)
{
    m_blockedSince.reset();
    m_dispatchTimer.start(0s);
    const bool sound = m_clock.now() - m_lastSoundFrame < pending.station->connection().timeout;
    pending.promise.finish(fail(ErrorKind::LineBusy,
                                tr("The line on %1 never falls silent, so nothing was sent.").arg(port()),
                                sound ? tr("The instrument may still be sending a report, or another master is "
                                           "talking. Wait, disconnect the other master, or connect with “listen only”.")
                                      : tr("Check the baud rate, the wiring and the RS-485 bias.")));
}

void Link::send(PendingRequest pending)
{
    discardBuffer();
    m_blockedSince.reset();
    m_pause = 0s;
    m_interference.noteRequestSent();
    m_dialect = pending.request.dialect ? pending.request.dialect : &pending.station->dialect();
    m_transaction = std::max(quint16(m_transaction + 1), firstTransaction);
    if (!pending.request.manual)
        pending.request.bytes = m_dialect->withTransaction(pending.request.bytes, m_transaction);
    const QByteArray bytes = pending.request.bytes;
    const Duration now = m_clock.now();
    m_exchange.emplace(std::move(pending), m_port.line(), now);
    if (m_dialect->transactionOf(bytes) && m_exchange->request().mirrored)
        m_exchange->ruleOutEcho();
    if (m_interference.isForeignReplyOwed(m_dialect->addressOf(bytes), now))
        m_exchange->makeVoid();
    if (m_dialect->concernsSecret(bytes))
        m_mask.expectSecretUntil(now + 3 * m_exchange->timeout());
    m_lastActivity = now + m_port.line().wireTime(bytes.size());
    record(Frame::Role::Request, bytes, m_dialect->check(bytes));
    armDeadline();
    m_port.write(bytes);
}

void Link::onReceived(const QByteArray &bytes)
{
    if (bytes.isEmpty())
        return;
    m_lastActivity = m_clock.now();
    m_bytesReceived += bytes.size();
    m_lastReceivedAt = m_lastActivity;
    m_silenceWatch.noteBytes();
    emit received(bytes);
    if (eavesdropper())
        return m_listeners.take(bytes);
    if (!m_dialect) // no station has come yet
        return;
    m_buffer += bytes;
    if (m_exchange)
        m_exchange->noteBytes(bytes.size());
    takeFrames(false);
    if (m_buffer.isEmpty())
        m_idleTimer.stop();
    else
        m_idleTimer.start(idleTime(m_port.line()) + allowanceForBurst(m_port.line(), bytes.size()));
}

void Link::takeFrames(bool idle)
{
    for (skipStrayBytes(); !m_buffer.isEmpty(); skipStrayBytes()) {
        const Exchange::Echo echo = m_exchange ? m_exchange->takeEcho(m_buffer, m_echoes) : Exchange::Echo::None;
        if (echo == Exchange::Echo::Taken) {
            record(Frame::Role::Echo, m_exchange->request().bytes);
            continue;
        }
        if (echo == Exchange::Echo::Undecided && !idle)
            break;
        if (m_exchange)
            m_exchange->noteFirstByte(m_buffer.at(0));
        if (const qsizetype length = m_dialect->split(m_buffer.left(frameLimit), idle)) {
            const QByteArray frame = m_buffer.left(length);
            m_buffer.remove(0, length);
            onFrame(frame);
        } else if (m_buffer.size() >= frameLimit) {
            record(Frame::Role::Noise, m_buffer.left(frameLimit));
            m_buffer.remove(0, frameLimit);
            if (m_exchange)
                m_exchange->noteDamage();
        } else {
            break;
        }
    }
    if (m_exchange)
        armDeadline();
}

// Such a byte is also an address, of which the request in flight is the only likely user.
void Link::skipStrayBytes()
{
    const auto isStray = [this](char byte) {
        return (byte == '\0' || byte == '\xff') && !(m_exchange && m_exchange->request().bytes.startsWith(byte));
    };
    const qsizetype count = std::find_if_not(m_buffer.cbegin(), m_buffer.cend(), isStray) - m_buffer.cbegin();
    if (count == 0 || !m_dialect->skipsStrayBytes())
        return;
    record(Frame::Role::Noise, m_buffer.left(count));
    m_buffer.remove(0, count);
    if (m_exchange)
        m_exchange->noteStrayBytes();
}

// One that we heard damaged may have reached the instrument whole. It proves no other master, though.
void Link::onForeignRequest(const QByteArray &bytes, bool damaged)
{
    const std::optional<int> address = m_dialect->addressOf(bytes);
    m_counters.foreignRequests += int(!damaged);
    for (Station *station : std::as_const(m_stations)) {
        station->m_counters.foreignRequests += int(!damaged);
        if (station->connection().address == address)
            m_interference.noteForeignRequest(address, m_clock.now(), station->connection().timeout);
    }
    if (m_exchange && m_dialect->addressOf(m_exchange->request().bytes) == address)
        m_exchange->makeVoid();
}

void Link::onFrame(const QByteArray &bytes)
{
    const Duration now = m_clock.now();
    const Verdict verdict = m_dialect->check(bytes);
    const bool damaged = verdict.state == Verdict::Bad;
    if (!damaged)
        m_lastSoundFrame = now;
    const bool isRequest = damaged ? m_dialect->isRead(bytes) : m_dialect->isRequest(bytes);
    if (isRequest && !(m_exchange && m_exchange->request().bytes == bytes))
        onForeignRequest(bytes, damaged);
    const bool isForeignReply =
        !damaged && !isRequest && m_interference.takeForeignReply(m_dialect->addressOf(bytes), now);
    if (isForeignReply)
        m_dispatchTimer.start(0s);

    Result<Match> match = Match::Unrelated;
    const bool isOtherTransaction =
        m_exchange && !damaged &&
        m_dialect->transactionOf(bytes) != m_dialect->transactionOf(m_exchange->request().bytes);
    if (m_exchange && !m_exchange->isVoid() && !isRequest && !isOtherTransaction &&
        (!damaged || m_exchange->request().acceptsDamaged))
        match = m_exchange->request().match(bytes, m_exchange->parts().size());
    using Fit = Interference::Fit;
    m_interference.noteFrame(bytes,
                             damaged                     ? Fit::Damaged
                             : match == Match::Unrelated ? Fit::Unrelated
                                                         : Fit::Reply,
                             now);
    if (match == Match::Unrelated)
        return onUnasked(bytes, verdict, !damaged && !isRequest && !isForeignReply);

    record(Frame::Role::Reply, bytes, verdict);
    if (m_exchange->parts().isEmpty())
        m_port.noteAnswer();
    if (!match) {
        m_exchange->noteRefusedReply();
        return endAttempt(fail(match.error()));
    }
    m_exchange->addPart(bytes, *match, now);
    if (*match == Match::Complete)
        endAttempt(m_exchange->parts());
    else if (m_exchange->parts().size() >= partLimit)
        endAttempt(
            fail(ErrorKind::LineBusy, tr("The reply on %1 does not end.").arg(port()), tr("Restart the instrument.")));
}

void Link::onUnasked(const QByteArray &bytes, const Verdict &verdict, bool mayBeLateReply)
{
    record(Frame::Role::Unasked, bytes, verdict);
    if (m_exchange && verdict.state == Verdict::Bad)
        m_exchange->noteDamage();
    else if (m_exchange)
        m_exchange->noteOtherFrame();
    const std::optional<int> address = m_dialect->addressOf(bytes);
    const auto stations = m_stations;
    for (Station *station : stations) {
        if (&station->dialect() != m_dialect)
            continue;
        // Instruments without an address may also talk unasked.
        if (mayBeLateReply && address && address == station->connection().address)
            station->noteLateReply();
        emit station->unasked(bytes);
    }
}

void Link::discardBuffer()
{
    if (!m_buffer.isEmpty())
        record(Frame::Role::Noise, std::exchange(m_buffer, {}));
}

void Link::armDeadline()
{
    m_deadlineTimer.startAt(m_exchange->deadline(m_buffer.isEmpty() ? std::optional(m_lastActivity) : std::nullopt));
}

void Link::onDeadline()
{
    if (m_exchange->givesWay())
        return giveWay();
    if (!m_buffer.isEmpty()) {
        m_exchange->addRest(m_buffer);
        discardBuffer();
    }
    const Result<Reply> result = m_exchange->resultAtDeadline(port());
    if (result ? result->isEmpty() && m_exchange->request().manual : !m_exchange->sawDamage())
        record(Frame::Role::Silence, {});
    if (m_exchange->sawNothing() &&
        m_silenceWatch.noteSilence(m_exchange->request(), m_exchange->sentAt(), m_clock.now()))
        m_port.renew();
    endAttempt(result);
}

Exchange Link::closeExchange()
{
    Exchange ended = *std::exchange(m_exchange, std::nullopt);
    m_deadlineTimer.stop();
    m_dispatchTimer.start(0s);
    m_pause = ended.request().pauseAfter;
    if (m_discardDue)
        discardUnsent();
    return ended;
}

// The attempt was cut short, so it counts neither for the line's quality nor against the request.
void Link::giveWay()
{
    record(Frame::Role::Silence, {});
    Exchange ended = closeExchange();
    PendingRequest &pending = ended.pending();
    if (!pending.station)
        return;
    ++pending.station->m_cutShort;
    if (!m_dialect->transactionOf(pending.request.bytes))
        pending.station->holdUntil(ended.sentAt() + 2 * ended.timeout());
    --pending.attempts;
    if (ended.dropped())
        pending.promise.finish(fail(*ended.dropped()));
    else
        m_queue.putBack(std::move(pending));
}

// A busy instrument has not carried the request out, so a write may go again too. A command never does.
bool Link::postpone(PendingRequest &pending, const Error &error) const
{
    const Effect effect = pending.request.effect;
    const bool mayGoAgain = error.kind == ErrorKind::Busy
                                ? effect != Effect::Command
                                : error.kind == ErrorKind::OtherMaster && effect == Effect::Read;
    if (!mayGoAgain || pending.request.manual || pending.postponements == mostPostponements)
        return false;
    --pending.attempts;
    pending.notBefore = m_clock.now() + (error.kind == ErrorKind::Busy ? 200ms * (1 << pending.postponements) : 0ms);
    ++pending.postponements;
    return true;
}

void Link::endAttempt(Result<Reply> result)
{
    const bool answered = result && !result->isEmpty();
    const bool lostReply = !result && result.error().replyLost();
    // An unanswered write may still be in a buffer, and must not arrive after it has been given up.
    if (m_exchange->request().effect != Effect::Read && (lostReply || (result && !answered)))
        m_discardDue = true;
    Exchange ended = closeExchange();
    PendingRequest &pending = ended.pending();
    if (!pending.request.mirrored && (ended.sawEcho() || answered))
        m_echoes = ended.sawEcho();
    if (!pending.station)
        return;

    const bool hasCode = !result && result.error().code != 0;
    const bool isExpectedSilence = result && !answered && pending.request.manual;
    if ((result && !isExpectedSilence) || lostReply || hasCode) {
        const Attempt attempt = ended.classify(result, m_clock.now());
        m_counters.add(attempt);
        pending.station->count(attempt, ended.sentAt());
    }
    pending.replyOwed = pending.replyOwed || (lostReply && !ended.sawRefusedReply());
    // Replies of the same shape cannot be told apart, so nothing else is asked of this instrument while one is owed. A
    // reply to a retry may really be that to the first attempt, which then shows how slow the others will be.
    if (pending.replyOwed) {
        const Duration usual = ended.timeout() + pending.station->connection().timeout;
        const Duration slowness = m_clock.now() - pending.firstSentAt + 100ms;
        const Duration seen = answered || ended.sawRefusedReply() ? slowness : Duration(0);
        // A unit that takes one request after the other needs that long for each that it still owes.
        const Duration forQueued = m_clock.now() + std::max(0, pending.attempts - 1) * seen;
        pending.station->holdUntil(std::max(ended.sentAt() + std::max(usual, seen), forQueued));
    }
    if (ended.dropped())
        pending.promise.finish(fail(*ended.dropped()));
    else if (!result &&
             (postpone(pending, result.error()) || (lostReply && pending.attempts < pending.request.attempts)))
        m_queue.putBack(std::move(pending));
    else
        pending.promise.finish(std::move(result));
}

void Link::record(Frame::Role role, const QByteArray &bytes, Verdict verdict)
{
    Frame frame{.time = m_clock.utc().toMSecsSinceEpoch(),
                .role = role,
                .bytes = bytes,
                .verdict = std::move(verdict),
                .dialect = m_dialect};
    if (m_exchange) {
        frame.polling = role != Frame::Role::Unasked && m_exchange->request().priority == Priority::Poll;
        frame.typed = m_exchange->request().manual;
        if (role == Frame::Role::Reply || role == Frame::Role::Silence) {
            frame.request = m_exchange->request().bytes;
            frame.replyTime = m_clock.now() - m_exchange->sentAt();
        }
    }
    append(std::move(frame));
}

void Link::append(Frame frame)
{
    frame = m_mask.apply(std::move(frame), m_stations, m_clock.now());
    qCDebug(logLink).noquote() << port() << nameOf(frame.role) << frame.text();
    m_trace.append(std::move(frame));
}

} // namespace fb
