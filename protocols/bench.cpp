#include "protocols/bench.h"

#include "protocols/catalog.h"
#include "protocols/link/link.h"
#include "protocols/link/serial_transport.h"
#include "protocols/network/rfc2217_transport.h"
#include "protocols/network/server_transport.h"
#include "protocols/simulation/simulated_line.h"
#include "protocols/simulation/simulated_transport.h"

namespace fb {

Result<Done> checkPortName(const QString &port)
{
    if (port.trimmed().isEmpty())
        return fail(ErrorKind::InvalidValue, Bench::tr("No port was given."),
                    Bench::tr("Name a serial port, or tcp://HOST:PORT."));
    const bool isNetwork = NetworkAddress::completed(port).contains("://") && !port.startsWith("sim://");
    return isNetwork ? NetworkAddress::parse(port).map([](const NetworkAddress &) { return Done{}; }) : Result<Done>();
}

Bench::~Bench()
{
    qDeleteAll(QObjectList(children()));
} // they may hold links, and go first

Result<Done> Bench::check(const Connection &connection, const Instrument *replaced) const
{
    const auto type = instrumentType(connection.type);
    if (!type)
        return fail(type.error());
    if (auto good = checkPortName(connection.port).and_then([&](Done) { return (*type)->check(connection); }); !good)
        return good;
    for (const auto &other : m_instruments) {
        const Connection &taken = other->connection();
        if (other.get() != replaced && taken.hasTag(connection.tag))
            return fail(ErrorKind::InvalidValue, tr("%1 has this tag already.").arg(other->fullName()));
        if (other.get() == replaced || canonicalPort(taken.port) != canonicalPort(connection.port))
            continue;
        if (taken.listenOnly != connection.listenOnly)
            return fail(ErrorKind::InvalidValue, tr("%1 is already on %2.").arg(other->name(), taken.summary()),
                        tr("Either all instruments on a port only listen, or none."));
        if (!taken.address || !connection.address || taken.address == connection.address)
            return fail(ErrorKind::InvalidValue, tr("%1 is already on %2.").arg(other->name(), taken.summary()),
                        tr("Instruments share a port only if each has an address of its own."));
        if (taken.line != connection.line && connection.setsLine())
            return fail(ErrorKind::InvalidValue,
                        tr("%1 already runs at %2 for %3.").arg(connection.port, taken.line.text(), other->name()),
                        tr("All instruments on one bus need the same line settings."));
        if (taken.controls != connection.controls)
            return fail(ErrorKind::InvalidValue, tr("%1 is already on %2.").arg(other->name(), taken.summary()),
                        tr("All instruments on one port need the same DTR and RTS."));
    }
    return Done{};
}

Result<Instrument *> Bench::add(const Connection &connection)
{
    if (const auto good = check(connection); !good)
        return fail(good.error());
    const InstrumentType &type = **instrumentType(connection.type);
    std::shared_ptr<Link> shared = link(connection.port);
    if (connection.isSimulated() && !m_preparedLines.contains(connection.port) && type.makeSimulator) {
        SimulatedLine *line = simulatedLine(connection.port);
        if (std::ranges::none_of(line->simulators(),
                                 [&](const auto &simulator) { return simulator->address() == connection.address; }))
            line->add(type.makeSimulator(m_clock, connection));
    }
    Instrument *instrument =
        m_instruments.emplace_back(std::make_unique<Instrument>(type, std::move(shared), connection)).get();
    instrument->checkUp().setPeers(
        [self = QPointer(this), instrument, &type] { return self ? self->peersOf(instrument, type) : QList<Peer>(); });
    emit added(instrument);
    return instrument;
}

// `instrument` may have gone, while the job still has its observation.
QList<Peer> Bench::peersOf(const Instrument *instrument, const InstrumentType &type) const
{
    QList<Peer> peers;
    for (const auto &other : m_instruments) {
        if (other && other.get() != instrument && &other->type() == &type)
            peers << Peer{other->name(), other->checkUp().key().identity, other->connection(),
                          other->settings().values(), other->checkUp().observation().allAnnotations()};
    }
    return peers;
}

void Bench::remove(Instrument *instrument)
{
    emit aboutToRemove(instrument);
    std::erase_if(m_instruments, [instrument](const auto &owned) { return owned.get() == instrument; });
}

QList<Instrument *> Bench::instruments() const
{
    QList<Instrument *> list;
    for (const auto &instrument : m_instruments)
        list << instrument.get();
    return list;
}

SimulatedLine *Bench::simulatedLine(const QString &port) const
{
    const auto found = m_lines.find(port);
    return found == m_lines.end() ? nullptr : found->second.lock().get();
}

std::shared_ptr<Link> Bench::link(const QString &port)
{
    // Names are compared afresh each time: a link such as /dev/serial/by-id/… leads nowhere while it is unplugged.
    std::erase_if(m_links, [](const auto &entry) { return entry.second.expired(); });
    for (const auto &[name, known] : m_links) {
        if (canonicalPort(name) == canonicalPort(port))
            return known.lock();
    }
    std::unique_ptr<Transport> transport;
    Clock *clock = &m_clock;
    if (port.startsWith("sim://")) {
        const auto line =
            m_preparedLines.contains(port) ? m_preparedLines.at(port) : std::make_shared<SimulatedLine>(m_clock);
        m_lines[port] = line;
        clock = &line->clock(); // a replay has its own
        transport = std::make_unique<SimulatedTransport>(line);
    } else if (const Result<NetworkAddress> address = NetworkAddress::parse(port)) {
        if (address->mode == NetworkAddress::Mode::Rfc2217)
            transport = std::make_unique<Rfc2217Transport>(*address);
        else
            transport = std::make_unique<ServerTransport>(*address);
    } else {
        transport = std::make_unique<SerialTransport>(port);
    }
    auto made = std::make_shared<Link>(*clock, port, std::move(transport));
    m_links[port] = made;
    return made;
}

} // namespace fb
