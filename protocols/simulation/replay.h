#pragma once

#include "protocols/link/trace.h"
#include "protocols/simulation/simulator.h"

#include <QHash>

namespace fb {

/// The frames of one port, and how it was connected.
struct Capture
{
    QList<Connection> connections;
    QList<Frame> frames;
};

/// Answers each request as the recorded instrument did: its recorded answers in order, with their delays, silences and
/// damage. When they run out, the last is given again. Its line must not add pacing of its own.
/// What was only listened to is played as it passed, the other master's requests too.
class Replay : public Simulator
{
    Q_OBJECT
public:
    /// The capture must have a connection.
    Replay(Clock &clock, const Capture &capture, const Dialect &dialect);

    void receive(const QByteArray &bytes) override;

    void restart() override { m_input.clear(); }

signals:
    void remark(const QString &text);

private:
    struct Exchange
    {
        QByteArray request;
        qint64 time = 0;
        QList<std::pair<Duration, QByteArray>> frames;
        /// The next request of the same procedure, such as a walk through a log. Polls come between, and have none.
        std::optional<qsizetype> sequel;
        bool played = false;
    };

    /// The exchanges of one request.
    struct Queue
    {
        QList<qsizetype> places;
        qsizetype next = 0;
        bool ranOut = false;
    };

    qsizetype choose(const QByteArray &request, Queue &queue);
    void play(const Exchange &exchange, std::optional<quint16> transaction = std::nullopt);

    /// What stays the same each time that the request is made.
    [[nodiscard]] QByteArray keyOf(const QByteArray &request) const { return m_dialect.withTransaction(request, 0); }

    [[nodiscard]] QString shown(const QByteArray &request) const
    {
        return Frame{.bytes = request, .dialect = &m_dialect}.text();
    }

    const Dialect &m_dialect;
    QList<Exchange> m_exchanges; ///< The first holds what came before any request.
    QHash<QByteArray, Queue> m_queues;
    std::optional<qsizetype> m_sequel;
    QByteArray m_input;
    Timer m_unknownTimer;
};

} // namespace fb
