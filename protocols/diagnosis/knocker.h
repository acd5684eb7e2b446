#pragma once

#include "protocols/link/link.h"
#include "protocols/link/station.h"

namespace fb {

/// The quick pass. It sends each candidate's two short reads, and hardly waits: a reply that comes later still shows
/// whose it is, by its content. A sign of life proves nothing more, so the caller then identifies in full.
class Knocker : public QObject
{
    Q_OBJECT

public:
    struct Sign
    {
        Connection candidate;
        Duration after = 0s; ///< From the knock to the reply, at most.
    };

    explicit Knocker(std::shared_ptr<Link> link);

    /// Each yields the candidates that have answered since the last call. They fail if the port does.
    Task<QList<Sign>> knock(const Connection &candidate, Duration wait);
    /// Waits until every candidate has had its time-out, or one answers.
    Task<QList<Sign>> linger();

    /// Before the line settings change.
    void forgetKnocks() { m_knocks.clear(); }

    /// Leaves the link to a driver. What that gets as a reply is no sign, but a late reply to a knock still is.
    void stepAside();

    void listenAgain() { m_isAside = false; }

    /// Candidates after whose knock something came that made no sense. It may have been a reply that collided.
    QList<Connection> takeSuspects() { return std::exchange(m_suspects, {}); }

    /// Whether a gateway has said that nobody is there, and how long it has taken at most.
    [[nodiscard]] std::optional<Duration> gatewayTime() const { return m_gatewayTime; }

private:
    struct Knock
    {
        Connection candidate;
        const Dialect *dialect;
        QByteArray frame;
        Duration sentAt;
    };

    void hear(const QByteArray &bytes);
    Task<bool> sendNext();
    Task<Done> waitForQuiet();
    QList<Sign> weigh();
    void suspectRecent();

    std::shared_ptr<Link> m_link;
    std::unique_ptr<Station> m_station;
    QByteArrayList m_unsent;
    Duration m_wait = 0s;
    QList<Knock> m_knocks;
    QByteArray m_heard;
    Duration m_firstHeardAt = 0s;
    Duration m_lastHeardAt = 0s;
    bool m_isAside = false;
    QList<Connection> m_suspects;
    std::optional<Duration> m_gatewayTime;
};

} // namespace fb
