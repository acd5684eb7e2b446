#include "app/desktop/remembered_connections.h"

#include "app/options/connection_options.h"
#include "ui/common/host.h"

namespace fb {
namespace {

QVariantMap storedForm(const Connection &connection)
{
    QVariantMap map;
    const ConnectionFields fields = fieldsOf(connection);
    for (auto field = fields.begin(); field != fields.end(); ++field)
        map[field.key()] = field.value();
    return map;
}

QString placeOf(const QVariant &entry)
{
    return entry.toMap().value("port").toString() + ' ' + entry.toMap().value("address").toString();
}

} // namespace

RememberedConnections::RememberedConnections(Host &host)
    : m_host(host), m_dormant(host.preference("connections", {}).toList()),
      m_days(host.preference("connectionDays", {}).toMap())
{
}

QList<Connection> RememberedConnections::dormant() const
{
    QList<Connection> connections;
    for (const QVariant &entry : m_dormant) {
        ConnectionFields fields;
        const QVariantMap map = entry.toMap();
        for (auto field = map.begin(); field != map.end(); ++field)
            fields[field.key()] = field.value().toString();
        if (const Result<Connection> connection = connectionFrom(fields))
            connections << *connection;
    }
    return connections;
}

bool RememberedConnections::wasUsedOn(const Connection &connection, const QDate &day) const
{
    return m_days.value(placeOf(storedForm(connection))).toString() == day.toString(Qt::ISODate);
}

void RememberedConnections::forget(const Connection &connection)
{
    m_dormant.removeIf(
        [place = placeOf(storedForm(connection))](const QVariant &entry) { return placeOf(entry) == place; });
}

void RememberedConnections::keep(const QList<Connection> &connected, const QDate &today)
{
    QVariantList entries;
    QVariantMap days;
    for (const Connection &connection : connected) {
        forget(connection);
        entries << storedForm(connection);
        days[placeOf(entries.last())] = today.toString(Qt::ISODate);
    }
    for (const QVariant &entry : std::as_const(m_dormant))
        days[placeOf(entry)] = m_days.value(placeOf(entry)).toString();
    m_days = days;
    m_host.setPreference("connections", m_dormant + entries);
    m_host.setPreference("connectionDays", m_days);
}

} // namespace fb
