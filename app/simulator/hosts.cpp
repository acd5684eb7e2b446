#include "app/simulator/hosts.h"

#include "protocols/core/text.h"
#include "protocols/link/serial_transport.h"
#include "protocols/modbus/framing.h"
#include "protocols/modbus/gateway.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace fb {

namespace {

Result<std::unique_ptr<QTcpServer>> listenOnLoopback(const QString &scheme, quint16 port)
{
    auto server = std::make_unique<QTcpServer>();
    server->setProxy(QNetworkProxy::NoProxy);
    if (!server->listen(QHostAddress::LocalHost, port))
        return fail(ErrorKind::PortBusy,
                    Text::tr("Cannot listen on TCP port %1: %2.").arg(port).arg(server->errorString()));
    server->setObjectName(QString("%1://127.0.0.1:%2").arg(scheme).arg(server->serverPort()));
    return server;
}

/// As real gateways do, it closes a connection on which something other than Modbus TCP arrives.
void serveModbusClient(QTcpSocket *socket, modbus::Gateway *gateway)
{
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    QObject::connect(socket, &QTcpSocket::readyRead, gateway, [socket, gateway, input = QByteArray()]() mutable {
        input += socket->readAll();
        while (const qsizetype length = modbus::tcp().split(input, true)) {
            const QByteArray frame = input.left(length);
            input.remove(0, length);
            if (!modbus::tcp().isSound(frame))
                return socket->abort();
            gateway->submit(frame, socket, [socket](const QByteArray &reply) { socket->write(reply); });
        }
    });
}

} // namespace

Result<Hosting> hostAsGateway(SimulatedLine &line, Clock &clock, quint16 port)
{
    Result<std::unique_ptr<QTcpServer>> listening = listenOnLoopback("modbus-tcp", port);
    if (!listening)
        return fail(listening.error());
    QTcpServer *server = listening->get();
    auto *gateway = new modbus::Gateway(clock, line, server);
    QObject::connect(server, &QTcpServer::newConnection, gateway,
                     [server, gateway] { serveModbusClient(server->nextPendingConnection(), gateway); });
    return std::move(*listening);
}

Result<Hosting> hostOnTcp(SimulatedLine &line, quint16 port)
{
    Result<std::unique_ptr<QTcpServer>> listening = listenOnLoopback("tcp", port);
    if (!listening)
        return fail(listening.error());
    std::unique_ptr<QTcpServer> server = std::move(*listening);
    QObject::connect(server.get(), &QTcpServer::newConnection, &line,
                     [&line, listener = server.get(), client = QPointer<QTcpSocket>()]() mutable {
                         delete client.data();
                         QTcpSocket *socket = listener->nextPendingConnection();
                         client = socket;
                         socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
                         QObject::connect(socket, &QTcpSocket::readyRead, &line,
                                          [&line, socket] { line.fromHost(socket->readAll()); });
                         QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
                         QObject::connect(&line, &SimulatedLine::toHost, socket, [socket](const QByteArray &bytes) {
                             socket->write(bytes);
                             socket->flush();
                         });
                     });
    return server;
}

Result<Hosting> hostOnPort(SimulatedLine &line, const QString &name)
{
    auto owned = std::make_unique<SerialTransport>(name);
    SerialTransport *port = owned.get();
    const Simulator *simulator = line.simulators().front().get();
    const auto error = std::make_shared<std::optional<Error>>();
    QObject::connect(port, &Transport::failed, port, [error](const Error &failure) { *error = failure; });
    port->open(simulator->line());
    if (*error)
        return fail(**error);

    port->setObjectName(name);
    QObject::connect(port, &Transport::received, &line, &SimulatedLine::fromHost);
    QObject::connect(&line, &SimulatedLine::toHost, port, &Transport::write);
    const auto opened = std::make_shared<std::optional<LineSettings>>(simulator->line());
    QObject::connect(port, &Transport::failed, port, [opened] { opened->reset(); });
    auto *follow = new QTimer(port);
    QObject::connect(follow, &QTimer::timeout, port, [&line, port, simulator, opened] {
        if (line.isIdle() && std::exchange(*opened, simulator->line()) != simulator->line())
            port->open(simulator->line());
    });
    follow->start(100ms);
    return owned;
}

} // namespace fb
