#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/simulation/simulator.h"

namespace fb::ebam {

/// The dust monitor behind both simulated protocols: its air, its settings and its logs.
class SimulatedMonitor
{
public:
    /// Values by channel key, in µg/m³ and metric units.
    struct Sampled
    {
        WallTime time;
        QMap<QString, double> values;
    };

    /// `world` holds the controls.
    SimulatedMonitor(Clock &clock, const Simulator &world);

    static QList<std::pair<Setting, Value>> controls();
    void controlChanged(const QString &key);
    /// Logs the records that have fallen due.
    void advance();
    void restart();

    [[nodiscard]] WallTime now() const;
    void setTime(WallTime time);
    [[nodiscard]] Sampled sample(WallTime time) const;
    [[nodiscard]] int zoneSeconds() const;

    Values settings;
    bool running = true;
    QList<Sampled> log;
    QByteArrayList alarms;

private:
    [[nodiscard]] double concentration(qint64 seconds) const;

    [[nodiscard]] qint64 period() const { return 60LL * settings.value("sample_time").toInt(); }

    Clock &m_clock;
    const Simulator &m_world;
    qint64 m_offset = 0; ///< Its clock minus UTC, in seconds.
    qint64 m_loggedTo = 0;
};

} // namespace fb::ebam
