#include "protocols/network/tcp_transport.h"
#include "protocols/sierra/sierra_codec.h"
#include "protocols/xmodem/xmodem_receiver.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QStandardPaths>
#include <QTcpSocket>

namespace fb::test {

/// Against programs that others wrote, since a driver and its simulator could share a mistake.
class InteropTest : public QObject
{
    Q_OBJECT

    static bool isListening(quint16 port)
    {
        QTcpSocket probe;
        probe.connectToHost(QHostAddress::LocalHost, port);
        return probe.waitForConnected(200);
    }

    /// pymodbus, and an instrument that is connected to it.
    struct Outside
    {
        Outside(const QString &type, const QString &map)
            : server("/usr/bin/python3", {SOURCE_DIR "/tests/interop/modbus_server.py", QString::number(port), map}, {})
        {
            if (!QTest::qWaitFor([this] { return isListening(port); }, 30'000))
                qWarning() << server.output();
            instrument = bench.add(factoryConnection(type, {}, {}, QString("tcp://127.0.0.1:%1").arg(port))).value();
        }

        quint16 port = freeTcpPort();
        Daemon server;
        SystemClock clock;
        Bench bench{clock};
        Instrument *instrument = nullptr;
    };

private slots:

    void mbpollReadsAndWritesOurBreaker()
    {
        const PtySimulator modern("matis", {"--set", "noise=0"});
        const QStringList line{"-m", "rtu", "-a", "1", "-P", "none", "-0", "-1"};
        const auto mbpoll = [&line](const QStringList &arguments) {
            return runProgram("mbpoll", line + arguments).out.simplified();
        };
        QVERIFY(mbpoll({"-r", "1000", "-c", "1", modern.port}).contains("[1000]: 2300"));
        QVERIFY(mbpoll({"-r", "1012", modern.port, "225"}).contains("Written 1"));
        QCOMPARE(cli(modern.with({"get", "ir1", "--json"})).out, "{\"ir1\":225}\n");
        QVERIFY(runProgram("mbpoll", line + QStringList{"-r", "1", "-o", "0.3", modern.port})
                    .errors.contains("timed out")); // silence, not an exception

        const PtySimulator legacy("matis", {"--map", "legacy", "--set", "noise=0"});
        QVERIFY(mbpoll({"-t", "3:float", "-B", "-r", "29", legacy.port}).contains("[29]: 86"));
        QVERIFY(mbpoll({"-t", "0", "-r", "2", legacy.port, "1"}).contains("Written 1"));
        QTRY_VERIFY_WITH_TIMEOUT(mbpoll({"-t", "3", "-r", "13", legacy.port}).contains("[13]: 2"), 10'000);
    }

    void ourBreakerDriverAgainstPymodbus_data()
    {
        QTest::addColumn<QString>("map");
        QTest::addColumn<QString>("cause");
        QTest::newRow("2018") << "2018"
                              << "Overload";
        QTest::newRow("legacy") << "legacy"
                                << "Short circuit";
    }

    void ourBreakerDriverAgainstPymodbus()
    {
        QFETCH(QString, map);
        QFETCH(QString, cause);
        const Outside outside("matis", map);
        Instrument &breaker = *outside.instrument;
        QCOMPARE(await(breaker.monitor().identify()).value().model, "MT M5EL 400 A (" + map + " map)");
        const Reading reading = await(breaker.monitor().read()).value();
        QCOMPARE(reading.value("current_a"), 123.4);
        QCOMPARE(reading.value("voltage_c"), 232.3);
        QCOMPARE(reading.value("leakage"), 17);
        QCOMPARE(await(breaker.readSettings(matisKeys())).value(), (Values{{"ir1", 250},
                                                                           {"ir1_delay", 6},
                                                                           {"ir2", 1500},
                                                                           {"ir2_delay", 0.2},
                                                                           {"ir3", 3000},
                                                                           {"overvoltage", 280},
                                                                           {"leakage_level", 100}}));
        VERIFY_OK(await(setAgreed(breaker, {{"ir1", 200}, {"ir2", 1000}, {"ir2_delay", 0.4}, {"overvoltage", 265}})));
        const Table faults = await(breaker.download("faults")).value();
        QCOMPARE(faults.column("cause")->texts, QStringList{cause});
        QCOMPARE(faults.isoTime(0), "2025-12-31T23:59:58");
    }

    void ourDustDriverAgainstPymodbusInAllFourOrders()
    {
        for (const QString order : {"abcd", "cdab", "badc", "dcba"}) {
            const Outside outside("ebam-modbus", "ebam-" + order);
            QCOMPARE(await(outside.instrument->monitor().identify()).value().serial, "U16264");
            const Reading reading = await(outside.instrument->monitor().read()).value();
            QCOMPARE(reading.value("conc_rt"), -3);
            QCOMPARE(reading.value("conc_hr"), std::nullopt);
            QCOMPARE(reading.value("sheath_flow"), 3.01);
            QCOMPARE(reading.value("lower_pressure"), 610.25);
            QCOMPARE(reading.value("flow"), 16.7);
            QCOMPARE(reading.find("status")->flags, QStringList{"flow_failure"});
            QCOMPARE(await(outside.instrument->download("data")).value().isoTime(0), "2017-01-17T07:00:00");
        }
    }

    void xmodemFromLrzsz_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<bool>("hearsCrcRequest");
        QTest::newRow("CRC") << QStringList() << true;
        QTest::newRow("1K") << QStringList{"-k"} << true;
        QTest::newRow("checksum") << QStringList() << false;
    }

    void xmodemFromLrzsz()
    {
        QFETCH(QStringList, options);
        QFETCH(bool, hearsCrcRequest);
        QByteArray file(40'000, 0); // more than 256 small blocks, so that their number wraps
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32 *>(file.data()), file.size() / 4);
        const QTemporaryDir folder;
        QProcess sx;
        sx.start("sx", options + QStringList{"-q", "-b", writeTo(folder.filePath("data"), file)});
        QVERIFY(sx.waitForStarted());
        SystemClock clock;
        Connection connection = factoryConnection("sierra");
        connection.line.baud = 4'000'000;
        auto tap = std::make_unique<Tap>(clock, connection);
        tap->isHeard = [&](const QByteArray &bytes) {
            if (bytes != "go" && (hearsCrcRequest || bytes != "C"))
                sx.write(bytes);
            return false;
        };
        connect(&sx, &QProcess::readyReadStandardOutput, tap.get(),
                [&sx, relay = tap.get()] { relay->say(sx.readAllStandardOutput()); });
        const auto line = std::make_shared<SimulatedLine>(clock);
        line->add(std::move(tap));
        Bench bench(clock);
        bench.addLine(connection.port, line);
        Station station(bench.link(connection.port), sierra::dialect(), connection);
        const Result<QByteArray> received = await(xmodem::receive(station, "go", makeProgress()));
        VERIFY_OK(received);
        QCOMPARE(received->left(file.size()), file);
        QTRY_COMPARE(sx.state(), QProcess::NotRunning);
        QCOMPARE(sx.exitCode(), 0);
    }

    void aDeviceServerThatDropsIsReconnected()
    {
        const PtySimulator simulator("sierra");
        const quint16 port = freeTcpPort();
        const QString configuration = writeTo(simulator.folder.filePath("ser2net.yaml"),
                                              QString("connection: &one\n  accepter: tcp,127.0.0.1,%1\n  connector: "
                                                      "serialdev,%2,9600n81,local\n  options:\n    kickolduser: true\n")
                                                  .arg(port)
                                                  .arg(simulator.port)
                                                  .toUtf8());
        const auto serve = [&] {
            return std::make_unique<Daemon>(QStandardPaths::findExecutable("ser2net", {"/usr/sbin", "/usr/bin"}),
                                            QStringList{"-n", "-u", "-c", configuration}, QByteArray());
        };
        auto server = serve();
        SystemClock clock;
        Bench bench(clock);
        Monitor &monitor =
            bench.add(factoryConnection("sierra", {}, {}, QString("tcp://127.0.0.1:%1").arg(port))).value()->monitor();
        monitor.start(200ms);
        QTRY_VERIFY_WITH_TIMEOUT(monitor.latest().value("flow").has_value(), 20'000);
        server.reset();
        QTRY_VERIFY(monitor.error() && !monitor.latest().value("flow"));
        QCOMPARE(monitor.error()->kind, ErrorKind::PortLost);
        server = serve();
        QTRY_VERIFY_WITH_TIMEOUT(monitor.latest().value("flow").has_value(), 20'000);
    }

private:
    static QStringList matisKeys()
    {
        return {"ir1", "ir1_delay", "ir2", "ir2_delay", "ir3", "overvoltage", "leakage_level"};
    }
};

FB_TEST(InteropTest)

} // namespace fb::test

#include "interop_test.moc"
