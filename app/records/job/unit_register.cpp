#include "app/records/job/unit_register.h"

namespace fb {

QString UnitRegister::idOf(const QString &type, const Identity &identity, const QString &withoutSerial)
{
    return type + '|' + identity.model + '|' + (identity.serial.isEmpty() ? withoutSerial : identity.serial);
}

void UnitRegister::note(const RecordedInstrument &instrument)
{
    const auto known = std::ranges::find(m_all, instrument.id, &RecordedInstrument::id);
    if (known == m_all.end())
        m_all << instrument;
    else
        *known = instrument;
}

std::optional<RecordedInstrument> UnitRegister::find(const QString &id) const
{
    const auto known = std::ranges::find(m_all, id, &RecordedInstrument::id);
    return known == m_all.end() ? std::nullopt : std::optional(*known);
}

std::optional<RecordedInstrument> UnitRegister::expectedAt(const Connection &connection) const
{
    const auto last = std::find_if(m_all.rbegin(), m_all.rend(), [&connection](const RecordedInstrument &known) {
        const Connection &then = known.connection;
        return then.type == connection.type &&
               (connection.tag.isEmpty() ? then.port == connection.port && then.address == connection.address
                                         : then.hasTag(connection.tag));
    });
    return last == m_all.rend() ? std::nullopt : std::optional(*last);
}

QString UnitRegister::claim(const Connection &connection, const Identity &identity)
{
    if (!identity.serial.isEmpty())
        return idOf(connection.type, identity, {});
    const auto isAlike = [&](const RecordedInstrument &known) {
        return known.connection.type == connection.type && known.identity.model == identity.model &&
               known.identity.serial.isEmpty();
    };
    const auto hasTag = [&](const RecordedInstrument &known) {
        return isAlike(known) && known.connection.hasTag(connection.tag);
    };
    // One that is added again may be the next unit. Two records of one unit do less harm than one record of two.
    const auto wasHere = [&](const RecordedInstrument &known) {
        return isAlike(known) && !m_claimed.contains(known.id) && known.connection.tag.isEmpty() &&
               known.connection.port == connection.port && known.connection.address == connection.address &&
               known.connection.name == connection.name;
    };
    auto known = std::ranges::find_if(m_all, hasTag);
    if (known == m_all.end())
        known = std::ranges::find_if(m_all, wasHere);
    const QString place =
        idOf(connection.type, identity, connection.port + '#' + QString::number(connection.address.value_or(0))) +
        (connection.name.isEmpty() ? QString() : '|' + connection.name);
    QString id = known == m_all.end() ? place : known->id;
    for (int number = 2; known == m_all.end() && (find(id) || m_claimed.contains(id)); ++number)
        id = place + '|' + QString::number(number);
    m_claimed << id;
    return id;
}

} // namespace fb
