#pragma once

#include "protocols/link/transport.h"
#include "protocols/network/network_address.h"

#include <QElapsedTimer>
#include <QTimer>

class QTcpSocket;

namespace fb {

/// A plain TCP connection. It always ends with a reset, however the program ends: after an ordinary close, the system
/// would go on sending for minutes.
class TcpTransport : public Transport
{
    Q_OBJECT

public:
    explicit TcpTransport(NetworkAddress address);

    void open(const LineSettings &line) override;
    void close() override;
    void write(const QByteArray &bytes) override;
    AfterDiscard discardUnsent() override;

    [[nodiscard]] bool controlsLine() const override { return false; }

    [[nodiscard]] bool isNetwork() const override { return true; }

    [[nodiscard]] const NetworkAddress &address() const { return m_address; }

    /// How long a server's first words may take, by how long connecting took.
    [[nodiscard]] std::chrono::milliseconds greetingTime() const { return 100ms + 2 * m_connectTime; }

private:
    void onConnected();
    void giveUp(const QString &reason);

    NetworkAddress m_address;
    QTcpSocket *m_socket;
    QTimer m_connecting;
    QElapsedTimer m_sinceOpen;
    std::chrono::milliseconds m_connectTime = 0ms;
    QByteArray m_firstBytes; ///< They may say why the server closes the connection.
    bool m_connected = false;
};

} // namespace fb
