#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QTcpSocket>

namespace fb::test {

/// The command line against ser2net, pymodbus and mbpoll, on loopback.
class DeviceServerTest : public QObject
{
    Q_OBJECT

    static void waitForServer(quint16 port)
    {
        const auto isListening = [port] {
            QTcpSocket probe;
            probe.connectToHost(QHostAddress::LocalHost, port);
            return probe.waitForConnected(200);
        };
        QVERIFY(QTest::qWaitFor(isListening, 30'000));
        QTest::qWait(400); // until it has noticed that the probe has gone
    }

    /// A simulator behind ser2net, which starts at 9600 baud.
    struct Served
    {
        Served(const QString &accepter, const QString &type, const QStringList &extra)
            : simulator(type, extra),
              server(QStandardPaths::findExecutable("ser2net", {"/usr/sbin", "/usr/bin"}),
                     {"-n", "-u", "-Y",
                      QString("connection: &one#  accepter: %1tcp,%2#  connector: serialdev,%3,9600n81,local")
                          .arg(accepter, QString(place).replace(':', ','), simulator.port)},
                     {})
        {
            waitForServer(number);
        }

        [[nodiscard]] Finished run(const QString &scheme, const QStringList &arguments) const
        {
            QTest::qWait(300);
            return cli(arguments + QStringList{"--port", scheme + place, "--instrument", simulator.type});
        }

        quint16 number = freeTcpPort();
        QString place = "127.0.0.1:" + QString::number(number);
        PtySimulator simulator;
        Daemon server;
    };

    static QJsonObject firstFound(const QString &port)
    {
        return QJsonDocument::fromJson(cli({"detect", "--port", port, "--json"}).out)[0].toObject();
    }

private slots:

    void detectAndABaudChangeWorkThroughRfc2217()
    {
        const Served site("telnet(rfc2217),", "thornton", {"--baud", "4800", "--strict-baud"});
        const QJsonObject found = firstFound(site.place);
        QCOMPARE(found["port"].toString(), "rfc2217://" + site.place);
        QCOMPARE(found["baud"].toInt(), 4800);
        const Finished changed = site.run("rfc2217://", {"set", "baud_rate=19200", "--baud", "4800", "--yes"});
        QVERIFY2(changed.status == 0, changed.errors);
        QCOMPARE(site.run("rfc2217://", {"get", "baud_rate", "--json"}).out, "{\"baud_rate\":19200}\n");
        QCOMPARE(site.run("rfc2217://", {"lines", "--break", "50"}).status, 2);
        QCOMPARE(site.run("rfc2217://", {"lines", "--break", "50", "--yes"}).status, 0);
    }

    void aTelnetServerIsNamedAndItsBytesSurvive()
    {
        const Served site("telnet,", "matis", {"--set", "noise=0", "--set", "voltage=230.3"});
        const Finished read = site.run("tcp://", {"read"});
        QVERIFY2(read.out.contains("230.3 V") && read.errors.contains("Telnet mode"), read.out + read.errors);
        QCOMPARE(site.run("tcp://", {"set", "overvoltage=281.5", "--yes"}).status, 0); // 0A FF
        QVERIFY(site.run("rfc2217://", {"read"}).errors.contains("does not take line settings"));
        QVERIFY(site.run("modbus-tcp://", {"read"}).errors.contains("Telnet mode"));
        QCOMPARE(firstFound(site.place)["mode"].toString(), "telnet");
    }

    void aTakenRfc2217ServerIsBusyAtEveryAttemptAndThenServes()
    {
        const Served site("telnet(rfc2217),", "sierra", {});
        QTcpSocket other;
        other.connectToHost(QHostAddress::LocalHost, site.number);
        QTRY_VERIFY(other.bytesAvailable() > 0);
        SystemClock clock;
        Bench bench(clock);
        Monitor &monitor = bench.add(factoryConnection("sierra", {}, {}, "rfc2217://" + site.place)).value()->monitor();
        QStringList errors;
        connect(&monitor, &Monitor::stateChanged, &monitor,
                [&] { errors << monitor.error().value_or(Error()).message; });
        monitor.start(200ms);
        QTest::qWait(4500);
        QVERIFY2(!errors.isEmpty() && errors.filter("Telnet").isEmpty(), qPrintable(errors.join('\n')));
        other.abort();
        QTRY_VERIFY_WITH_TIMEOUT(monitor.latest().value("flow").has_value(), 20'000);
    }

    void aRawServerIsToldFromTheOthers()
    {
        const Served site({}, "sierra", {});
        QCOMPARE(firstFound(site.place)["mode"].toString(), "raw");
        QVERIFY(site.run("rfc2217://", {"read"}).errors.contains("raw mode"));
        QTest::qWait(300);
        QTcpSocket other;
        other.connectToHost(QHostAddress::LocalHost, site.number);
        QVERIFY(site.run("tcp://", {"read"}).errors.contains("busy"));
    }

    void bothTypesWorkWithAPymodbusServer()
    {
        for (const auto &[map, type, value] :
             {std::tuple{"2018", "matis", "230.1 V"}, {"ebam-cdab", "ebam-modbus", "16.7 lpm"}}) {
            const quint16 number = freeTcpPort();
            const QString place = "127.0.0.1:" + QString::number(number);
            const Daemon server("/usr/bin/python3",
                                {SOURCE_DIR "/tests/interop/modbus_server.py", QString::number(number), map, "tcp"},
                                {});
            waitForServer(number);
            const QJsonObject found = firstFound(place);
            QCOMPARE(found["port"].toString(), "modbus-tcp://" + place);
            QCOMPARE(found["instrument"].toString(), type);
            QVERIFY(cli({"read", "--port", "modbus-tcp://" + place, "--instrument", type}).out.contains(value));
        }
    }

    void ourGatewayServesMbpollScansAndReplays()
    {
        const QString number = QString::number(freeTcpPort());
        const QStringList at{"--port", "modbus-tcp://127.0.0.1:" + number, "--instrument", "matis", "--address", "4"};
        const QTemporaryDir folder;
        const QString capture = folder.filePath("one.fbcap");
        {
            const Daemon gateway(PROGRAM_DIR "/fieldbench-sim",
                                 {"--instrument", "matis", "--address", "2,4", "--modbus-tcp", number}, "ready");
            QVERIFY(runProgram("mbpoll",
                               {"-m", "tcp", "-p", number, "-a", "4", "-0", "-1", "-r", "1012", "127.0.0.1", "225"})
                        .out.contains("Written 1"));
            QCOMPARE(cli(at + QStringList{"get", "ir1", "--json", "--capture", capture}).out, "{\"ir1\":225}\n");
            QCOMPARE(
                QJsonDocument::fromJson(cli(at + QStringList{"detect", "--scan", "1-5", "--json"}).out).array().size(),
                2);
            QVERIFY(cli(at + QStringList{"raw", "04 03 03 F4 00 01"}).out.contains("00 01 00 00 00 05 04 03 02 00 E1"));
            QCOMPARE(cli(at + QStringList{"do", "open", "--yes"}).status, 0);
            QVERIFY(
                cli({"read", "--port", "tcp://127.0.0.1:" + number, "--instrument", "matis"}).errors.contains("odbus"));
        }
        QVERIFY(cli({"decode", capture}).out.contains("225 A"));
        const Daemon replay(PROGRAM_DIR "/fieldbench-sim", {"--replay", capture, "--modbus-tcp", number}, "ready");
        QCOMPARE(cli(at + QStringList{"get", "ir1", "--json"}).out, "{\"ir1\":225}\n");
        QVERIFY(cli(at + QStringList{"raw", "04 03 03 F2 00 02"}).out.contains("Closed"));
    }
};

FB_TEST(DeviceServerTest)

} // namespace fb::test

#include "device_server_test.moc"
