#pragma once

#include "protocols/model/instrument.h"

#include <map>

namespace fb {

class SimulatedLine;

/// The connected instruments. It gives those on one port one Link, and opens and closes ports as they come and go.
class Bench : public QObject
{
    Q_OBJECT
public:
    explicit Bench(Clock &clock) : m_clock(clock) {}

    ~Bench() override;
    Q_DISABLE_COPY_MOVE(Bench)

    /// Sends nothing yet. An instrument on a sim:// port gets a simulator, unless that line was given to addLine().
    Result<Instrument *> add(const Connection &connection);
    /// Whether add() would succeed once `replaced` has gone.
    [[nodiscard]] Result<Done> check(const Connection &connection, const Instrument *replaced = nullptr) const;
    /// Not to be called from within one of the instrument's own signals or continuations.
    void remove(Instrument *instrument);
    [[nodiscard]] QList<Instrument *> instruments() const;

    /// Makes a prepared line available under a sim:// name.
    void addLine(const QString &port, std::shared_ptr<SimulatedLine> line) { m_preparedLines[port] = std::move(line); }

    /// The line behind a sim:// port, or null.
    [[nodiscard]] SimulatedLine *simulatedLine(const QString &port) const;
    /// The port's link, which lives as long as someone holds it.
    std::shared_ptr<Link> link(const QString &port);

    [[nodiscard]] Clock &clock() const { return m_clock; }

signals:
    void added(fb::Instrument *instrument);
    void aboutToRemove(fb::Instrument *instrument);

private:
    [[nodiscard]] QList<Peer> peersOf(const Instrument *instrument, const InstrumentType &type) const;

    Clock &m_clock;
    std::map<QString, std::weak_ptr<Link>> m_links;
    std::map<QString, std::weak_ptr<SimulatedLine>> m_lines;
    std::map<QString, std::shared_ptr<SimulatedLine>> m_preparedLines;
    std::vector<std::unique_ptr<Instrument>> m_instruments;
};

/// Checks the form of a port's name, not whether it exists.
Result<Done> checkPortName(const QString &port);

} // namespace fb
