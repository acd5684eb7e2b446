#pragma once

#include "protocols/network/tcp_transport.h"
#include "protocols/network/telnet.h"

namespace fb {

/// tcp:// and modbus-tcp://. A server that was left in Telnet mode doubles each FF, so this looks out for its greeting.
/// It then speaks Telnet to a device server, and refuses what was meant to be a gateway.
class ServerTransport : public Transport
{
    Q_OBJECT

public:
    explicit ServerTransport(const NetworkAddress &address);

    void open(const LineSettings &line) override;
    void close() override;
    void write(const QByteArray &bytes) override;
    AfterDiscard discardUnsent() override;

    [[nodiscard]] bool controlsLine() const override { return false; }

    [[nodiscard]] bool isNetwork() const override { return true; }

    [[nodiscard]] bool hasMetTelnet() const override { return m_hasMetTelnet; }

    void setListenOnly(bool listenOnly) override { m_listenOnly = listenOnly; }

private:
    enum class Speech { Undecided, Raw, Telnet };

    void onConnected();
    void onReceived(const QByteArray &bytes);
    void decide(const QByteArray &bytes);
    void pass(const QByteArray &bytes);
    void announce();

    TcpTransport m_tcp;
    telnet::Session m_session;
    Speech m_speech = Speech::Undecided;
    QByteArray m_early; ///< What has come before the opening was announced, or while the speech is undecided.
    QTimer m_greeting;
    bool m_isOpen = false;
    bool m_hasWritten = false;
    bool m_isKnownRaw = false;
    bool m_hasMetTelnet = false;
    bool m_listenOnly = false;
};

} // namespace fb
