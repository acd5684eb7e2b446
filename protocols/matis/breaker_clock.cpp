#include "protocols/matis/breaker_clock.h"

#include "protocols/core/text.h"

namespace fb::matis {

Task<std::optional<WallTime>> BreakerClock::read()
{
    return m_client.read(modbus::Space::Holding, m_map == Map::Legacy ? legacy::clock : modern::clock, 6)
        .then(this, decodeClock);
}

Task<std::optional<qint64>> BreakerClock::readDrift()
{
    return read().then(this, [this](const std::optional<WallTime> &shown) {
        return shown ? std::optional(shown->seconds - WallTime::shownBy(m_station.replyMoment()).seconds)
                     : std::nullopt;
    });
}

Task<QString> BreakerClock::describe(const QString &guard)
{
    return read().then(this, [this, guard](const std::optional<WallTime> &shown) {
        return tr("Its clock goes from %1 to %2.")
                   .arg(shown ? shown->text() : tr("an invalid date"), localTime().text()) +
               ' ' + guard;
    });
}

Task<Done> BreakerClock::write()
{
    if (m_map == Map::Legacy)
        return m_client.writeRegisters(legacy::clock, encodeClock(localTime()));

    // The 2018 map takes one register at a time. Seconds go to 0 first, so that nothing rolls over meanwhile, and the
    // day to 1, so that no date on the way is impossible.
    enum { Year, Month, Day, Hour, Minute, Second };

    const QList<Field> fields{{Second, 0}, {Day, 1}, {Year}, {Month}, {Day}, {Hour}, {Minute}, {Second}};
    const qint64 leftInMinute = 60 - localTime().seconds % 60;
    return m_clock.after(std::chrono::seconds(leftInMinute <= 3 ? leftInMinute : 0)).then(this, [this, fields] {
        return forEach(this, fields, &BreakerClock::writeField);
    });
}

Task<Done> BreakerClock::writeField(const Field &field)
{
    const quint16 value = field.value.value_or(encodeClock(localTime()).at(field.index));
    return m_client.writeRegister(quint16(modern::clock + field.index), value)
        .always(this, [](const Result<Done> &sent) {
            if (sent || sent.error().replyLost())
                return Result<Done>(); // the read-back decides
            Error error = sent.error();
            error.advice = withUnit(tr("The clock may now be set in part. Set it again."), error.advice);
            return Result<Done>(fail(error));
        });
}

} // namespace fb::matis
