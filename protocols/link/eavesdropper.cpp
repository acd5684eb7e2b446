#include "protocols/link/eavesdropper.h"

#include "protocols/link/exchange.h"
#include "protocols/link/read_pacer.h"

namespace fb {
namespace {

/// The other master's time-out is not known. Its next request ends the wait as well.
constexpr Duration shortestPatience = 2s;
constexpr Duration longestLifetime = 150s;
constexpr qsizetype habitLimit = 4096;

} // namespace

Eavesdropper::Eavesdropper(Clock &clock, const QList<Party> &parties)
    : m_clock(clock), m_idleTimer(clock, [this] { cutFrames(true); }),
      m_restTimer(clock,
                  [this] {
                      if (const std::optional<FrameCutter::Cut> rest = m_cutter.rest())
                          onCut(*rest);
                  }),
      m_replyTimer(clock, [this] {
          if (m_cutter.isEmpty())
              giveUpPending(m_clock.now());
          else
              m_replyTimer.start(shortestPatience);
      })
{
    setParties(parties);
}

void Eavesdropper::setParties(const QList<Party> &parties)
{
    m_parties = parties;
    QList<const Dialect *> dialects;
    for (const Party &party : parties) {
        if (!dialects.contains(party.dialect))
            dialects << party.dialect;
    }
    m_cutter.setDialects(dialects);
}

void Eavesdropper::take(const QByteArray &bytes)
{
    m_cutter.append(bytes, m_clock.now());
    cutFrames(false);
    const LineSettings &line = m_parties.first().connection.line;
    m_idleTimer.start(idleTime(line) + allowanceForBurst(line, bytes.size()));
    m_restTimer.start(1s);
}

void Eavesdropper::cutFrames(bool idle)
{
    while (const std::optional<FrameCutter::Cut> cut = m_cutter.next(idle))
        onCut(*cut);
}

void Eavesdropper::interrupt()
{
    cutFrames(true);
    if (const std::optional<FrameCutter::Cut> rest = m_cutter.rest())
        report({.role = Frame::Role::Noise, .bytes = rest->bytes, .dialect = rest->dialect}, rest->endedAt);
    m_replyTimer.stop();
    if (const std::optional<Pending> ended = std::exchange(m_pending, std::nullopt);
        ended && ended->exchange.isFirstPart)
        emit overheard(ended->exchange);
}

void Eavesdropper::onCut(const FrameCutter::Cut &cut)
{
    const Verdict verdict = cut.isNoise ? Verdict() : cut.dialect->check(cut.bytes);
    if (cut.isNoise || verdict.state == Verdict::Bad)
        return onDamage(cut, verdict);
    const Pairing answer =
        m_pending ? m_pending->exchange.dialect->answerTo(m_pending->exchange.request, cut.bytes) : Pairing::None;
    const bool isRetry = answer != Pairing::None && mayBeRetry(cut);
    if (isRetry)
        m_pending->exchange.isInDoubt = true;
    if (answer != Pairing::None && !isRetry)
        onReply(cut, verdict, answer);
    else if (cut.dialect->mayBeRequest(cut.bytes))
        onRequest(cut, verdict);
    else
        onUnasked(cut, verdict);
}

// A single Modbus write is acknowledged with its own bytes. Only its timing tells that from the master's next try.
bool Eavesdropper::mayBeRetry(const FrameCutter::Cut &cut) const
{
    if (cut.bytes != m_pending->exchange.request)
        return false;
    Duration usual = m_parties.first().connection.line.wireTime(cut.bytes.size());
    for (const HeardAddress &heard : m_addresses) {
        if (heard.replies > 0 && heard.address == m_pending->exchange.address)
            usual = std::max<Duration>(usual, heard.totalReplyTime / heard.replies);
    }
    return cut.endedAt - m_pending->askedAt > usual + 150ms;
}

// It may have been the reply, or the next request, whose reply could then be taken for this one's.
void Eavesdropper::onDamage(const FrameCutter::Cut &cut, const Verdict &verdict)
{
    const Frame frame{.role = cut.isNoise ? Frame::Role::Noise : Frame::Role::Unasked,
                      .bytes = cut.bytes,
                      .verdict = verdict,
                      .dialect = cut.dialect};
    report(frame, cut.endedAt);
    if (!frame.isError())
        return;
    m_replyTimer.stop();
    const std::optional<Pending> ended = std::exchange(m_pending, std::nullopt);
    // The first frame may have begun before we did.
    const bool isFirst = std::exchange(m_isJoining, false) && m_soundFrames == 0;
    if (ended)
        ++tally(ended->exchange).damaged;
    else if (!isFirst)
        ++m_strayDamage;
    if (ended && ended->exchange.isFirstPart)
        emit overheard(ended->exchange);
}

void Eavesdropper::onRequest(const FrameCutter::Cut &cut, const Verdict &verdict)
{
    giveUpPending(cut.endedAt);
    ++m_soundFrames;
    const std::optional<int> address = cut.dialect->addressOf(cut.bytes);
    const bool isBroadcast = cut.dialect->isBroadcast(cut.bytes);
    const Overheard exchange =
        paced({isBroadcast ? cut.dialect : dialectAt(cut.dialect, address), address, cut.bytes}, cut.endedAt);
    const bool isWrite = cut.dialect->isWrite(cut.bytes);
    HeardAddress &heard = tally(exchange);
    if (heard.requests++ == 0)
        heard.firstAskedAt = cut.endedAt;
    heard.lastAskedAt = cut.endedAt;
    heard.writes += int(isWrite);
    const bool isPolling = exchange.isRepeat && !isWrite;
    report({.bytes = cut.bytes, .verdict = verdict, .dialect = exchange.dialect, .polling = isPolling}, cut.endedAt);
    if (isBroadcast) {
        emit overheard(exchange);
        return;
    }
    m_pending = Pending{exchange, cut.endedAt, isPolling};
    m_replyTimer.start(std::max(shortestPatience, m_parties.first().connection.timeout));
}

void Eavesdropper::onReply(const FrameCutter::Cut &cut, const Verdict &verdict, Pairing answer)
{
    ++m_soundFrames;
    const Pending pending = *m_pending;
    Overheard exchange = pending.exchange;
    exchange.reply = answer == Pairing::NobodyThere ? QByteArray() : cut.bytes;
    if (exchange.isFirstPart && !exchange.reply.isEmpty())
        exchange.isInDoubt = m_owed.isInDoubt(exchange, pending.askedAt, cut.endedAt);
    const Frame frame{.role = exchange.isInDoubt && exchange.dialect->isBinary() ? Frame::Role::Unasked
                                                                                 : Frame::Role::Reply,
                      .bytes = cut.bytes,
                      .verdict = verdict,
                      .dialect = exchange.dialect,
                      .request = exchange.isInDoubt ? QByteArray() : exchange.request,
                      .replyTime = cut.endedAt - pending.askedAt,
                      .polling = pending.isPolling};
    m_replyTimer.stop();
    m_pending->exchange.isFirstPart = false;
    m_pending->exchange.isInDoubt = exchange.isInDoubt;
    if (answer != Pairing::Part)
        m_pending.reset();

    HeardAddress &heard = tally(exchange);
    if (answer == Pairing::NobodyThere) {
        ++heard.silences;
    } else if (exchange.isFirstPart) {
        ++heard.replies;
        heard.refusals += int(frame.explain().isRefusal);
        heard.totalReplyTime += frame.replyTime;
        heard.slowestReply = std::max(heard.slowestReply, frame.replyTime);
    }
    report(frame, cut.endedAt);
    emit overheard(exchange);
}

void Eavesdropper::onUnasked(const FrameCutter::Cut &cut, const Verdict &verdict)
{
    const std::optional<int> address = cut.dialect->addressOf(cut.bytes);
    const Dialect *dialect = dialectAt(cut.dialect, address);
    report({.role = Frame::Role::Unasked, .bytes = cut.bytes, .verdict = verdict, .dialect = dialect}, cut.endedAt);
    m_soundFrames += int(verdict.state == Verdict::Good);
    Overheard exchange = paced({dialect, address, {}, cut.bytes}, cut.endedAt);
    exchange.isLate = m_owed.settle(*dialect, cut.bytes);
    emit overheard(exchange);
}

void Eavesdropper::giveUpPending(Duration at)
{
    m_replyTimer.stop();
    const std::optional<Pending> ended = std::exchange(m_pending, std::nullopt);
    if (!ended || !ended->exchange.isFirstPart)
        return;
    const Overheard &exchange = ended->exchange;
    ++tally(exchange).silences;
    m_owed.noteSilence(exchange, ended->askedAt);
    report({.role = Frame::Role::Silence,
            .dialect = exchange.dialect,
            .request = exchange.request,
            .replyTime = at - ended->askedAt,
            .polling = ended->isPolling},
           at);
    emit overheard(exchange);
}

// The second longest of the last four intervals counts, so a pause lengthens a value's life only if it is a habit.
Overheard Eavesdropper::paced(Overheard exchange, Duration now)
{
    if (m_habits.size() >= habitLimit)
        m_habits.clear();
    exchange.isRepeat = m_habits.contains(exchange.request);
    Habit &habit = m_habits[exchange.request];
    const Duration interval = now - std::exchange(habit.lastAt, now);
    if (exchange.isRepeat)
        habit.intervals = QList{interval} + habit.intervals.mid(0, 3);
    QList<Duration> sorted = habit.intervals;
    std::ranges::sort(sorted, std::greater());
    const Duration pace = sorted.value(1, sorted.value(0, 1s));
    exchange.lifetime = std::min<Duration>(2 * pace + 3s, longestLifetime);
    return exchange;
}

const Dialect *Eavesdropper::dialectAt(const Dialect *spoken, std::optional<int> address) const
{
    const Dialect *protocol = &spoken->ofOtherDevices();
    for (const Party &party : m_parties) {
        if (&party.dialect->ofOtherDevices() == protocol && party.connection.address == address)
            return party.dialect;
    }
    return protocol;
}

HeardAddress &Eavesdropper::tally(const Overheard &exchange)
{
    const Dialect *protocol = &exchange.dialect->ofOtherDevices();
    for (HeardAddress &heard : m_addresses) {
        if (heard.dialect == protocol && heard.address == exchange.address)
            return heard;
    }
    return m_addresses.emplace_back(HeardAddress{protocol, exchange.address});
}

QList<HeardAddress> Eavesdropper::addresses() const
{
    QList<HeardAddress> sorted = m_addresses;
    std::ranges::stable_sort(sorted, {}, &HeardAddress::address);
    return sorted;
}

HeardAddress Eavesdropper::total() const
{
    HeardAddress all{.damaged = m_strayDamage};
    for (const HeardAddress &heard : m_addresses) {
        all.requests += heard.requests;
        all.replies += heard.replies;
        all.damaged += heard.damaged;
        all.silences += heard.silences;
    }
    return all;
}

void Eavesdropper::report(Frame frame, Duration at)
{
    frame.time = m_clock.utc().toMSecsSinceEpoch() - (m_clock.now() - at) / 1ms;
    frame.overheard = true;
    emit framed(frame);
}

} // namespace fb
