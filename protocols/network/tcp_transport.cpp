#include "protocols/network/tcp_transport.h"

#include "protocols/link/port_platform.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace fb {

TcpTransport::TcpTransport(NetworkAddress address) : m_address(std::move(address)), m_socket(new QTcpSocket(this))
{
    m_socket->setProxy(QNetworkProxy::NoProxy); // an office proxy cannot reach a device server on site
    m_connecting.setSingleShot(true);
    connect(&m_connecting, &QTimer::timeout, this, [this] { giveUp(tr("No answer")); });
    connect(m_socket, &QTcpSocket::connected, this, &TcpTransport::onConnected);
    connect(m_socket, &QTcpSocket::readyRead, this, [this] {
        const QByteArray bytes = m_socket->readAll();
        m_firstBytes += bytes.left(256 - m_firstBytes.size());
        emit received(bytes);
    });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] { giveUp(m_socket->errorString()); });
}

void TcpTransport::open(const LineSettings &)
{
    close();
    m_firstBytes.clear();
    m_connecting.start(5s);
    m_sinceOpen.start();
    m_socket->connectToHost(m_address.host, m_address.number);
}

void TcpTransport::onConnected()
{
    m_connecting.stop();
    if (!platform::resetOnClose(m_socket->socketDescriptor()))
        return giveUp(tr("The system cannot withdraw unsent bytes"));
    m_connected = true;
    m_connectTime = std::chrono::milliseconds(std::min<qint64>(m_sinceOpen.elapsed(), 1000));
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    platform::keepAlive(m_socket->socketDescriptor());
    emit opened();
}

void TcpTransport::close()
{
    m_connecting.stop();
    m_connected = false;
    m_socket->abort();
}

void TcpTransport::write(const QByteArray &bytes)
{
    if (!m_connected || bytes.isEmpty())
        return;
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
    if (wasConnected && m_firstBytes.toLower().contains("already in use")) // as ser2net puts it
        emit failed({ErrorKind::PortBusy,
                     tr("The port %1 is busy: the server has another client.").arg(m_address.name()),
                     tr("Disconnect that client, or let the server take several and connect with “listen only”. It may "
                        "also still hold a connection that has died.")});
    else if (wasConnected)
        emit dropped({ErrorKind::PortLost, tr("The connection to %1 was lost (%2).").arg(m_address.name(), reason),
                      tr("Check the network and the device server, and that no other program is connected to it.")});
    else
        emit failed({ErrorKind::PortMissing, tr("Cannot connect to %1 (%2).").arg(m_address.name(), reason),
                     tr("Check the address and the port number, and that no other program is connected to it.")});
}

} // namespace fb
