#pragma once

#include "protocols/link/exchange.h"
#include "protocols/link/interference.h"
#include "protocols/link/listening_post.h"
#include "protocols/link/password_mask.h"
#include "protocols/link/port.h"
#include "protocols/link/silence_watch.h"

namespace fb {

/// One port, shared by all instruments on its bus. It keeps one request in flight, and ends every request exactly once.
/// Requests come in through a Station.
class Link : public QObject
{
    Q_OBJECT

public:
    /// A reply of more frames than this is an endless stream.
    static constexpr qsizetype partLimit = 1'000'000;

    Link(Clock &clock, QString port, std::unique_ptr<Transport> transport);

    [[nodiscard]] const QString &port() const { return m_port.name(); }

    [[nodiscard]] Clock &clock() const { return m_clock; }

    /// As the port was last opened.
    [[nodiscard]] const LineSettings &line() const { return m_port.line(); }

    [[nodiscard]] Trace &trace() { return m_trace; }

    [[nodiscard]] const QList<Station *> &stations() const { return m_stations; }

    /// Whether the adapter returns what is sent. Learnt from the traffic.
    [[nodiscard]] bool echoes() const { return m_echoes; }

    [[nodiscard]] const LineCounters &counters() const { return m_counters; }

    /// Every byte that has come in, asked for or not.
    [[nodiscard]] qint64 bytesReceived() const { return m_bytesReceived; }

    [[nodiscard]] Duration lastReceivedAt() const { return m_lastReceivedAt; }

    /// Opens the port without sending anything.
    Task<Done> listen(const Connection &connection);

    /// Null unless its instruments only listen. It then sends nothing, whoever asks.
    [[nodiscard]] const Eavesdropper *eavesdropper() const { return m_listeners.eavesdropper(); }

    /// For its modem lines and its kind.
    [[nodiscard]] Transport &transport() const { return m_port.transport(); }

    /// For all instruments on the port.
    void setControls(const ControlLines &controls);

    /// Replaces a network connection that the caller has found to be dead.
    void renew() { m_port.renew(); }

    /// Whether the port is open, and no request is in flight.
    [[nodiscard]] bool isIdle() const { return !m_exchange && m_port.state() == Port::State::Open; }

    /// Holds back all ordinary requests for as long as the returned handle lives.
    [[nodiscard]] std::shared_ptr<void> reserve();

    [[nodiscard]] bool isPollingPaused() const { return m_pollingPaused; }

    void setPollingPaused(bool paused);

signals:
    /// The port opened after having been closed or lost.
    void opened();
    void lost(const fb::Error &error);
    /// A network connection is being replaced, without a loss.
    void renewing();
    /// The bytes as they come, with any password.
    void received(const QByteArray &bytes);
    void pollingPausedChanged(bool paused);

private:
    friend class Station;
    void attach(Station *station);
    void detach(Station *station);
    Task<Reply> submit(Station *station, Request request);
    void dropIf(const std::function<bool(const PendingRequest &)> &wanted, const Error &reason);
    /// At once, or else when the exchange in hand has ended.
    void discardUnsent();

    void recordOverheard(const Frame &frame);
    void onLost(const Error &error);
    void onInterrupted();
    void onRenewing();
    void dispatch();
    [[nodiscard]] Duration gapBefore(const PendingRequest &pending) const;
    void refuseForBusyLine(const PendingRequest &pending);
    void send(PendingRequest pending);

    void onReceived(const QByteArray &bytes);
    void takeFrames(bool idle);
    void skipStrayBytes();
    void onFrame(const QByteArray &bytes);
    void onForeignRequest(const QByteArray &bytes, bool damaged);
    void onUnasked(const QByteArray &bytes, const Verdict &verdict, bool mayBeLateReply);
    void discardBuffer();

    void armDeadline();
    void onDeadline();
    Exchange closeExchange();
    void giveWay();
    [[nodiscard]] bool postpone(PendingRequest &pending, const Error &error) const;
    void endAttempt(Result<Reply> result);
    void record(Frame::Role role, const QByteArray &bytes, Verdict verdict = {});
    void append(Frame frame);

    Clock &m_clock;
    Port m_port;
    Trace m_trace;
    PasswordMask m_mask;
    LineCounters m_counters;
    qint64 m_bytesReceived = 0;
    Duration m_lastReceivedAt = -1h;
    QList<Station *> m_stations;
    bool m_pollingPaused = false;
    bool m_echoes = false;
    bool m_discardDue = false;
    Interference m_interference;
    SilenceWatch m_silenceWatch;
    ListeningPost m_listeners{m_clock, m_port};
    quint16 m_transaction = 0;
    std::weak_ptr<void> m_reservation;

    RequestQueue m_queue;
    std::optional<Exchange> m_exchange;
    const Dialect *m_dialect = nullptr; ///< Of the latest request.
    QByteArray m_buffer;
    Duration m_lastActivity = -1h;
    Duration m_pause = 0s;
    std::optional<Duration> m_blockedSince; ///< Since when the next request has been waiting for a quiet line.

    Duration m_lastSoundFrame = -1h;

    Timer m_dispatchTimer;
    Timer m_deadlineTimer;
    Timer m_idleTimer;
};

} // namespace fb
