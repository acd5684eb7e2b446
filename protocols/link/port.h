#pragma once

#include "protocols/core/clock.h"
#include "protocols/link/transport.h"

namespace fb {

/// Keeps a transport open: it knows its state, and opens it again by itself when it is lost.
class Port : public QObject
{
    Q_OBJECT

public:
    enum class State { Closed, Opening, Open, Lost };

    Port(Clock &clock, QString name, std::unique_ptr<Transport> transport);
    ~Port() override;
    Q_DISABLE_COPY_MOVE(Port)

    [[nodiscard]] const QString &name() const { return m_name; }

    [[nodiscard]] State state() const { return m_state; }

    /// Why it is lost.
    [[nodiscard]] const Error &error() const { return m_error; }

    [[nodiscard]] const LineSettings &line() const { return m_line; }

    /// Opens it, if it is closed or has other line settings. False if there was no need; otherwise ready() or lost()
    /// tells how that went.
    bool openFor(const LineSettings &line);

    /// Ends when the attempt to open it that is under way has ended.
    Task<Done> whenOpen();

    /// For its modem lines and its kind.
    [[nodiscard]] Transport &transport() const { return *m_transport; }

    /// Replaces an open network connection with a new one. That is no loss, unless the new one fails.
    void renew();

    /// A request has been answered, so the far end is not one that turns every client away.
    void noteAnswer();
    /// A server that closes after each reply would lose the next request. If this is one, and has replied, this
    /// connects anew and yields true.
    bool renewIfSpent();

    void write(const QByteArray &bytes) { m_transport->write(bytes); }

    /// Afterwards, nothing that was written can still go out. A network connection is made anew for that.
    void discardUnsent();

signals:
    void ready();
    /// As ready(), but only for the first time, and after a loss.
    void opened();
    void lost(const fb::Error &error);
    /// The far end has closed the connection, and a new one is being made. Bytes on their way are lost.
    void interrupted();
    /// For whatever reason, the next bytes will go over a new connection.
    void renewing();
    void received(const QByteArray &bytes);

private:
    void open();
    void onOpened();
    void onFailed(const Error &error);
    void onDropped(const Error &error);
    void reopenQuietly(Duration pause);
    void lose(const Error &error);
    void tellWaiting(const Result<Done> &result);

    Clock &m_clock;
    QString m_name;
    std::unique_ptr<Transport> m_transport;
    State m_state = State::Closed;
    Error m_error;
    LineSettings m_line;
    bool m_announced = false;
    bool m_isTrying = false;
    QList<Promise<Done>> m_waiting;
    Duration m_openedAt = 0s;
    int m_answers = 0; ///< On this connection.
    Duration m_answeredAt = 0s;
    bool m_closesAfterEachReply = false;
    int m_refusals = 0;               ///< Connections in a row that were closed at once.
    Duration m_patientUntil = -1h;    ///< Until then, a renewal that fails is tried again.
    std::optional<Error> m_dropCause; ///< Of the renewal that is under way.
    Timer m_reopenTimer;
};

} // namespace fb
