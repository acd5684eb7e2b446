#include "protocols/network/tcp_transport.h"

#include "protocols/link/port_platform.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace fb {

TcpTransport::TcpTransport(QUrl url) : m_url(std::move(url)), m_socket(new QTcpSocket(this))
{
    m_socket->setProxy(QNetworkProxy::NoProxy); // an office proxy cannot reach a device server on site
    m_connecting.setSingleShot(true);
    connect(&m_connecting, &QTimer::timeout, this, [this] { giveUp(tr("No answer")); });
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_connecting.stop();
        if (!platform::resetOnClose(m_socket->socketDescriptor()))
            return giveUp(tr("The system cannot withdraw unsent bytes"));
        m_connected = true;
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        emit opened();
    });
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { emit received(m_socket->readAll()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] { giveUp(m_socket->errorString()); });
}

Result<QUrl> TcpTransport::parse(const QString &port)
{
    const QUrl url(port, QUrl::StrictMode);
    if (!url.isValid() || url.scheme() != "tcp" || url.host().isEmpty() || url.port() <= 0 || url.path().size() > 1)
        return fail(ErrorKind::InvalidValue, tr("“%1” is not a network address.").arg(port),
                    tr("Write it as tcp://HOST:PORT."));
    return url;
}

void TcpTransport::open(const LineSettings &)
{
    close();
    m_connecting.start(5s);
    m_socket->connectToHost(m_url.host(), quint16(m_url.port()));
}

void TcpTransport::close()
{
    m_connecting.stop();
    m_connected = false;
    m_socket->abort();
}

void TcpTransport::write(const QByteArray &bytes)
{
    m_socket->write(bytes);
    m_socket->flush();
}

Transport::AfterDiscard TcpTransport::discardUnsent()
{
    close();
    return AfterDiscard::Closed;
}

void TcpTransport::giveUp(const QString &reason)
{
    const bool wasConnected = m_connected;
    close();
    if (wasConnected)
        emit failed({ErrorKind::PortLost, tr("The connection to %1 was lost (%2).").arg(m_url.toString(), reason),
                     tr("Check the network and the device server.")});
    else
        emit failed({ErrorKind::PortMissing, tr("Cannot connect to %1 (%2).").arg(m_url.toString(), reason),
                     tr("Check the address, that the device server is in raw TCP mode, and that no other program is "
                        "connected to it.")});
}

} // namespace fb
