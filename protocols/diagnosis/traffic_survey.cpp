#include "protocols/diagnosis/traffic_survey.h"

#include "protocols/catalog.h"

namespace fb {
namespace {

/// Long enough for a master that goes round every other second.
constexpr Duration wholeRound = 2200ms;
/// More bytes than this without one sound frame are at other line settings.
constexpr qint64 enoughGarbage = 120;
constexpr qsizetype exchangeLimit = 2000;

Connection listeningAs(Connection candidate, const LineSettings &line, std::optional<int> address)
{
    candidate.line = line;
    candidate.address = address;
    candidate.listenOnly = true;
    candidate.timeout = (*instrumentType(candidate.type))->connectionTo(candidate.port).timeout;
    return candidate;
}

} // namespace

TrafficSurvey::TrafficSurvey(std::shared_ptr<Link> link, QList<Connection> candidates, ProgressPtr progress)
    : m_link(std::move(link)), m_progress(std::move(progress))
{
    const bool mayChangeLine = candidates.first().setsLine() && m_link->stations().isEmpty();
    for (Connection &candidate : candidates) {
        if (m_lines.isEmpty() || (mayChangeLine && !m_lines.contains(candidate.line)))
            m_lines << candidate.line;
        if (std::ranges::find(m_candidates, candidate.type, &Connection::type) == m_candidates.end())
            m_candidates << std::move(candidate);
    }
    if (m_link->eavesdropper())
        m_lines = {m_link->stations().first()->connection().line};
}

Task<Traffic> TrafficSurvey::run(Duration patience)
{
    m_patience = patience;
    return repeat(this, &TrafficSurvey::listenAtNext).always(this, [this](const Result<Done> &ended) {
        m_stations.clear();
        return ended.map([this](Done) { return m_traffic; });
    });
}

Task<bool> TrafficSurvey::listenAtNext()
{
    if (m_lines.isEmpty() || m_progress->isCancelled())
        return false;
    const LineSettings line = m_lines.takeFirst();
    m_traffic.line = line;
    m_progress->report(0, 0, m_traffic.hasBytes ? tr("Listening at %1").arg(line.text()) : tr("Listening"));
    attachListeners(line);
    const auto listen = [this] {
        m_bytesBefore = m_link->bytesReceived();
        return listenFor(m_patience, [this] { return m_link->bytesReceived() - m_bytesBefore > enoughGarbage; });
    };
    return m_link->listen(m_stations.front()->connection())
        .then(this, listen)
        .then(this, [this] { return m_link->clock().after(m_link->bytesReceived() > m_bytesBefore ? 300ms : 0ms); })
        .then(this, &TrafficSurvey::judge)
        .always(this, [](const Result<bool> &goOn) {
            return !goOn && goOn.error().kind == ErrorKind::InvalidValue ? Result<bool>(true) : goOn;
        });
}

void TrafficSurvey::attachListeners(const LineSettings &line)
{
    m_stations.clear();
    m_exchanges.clear();
    for (const Connection &candidate : std::as_const(m_candidates)) {
        const Connection connection = listeningAs(candidate, line, std::nullopt);
        m_stations.push_back(
            std::make_unique<Station>(m_link, (*instrumentType(candidate.type))->dialect(connection), connection));
    }
    connect(m_stations.front().get(), &Station::overheard, this, [this](const Overheard &exchange) {
        if (m_exchanges.size() < exchangeLimit)
            m_exchanges << exchange;
    });
}

Task<Done> TrafficSurvey::listenFor(Duration longest, const std::function<bool()> &isEnough)
{
    Clock &clock = m_link->clock();
    return repeat(this, [this, &clock, isEnough, until = clock.now() + longest]() -> Task<bool> {
        if (m_progress->isCancelled() || isEnough() || clock.now() >= until)
            return false;
        return clock.after(50ms).then(this, [] { return true; });
    });
}

QList<HeardAddress> TrafficSurvey::askedAddresses() const
{
    QList<HeardAddress> addresses = m_link->eavesdropper()->addresses();
    // Garbage can pass for a command that has no checksum, but is not answered.
    addresses.removeIf([](const HeardAddress &heard) {
        return heard.replies == 0 && heard.requests < 2 && !heard.dialect->isBinary();
    });
    return addresses;
}

Task<bool> TrafficSurvey::judge()
{
    const bool hasBytes = m_link->bytesReceived() > m_bytesBefore;
    m_traffic.hasBytes = m_traffic.hasBytes || hasBytes;
    m_silentLines = hasBytes ? 0 : m_silentLines + 1;
    if (m_link->eavesdropper()->soundFrames() == 0)
        return m_traffic.hasBytes && m_silentLines < 3;
    return listenFor(wholeRound, [this] { return m_link->eavesdropper()->addresses().isEmpty(); }).then(this, [this] {
        m_traffic.addresses = askedAddresses();
        for (const HeardAddress &heard : std::as_const(m_traffic.addresses)) {
            if (const std::optional<Detected> unit = recognise(heard))
                m_traffic.recognised << *unit;
        }
        return false;
    });
}

std::optional<Detected> TrafficSurvey::recognise(const HeardAddress &heard) const
{
    for (const Connection &candidate : m_candidates) {
        const InstrumentType &type = **instrumentType(candidate.type);
        Station station(m_link, type.dialect(candidate), listeningAs(candidate, m_traffic.line, heard.address));
        const std::unique_ptr<Driver> driver = type.makeDriver(station);
        const std::unique_ptr<Listener> listener = driver->makeListener();
        bool isTypical = false;
        for (const Overheard &exchange : m_exchanges) {
            if (listener && station.isConcerned(exchange))
                isTypical = listener->take(exchange).isTypical || isTypical;
        }
        if (isTypical && type.check(station.connection()))
            return Detected{station.connection(), listener->identity()};
    }
    return std::nullopt;
}

} // namespace fb
