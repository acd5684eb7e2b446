#include "protocols/link/exchange.h"

#include "protocols/core/text.h"
#include "protocols/link/station.h"

namespace fb {

Exchange::Exchange(PendingRequest pending, const LineSettings &line, Duration now)
    : m_pending(std::move(pending)), m_line(line), m_sentAt(now),
      m_timeout(request().timeout.value_or(m_pending.station->connection().timeout)),
      m_waitingSince(now + line.wireTime(request().bytes.size()))
{
    if (++m_pending.attempts == 1)
        m_pending.firstSentAt = now;
}

Exchange::Echo Exchange::takeEcho(QByteArray &buffer, bool adapterEchoes)
{
    if (!m_echoPossible || (request().mirrored && !adapterEchoes))
        return Echo::None;
    if (!buffer.startsWith(request().bytes))
        return request().bytes.startsWith(buffer) ? Echo::Undecided : Echo::None;
    buffer.remove(0, request().bytes.size());
    m_echoPossible = false;
    m_sawEcho = true;
    return Echo::Taken;
}

void Exchange::addPart(const QByteArray &frame, Match match, Duration now)
{
    m_hasBegun = m_hasBegun || match != Match::Opening;
    m_parts << frame;
    m_firstPartAt = m_firstPartAt.value_or(now);
    m_echoPossible = false;
    m_waitingSince = now;
    m_bytesSince = 0;
}

void Exchange::addRest(const QByteArray &bytes)
{
    if (request().acceptsDamaged && request().quiet > 0s)
        m_parts << bytes;
    m_sawDamage = true;
}

void Exchange::abandon()
{
    m_pending.station = nullptr;
    m_pending.promise = {};
    m_pending.request.quiet = std::max(request().quiet, idleTime(m_line));
    // The old matcher may refer to a driver that has gone.
    m_pending.request.match = [](const QByteArray &, qsizetype) { return Match::Part; };
}

void Exchange::drop(const Error &reason)
{
    if (request().effect == Effect::Read)
        m_dropped = reason;
}

void Exchange::hurry(Duration patience)
{
    if (request().effect == Effect::Read && patience < m_timeout)
        m_giveWayAt = m_waitingSince + patience;
}

Duration Exchange::deadline(std::optional<Duration> quietSince) const
{
    if (givesWay())
        return *m_giveWayAt;
    const bool reporting = request().quiet > 0s && m_hasBegun;
    // Arriving bytes buy their wire time, up to one frame's worth, so slow lines work and endless streams still end.
    const Duration due = m_waitingSince + (reporting ? request().quiet : m_timeout) +
                         m_line.wireTime(std::min(m_bytesSince, frameLimit));
    // Damaged bytes followed by silence were the reply itself. There is no point in waiting on.
    return m_sawDamage && !reporting && quietSince ? std::min(due, *quietSince + 3 * idleTime(m_line)) : due;
}

Result<Reply> Exchange::resultAtDeadline(const QString &port) const
{
    const bool intact = !(m_void && m_sawOther) && (!m_sawDamage || request().acceptsDamaged);
    if (intact && (m_parts.isEmpty() ? request().mayBeEmpty : request().quiet > 0s))
        return m_parts;
    const QString where = m_pending.station ? m_pending.station->connection().summary() : port;
    const bool isUnproven = m_pending.station && m_pending.station->counters().answers() == 0;
    const QString onMode = isUnproven ? m_pending.station->connection().adviceOnMode() : QString();
    if (wasDisplaced())
        return fail(ErrorKind::OtherMaster,
                    tr("Another master on %1 asked the same instrument, so the reply was not used.").arg(where),
                    tr("Disconnect or stop the other master, or connect with “listen only”."));
    if (m_sawDamage || (m_sawStray && !m_sawOther))
        return fail(ErrorKind::BadChecksum, tr("The reply on %1 was damaged: bad checksum or broken frame.").arg(where),
                    withUnit(tr("Check baud rate and parity, then the cable, its earthing and termination."), onMode));
    QString advice = tr("Check power and wiring, then instrument type, baud rate, parity and address.");
    if (m_pending.station && m_pending.station->lateness() > m_timeout)
        advice = tr("Replies have come only after %1 ms. Lengthen the time-out.")
                     .arg(toMilliseconds(m_pending.station->lateness()));
    else if (m_sawOther)
        advice = tr("Other frames arrived instead. Check the address and the instrument type.");
    else if (m_sawEcho)
        advice = tr("Only the adapter's own echo came back.") + ' ' + advice;
    return fail(ErrorKind::Timeout, tr("No reply on %1 within %2 ms.").arg(where).arg(toMilliseconds(m_timeout)),
                withUnit(advice, onMode));
}

Attempt Exchange::classify(const Result<Reply> &result, Duration now) const
{
    Attempt attempt{
        .retry = m_pending.attempts > 1, .polling = request().priority == Priority::Poll, .echoed = m_sawEcho};
    const bool hasCode = !result && result.error().code != 0;
    if (result ||
        (hasCode && result.error().kind != ErrorKind::Timeout && result.error().kind != ErrorKind::BadChecksum)) {
        attempt.end = result ? Attempt::Answered : Attempt::Refused;
        attempt.replyTime = m_firstPartAt.value_or(now) - m_sentAt;
    } else if (wasDisplaced())
        attempt.end = Attempt::OtherFrames;
    else if (result.error().kind == ErrorKind::Timeout)
        attempt.end = hasCode      ? Attempt::GatewayOnly
                      : m_sawOther ? Attempt::OtherFrames
                      : m_sawEcho  ? Attempt::EchoOnly
                                   : Attempt::Silence;
    // An addressed reply begins as its request did. When two instruments answer, the quicker one gets that far.
    else if (m_pending.station->connection().address && m_firstByte == request().bytes.at(0))
        attempt.end = Attempt::DamagedLater;
    else
        attempt.end = Attempt::Garbage;
    return attempt;
}

} // namespace fb
