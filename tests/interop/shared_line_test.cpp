#include "app/simulator/hosts.h"
#include "protocols/link/port_platform.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

namespace fb::test {

/// A line or a port that another program uses too.
class SharedLineTest : public QObject
{
    Q_OBJECT

    /// A breaker on one pseudo-terminal, and a second that hears both directions, as an RS-485 adapter does.
    struct TappedLine
    {
        TappedLine()
        {
            line.setPaced(false);
            branch.setPaced(false);
            auto breaker = std::make_unique<Tap>(clock, factoryConnection("matis"));
            auto listener = std::make_unique<Tap>(clock, factoryConnection("matis"));
            ear = listener.get();
            ear->isHeard = [](const QByteArray &) { return false; };
            breaker->inner->setControl("noise", 0).value();
            breaker->isHeard = [this](const QByteArray &request) {
                ear->say(request);
                return true;
            };
            QObject::connect(&line, &SimulatedLine::toHost, ear, &Tap::say);
            line.add(std::move(breaker));
            branch.add(std::move(listener));
            masterSide = std::move(hostOnPseudoTerminal(line, master).value());
            ourSide = std::move(hostOnPseudoTerminal(branch, ours).value());
        }

        QTemporaryDir folder;
        QString master = folder.filePath("master");
        QString ours = folder.filePath("ours");
        SystemClock clock;
        SimulatedLine line{clock};
        SimulatedLine branch{clock};
        Tap *ear = nullptr;
        Hosting masterSide;
        Hosting ourSide;
    };

    static QString lockFileOf(const QString &port)
    {
        const QString folder = QFileInfo("/var/lock").isWritable() ? "/var/lock" : "/tmp";
        return folder + "/LCK.." + platform::portLocation(port).mid(5).replace('/', '_');
    }

private slots:

    void trafficBetweenMbpollAndASimulatorIsFollowedInSilence()
    {
        const TappedLine site;
        const QStringList line{"-m", "rtu", "-P", "none", "-0"};
        const QStringList ours{"--port", site.ours, "--instrument", "matis", "--listen-only", "on"};
        {
            const Daemon master(
                "mbpoll",
                line + QStringList{"-a", "1,2", "-o", "0.2", "-r", "997", "-c", "16", "-l", "100", site.master}, {});
            QVERIFY(cli(ours + QStringList{"read"}).out.simplified().contains("voltage_a 230.0 V"));
            QCOMPARE(cli(ours + QStringList{"watch", "--count", "3"}).out.count(",230.0,230.7,231.4,"), 3);
            QCOMPARE(cli(ours + QStringList{"do", "open", "--yes"}).status, 2);
            const QJsonArray heard =
                QJsonDocument::fromJson(cli(ours + QStringList{"listen", "--seconds", "3", "--json"}).out)["addresses"]
                    .toArray();
            QCOMPARE(heard.size(), 2);
            QVERIFY(heard[0]["replies"].toInt() > 0 && heard[1]["replies"] == 0 && heard[1]["silences"].toInt() > 0);
            const Finished detected = cli({"detect", "--port", site.ours, "--json"});
            QVERIFY2(QJsonDocument::fromJson(detected.out)[0]["listen_only"].toBool(), detected.errors);
        }
        Daemon listener(PROGRAM_DIR "/fieldbench-cli", ours + QStringList{"listen", "--verbose"}, "is open");
        QVERIFY(
            runProgram("mbpoll", line + QStringList{"-1", "-r", "1011", site.master, "111"}).out.contains("Written 1"));
        QTRY_VERIFY_WITH_TIMEOUT(listener.output().contains("Another master sent “Write Operation = Open"), 20'000);
        QVERIFY(site.ear->requests.isEmpty());
    }

    void aPortThatIsHeldWithFlockIsBusy()
    {
        const PtySimulator simulator("sierra");
        const Daemon holder(
            "/usr/bin/python3",
            {"-uc",
             "import serial,sys,time; p=serial.Serial(sys.argv[1],exclusive=True); print('held'); time.sleep(60)",
             simulator.port},
            "held");
        const Finished refused = cli(simulator.with({"read"}));
        QCOMPARE(refused.status, 1);
        QVERIFY2(refused.errors.contains("busy: python3 (process " + QByteArray::number(holder.processId())),
                 refused.errors);
    }

    void aLiveLockFileIsRespectedAndAStaleOneIsNot()
    {
        const PtySimulator simulator("sierra");
        const QString lockFile = lockFileOf(simulator.port);
        const auto tidy = qScopeGuard([&lockFile] { QFile::remove(lockFile); });
        {
            const Daemon holder("sleep", {"60"}, {});
            const QByteArray asMinicom = QByteArray::number(holder.processId()).rightJustified(10) + '\n';
            writeTo(lockFile, asMinicom);
            QVERIFY(cli(simulator.with({"read"})).errors.contains("busy: sleep"));
            QCOMPARE(contentsOf(lockFile), asMinicom);
        }
        QCOMPARE(cli(simulator.with({"read", "--dtr", "off", "--rts", "off"})).status, 0);
    }

    void weTakeBothKindsOfLock()
    {
        const PtySimulator simulator("sierra");
        {
            const Daemon watcher(PROGRAM_DIR "/fieldbench-cli", simulator.with({"watch"}), "flow");
            QCOMPARE(contentsOf(lockFileOf(simulator.port)).split('\n').first().toLongLong(), watcher.processId());
            QVERIFY(runProgram("flock", {"-n", simulator.port, "true"}).status != 0);
            QVERIFY(cli(simulator.with({"read"})).errors.contains("busy: fieldbench-cli"));
        }
        QVERIFY(!QFileInfo::exists(lockFileOf(simulator.port)));
        QCOMPARE(runProgram("flock", {"-n", simulator.port, "true"}).status, 0);
    }
};

FB_TEST(SharedLineTest)

} // namespace fb::test

#include "shared_line_test.moc"
