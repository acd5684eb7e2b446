#pragma once

#include "protocols/diagnosis/sweep.h"

namespace fb {

/// What was going on on a line before anything was sent.
struct Traffic
{
    bool hasBytes = false;
    QList<HeardAddress> addresses; ///< Those that another master has asked.
    LineSettings line;             ///< At which they were heard.
    QList<Detected> recognised;    ///< The candidates' types that some of them seem to be.
};

/// Listens to a line for every candidate's protocol. If what it hears makes no sense, it tries their other line
/// settings. It never sends.
class TrafficSurvey : public QObject
{
    Q_OBJECT

public:
    /// There must be at least one candidate.
    TrafficSurvey(std::shared_ptr<Link> link, QList<Connection> candidates, ProgressPtr progress);

    /// `patience` is how long to wait for the first byte.
    Task<Traffic> run(Duration patience);

private:
    Task<bool> listenAtNext();
    void attachListeners(const LineSettings &line);
    Task<Done> listenFor(Duration longest, const std::function<bool()> &isEnough);
    Task<bool> judge();
    [[nodiscard]] QList<HeardAddress> askedAddresses() const;
    [[nodiscard]] std::optional<Detected> recognise(const HeardAddress &heard) const;

    std::shared_ptr<Link> m_link;
    QList<Connection> m_candidates;
    ProgressPtr m_progress;
    QList<LineSettings> m_lines; ///< Still to be tried.
    std::vector<std::unique_ptr<Station>> m_stations;
    QList<Overheard> m_exchanges;
    Duration m_patience = 0s;
    qint64 m_bytesBefore = 0;
    int m_silentLines = 0;
    Traffic m_traffic;
};

} // namespace fb
