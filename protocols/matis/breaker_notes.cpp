#include "protocols/matis/breaker_notes.h"

namespace fb::matis {

std::optional<double> BreakerNotes::multipleIn(const char *key) const
{
    const int multiple = m_texts.value(key).toInt();
    return multiple == 2 || multiple == 6 ? std::optional<double>(multiple) : std::nullopt;
}

double BreakerNotes::multiple(double fallback) const
{
    return measuredMultiple().value_or(multipleIn(chosenCurveKey).value_or(fallback));
}

std::optional<Peer> BreakerNotes::feederAmong(const QList<Peer> &peers) const
{
    const auto found = std::ranges::find_if(
        peers, [this](const Peer &peer) { return isFedBy(namesOfBreaker(peer.identity, peer.connection)); });
    return found == peers.end() ? std::nullopt : std::optional(*found);
}

QString BreakerNotes::checkThatTripped(qint64 stamp) const
{
    const QStringList trips = m_texts.value(testTripsKey).split(' ');
    for (const QString &trip : trips) {
        if (trip.section(':', 0, 0) == QString::number(stamp))
            return trip.section(':', 1);
    }
    return {};
}

QString BreakerNotes::withTestTrip(qint64 stamp, const QString &check) const
{
    constexpr qsizetype mostTrips = 60;
    QStringList trips = m_texts.value(testTripsKey).split(' ', Qt::SkipEmptyParts);
    trips.prepend(QString::number(stamp) + ':' + check);
    trips.removeDuplicates();
    return trips.mid(0, mostTrips).join(' ');
}

QStringList namesOfBreaker(const Identity &identity, const Connection &connection)
{
    QStringList names{UnitKey{connection.type, identity, connection.tag}.text(),
                      QString("at|%1|%2").arg(connection.port).arg(connection.address.value_or(0))};
    names.removeAll(QString());
    return names;
}

} // namespace fb::matis
