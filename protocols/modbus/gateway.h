#pragma once

#include "protocols/simulation/simulated_line.h"

#include <deque>

namespace fb::modbus {

/// A Modbus TCP gateway in front of a simulated RTU line. It takes its clients' requests in turn, and reports exception
/// 0B where no sound reply comes.
class Gateway : public QObject
{
    Q_OBJECT

public:
    using Deliver = std::function<void(const QByteArray &frame)>;

    Gateway(Clock &clock, SimulatedLine &line, QObject *parent = nullptr);

    /// `frame` is one sound Modbus TCP request. It is dropped if `client` has gone by its turn.
    void submit(const QByteArray &frame, const QObject *client, Deliver deliver);

private:
    struct Job
    {
        QByteArray frame;
        QPointer<const QObject> client;
        Deliver deliver;
    };

    void startNext();
    void onBytes(const QByteArray &bytes);
    void finish(const QByteArray &payload);

    SimulatedLine &m_line;
    std::deque<Job> m_waiting;
    std::optional<Job> m_current;
    QByteArray m_received;
    Timer m_timeout;
};

} // namespace fb::modbus
