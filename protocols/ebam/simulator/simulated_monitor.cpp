#include "protocols/ebam/simulator/simulated_monitor.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"

#include <cmath>
#include <numbers>

namespace fb::ebam {
namespace {

constexpr qsizetype logCapacity = 20'000;

/// From -1 to 1, and the same whenever it is asked for the same moment.
double scatter(qint64 seed)
{
    const auto unit = [](double x) { return std::abs(std::fmod(std::sin(x) * 43758.5453, 1.0)); };
    return unit(double(seed % 1000003) * 12.9898) - unit(double(seed % 1000003) * 78.233);
}

} // namespace

SimulatedMonitor::SimulatedMonitor(Clock &clock, const Simulator &world) : m_clock(clock), m_world(world)
{
    settings = {{"k_factor", 1.063},
                {"background", 0.0017},
                {"span", 0.789},
                {"inlet", "pm2.5"},
                {"conc_type", "actual"},
                {"standard_temperature", 25},
                {"realtime_period", 60},
                {"filter_temperature", 40},
                {"tape_pressure", 250},
                {"location_id", 1},
                {"sample_time", 60},
                {"timestamp_mode", "ending"},
                {"time_zone", zoneText(clock.utc().toLocalTime().offsetFromUtc() / 60)},
                {"clock_sync", "none"},
                {"conc_unit", "ug/m3"},
                {"analog1_range", "0-5v"},
                {"analog2_range", "0-5v"},
                {"conc_offset", 0},
                {"conc_range", 1000},
                {"flow_control", "none"},
                {"modem", "none"},
                {"airsis", "off"},
                {"password", "1234"},
                {"modbus_address", 1},
                {"baud", world.line().baud},
                {"network_mode", "off"}};
    m_offset = zoneSeconds() + 12;
}

QList<std::pair<Setting, Value>> SimulatedMonitor::controls()
{
    return {{{.key = "dust",
              .label = Text::tr("Dust in the air"),
              .help = Text::tr("0 is a zero filter."),
              .unit = "µg/m³",
              .minimum = 0,
              .maximum = 20000},
             18},
            {{.key = "status", .label = Text::tr("Status bits"), .minimum = 0, .maximum = 1023, .decimals = 0}, 0},
            {{.key = "log_records",
              .label = Text::tr("Refill the log with records"),
              .minimum = 0,
              .maximum = logCapacity,
              .decimals = 0},
             96}};
}

int SimulatedMonitor::zoneSeconds() const
{
    return 60 * decodeZone(settings.value("time_zone").toString().toLatin1()).value_or(0);
}

WallTime SimulatedMonitor::now() const
{
    return {m_clock.utc().toSecsSinceEpoch() + m_offset};
}

void SimulatedMonitor::setTime(WallTime time)
{
    m_offset += time.seconds - now().seconds;
    m_loggedTo = time.seconds;
}

double SimulatedMonitor::concentration(qint64 seconds) const
{
    const double hours = double(seconds) / 3600;
    const double air = m_world.control("dust").number().value_or(0) *
                       (1 + 0.45 * std::sin(hours * std::numbers::pi / 12) + 0.3 * std::sin(hours / 9));
    // The detector reads 1.7 µg/m³ low, which is what the background is for.
    return air * settings.value("k_factor").number().value_or(1) / 1.063 - 1.7 +
           1000 * settings.value("background").number().value_or(0) + 5 * scatter(seconds / 3600);
}

SimulatedMonitor::Sampled SimulatedMonitor::sample(WallTime time) const
{
    const qint64 t = time.seconds;
    const double day = std::sin((double(t % 86400) / 3600 - 9) * std::numbers::pi / 12);
    const double noise = m_world.control("noise").number().value_or(0) / 100;
    const double jitter = scatter(t) * noise;
    const int status = m_world.control("status").toInt() | (running ? 0 : int(maintenance));
    const bool blind = (status & (1 | 2 | maintenance)) != 0;
    const double flow = !running ? 0 : (status & 16) ? 11.2 : 16.7 + 0.07 * jitter;
    return {
        time,
        {{"conc_rt",
          blind ? 99999 : concentration(t / 3600 * 3600) + 2.5 * noise * std::sin(double(t % 100000) / 40) + jitter},
         {"conc_hr", blind ? 99999 : concentration(t / 3600 * 3600)},
         {"flow", flow},
         {"total_flow", flow * 1.18},
         {"sheath_flow", flow * 0.18},
         {"ws", std::abs(2.2 + day + 0.5 * jitter)},
         {"wd", 220 + 40 * day},
         {"at", 14 + 6 * day + 0.1 * jitter},
         {"rh", 55 - 18 * day},
         {"bp", 742 + 3 * std::sin(double(t) / 2e5)},
         {"upper_pressure", 738},
         {"lower_pressure", 738 - 6 * flow},
         {"ft", 27 + 5 * day},
         {"frh", 24 - 6 * day},
         {"box_temperature", 22 + 6 * day},
         {"bv", 12.5},
         {"beta", (status & 2) ? 310 : 6150 + 40 * jitter},
         {"pm", double(QStringList{"pm2.5", "pm10", "tsp"}.indexOf(settings.value("inlet").toString()))},
         {"status", status}}};
}

void SimulatedMonitor::controlChanged(const QString &key)
{
    const QByteArrayList texts{"TAPE BREAK,0",
                               "BETA DETECTOR,500",
                               "SENSOR RANGE,AT,70.0",
                               "TAPE ADVANCE,250.0",
                               "FLOW FAILURE,11.2,2.0",
                               "VANE FAILURE,UP",
                               "DIGITAL LINK DOWN",
                               "POWER OUTAGE,Off,0.00:03:30,On,12.01:33:09",
                               "",
                               "MAINTENANCE"};
    const auto raise = [&](WallTime time, int status) {
        for (int bit = 0; bit < texts.size(); ++bit) {
            if ((status & (1 << bit)) && !texts.at(bit).isEmpty())
                alarms << time.text().toLatin1() + ',' + texts.at(bit) + ',';
        }
    };
    if (key == "status")
        raise(now(), m_world.control(key).toInt());
    if (key != "log_records")
        return;
    log.clear();
    alarms.clear();
    m_loggedTo = now().seconds / period() * period();
    const QMap<int, int> mishaps{{87, 512}, {61, 128}, {44, 8}, {31, 1}, {30, 1}, {12, 16}}; // records ago, and status
    for (int ago = m_world.control(key).toInt() - 1; ago >= 0; --ago) {
        log << sample({m_loggedTo - ago * period()});
        if (!mishaps.contains(ago))
            continue;
        QMap<QString, double> &values = log.last().values;
        values["status"] = mishaps.value(ago);
        if (mishaps.value(ago) & (1 | 512))
            values["conc_rt"] = values["conc_hr"] = 99999;
        raise({log.last().time.seconds - period() / 3}, mishaps.value(ago));
    }
}

void SimulatedMonitor::advance()
{
    m_loggedTo = std::max(m_loggedTo, now().seconds - logCapacity * period());
    for (qint64 due = (m_loggedTo / period() + 1) * period(); due <= now().seconds; due += period())
        log << sample({m_loggedTo = due});
    if (log.size() > logCapacity)
        log.remove(0, log.size() - logCapacity);
}

void SimulatedMonitor::restart()
{
    if (alarms.size() < 1000)
        alarms << now().text().toLatin1() + ",POWER OUTAGE,Off,0.00:00:01,On,0.01:00:00,";
}

} // namespace fb::ebam
