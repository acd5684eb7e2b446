#include "protocols/diagnosis/knocker.h"

#include "protocols/catalog.h"

namespace fb {
namespace {

constexpr qsizetype heardLimit = 4096;
constexpr Duration latestKnockReply = 5s;
/// A gateway may have many in its queue.
constexpr Duration latestThroughGateway = 2min;

QByteArrayList framesIn(QByteArray bytes, const Dialect &dialect)
{
    QByteArrayList frames;
    while (!bytes.isEmpty()) {
        const bool isStray = (bytes.front() == '\0' || bytes.front() == '\xff') && dialect.skipsStrayBytes();
        const qsizetype length = dialect.split(bytes, true);
        const QByteArray frame = length > 0 ? bytes.left(length) : bytes;
        const bool isSkipped = isStray && dialect.check(frame).state != Verdict::Good;
        if (!isSkipped)
            frames << frame;
        bytes.remove(0, isSkipped ? 1 : frame.size());
    }
    return frames;
}

} // namespace

Knocker::Knocker(std::shared_ptr<Link> link) : m_link(std::move(link))
{
    connect(m_link.get(), &Link::received, this, [this](const QByteArray &bytes) {
        if (!m_isAside)
            hear(bytes);
    });
    connect(&m_link->trace(), &Trace::appended, this, [this](const Frame &frame) {
        if (m_isAside && frame.role == Frame::Role::Unasked)
            hear(frame.bytes);
    });
}

void Knocker::hear(const QByteArray &bytes)
{
    if (m_heard.isEmpty())
        m_firstHeardAt = m_link->clock().now();
    m_lastHeardAt = m_link->clock().now();
    m_heard += bytes.left(heardLimit - m_heard.size());
}

void Knocker::stepAside()
{
    m_isAside = true;
    m_station.reset();
}

Task<QList<Knocker::Sign>> Knocker::knock(const Connection &candidate, Duration wait)
{
    const InstrumentType &type = **instrumentType(candidate.type);
    m_station.reset();
    m_station = std::make_unique<Station>(m_link, type.dialect(candidate), candidate);
    m_station->setProbing(true);
    m_unsent = type.knocks(candidate);
    m_wait = wait;
    return repeat(this, &Knocker::sendNext).then(this, &Knocker::waitForQuiet).then(this, &Knocker::weigh);
}

Task<bool> Knocker::sendNext()
{
    const Dialect &dialect = m_station->dialect();
    const QByteArray frame = *dialect.complete(m_unsent.takeFirst(), m_station->connection().address);
    const Duration now = m_link->clock().now();
    m_knocks.removeIf([now](const Knock &old) {
        return now - old.sentAt >
               std::max(old.candidate.isModbusTcp() ? latestThroughGateway : latestKnockReply, old.candidate.timeout);
    });
    m_knocks << Knock{m_station->connection(), &dialect, frame, now};
    const auto match = [&dialect, frame](const QByteArray &reply, qsizetype) {
        return dialect.answerTo(frame, reply) == Pairing::None ? Match::Unrelated : Match::Complete;
    };
    return m_station
        ->ask({.bytes = frame,
               .match = match,
               .explainsSilence = false,
               .isWitness = true,
               .isKnock = true,
               .timeout = m_wait})
        .always(this, [this, &dialect, frame](const Result<Reply> &reply) -> Result<bool> {
            if (!reply && !reply.error().replyLost() && reply.error().kind != ErrorKind::LineBusy)
                return fail(reply.error());
            const bool isThere = reply && dialect.answerTo(frame, reply->first()) != Pairing::NobodyThere;
            return !isThere && !m_unsent.isEmpty();
        });
}

// This also gives the caller a fresh stack, from which it may replace the station.
Task<Done> Knocker::waitForQuiet()
{
    Clock &clock = m_link->clock();
    return repeat(this, [this, &clock, until = clock.now() + 1s] {
        const Duration quietAt = m_link->lastReceivedAt() + (m_link->transport().isNetwork() ? 20ms : 60ms);
        const bool waits = !m_heard.isEmpty() && clock.now() < std::min(quietAt, until);
        return clock.after(waits ? 20ms : 0ms).then(this, [waits] { return waits; });
    });
}

Task<QList<Knocker::Sign>> Knocker::linger()
{
    Duration until = 0s;
    for (qsizetype index = 0; index < m_knocks.size(); ++index) {
        const Knock &knock = m_knocks.at(index);
        if (index == 0 || m_knocks.at(index - 1).candidate != knock.candidate)
            until = std::max(until, knock.sentAt + knock.candidate.timeout);
    }
    const auto signs = std::make_shared<QList<Sign>>();
    const auto waitAWhile = [this, until, signs]() -> Task<bool> {
        Clock &clock = m_link->clock();
        if (!signs->isEmpty() || (clock.now() >= until && m_heard.isEmpty()))
            return false;
        return clock.after(20ms).then(this, &Knocker::waitForQuiet).then(this, [this, signs] {
            *signs = weigh();
            return true;
        });
    };
    return repeat(this, waitAWhile).then(this, [signs] { return *signs; });
}

QList<Knocker::Sign> Knocker::weigh()
{
    QByteArray heard = std::exchange(m_heard, {});
    for (qsizetype index = 0; !heard.isEmpty() && index < m_knocks.size(); ++index)
        heard.replace(m_knocks.at(index).frame, ""); // an adapter's echo
    if (heard.isEmpty() || m_knocks.isEmpty())
        return {};
    QHash<const Dialect *, QByteArrayList> frames;
    QList<Sign> signs;
    for (const Knock &knock : std::as_const(m_knocks)) {
        if (!frames.contains(knock.dialect))
            frames[knock.dialect] = framesIn(heard, *knock.dialect);
        for (const QByteArray &frame : std::as_const(frames[knock.dialect])) {
            const Pairing answer = knock.dialect->check(frame).state == Verdict::Bad
                                       ? Pairing::None
                                       : knock.dialect->answerTo(knock.frame, frame);
            const Duration after = m_lastHeardAt - knock.sentAt;
            if (answer == Pairing::NobodyThere)
                m_gatewayTime = std::max(m_gatewayTime.value_or(0s), after);
            else if (answer != Pairing::None && (signs.isEmpty() || signs.last().candidate != knock.candidate))
                signs << Sign{knock.candidate, after};
        }
    }
    const Dialect *last = m_knocks.last().dialect;
    const auto isSound = [last](const QByteArray &frame) {
        return last->check(frame).state == (last->transactionOf(frame) ? Verdict::None : Verdict::Good);
    };
    if (!std::ranges::all_of(frames.value(last), isSound) && (signs.isEmpty() || frames.size() == 1))
        suspectRecent();
    for (const Sign &sign : std::as_const(signs)) {
        m_knocks.removeIf([&sign](const Knock &knock) { return knock.candidate == sign.candidate; });
        m_suspects.removeAll(sign.candidate);
    }
    return signs;
}

void Knocker::suspectRecent()
{
    for (const Knock &knock : std::as_const(m_knocks)) {
        if (knock.sentAt > m_firstHeardAt - 400ms && !m_suspects.contains(knock.candidate))
            m_suspects << knock.candidate;
    }
}

} // namespace fb
