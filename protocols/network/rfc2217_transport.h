#pragma once

#include "protocols/network/tcp_transport.h"
#include "protocols/network/telnet.h"

namespace fb {

/// A device server whose line settings and modem lines we set. It counts as open once the server has confirmed the baud
/// rate. The rest is not waited for: ser2net never confirms modem lines on a port that has none.
class Rfc2217Transport : public Transport
{
    Q_OBJECT

public:
    explicit Rfc2217Transport(const NetworkAddress &address);

    /// An open connection stays, and only its line settings change.
    void open(const LineSettings &line) override;
    void close() override;

    void write(const QByteArray &bytes) override { m_tcp.write(telnet::escaped(bytes)); }

    AfterDiscard discardUnsent() override;

    [[nodiscard]] bool isNetwork() const override { return true; }

    void setListenOnly(bool listenOnly) override { m_listenOnly = listenOnly; }

    void setControls(const ControlLines &controls) override;

    [[nodiscard]] std::optional<ModemStatus> modemStatus() const override { return m_modemStatus; }

    bool setBreak(bool on) override;

private:
    enum class Phase { Closed, Connecting, Negotiating, Setting, Open };

    void onConnected();
    void onReceived(const QByteArray &bytes);
    void onComPort(const QByteArray &message);
    void onDeadline();
    void sendSettings();
    void sendControls();
    void command(quint8 code, quint8 value);
    void giveUp(const Error &error);

    TcpTransport m_tcp;
    telnet::Session m_session;
    Phase m_phase = Phase::Closed;
    LineSettings m_line;
    ControlLines m_controls;
    std::optional<ModemStatus> m_modemStatus;
    int m_unconfirmed = 0; ///< Baud rates that have been sent on this connection.
    bool m_listenOnly = false;
    bool m_isInGreeting = false; ///< The connection's first bytes have come.
    QTimer m_greeting;
    QTimer m_deadline;
};

} // namespace fb
