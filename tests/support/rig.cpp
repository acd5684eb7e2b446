#include "tests/support/rig.h"

#include "protocols/catalog.h"

namespace fb::test {

bool VirtualClock::runUntil(const std::function<bool()> &done, Duration limit)
{
    const Duration end = m_now + limit;
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    while (true) {
        QCoreApplication::sendPostedEvents();
        if (done())
            return true;
        if (nextDue().value_or(Duration::max()) > end) {
            for (int round = 0; round < 50; ++round)
                QCoreApplication::sendPostedEvents(); // each may post the next
            m_now = end;
            return done();
        }
        m_now = std::max(m_now, *nextDue());
        fireNext();
    }
}

Tap::Tap(Clock &clock, const Connection &connection)
    : Simulator(clock, connection), inner(instrumentType(connection.type).value()->makeSimulator(clock, connection))
{
    connect(inner.get(), &Simulator::transmitted, this, [this](const QByteArray &reply) {
        say(alter ? alter(requests.value(requests.size() - 1), reply) : reply);
    });
}

void Tap::receive(const QByteArray &bytes)
{
    requests << bytes;
    if (requests.size() > 20'000)
        requests.remove(0, 10'000);
    if (script.contains(bytes))
        say(script.value(bytes));
    else if (!isHeard || isHeard(bytes))
        inner->receive(bytes);
    setLine(inner->line());
}

qsizetype Tap::count(const QByteArray &part) const
{
    return std::ranges::count_if(requests, [&part](const QByteArray &request) { return request.contains(part); });
}

Connection factoryConnection(const QString &type, const QMap<QString, QString> &options, std::optional<int> address,
                             const QString &port)
{
    Connection connection = instrumentType(type).value()->connectionTo(port, options);
    if (address)
        connection.address = address;
    return connection;
}

Rig::Rig(const QString &type, const QMap<QString, QString> &options, std::optional<int> address)
    : Rig(factoryConnection(type, options, address))
{
}

Rig::Rig(const Connection &connection)
{
    auto owned = std::make_unique<Tap>(clock, connection);
    tap = owned.get();
    line->add(std::move(owned));
    bench.addLine(connection.port, line);
    instrument = bench.add(connection).value();
    control("noise", 0);
}

void Rig::slowDown(const QByteArray &part, Duration delay)
{
    tap->isHeard = [this, part, delay, busyUntil = Duration(0)](const QByteArray &request) mutable {
        busyUntil = std::max(busyUntil, clock.now()) + (request.contains(part) ? delay : 0s);
        clock.after(busyUntil - clock.now()).finally(tap, [this, request] { tap->inner->receive(request); });
        return false;
    };
}

void Rig::addQuirks(const QString &keys) const
{
    const QStringList list = keys.split(',', Qt::SkipEmptyParts);
    for (const QString &key : list)
        simulator().quirks().set(key).value();
}

void Rig::goOnline()
{
    instrument->monitor().start(1s);
    clock.run(3s);
}

void Rig::control(const QString &key, const Value &value) const
{
    simulator().setControl(key, value).value();
}

} // namespace fb::test
