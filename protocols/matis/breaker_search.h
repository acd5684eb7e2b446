#pragma once

#include "protocols/matis/matis_settings.h"

namespace fb::matis {

/// Finds out which register map a breaker has, and who it is. The breaker stays silent on a register that it lacks, so
/// the maps are tried in turn, likeliest first.
class BreakerSearch : public QObject
{
    Q_OBJECT

public:
    struct Found
    {
        Traits traits;
        Identity identity;
    };

    BreakerSearch(Station &station, modbus::BlockReader &blocks)
        : m_station(station), m_client(station), m_blocks(blocks)
    {
    }

    /// As InstrumentType::knocks: the state, in each map that it may have.
    static QByteArrayList knocks(const Connection &connection);
    /// "MT M5EL 250 A (2018 map)".
    static QString modelOf(Map map, int frame);
    static QString serialFrom(const Words &words);

    Task<Found> run();
    Task<QString> readSerial(Priority priority);

private:
    /// The later forms find a breaker that lacks one of the registers.
    enum class Form { Whole, FrameAlone, StateAlone };

    struct Probe
    {
        Map map;
        Form form;
    };

    [[nodiscard]] QList<Probe> probes(const QList<Form> &forms) const;
    Task<bool> probeNext();
    Task<Found> probe(const Probe &probe);
    Task<Found> readIdentity(Map map);
    Task<Found> tryWithoutParity();

    Station &m_station;
    modbus::Client m_client;
    modbus::BlockReader &m_blocks;
    std::optional<Probe> m_worked;
    QList<Probe> m_left;
    bool m_triedAll = false;
    Result<Found> m_result;
};

} // namespace fb::matis
