#include "protocols/catalog.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <linux/filter.h>
#include <sys/socket.h>

namespace fb::test {

/// Over a real TCP connection on loopback, whose packets the kernel drops on request.
class LateDeliveryTest : public QObject
{
    Q_OBJECT

    struct DeviceServer
    {
        DeviceServer()
        {
            line.setPaced(false);
            server.listen(QHostAddress::LocalHost);
            connection.port = QString("tcp://127.0.0.1:%1").arg(server.serverPort());
            connection.timeout = 200ms;
            QObject::connect(&server, &QTcpServer::newConnection, &server, [this] { accept(); });
            QObject::connect(&line, &SimulatedLine::toHost, &server,
                             [this](const QByteArray &bytes) { clients.last()->write(bytes); });
        }

        void accept()
        {
            QTcpSocket *client = server.nextPendingConnection();
            clients << client;
            QObject::connect(client, &QTcpSocket::readyRead, &server,
                             [this, client] { line.fromHost(client->readAll()); });
        }

        void dropPackets(bool drop) const
        {
            sock_filter nothing{BPF_RET | BPF_K, 0, 0, 0};
            const sock_fprog program{1, &nothing};
            QCOMPARE(setsockopt(int(clients.first()->socketDescriptor()), SOL_SOCKET,
                                drop ? SO_ATTACH_FILTER : SO_DETACH_FILTER, &program, sizeof program),
                     0);
        }

        SystemClock clock;
        Connection connection = factoryConnection("matis");
        SimulatedLine line{clock};
        Simulator &breaker = line.add((*instrumentType("matis"))->makeSimulator(clock, connection));
        QList<QTcpSocket *> clients;
        QTcpServer server;
    };

    /// The system would send a lost packet again after 0.2, 0.6, 1.4 and 3 s.
    static void verifyNothingArrives(DeviceServer &device)
    {
        device.dropPackets(false);
        QVERIFY(!QTest::qWaitFor([&device] { return !device.breaker.effects().isEmpty(); }, 4000));
    }

    static Task<Reply> sendOpen(Instrument &instrument)
    {
        const QByteArray open = hex("01 06 03 F3 00 6F 39 91");
        return sendAgreed(instrument, open);
    }

private slots:

    void anUnansweredCommandIsWithdrawnAndTheLineGoesOn()
    {
        DeviceServer device;
        Bench bench(device.clock);
        Instrument &instrument = *bench.add(device.connection).value();
        VERIFY_OK(await(instrument.monitor().identify()));
        device.dropPackets(true);
        VERIFY_FAILS(await(sendOpen(instrument)), Timeout, "No reply");
        verifyNothingArrives(device);

        QCOMPARE(device.clients.size(), 2);
        VERIFY_OK(await(sendOpen(instrument)));
        QCOMPARE(device.breaker.effects().value("open"), 1);
    }

    void aCommandDoesNotOutliveTheProgram()
    {
        DeviceServer device;
        device.connection.timeout = 60s;
        {
            Bench bench(device.clock);
            Instrument &instrument = *bench.add(device.connection).value();
            VERIFY_OK(await(instrument.monitor().identify()));
            device.dropPackets(true);
            const size_t frames = instrument.link().trace().frames().size();
            sendOpen(instrument).detach();
            QTRY_VERIFY(instrument.link().trace().frames().size() > frames);
        }
        verifyNothingArrives(device);
    }

    void goingOfflineRenewsTheConnection()
    {
        DeviceServer device;
        Bench bench(device.clock);
        Monitor &monitor = bench.add(device.connection).value()->monitor();
        monitor.start(100ms);
        QTRY_VERIFY(monitor.latest().value("current_a").has_value());
        device.dropPackets(true);
        QTRY_COMPARE_WITH_TIMEOUT(device.clients.size(), 2, 30'000);
        QTRY_VERIFY_WITH_TIMEOUT(monitor.latest().value("current_a").has_value(), 30'000);
    }
};

FB_TEST(LateDeliveryTest)

} // namespace fb::test

#include "late_delivery_test.moc"
