#include "protocols/diagnosis/detector.h"

#include "protocols/catalog.h"
#include "protocols/link/link.h"

namespace fb {
namespace {

constexpr Duration quickTimeout = 200ms;
constexpr Duration listenTime = 1100ms; // most masters poll at least once a second

QList<Connection> factoryForms(const InstrumentType &type, const QString &port)
{
    QList<Connection> forms{type.connectionTo(port)};
    // An option that changes the factory settings is another generation of the instrument.
    for (const Setting &option : type.options) {
        for (const Choice &choice : option.choices) {
            const Connection variant = type.connectionTo(port, {{option.key, choice.value.toString()}});
            if (variant.line != forms.first().line)
                forms << variant;
        }
    }
    if (type.addressing && type.addressing->optional) {
        forms << forms.first();
        forms.last().address = 1;
    }
    return forms;
}

} // namespace

Detector::Detector(std::shared_ptr<Link> link, ProgressPtr progress, QObject *parent)
    : QObject(parent), m_link(std::move(link)), m_progress(std::move(progress))
{
}

Detector::~Detector() = default;

QList<Connection> Detector::candidates(const QList<InstrumentType> &types, const QString &port)
{
    QMultiMap<qsizetype, Connection> others; // by how far they are from the factory's
    QList<Connection> factory;
    for (const InstrumentType &type : types) {
        if (type.probeTries == 0)
            continue;
        factory += factoryForms(type, port);
        for (qsizetype baud = 0; baud < type.bauds.size(); ++baud) {
            for (qsizetype parity = baud == 0 ? 1 : 0; parity < type.parities.size(); ++parity) {
                Connection other = type.connectionTo(port);
                other.line = {type.bauds.at(baud), type.parities.at(parity),
                              type.stopBitsFor(type.parities.at(parity))};
                if (!other.isNetwork())
                    others.insert(baud + 4 * parity, other);
            }
        }
    }
    QList<Connection> quick = factory + others.values();
    for (Connection &connection : quick)
        connection.timeout = quickTimeout;
    return quick + factory; // once more with full time-outs, for a slow instrument or network
}

QList<Connection> Detector::addresses(const Connection &connection, int first, int last)
{
    QList<Connection> list;
    for (int address = first; address <= last; ++address) {
        list << connection;
        list.last().address = address;
        list.last().timeout = connection.isNetwork() ? connection.timeout : quickTimeout;
    }
    return list;
}

void Detector::takeStation(const Connection &connection)
{
    const InstrumentType &type = **instrumentType(connection.type);
    m_driver.reset();
    m_station.reset();
    m_station = std::make_unique<Station>(m_link, type.dialect(connection), connection);
    m_station->setProbing(true);
    m_driver = type.makeDriver(*m_station);
}

Task<Done> Detector::listen(const Connection &first)
{
    takeStation(first);
    m_progress->report(0, 0, tr("Listening"));
    if (auto opened = m_link->listen(first.line); !opened)
        return opened;
    return m_link->clock().after(listenTime).then(this, [this, before = m_link->bytesReceived()](Done) {
        if (m_link->bytesReceived() > before && m_link->stations().size() == 1)
            emit heardTraffic(tr("Something is talking on %1 already: another master, or an instrument that sends "
                                 "unasked. Probes can collide with another master, so disconnect it.")
                                  .arg(m_link->port()));
    });
}

Task<Identity> Detector::probe(const Connection &connection, int tries)
{
    // From a fresh stack, since the last driver's continuation may be what has led here.
    return m_link->clock()
        .after(0s)
        .then(this,
              [this, connection](Done) {
                  takeStation(connection);
                  return m_driver->identify();
              })
        .always(this, [this, connection, tries](const Result<Identity> &identity) -> Task<Identity> {
            // Earlier probes may have left rubbish in its input, which this one has now flushed.
            const int allowed = !identity && identity.error().kind == ErrorKind::Timeout
                                    ? (*instrumentType(connection.type))->probeTries
                                    : 2;
            return !identity && identity.error().replyLost() && tries < allowed ? probe(connection, tries + 1)
                                                                                : identity;
        });
}

Task<QList<Detected>> Detector::run(const QList<Connection> &candidates, Stop stop)
{
    if (candidates.isEmpty())
        return m_found;
    return listen(candidates.first())
        .then(this,
              [=, this](Done) {
                  return repeat(this, [=, this, next = 0]() mutable -> Task<bool> {
                      if (next == candidates.size() || m_progress->isCancelled() ||
                          (stop == Stop::AtFirst && !m_found.isEmpty()))
                          return false;
                      const Connection &candidate = candidates.at(next);
                      const InstrumentType &type = **instrumentType(candidate.type);
                      m_progress->report(next++, int(candidates.size()), type.name + ", " + candidate.summary());
                      return probe(candidate, 1)
                          .always(this, [this, &type](const Result<Identity> &identity) -> Result<bool> {
                              if (!identity)
                                  return identity.error().concernsPort() ? fail(identity.error()) : Result<bool>(true);
                              m_found << Detected{m_station->connection(), *identity};
                              m_found.last().connection.timeout = type.connectionTo({}).timeout;
                              emit found(m_found.last());
                              return true;
                          });
                  });
              })
        .always(this, [this](const Result<Done> &ended) {
            return m_link->clock().after(0s).then(this, [this, ended](Done) {
                m_driver.reset();
                m_station.reset();
                return ended ? Result<QList<Detected>>(m_found) : fail(ended.error());
            });
        });
}

} // namespace fb
