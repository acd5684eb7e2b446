#pragma once

#include "protocols/simulation/replay.h"
#include "protocols/simulation/replay_clock.h"
#include "protocols/simulation/simulated_line.h"

namespace fb {

constexpr QLatin1StringView replayPortPrefix("sim://replay-");

inline bool isReplay(const Connection &connection)
{
    return connection.port.startsWith(replayPortPrefix);
}

/// A capture on a line of its own, with a position, a speed and a pause. Times are those of the recording, in
/// milliseconds since the epoch.
class Playback
{
public:
    Playback(Clock &real, const Capture &capture, const Dialect &dialect);

    [[nodiscard]] ReplayClock &clock() { return m_clock; }

    [[nodiscard]] SimulatedLine &line() { return m_line; }

    [[nodiscard]] Replay &replay() const { return *m_replay; }

    [[nodiscard]] qint64 start() const { return m_parts.first().from; }

    [[nodiscard]] qint64 end() const { return m_parts.last().to; }

    [[nodiscard]] qint64 position() const { return m_clock.utc().toMSecsSinceEpoch(); }

    /// Whatever was connected to the line must be connected anew, since what it knows is of another time.
    void seek(qint64 time);

    /// When the recording has the unit at this address first, and last.
    [[nodiscard]] qint64 startOf(std::optional<int> address) const { return partsOf(address).first().from; }

    [[nodiscard]] qint64 endOf(std::optional<int> address) const { return partsOf(address).last().to; }

    /// Where that unit's recording goes on, if the position is in a stretch without one. A job drops old polling.
    [[nodiscard]] std::optional<qint64> endOfGap(std::optional<int> address) const;

private:
    struct Part
    {
        qint64 from;
        qint64 to;
    };

    static QList<Part> partsIn(const QList<Frame> &frames);
    [[nodiscard]] const QList<Part> &partsOf(std::optional<int> address) const;

    QList<Part> m_parts;
    std::map<int, QList<Part>> m_partsByAddress;
    ReplayClock m_clock;
    SimulatedLine m_line{m_clock};
    Replay *m_replay = nullptr;
};

} // namespace fb
