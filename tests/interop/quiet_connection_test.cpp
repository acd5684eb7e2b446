#include "protocols/catalog.h"
#include "protocols/diagnosis/detector.h"
#include "protocols/sierra/sierra_codec.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace fb::test {

/// Connections that die without a sign, or that the server closes, on loopback.
class QuietConnectionTest : public QObject
{
    Q_OBJECT

    struct Site
    {
        explicit Site(const QString &type = "matis") : connection(factoryConnection(type))
        {
            line.setPaced(false);
            server.listen(QHostAddress::LocalHost);
            connection.port = QString("tcp://127.0.0.1:%1").arg(server.serverPort());
            QObject::connect(&server, &QTcpServer::newConnection, &server, [this] { accept(); });
            QObject::connect(&line, &SimulatedLine::toHost, &server, [this](const QByteArray &bytes) {
                if (client->state() == QAbstractSocket::ConnectedState)
                    client->write(bytes);
                afterReply();
            });
            instrument = bench.add(connection).value();
            QObject::connect(&instrument->monitor(), &Monitor::reading, &server,
                             [this](const Reading &reading) { ++(reading.samples.first().value ? readings : gaps); });
        }

        void accept()
        {
            client = server.nextPendingConnection();
            ++connections;
            QObject::connect(client, &QTcpSocket::readyRead, &server, [this, socket = client] {
                const QByteArray bytes = socket->readAll();
                if (socket != dead && takes(bytes))
                    line.fromHost(bytes);
            });
            if (turnsAway)
                client->close();
        }

        SystemClock clock;
        Connection connection;
        SimulatedLine line{clock};
        Simulator &unit = line.add((*instrumentType(connection.type))->makeSimulator(clock, connection));
        QTcpSocket *client = nullptr;
        const QTcpSocket *dead = nullptr;
        std::function<bool(const QByteArray &)> takes = [](const QByteArray &) { return true; };
        std::function<void()> afterReply = [] {};
        bool turnsAway = false;
        int connections = 0;
        int readings = 0;
        int gaps = 0;
        QTcpServer server;
        Bench bench{clock};
        Instrument *instrument = nullptr;
    };

private slots:

    void aDeadConnectionIsRenewedWithoutAGapEachTime()
    {
        Site site;
        site.instrument->monitor().start(300ms);
        for (int round = 1; round <= 3; ++round) {
            const int before = site.readings;
            QTRY_VERIFY_WITH_TIMEOUT(site.readings > before + 1, 30'000);
            QCOMPARE(site.connections, round);
            site.dead = site.client;
        }
        QCOMPARE(site.gaps, 0);
    }

    void theSlowestTypeHasNoGapEither()
    {
        Site site("ebam");
        site.instrument->monitor().start(1s);
        QTRY_VERIFY_WITH_TIMEOUT(site.readings == 1, 30'000);
        QTest::qWait(500);
        site.dead = site.client;
        QTRY_VERIFY_WITH_TIMEOUT(site.readings == 3, 30'000);
        QCOMPARE(site.gaps, 0);
    }

    void aFirstReadOnADeadConnectionSucceeds()
    {
        Site site("sierra");
        VERIFY_OK(await(site.instrument->monitor().identify()));
        site.dead = site.client;
        QCOMPARE(await(site.instrument->readSettings({"span"})).value().value("span"), Value(1));
    }

    void nothingIsWrittenToAUnitThatCameWithTheNewConnection()
    {
        Site site("sierra");
        VERIFY_OK(await(site.instrument->monitor().identify()));
        const Plan plan = await(site.instrument->prepare({{"setpoint", 2}})).value();
        site.takes = [&site](const QByteArray &request) {
            if (request.contains("?Srnm"))
                site.client->write(sierra::encode("SrnmB200", {}));
            return !request.contains("?Srnm");
        };
        site.client->close();
        QTRY_COMPARE(site.connections, 2);
        const Result<Plan> applied = await(applyAgreed(*site.instrument, plan));
        QVERIFY(!applied || applied->error);
        QVERIFY(site.unit.effects().isEmpty());
        QCOMPARE(site.instrument->monitor().error().value().kind, ErrorKind::WrongInstrument);
    }

    void aServerThatClosesIdleConnectionsCostsNoReading()
    {
        Site site;
        QTimer idle;
        idle.setSingleShot(true);
        connect(&idle, &QTimer::timeout, &idle, [&site] { site.client->close(); });
        site.afterReply = [&idle] { idle.start(200); };
        site.instrument->monitor().start(600ms);
        QTRY_VERIFY_WITH_TIMEOUT(site.readings >= 5 && site.connections >= 3, 30'000);
        QCOMPARE(site.gaps, 0);
        QCOMPARE(site.instrument->events().rowCount(), 0);
    }

    void aReadThatMeetsTheCloseGoesAgainAndACommandDoesNot()
    {
        Site site;
        VERIFY_OK(await(site.instrument->monitor().identify()));
        int requests = 0;
        site.takes = [&](const QByteArray &) {
            if (++requests == 1)
                site.client->abort();
            return requests > 1;
        };
        VERIFY_OK(await(site.instrument->monitor().read()));
        requests = 0;
        VERIFY_FAILS(await(sendAgreed(*site.instrument, hex("01 06 03 F3 00 6F 39 91"))), Timeout, "No reply");
        VERIFY_OK(await(site.instrument->monitor().read()));
        QVERIFY(site.unit.effects().isEmpty());
    }

    void aServerThatClosesAfterEachReplyStillTakesACommand()
    {
        Site site;
        site.afterReply = [&site] {
            site.dead = site.client;
            QTimer::singleShot(20, site.client, &QTcpSocket::close);
        };
        VERIFY_OK(await(site.instrument->monitor().identify()));
        VERIFY_OK(await(site.instrument->monitor().read()));
        QVERIFY(await(performAgreed(*site.instrument, "open")).value().verified);
        QCOMPARE(site.unit.effects().value("open"), 1);
    }

    void detectionPassesOverABanner()
    {
        Site site;
        connect(&site.server, &QTcpServer::newConnection, &site.server, [&site] { site.client->write("Port 1\r\n"); });
        site.bench.remove(site.instrument);
        Detector detector(site.bench, Search::forTypes(catalog(), site.connection.port), makeProgress());
        QCOMPARE(await(detector.run()).value().found.value(0).connection.type, "matis");
    }

    void aServerThatTurnsEveryoneAwayIsALoss()
    {
        Site site;
        site.turnsAway = true;
        VERIFY_FAILS(await(site.instrument->monitor().identify()), PortLost, "no other program");
    }
};

FB_TEST(QuietConnectionTest)

} // namespace fb::test

#include "quiet_connection_test.moc"
