#pragma once

#include "protocols/diagnosis/knocker.h"
#include "protocols/diagnosis/search.h"
#include "protocols/model/driver.h"

namespace fb {

struct Detected
{
    Connection connection; ///< It only listens if the unit was recognised in another master's traffic.
    Identity identity;
};

/// Tries the candidates of a search on one link. Nothing counts as found but by a driver's own identification, through
/// a station that cannot write.
class Sweep : public QObject
{
    Q_OBJECT

public:
    Sweep(std::shared_ptr<Link> link, Search search, ProgressPtr progress);

    Task<Done> run(const QList<Connection> &candidates);

    /// After the probe in hand.
    void stop() { m_isStopped = true; }

    /// Whether a gateway has said that nobody is there.
    [[nodiscard]] bool hasHeardGateway() const { return m_knocker.gatewayTime().has_value(); }

signals:
    void found(const fb::Detected &detected);

private:
    [[nodiscard]] bool isOver() const
    {
        return m_isStopped || m_progress->isCancelled() || (m_found && !m_search.isScan);
    }

    Task<Done> pass(const QList<Connection> &candidates, Duration wait);
    Task<Done> repeatIfConnectionDied();
    Task<bool> tryNext();
    Task<Done> knockAt(const Connection &candidate);
    [[nodiscard]] Duration waitAt(const Connection &candidate) const;
    Task<Done> findGatewaysPace();
    Task<bool> lingerOnce();
    Task<Done> confirm(const Knocker::Sign &sign);
    Task<Identity> identify(const Connection &connection, int triesLeft);

    std::shared_ptr<Link> m_link;
    Search m_search;
    ProgressPtr m_progress;
    Knocker m_knocker;
    QList<Connection> m_candidates;
    qsizetype m_next = 0;
    Duration m_wait = 0s;
    QList<Connection> m_confirmed;
    std::optional<Connection> m_found; ///< The last.
    bool m_hasMetSilence = false;
    bool m_isStopped = false;
    std::optional<Duration> m_gatewaysPace;
    std::unique_ptr<Station> m_station;
    std::unique_ptr<Driver> m_driver;
};

} // namespace fb
