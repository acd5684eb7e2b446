#pragma once

#include "protocols/link/connection.h"

#include <QVariantList>

namespace fb {

class Host;

/// The real connections of last time, in the preferences, each with the day on which it was last used.
class RememberedConnections
{
public:
    explicit RememberedConnections(Host &host);

    /// Those that are not connected now. One that this version cannot make sense of is left out, but stays remembered
    /// for the version that wrote it.
    [[nodiscard]] QList<Connection> dormant() const;
    [[nodiscard]] bool wasUsedOn(const Connection &connection, const QDate &day) const;
    void forget(const Connection &connection);
    /// Keeps these beside the dormant ones, in whose place they come if they have the same port and address.
    void keep(const QList<Connection> &connected, const QDate &today);

private:
    Host &m_host;
    QVariantList m_dormant;
    QVariantMap m_days;
};

} // namespace fb
