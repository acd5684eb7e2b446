#pragma once

#include "protocols/simulation/faults.h"
#include "protocols/simulation/simulator.h"

#include <deque>

namespace fb {

/// The wire between a host and its simulators: it paces bytes at the baud rate and injects faults.
class SimulatedLine : public QObject
{
    Q_OBJECT
public:
    explicit SimulatedLine(Clock &clock);
    ~SimulatedLine() override;
    Q_DISABLE_COPY_MOVE(SimulatedLine)

    Simulator &add(std::unique_ptr<Simulator> simulator);

    [[nodiscard]] const std::vector<std::unique_ptr<Simulator>> &simulators() const { return m_simulators; }

    [[nodiscard]] Clock &clock() const { return m_clock; }

    [[nodiscard]] const Faults &faults() const { return m_faults; }

    void setFaults(const Faults &faults);

    /// The host's line settings. Without them, the host is taken to match every simulator.
    void setHostLine(std::optional<LineSettings> line) { m_hostLine = line; }

    /// False where a real port does the pacing.
    void setPaced(bool paced) { m_paced = paced; }

    /// Whether everything that the simulators have said has reached the host.
    [[nodiscard]] bool isIdle() const { return m_outgoing.empty(); }

    [[nodiscard]] bool isPlugged() const { return m_plugged; }

    void setPlugged(bool plugged);

    void fromHost(const QByteArray &bytes);

signals:
    void toHost(const QByteArray &bytes);
    void unplugged();

private:
    /// Bytes on their way to the host.
    struct Segment
    {
        QByteArray bytes;
        LineSettings line;
        const Simulator *source;
        qsizetype sent = 0;
    };

    void deliverToSimulators(const QByteArray &bytes);
    void onTransmitted(Simulator *source, const QByteArray &reply);
    void enqueue(const Simulator *source, const QByteArray &bytes, const LineSettings &line);
    void pump();

    [[nodiscard]] Duration wireTime(const LineSettings &line, qsizetype bytes) const
    {
        return m_paced ? line.wireTime(bytes) : 0s;
    }

    bool strikes(Fault fault);
    QByteArray garbage(int length);

    Clock &m_clock;
    std::vector<std::unique_ptr<Simulator>> m_simulators;
    Faults m_faults;
    QRandomGenerator m_random{1};
    std::optional<LineSettings> m_hostLine;
    bool m_paced = true;
    bool m_plugged = true;
    Duration m_hostBusyUntil = 0s;
    std::deque<Segment> m_outgoing;
    Duration m_segmentStart = 0s;
    Timer m_pumpTimer;
};

} // namespace fb
