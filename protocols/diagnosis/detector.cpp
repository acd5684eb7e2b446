#include "protocols/diagnosis/detector.h"

#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "protocols/network/network_address.h"

namespace fb {
namespace {

constexpr Duration firstListen = 1100ms; // most masters poll at least once a second
constexpr Duration longListen = 5s;
/// For the next round of a master that the first second has missed.
constexpr Duration listenForSlowMaster = 11s;

using Mode = Detection::Mode;

Mode modeNamedBy(const QString &port)
{
    const Result<NetworkAddress> address = NetworkAddress::parse(port);
    if (!address)
        return Mode::Serial;
    return address->mode == NetworkAddress::Mode::Raw       ? Mode::Raw
           : address->mode == NetworkAddress::Mode::Rfc2217 ? Mode::Rfc2217
                                                            : Mode::ModbusTcp;
}

QString portIn(Mode mode, const QString &port)
{
    return NetworkAddress::parse(port)->nameIn(mode == Mode::Rfc2217     ? NetworkAddress::Mode::Rfc2217
                                               : mode == Mode::ModbusTcp ? NetworkAddress::Mode::ModbusTcp
                                                                         : NetworkAddress::Mode::Raw);
}

} // namespace

QString Detection::modeName() const
{
    return QStringList{"serial", "raw", "telnet", "rfc2217", "modbus-tcp"}.at(int(mode));
}

QString Detection::modeText() const
{
    switch (mode) {
    case Mode::Telnet:
        return Detector::tr("%1 is a device server in Telnet mode. Under this name, it keeps its own line settings.")
            .arg(port);
    case Mode::Rfc2217:
        return Detector::tr("%1 is a device server in Telnet mode, with RFC 2217.").arg(port);
    case Mode::ModbusTcp:
        return hasHeardServer ? Detector::tr("%1 is a Modbus TCP server.").arg(port) : QString();
    case Mode::Raw:
        return found.isEmpty() ? QString() : Detector::tr("%1 is a device server in raw mode.").arg(port);
    case Mode::Serial:
        break;
    }
    return {};
}

QString Detection::nothingText() const
{
    if (!hasProbed)
        return Detector::tr("No known instrument was heard, and nothing was sent.");
    if (hasStoodBack)
        return Detector::tr("The search has stopped, so as not to disturb that master.");
    if (hasHeardStrays && traffic.addresses.isEmpty() && mode != Mode::ModbusTcp)
        return Detector::tr("Nothing answered, but bytes arrived. They may be from a master that asks seldom, or at "
                            "other line settings. Try “listen only”, or scan the addresses.");
    if (mode != Mode::ModbusTcp)
        return Detector::tr("Nothing answered. Check power and wiring, or scan the addresses.");
    if (hasHeardServer)
        return Detector::tr("The server answers, but no known instrument does. Scan the addresses, and check a "
                            "gateway's serial side.");
    return Detector::tr("Nothing answered on %1. Scan the addresses.").arg(port) + ' ' +
           Detector::tr("If the server is no Modbus TCP gateway, it needs tcp://.");
}

QString Detection::trafficText() const
{
    if (traffic.addresses.isEmpty())
        return traffic.hasBytes ? Detector::tr("Something is talking on %1 already: another master, or an instrument "
                                               "that sends unasked. Probes can collide with another master, so "
                                               "disconnect it, or connect with “listen only”.")
                                      .arg(port)
                                : QString();
    QStringList addresses;
    for (const HeardAddress &heard : traffic.addresses) {
        if (heard.address)
            addresses << QString::number(*heard.address);
    }
    const QString where = Connection{.port = port, .line = traffic.line}.summary();
    return Detector::tr("Another master is talking on %1 already.").arg(where) + ' ' +
           (addresses.isEmpty() ? QString() : Detector::tr("Addresses heard: %1.").arg(addresses.join(", ")) + ' ') +
           Detector::tr("With “listen only”, Fieldbench shows what it reads, and sends nothing.");
}

Detector::Detector(Bench &bench, Search search, ProgressPtr progress, QObject *parent)
    : QObject(parent), m_bench(bench), m_search(std::move(search)), m_progress(std::move(progress))
{
    connect(&m_trace, &Trace::appended, this, &Detector::watchProbes);
}

Detector::~Detector() = default;

QList<Connection> Detector::candidates() const
{
    QList<Connection> list = m_search.candidatesOn(m_result.port);
    for (Connection &candidate : list)
        candidate.controls = m_search.controls;
    return list;
}

void Detector::takeLink(const QString &port)
{
    m_link = m_bench.link(port);
    m_result.port = port;
    connect(&m_link->trace(), &Trace::appended, &m_trace, &Trace::append, Qt::UniqueConnection);
}

Task<Detection> Detector::run()
{
    takeLink(m_search.port);
    m_isShared = !m_link->stations().isEmpty();
    m_search.neverSends = m_search.neverSends || m_link->eavesdropper();
    if (m_isShared)
        m_search.controls = m_link->stations().first()->connection().controls;
    m_result.mode = modeNamedBy(m_search.port);
    if (candidates().isEmpty())
        return fail(ErrorKind::InvalidValue, tr("There is nothing to detect for this type on %1.").arg(m_search.port));
    return open()
        .then(this, &Detector::listen)
        .then(this, &Detector::findMode)
        .then(this, [this] { return probe().always(this, &Detector::tryShyGateway); })
        .then(this, &Detector::tryShyServer)
        .always(this, [this](const Result<Done> &ended) {
            return m_bench.clock().after(0s).then(this, [this, ended] {
                m_survey.reset();
                m_sweep.reset();
                m_link.reset();
                return ended.map([this](Done) { return m_result; });
            });
        });
}

// A listener opens the port itself, in a way that cannot send.
Task<Done> Detector::open()
{
    if (m_search.neverSends)
        return Done{};
    return m_link->listen(candidates().constFirst()).always(this, [](const Result<Done> &opened) {
        return !opened && opened.error().kind == ErrorKind::InvalidValue ? Result<Done>() : opened;
    });
}

Task<Done> Detector::listen()
{
    if (m_result.mode == Mode::ModbusTcp || (m_isShared && !m_link->eavesdropper()))
        return Done{};
    m_survey = std::make_unique<TrafficSurvey>(m_link, candidates(), m_progress);
    return m_survey->run(m_search.neverSends ? longListen : firstListen).then(this, &Detector::takeTraffic);
}

void Detector::takeTraffic(const Traffic &traffic)
{
    m_result.traffic = traffic;
    if (m_result.mode == Mode::Raw && m_link->transport().hasMetTelnet())
        m_result.mode = Mode::Telnet;
    if (traffic.hasBytes && !m_result.hasProbed)
        emit heardTraffic(m_result.trafficText());
    if (mayProbe())
        return;
    m_result.hasStoodBack = !traffic.addresses.isEmpty();
    for (const Detected &unit : traffic.recognised)
        add(unit);
}

bool Detector::mayProbe() const
{
    const Traffic &traffic = m_result.traffic;
    const bool standsBack = m_search.onMaster == Search::OnMaster::Stop
                                ? !traffic.addresses.isEmpty()
                                : m_search.onMaster != Search::OnMaster::Probe && !traffic.recognised.isEmpty();
    return !m_search.neverSends && !standsBack && !m_progress->isCancelled();
}

// Modbus TCP goes before the serial protocols. Its frames mean nothing to a serial instrument, whereas a gateway could
// read a request into theirs.
Task<Done> Detector::findMode()
{
    if (!mayProbe() || m_isShared)
        return Done{};
    if (m_result.mode == Mode::Telnet && !m_search.isScan && m_result.traffic.addresses.isEmpty()) {
        return changeMode(Mode::Rfc2217).then(this, [this](bool changed) {
            return changed && m_result.traffic.hasBytes ? listen() : Task<Done>(Done{});
        });
    }
    if (m_result.mode != Mode::Raw || m_result.traffic.hasBytes)
        return Done{};
    return speaksModbusTcp().then(this, [this](bool speaks) {
        m_knocker.reset();
        m_result.hasHeardServer = speaks;
        return speaks ? changeMode(Mode::ModbusTcp).ignoreValue() : Task<Done>(Done{});
    });
}

// Any reply in that framing will do, also one that says that nobody is there.
Task<bool> Detector::speaksModbusTcp()
{
    const QString port = portIn(Mode::ModbusTcp, m_result.port);
    m_progress->report(0, 0, port);
    m_knocker = std::make_unique<Knocker>(m_link);
    const auto speaks = std::make_shared<bool>(false);
    const auto note = [this, speaks](const QList<Knocker::Sign> &signs) {
        *speaks = *speaks || !signs.isEmpty() || m_knocker->gatewayTime();
    };
    const auto knock = [this, speaks, note](Connection candidate) {
        candidate.controls = m_search.controls;
        return *speaks ? Task<Done>(Done{}) : m_knocker->knock(candidate, 45ms).then(this, note);
    };
    const QList<Connection> probes = m_search.isScan ? m_search.candidatesOn(port).mid(0, 2) : QList<Connection>();
    return forEach(this, probes.isEmpty() ? Search::forTypes(catalog(), port).candidatesOn(port) : probes, knock)
        .then(this,
              [this, speaks, note] { return *speaks ? Task<Done>(Done{}) : m_knocker->linger().then(this, note); })
        .then(this, [this] { return m_bench.clock().after(0s); })
        .then(this, [speaks] { return *speaks; });
}

Task<bool> Detector::changeMode(Mode mode)
{
    const QString before = m_result.port;
    return reopen(portIn(mode, before), 4).always(this, [this, mode, before](const Result<Done> &opened) -> Task<bool> {
        if (!opened)
            return reopen(before, 4).then(this, [] { return false; });
        m_result.mode = mode;
        return true;
    });
}

// A device server that takes one client needs a moment to notice that it is free.
Task<Done> Detector::reopen(const QString &port, int triesLeft)
{
    const auto release = [this] {
        m_survey.reset();
        m_sweep.reset();
        m_link.reset();
        return m_bench.clock().after(250ms);
    };
    const auto take = [this, port] {
        takeLink(port);
        return candidates().isEmpty() ? Task<Done>(Done{}) : open();
    };
    return m_bench.clock()
        .after(0s)
        .then(this, release)
        .then(this, take)
        .always(this, [this, port, triesLeft](const Result<Done> &opened) -> Task<Done> {
            const bool isTaken =
                !opened && (opened.error().kind == ErrorKind::PortBusy || opened.error().kind == ErrorKind::PortLost);
            return isTaken && triesLeft > 1 ? reopen(port, triesLeft - 1) : opened;
        });
}

Task<Done> Detector::probe()
{
    if (!mayProbe())
        return Done{};
    m_result.hasProbed = true;
    m_sweep = std::make_unique<Sweep>(m_link, m_search, m_progress);
    connect(m_sweep.get(), &Sweep::found, this, &Detector::add);
    if (m_result.traffic.addresses.isEmpty() && m_result.mode != Mode::ModbusTcp)
        m_masterWatch.emplace(candidates());
    return m_sweep->run(candidates()).then(this, [this] {
        m_masterWatch.reset();
        m_result.hasHeardServer = m_result.hasHeardServer || m_sweep->hasHeardGateway() || !m_result.found.isEmpty();
        return std::exchange(m_hasLateMaster, false) ? listenToLateMaster() : Task<Done>(Done{});
    });
}

void Detector::watchProbes(const Frame &frame)
{
    if (!m_masterWatch)
        return;
    if (frame.role == Frame::Role::Unasked || frame.role == Frame::Role::Noise)
        m_result.hasHeardStrays = m_result.hasHeardStrays || frame.bytes.size() > 2;
    const std::optional<HeardAddress> heard = m_masterWatch->take(frame);
    if (!heard)
        return;
    m_masterWatch.reset();
    m_result.traffic = {.hasBytes = true, .addresses = {*heard}, .line = m_link->line()};
    emit heardTraffic(m_result.trafficText());
    m_hasLateMaster = m_search.onMaster != Search::OnMaster::Probe;
    if (m_hasLateMaster)
        m_sweep->stop();
}

// What was heard during the probes stands, unless listening finds out more.
Task<Done> Detector::listenToLateMaster()
{
    const auto listenAgain = [this]() -> Task<Traffic> {
        m_sweep.reset();
        if (m_isShared)
            return Traffic();
        QList<Connection> heardAs = candidates();
        for (Connection &candidate : heardAs)
            candidate.line = m_result.traffic.line;
        m_survey = std::make_unique<TrafficSurvey>(m_link, heardAs, m_progress);
        return m_survey->run(listenForSlowMaster);
    };
    return m_bench.clock().after(0s).then(this, listenAgain).then(this, [this](const Traffic &traffic) {
        const QList<Detected> probed = std::exchange(m_result.found, {});
        takeTraffic(traffic.addresses.isEmpty() ? Traffic(m_result.traffic) : traffic);
        if (m_result.found.isEmpty() && !mayProbe())
            m_result.found = probed;
        return probe();
    });
}

// A gateway that is silent about absent units may show itself only by closing the connection on other frames.
Task<Done> Detector::tryShyGateway(const Result<Done> &probed)
{
    if (probed || probed.error().kind != ErrorKind::PortLost || m_result.mode != Mode::Raw || m_isShared ||
        !m_result.found.isEmpty())
        return probed;
    return changeMode(Mode::ModbusTcp).always(this, [this, probed](const Result<bool> &changed) {
        return changed.value_or(false) ? probe() : Task<Done>(probed);
    });
}

// Some servers speak Telnet only once the client has begun, and until then pass for raw ones at the wrong baud rate.
Task<Done> Detector::tryShyServer()
{
    if (!mayProbe() || m_isShared || m_search.isScan || m_result.mode != Mode::Raw || !m_result.found.isEmpty() ||
        m_result.traffic.hasBytes)
        return Done{};
    return changeMode(Mode::Rfc2217).always(this, [this](const Result<bool> &changed) {
        return changed.value_or(false) ? probe() : Task<Done>(Done{});
    });
}

void Detector::add(const Detected &unit)
{
    m_result.found << unit;
    emit found(unit);
}

} // namespace fb
