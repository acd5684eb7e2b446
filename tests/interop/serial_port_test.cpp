#include "app/simulator/hosts.h"
#include "protocols/catalog.h"
#include "protocols/link/serial_transport.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/soak.h"
#include "tests/support/testing.h"

#include <QSerialPort>

namespace fb::test {

/// Through a real QSerialPort on a pseudo-terminal, in real time.
class SerialPortTest : public QObject
{
    Q_OBJECT

    struct Hosted
    {
        explicit Hosted(const Connection &wanted) : connection(wanted)
        {
            connection.port = folder.filePath("tty");
            simulator = &line.add((*instrumentType(connection.type))->makeSimulator(clock, connection));
            plugIn();
        }

        void plugIn() { host = std::move(hostOnPseudoTerminal(line, connection.port, true).value()); }

        QTemporaryDir folder;
        Connection connection;
        SystemClock clock;
        SimulatedLine line{clock};
        Simulator *simulator = nullptr;
        Hosting host;
        Bench bench{clock};
    };

private slots:

    void eachDriverReadsAndWrites()
    {
        const QList<SoakCase> cases = soakCases();
        for (const SoakCase &which : cases) {
            Hosted hosted(factoryConnection(which.type, which.options, which.address));
            Instrument &instrument = *hosted.bench.add(hosted.connection).value();
            VERIFY_OK(await(instrument.monitor().identify()));
            QVERIFY(await(instrument.monitor().read()).value().value(which.channel));
            VERIFY_OK(await(setAgreed(instrument, {{which.setting, which.values.first()}})));
            QCOMPARE(hosted.simulator->setting(which.setting), Value(which.values.first()));
        }
    }

    void thePortIsReopenedAtANewBaudRate()
    {
        Hosted hosted(factoryConnection("thornton"));
        Instrument &instrument = *hosted.bench.add(hosted.connection).value();
        VERIFY_OK(await(instrument.monitor().identify()));
        VERIFY_OK(await(setAgreed(instrument, {{"baud_rate", 9600}})));
        QCOMPARE(hosted.simulator->line().baud, 9600);
        VERIFY_OK(await(instrument.monitor().read()));
    }

    void aVanishedPortIsOneErrorAndComesBack()
    {
        Hosted hosted(factoryConnection("sierra"));
        Instrument &instrument = *hosted.bench.add(hosted.connection).value();
        int losses = 0;
        connect(&instrument.link(), &Link::lost, this, [&losses] { ++losses; });
        instrument.monitor().start(50ms);
        QTRY_VERIFY(instrument.monitor().latest().value("flow").has_value());
        hosted.host.reset();
        QTRY_VERIFY(!instrument.isOnline());
        QTest::qWait(1200);
        QCOMPARE(losses, 1);
        hosted.plugIn(); // another device, behind the same link
        QTRY_VERIFY(instrument.monitor().latest().value("flow").has_value());
    }

    void anAdapterIsFollowedByItsUsbIdentityAndNotByItsName()
    {
        const PortInfo ours{"/dev/ttyUSB0", {}, "0403:6001:A"};
        const PortInfo moved{"/dev/ttyUSB1", {}, ours.usbIdentity};
        const PortInfo stranger{ours.name, {}, "0403:6001:B"};
        QCOMPARE(whereIsAdapter(ours, {stranger, moved}), moved.name);
        QCOMPARE(whereIsAdapter(ours, {moved, ours}), ours.name);
        QVERIFY(!whereIsAdapter(ours, {stranger}));
        QVERIFY(!whereIsAdapter(ours, {moved, {"/dev/ttyUSB2", {}, ours.usbIdentity}}));
    }

    void missingAndBusyPortsSaySo()
    {
        Hosted hosted(factoryConnection("sierra"));
        QSerialPort other(QFileInfo(hosted.connection.port).canonicalFilePath());
        QVERIFY(other.open(QIODevice::ReadWrite));
        VERIFY_FAILS(await(hosted.bench.add(hosted.connection).value()->monitor().identify()), PortBusy,
                     "another program");
        VERIFY_FAILS(await(hosted.bench.add(factoryConnection("sierra", {}, {}, hosted.folder.filePath("none")))
                               .value()
                               ->monitor()
                               .identify()),
                     PortMissing, "does not exist");
        VERIFY_FAILS(hosted.bench.add(factoryConnection("sierra", {}, {}, "tcp://nowhere")), InvalidValue,
                     "tcp://HOST:PORT");
    }

    void aForbiddenPortNamesItsGroup()
    {
        const QTemporaryDir folder;
        const QString port = writeTo(folder.filePath("tty"), "");
        QFile::setPermissions(port, {});
        QStringList command{
            QString(PROGRAM_DIR) + "/fieldbench-cli", "identify", "--instrument", "sierra", "--port", port};
        // Root may open anything, unless it gives up the right to.
        if (QFileInfo(port).isWritable())
            command = QStringList{"setpriv", "--bounding-set=-dac_override,-dac_read_search"} + command;
        const Finished run = runProgram(command.first(), command.mid(1));
        if (run.errors.contains("setpriv"))
            QSKIP("Running as root, and unable to drop that right.");
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains("no permission") &&
                     run.errors.contains(("group “" + QFileInfo(port).group()).toUtf8()),
                 run.errors);
    }
};

FB_TEST(SerialPortTest)

} // namespace fb::test

#include "serial_port_test.moc"
