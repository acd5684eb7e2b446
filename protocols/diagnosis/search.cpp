#include "protocols/diagnosis/search.h"

#include "protocols/catalog.h"
#include "protocols/network/network_address.h"

namespace fb {
namespace {

/// Away from the factory settings, there are too many candidates to wait longer for each.
constexpr Duration shortStay = 200ms;

QList<Connection> factoryForms(const InstrumentType &type, const QString &port)
{
    QList<Connection> forms{type.connectionTo(port)};
    // An option that changes the factory settings is another generation of the instrument.
    for (const Setting &option : type.options) {
        for (const Choice &choice : option.choices) {
            const Connection variant = type.connectionTo(port, {{option.key, choice.value.toString()}});
            if (variant.line != forms.first().line && variant.setsLine())
                forms << variant;
        }
    }
    if (type.addressing && (type.addressing->optional || forms.first().isModbusTcp())) {
        forms << forms.first();
        forms.last().address = type.addressing->optional ? 1 : 255;
    }
    return forms;
}

/// By how far they are from the factory's.
QMultiMap<qsizetype, Connection> otherForms(const InstrumentType &type, const QString &port)
{
    QMultiMap<qsizetype, Connection> others;
    Connection other = type.connectionTo(port);
    other.timeout = shortStay;
    for (qsizetype baud = 0; other.setsLine() && baud < type.bauds.size(); ++baud) {
        for (qsizetype parity = baud == 0 ? 1 : 0; parity < type.parities.size(); ++parity) {
            other.line = {type.bauds.at(baud), type.parities.at(parity), type.stopBitsFor(type.parities.at(parity))};
            others.insert(baud + 4 * parity, other);
        }
    }
    return others;
}

QList<Connection> groupedByLine(QList<Connection> candidates)
{
    for (auto next = candidates.begin(); next != candidates.end();)
        next = std::stable_partition(next, candidates.end(),
                                     [line = next->line](const Connection &each) { return each.line == line; });
    return candidates;
}

QList<Connection> candidatesOf(const QList<InstrumentType> &types, const QString &port)
{
    QMultiMap<qsizetype, Connection> others;
    QList<Connection> factory;
    for (const InstrumentType &type : types) {
        if (!type.knocks || (Connection{.port = port}.isModbusTcp() && !type.speaksModbus))
            continue;
        factory += factoryForms(type, port);
        others += otherForms(type, port);
    }
    return groupedByLine(factory) + groupedByLine(others.values());
}

} // namespace

Search Search::forTypes(const QList<InstrumentType> &types, const QString &port)
{
    return {.port = NetworkAddress::completed(port), .candidatesOn = std::bind_front(candidatesOf, types)};
}

Search Search::forAddresses(const Connection &connection, int first, int last)
{
    const auto candidatesOn = [connection, first, last](const QString &port) {
        const InstrumentType &type = **instrumentType(connection.type);
        Connection candidate = connection;
        candidate.port = port;
        if (connection.timeout == type.connectionTo(connection.port).timeout)
            candidate.timeout = type.connectionTo(port).timeout;
        QList<Connection> list;
        for (int address = first; address <= last && (type.speaksModbus || !candidate.isModbusTcp()); ++address) {
            candidate.address = address;
            list << candidate;
        }
        return list;
    };
    return {.port = NetworkAddress::completed(connection.port),
            .candidatesOn = candidatesOn,
            .isScan = true,
            .neverSends = connection.listenOnly,
            .controls = connection.controls};
}

} // namespace fb
