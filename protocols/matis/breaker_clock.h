#pragma once

#include "protocols/matis/matis_registers.h"
#include "protocols/modbus/modbus_client.h"

namespace fb::matis {

/// Reads a breaker's clock, and sets it to this computer's local time.
class BreakerClock : public QObject
{
    Q_OBJECT

public:
    explicit BreakerClock(Station &station) : m_station(station), m_client(station), m_clock(station.clock()) {}

    void setMap(Map map) { m_map = map; }

    [[nodiscard]] WallTime localTime() const { return WallTime::shownBy(m_clock.utc().toLocalTime()); }

    /// Nothing for an invalid date.
    Task<std::optional<WallTime>> read();
    Task<std::optional<qint64>> readDrift();
    /// The guard, after the step that the clock would make.
    Task<QString> describe(const QString &guard);
    Task<Done> write();

private:
    struct Field
    {
        int index;
        std::optional<quint16> value; ///< Nothing for the present time's.
    };

    Task<Done> writeField(const Field &field);

    Station &m_station;
    modbus::Client m_client;
    Clock &m_clock;
    Map m_map = Map::Modern;
};

} // namespace fb::matis
