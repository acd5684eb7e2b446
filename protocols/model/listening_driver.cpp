#include "protocols/model/listening_driver.h"

#include "protocols/link/link.h"
#include "protocols/model/foreign_write.h"

namespace fb {
namespace {

constexpr Duration leastPatience = 10s;
/// Most masters go round at least once a second.
constexpr Duration firstRound = 1200ms;
/// A pause of this length ends a round of requests.
constexpr Duration pauseAfterRound = 150ms;
/// A reading is stamped when it is polled, so an older round is left out.
constexpr Duration oldestNews = 400ms;
constexpr qsizetype heldLimit = 1000;

} // namespace

ListeningDriver::ListeningDriver(Station &station, Driver &own)
    : Driver(station), m_own(own), m_listener(own.makeListener())
{
    connect(&station, &Station::overheard, this, &ListeningDriver::take);
    connect(&station.link(), &Link::lost, this, [this](const Error &error) { m_portError = error; });
    connect(&station.link(), &Link::opened, this, [this] { m_portError.reset(); });
    connect(&own, &Driver::noticed, this, &ListeningDriver::tell);
}

void ListeningDriver::tell(const Notice &notice)
{
    if (m_heldNotices && m_heldNotices->size() < heldLimit)
        *m_heldNotices << notice;
    else
        emit noticed(notice);
}

void ListeningDriver::releaseNotices()
{
    const QList<Notice> held = std::exchange(m_heldNotices, std::nullopt).value_or(QList<Notice>());
    for (const Notice &notice : held)
        emit noticed(notice);
}

void ListeningDriver::take(const Overheard &exchange)
{
    if (const std::optional<Notice> write = foreignWrite(station(), exchange))
        tell(*write);
    if (!m_listener || !station().isConcerned(exchange))
        return;
    const Duration now = clock().now();
    const Gleaning gleaning = m_listener->take(exchange);
    if (!exchange.request.isEmpty())
        m_askedAt = now;
    const bool isAnswer = !exchange.request.isEmpty() && !exchange.reply.isEmpty();
    if (isAnswer || gleaning.reading) {
        m_repliedAt = now;
        const Explanation said =
            gleaning.reading ? Explanation() : exchange.dialect->explain(exchange.reply, false, {});
        m_refusal = said.isRefusal ? said.summary : QString();
        m_hasHeardRepeat = m_firstReplyAt && (m_hasHeardRepeat || (exchange.isRepeat && exchange.isFirstPart));
        m_firstReplyAt = m_firstReplyAt.value_or(now);
    }
    takeGleaning(exchange, gleaning);
}

void ListeningDriver::takeGleaning(const Overheard &exchange, const Gleaning &gleaning)
{
    const Duration now = clock().now();
    if (const QString serial = m_listener->identity().serial; m_serial.isEmpty() && !serial.isEmpty()) {
        m_serial = serial;
        if (m_identity)
            tell({Severity::Info, "serial_heard", tr("Its serial number is %1.").arg(serial)});
    }
    if (gleaning.event)
        tell(*gleaning.event);
    m_clockError = gleaning.clock ? gleaning.clock : m_clockError;
    const Values before = m_settings;
    m_settings.insert(gleaning.settings);
    if (m_settings != before)
        emit settingsOutdated();

    const bool isOtherModel = m_hindrance && m_hindrance->kind == ErrorKind::WrongInstrument;
    if (!isOtherModel && (gleaning.hindrance || gleaning.reading))
        m_hindrance = gleaning.hindrance;
    if (!gleaning.reading)
        return;
    m_reading = *gleaning.reading;
    for (Sample &sample : m_reading.samples) {
        if (sample.isLacking())
            sample = Sample::unheard(sample.channel);
    }
    m_readingAt = now;
    m_lastLifetime = exchange.lifetime;
    m_currentUntil.removeIf([now](const QHash<QByteArray, Duration>::iterator &each) { return each.value() < now; });
    m_currentUntil[exchange.request] = now + exchange.lifetime;
    m_isRoundOver = m_isRoundOver || (exchange.isFirstPart && m_round.contains(exchange.request));
    if (!m_isRoundOver)
        m_round << exchange.request;
}

Duration ListeningDriver::readingLifetime() const
{
    return m_currentUntil.isEmpty() ? 0s : std::ranges::min(m_currentUntil) - clock().now();
}

Task<Done> ListeningDriver::waitUntil(const std::function<bool()> &isReady)
{
    const Duration since = clock().now();
    const Duration until = since + std::max({leastPatience, connection().timeout, m_lastLifetime});
    return repeat(this, [=, this]() -> Task<bool> {
        if (m_portError)
            return fail(*m_portError);
        if (isReady())
            return false;
        if (clock().now() >= until)
            return fail(whyNothing(since));
        return clock().after(50ms).then(this, [] { return true; });
    });
}

bool ListeningDriver::hasHeardRound() const
{
    return !m_listener || (m_firstReplyAt && (m_hasHeardRepeat || clock().now() - *m_firstReplyAt >= firstRound));
}

Task<Identity> ListeningDriver::identify()
{
    m_firstReplyAt.reset();
    m_isFirstPoll = true;
    return station()
        .link()
        .listen(connection())
        .then(this, [this] { return waitUntil(std::bind_front(&ListeningDriver::hasHeardRound, this)); })
        .then(this, &ListeningDriver::heardIdentity)
        .always(this, [this](const Result<Identity> &identity) {
            clock().after(0s).finally(this, &ListeningDriver::releaseNotices);
            return identity;
        });
}

Result<Identity> ListeningDriver::heardIdentity()
{
    if (m_hindrance && m_hindrance->kind == ErrorKind::WrongInstrument)
        return fail(*m_hindrance);
    Identity heard = m_listener ? m_listener->identity() : Identity();
    if (!m_identity)
        m_identity = heard;
    return heard.serial == m_serial ? *m_identity : heard;
}

bool ListeningDriver::hasNews() const
{
    const Duration age = clock().now() - m_readingAt;
    return !m_round.isEmpty() && (m_isRoundOver || age >= pauseAfterRound) &&
           (m_isFirstPoll ? readingLifetime() > 0s : age <= oldestNews);
}

Task<Reading> ListeningDriver::read(Priority priority)
{
    if (!m_listener)
        return m_own.read(priority);
    const bool isPoll = priority == Priority::Poll;
    // Before the first reading, what is missing may yet come round. After it, old values must go at once.
    const auto isHindered = [this] {
        return m_hindrance && (m_hindrance->kind == ErrorKind::WrongInstrument || !m_reading.samples.isEmpty());
    };
    const auto isReady = [this, isPoll, isHindered] {
        return isHindered() || (isPoll ? hasNews() : readingLifetime() > 0s);
    };
    return waitUntil(isReady).then(this, [this, isPoll]() -> Result<Reading> {
        if (m_listener->identity().serial != m_serial)
            return fail(ErrorKind::WrongInstrument, tr("Another instrument answers than before."));
        if (m_hindrance)
            return fail(*m_hindrance);
        if (isPoll) {
            m_round.clear();
            m_isRoundOver = m_isFirstPoll = false;
        }
        return m_reading;
    });
}

Error ListeningDriver::whyNothing(Duration since) const
{
    const QString where = connection().summary();
    const QString seconds = QString::number((clock().now() - since) / 1s);
    if (m_repliedAt >= since && m_hindrance)
        return *m_hindrance;
    if (m_repliedAt >= since && !m_refusal.isEmpty())
        return {ErrorKind::Unanswered, tr("It refuses the other master's requests: %1").arg(m_refusal)};
    if (m_repliedAt >= since)
        return {ErrorKind::Unanswered,
                tr("It answers the other master, which has read none of its live values in %1 s.").arg(seconds),
                tr("The console shows what it reads.")};
    if (m_askedAt >= since)
        return {ErrorKind::Timeout, tr("Another master asks on %1, but no sound reply is heard.").arg(where),
                tr("Check the instrument's power, and that the adapter hears both directions.")};
    QStringList others;
    const QList<HeardAddress> addresses = station().link().eavesdropper()->addresses();
    for (const HeardAddress &heard : addresses) {
        if (heard.lastAskedAt >= since && heard.requests > 0)
            others << (heard.address ? QString::number(*heard.address) : tr("none"));
    }
    if (!others.isEmpty())
        return {ErrorKind::Timeout, tr("Nobody has asked the instrument on %1 in %2 s.").arg(where, seconds),
                tr("Check the address. Heard: %1.").arg(others.join(", "))};
    if (station().link().lastReceivedAt() >= since)
        return {ErrorKind::Timeout, tr("Bytes arrive on %1, but no exchange with this kind of instrument.").arg(where),
                tr("Check the instrument type, baud rate and parity, and A and B. Detect finds them by listening.")};
    return {ErrorKind::Timeout, tr("Nothing has been heard on %1 in %2 s.").arg(where, seconds),
            tr("Check that the other master is running, and the wiring. For one that asks less often, lengthen the "
               "time-out.")};
}

} // namespace fb
