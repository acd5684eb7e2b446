#pragma once

#include "protocols/link/transport.h"

#include <QTimer>
#include <QUrl>

class QTcpSocket;

namespace fb {

/// Raw TCP to a serial device server. The connection always ends with a reset, however the program ends: after an
/// ordinary close, the system would go on sending for minutes.
class TcpTransport : public Transport
{
    Q_OBJECT
public:
    explicit TcpTransport(QUrl url);

    /// Checks a port name of the form tcp://HOST:PORT.
    static Result<QUrl> parse(const QString &port);

    void open(const LineSettings &line) override;
    void close() override;
    void write(const QByteArray &bytes) override;
    AfterDiscard discardUnsent() override;

    [[nodiscard]] bool controlsLine() const override { return false; }

private:
    void giveUp(const QString &reason);

    QUrl m_url;
    QTcpSocket *m_socket;
    QTimer m_connecting;
    bool m_connected = false;
};

} // namespace fb
