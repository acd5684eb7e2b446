#include "app/options/language.h"
#include "app/records/capture/capture_file.h"
#include "app/records/job/job_reader.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::test {

/// The real programs, as a script would use them.
class CommandLineTest : public QObject
{
    Q_OBJECT

    static QJsonDocument objectOf(const Finished &run) { return QJsonDocument::fromJson(run.out); }

private slots:

    void theSystemLanguageIsFollowedAndEnglishIsTheFallback()
    {
        QCOMPARE(languageFor({"C"}), "en");
        QCOMPARE(languageFor({"fr-FR", "de-AT"}), "de");
        QCOMPARE(languageFor({"zh-Hans-CN", "en"}), "zh_CN");
        QCOMPARE(languageFor({"ja"}), "en");
    }

    void wireBytesAndFilesAreTheSameInEveryLanguage()
    {
        const QTemporaryDir folder;
        QList<QByteArrayList> runs;
        for (const auto &[language, locale, words] : {std::tuple{"en", "C", "out of range"},
                                                      {"de", "de_DE.UTF-8", "außerhalb des Bereichs"},
                                                      {"zh_CN", "zh_CN.UTF-8", "超出范围"}}) {
            const QStringList options{"--instrument", "sierra", "--port", "sim://a", "--language", language};
            const QStringList environment{QString("LC_ALL=") + locale};
            const QString capture = folder.filePath(QString(language) + ".fbcap");
            const QString profile = folder.filePath(QString(language) + ".fbprofile");
            QCOMPARE(cli(options + QStringList{"set", "setpoint=1,05", "--capture", capture}, environment).status, 0);
            QCOMPARE(cli(options + QStringList{"profile", "save", profile}, environment).status, 0);
            QVERIFY(cli(options + QStringList{"set", "setpoint=1050"}, environment).errors.contains(words));
            runs << QByteArrayList{contentsOf(profile)};
            const QList<Frame> frames = loadCapture(capture).value().frames;
            for (const Frame &frame : frames)
                runs.last() << frame.bytes;
        }
        QVERIFY(runs.first().join().contains("!Setr1.05"));
        QCOMPARE(runs.at(1), runs.first());
        QCOMPARE(runs.at(2), runs.first());
    }

    void helpAndVersionNeedNoDisplay()
    {
        for (const QString program : {"fieldbench", "fieldbench-cli", "fieldbench-sim"}) {
            QVERIFY(runProgram(PROGRAM_DIR "/" + program, {"--version"}, {"QT_QPA_PLATFORM=xcb", "DISPLAY="})
                        .out.startsWith(program.toUtf8() + " 0."));
            QVERIFY(runProgram(PROGRAM_DIR "/" + program, {"--help"}).out.contains("--instrument"));
            QCOMPARE(runProgram(PROGRAM_DIR "/" + program, {"--nonsense"}).status, 2);
        }
        QCOMPARE(cli({"ports", "--json"}).status, 0);
    }

    void framesAreCompleted()
    {
        QCOMPARE(cli({"frame", "01 03 00 00 00 02", "--instrument", "matis"}).out, "01 03 00 00 00 02 C4 0B\n");
        QCOMPARE(hex(cli({"frame", "?Flow", "--instrument", "sierra", "--address", "0x01"}).out.constData()),
                 ":01?FlowC8\r\n");
        QCOMPARE(hex(cli({"--instrument", "ebam", "frame", "RV 1"}).out.constData()), "\x1bRV 1*00249\r");
    }

    void wrongUsageIsRefusedBeforeThePortIsOpened()
    {
        const QList<std::pair<QString, QByteArray>> cases{{"set k_factor=1.3 --yes", "0.800 to 1.200"},
                                                          {"set k_factor=1.1", "--yes"},
                                                          {"set k_factor", "KEY=VALUE"},
                                                          {"get nonsense", "nonsense"},
                                                          {"do clear_data", "erased for good"},
                                                          {"raw C Y", "erases"},
                                                          {"log faults", "data, alarms"},
                                                          {"log data --since yesterday", "yesterday"},
                                                          {"read --baud fast", "fast"},
                                                          {"read --address 3", "no address"},
                                                          {"watch --count 0", "count"},
                                                          {"log data --until 2026-01-01", "only with: import"},
                                                          {"jump", "not a command"}};
        for (const auto &[arguments, words] : cases) {
            const Finished run =
                cli(arguments.split(' ') + QStringList{"--instrument", "ebam", "--port", "/nonexistent"});
            QVERIFY2(run.status == 2 && run.errors.contains(words) && run.out.isEmpty(),
                     arguments.toUtf8() + ": " + run.errors);
        }
        QCOMPARE(cli({"read", "--instrument", "ebam", "--port", "/nonexistent"}).status, 1);
    }

    void aRefusalSaysWhatWouldHappenAndToWhom()
    {
        const QStringList breaker{"--instrument", "matis", "--map", "legacy", "--port", "sim://a"};
        const Finished set = cli(breaker + QStringList{"set", "ir1=250", "ir1_delay=off"});
        QCOMPARE(set.status, 2);
        QVERIFY(set.errors.contains("to 2500 A") && set.errors.contains("Long-time protection is off"));
        QVERIFY(cli(breaker + QStringList{"raw", "02 05 00 01 FF 00"}).errors.startsWith("Address 2 on sim://a, not"));
    }

    void aRawFrameThatIsRefusedIsAFailure()
    {
        const Finished run = cli({"raw", "ZZ", "--yes", "--instrument", "thornton", "--port", "sim://a"});
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains("error 1"), run.errors);
    }

    void noOutputReplacesAJob()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        const QStringList flow{"--instrument", "sierra", "--port", "sim://a"};
        QCOMPARE(cli(flow + QStringList{"read", "--job", job, "--capture", job}).status, 2);
        QCOMPARE(cli(flow + QStringList{"read", "--job", job}).status, 0);
        const QByteArray before = contentsOf(job);
        QCOMPARE(cli(flow + QStringList{"read", "--capture", job}).status, 2);
        QCOMPARE(cli(flow + QStringList{"profile", "save", job}).status, 2);
        QCOMPARE(contentsOf(job), before);
    }

    void anOutputReplacesOnlyAFileOfItsOwnKind()
    {
        const QTemporaryDir folder;
        const QStringList flow{"--instrument", "sierra", "--port", "sim://a"};
        for (const QStringList &command : {QStringList{"read", "--capture"}, {"profile", "save"}}) {
            const QString path = writeTo(folder.filePath("file"), "Time,ConcHR\n");
            QCOMPARE(cli(flow + command + QStringList{path}).status, 2);
            QCOMPARE(contentsOf(path), "Time,ConcHR\n");
            writeTo(path, "");
            for (int round = 0; round < 2; ++round)
                QCOMPARE(cli(flow + command + QStringList{path}).status, 0);
        }
    }

    void aCaptureHasOneWriterWhoNoticesItsLoss()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("line.fbcap");
        const QStringList options{"--instrument", "sierra", "--port", "sim://a", "--capture", path};
        Daemon watch(PROGRAM_DIR "/fieldbench-cli", options + QStringList{"watch"}, "Z,");
        QVERIFY(cli(options + QStringList{"identify"}).errors.contains("Another program"));
        QVERIFY(QFile::remove(path));
        watch.terminate();
        QVERIFY(watch.waitForFinished());
        QCOMPARE(watch.exitCode(), 1);
    }

    void aRecordThatCannotBeKeptDoesNotHoldUpAStop()
    {
        const QTemporaryDir folder;
        const Finished run = cli({"do", "stop_flow", "--instrument", "sierra", "--port", "sim://a", "--capture",
                                  writeTo(folder.filePath("data.csv"), "Time\n")});
        QVERIFY2(run.status == 1 && run.out.contains("has stopped") && run.errors.contains("not a capture"),
                 run.errors);
    }

    void eachCommandHasItsOwnHelp()
    {
        const Finished watch = cli({"watch", "--help"});
        QCOMPARE(watch.status, 0);
        QVERIFY(watch.out.contains("--interval") && watch.out.contains("--port") && !watch.out.contains("--since"));
        QVERIFY(cli({"log", "--help"}).out.contains("--since"));
    }

    void verboseLogsToStandardErrorWithoutPasswords()
    {
        const Finished run = cli({"do", "unlock", "--verbose", "--instrument", "ebam", "--port", "sim://a"},
                                 {"FIELDBENCH_PASSWORD=1234"});
        QVERIFY2(run.errors.contains("PW ####") && !run.errors.contains("PW 1234") && !run.out.contains("PW"),
                 run.errors);
        QCOMPARE(cli({"read", "--instrument", "ebam", "--port", "sim://a"}).errors, "");
    }

    void aWriteHiddenBehindAStrayByteIsNoRead()
    {
        const QStringList raw{"raw",    "--as-is", "00 01 06 03 F3 00 DE F9 E5", "--instrument", "matis",
                              "--port", "sim://a"};
        QCOMPARE(cli(raw).status, 2);
        QCOMPARE(cli(raw + QStringList{"--read-only", "--yes"}).status, 2);
    }

    void getPrintsTheNumberThatSetTakes()
    {
        QVERIFY(cli({"get", "ap_mode", "sp1_signal", "sp1_value", "--instrument", "thornton", "--port", "sim://a"})
                    .out.contains("900000 Ω·cm (0.9 MΩ·cm)"));
    }

    void outputThatIsLostIsAFailure()
    {
        for (const QString command : {"log faults", "read --json", "watch"}) {
            const Finished run =
                runProgram("sh", {"-c", "\"$0\" " + command + " --instrument matis --port sim://a >/dev/full",
                                  PROGRAM_DIR "/fieldbench-cli"});
            QVERIFY2(run.status == 1 && run.errors.contains("Standard output"), run.errors);
        }
    }

    void aJobHasTheSettingsFromBeforeAndAfterARawWrite()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("raw.fbjob");
        QCOMPARE(cli({"raw", "01 06 03 F4 00 C8", "--yes", "--job", path, "--instrument", "matis", "--port", "sim://a"})
                     .status,
                 0);
        const auto job = JobReader::open(path).value();
        QCOMPARE(job->instruments().size(), 1);
        const RecordedSetting ir1 = job->settings(job->instruments().constFirst().id).constFirst();
        QCOMPARE(ir1.foundText + ", " + ir1.leftText, "160 A, 200 A");
    }

    void theMainJobOnEachInstrument_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QString>("channel");
        QTest::addColumn<QString>("key");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("payload");
        QTest::addColumn<QString>("meaning");
        QTest::newRow("ebam") << "ebam"
                              << "conc_rt"
                              << "k_factor" << 1.101 << "K"
                              << "K-factor → 1.101";
        QTest::newRow("matis") << "matis"
                               << "voltage_a"
                               << "ir1" << 200.0 << "01 03 03 F4 00 01"
                               << "→ 200 A";
        QTest::newRow("thornton") << "thornton"
                                  << "a_primary"
                                  << "sp1_value" << 0.001125 << "G0E"
                                  << "→ 1.125 m";
        QTest::newRow("sierra") << "sierra"
                                << "flow"
                                << "setpoint" << 2.5 << "?Setr"
                                << "→ 2.500";
    }

    void theMainJobOnEachInstrument()
    {
        QFETCH(QString, type);
        QFETCH(QString, channel);
        QFETCH(QString, key);
        QFETCH(double, value);
        QFETCH(QString, payload);
        QFETCH(QString, meaning);
        const PtySimulator simulator(type);
        QCOMPARE(objectOf(cli(simulator.with({"identify", "--json"}))).object().keys(),
                 QStringList({"firmware", "instrument", "model", "serial"}));
        QVERIFY(objectOf(cli(simulator.with({"read", "--json"})))["values"][channel]["value"].isDouble());
        const QByteArrayList rows =
            cli(simulator.with({"watch", "--count", "3", "--interval", "0"})).out.trimmed().split('\n');
        QCOMPARE(rows.size(), 4);
        QVERIFY(rows.first().startsWith("time,") && rows.first().contains(channel.toUtf8() + " ("));
        // A decimal comma is taken, and a German locale changes nothing on the wire or in the output.
        const Finished set = cli(simulator.with({"set", key + '=' + QString::number(value).replace('.', ','), "--yes",
                                                 "--json", "--language", "de"}),
                                 {"LC_ALL=de_DE.UTF-8"});
        QVERIFY2(set.status == 0, set.errors);
        QCOMPARE(objectOf(set)[key]["status"].toString(), "verified");
        QCOMPARE(objectOf(cli(simulator.with({"get", key, "--json"})))[key].toDouble(), value);
        QVERIFY(QString::fromUtf8(cli(simulator.with({"raw", payload})).out).contains(meaning));
        QCOMPARE(QJsonDocument::fromJson(cli({"detect", "--port", simulator.port, "--json"}).out)[0]["instrument"]
                     .toString(),
                 type);
    }

    void lineFaultsEndInStatus1WithTheirOwnMessages()
    {
        for (const auto &[fault, words] : {std::pair<QString, QByteArray>{"lost", "No reply"},
                                           {"corrupt", "bad checksum"},
                                           {"unheard,echo", "own echo"}}) {
            const PtySimulator simulator("sierra", {"--fault", fault});
            const Finished run = cli(simulator.with({"read", "--timeout", "150"}));
            QVERIFY2(run.status == 1 && run.out.isEmpty() && run.errors.contains(words), run.errors);
        }
        const PtySimulator loopback("matis", {"--fault", "unheard,echo"});
        QCOMPARE(cli(loopback.with({"raw", "01 06 03 F4 00 C8", "--yes", "--timeout", "150"})).status, 1);
        QCOMPARE(objectOf(cli(loopback.with({"doctor", "--json", "--timeout", "50"})))["diagnosis"].toString(),
                 "echo_only");
    }

    void aBreakerOverTcp()
    {
        const QString port = QString::number(freeTcpPort());
        Daemon simulator(PROGRAM_DIR "/fieldbench-sim",
                         {"--instrument", "matis", "--tcp", port, "--baud", "38400", "--address", "3,4"}, "ready");
        const QStringList connection{"--instrument", "matis", "--port", "tcp://127.0.0.1:" + port, "--address", "4"};
        const Finished unconfirmed = cli(connection + QStringList{"do", "close"});
        QVERIFY(unconfirmed.status == 2 && unconfirmed.errors.contains("Last fault: Overload"));
        QCOMPARE(cli(connection + QStringList{"do", "open", "--yes", "--read-only"}).status, 2);
        QVERIFY(cli(connection + QStringList{"do", "open", "--yes"}).out.contains("Open"));
        QCOMPARE(simulator.output().count("open: "), 1);
        QCOMPARE(cli(connection + QStringList{"log", "faults"}).out.count('\n'), 6);
        QCOMPARE(QJsonDocument::fromJson(
                     cli(connection + QStringList{"detect", "--scan", "2-5", "--map", "2018", "--json"}).out)
                     .array()
                     .size(),
                 2);
    }

    void aLockedMonitorTakesItsPasswordFromTheEnvironment()
    {
        const PtySimulator simulator("ebam", {"--set", "locked=on", "--baud", "115200"});
        const QString capture = simulator.folder.filePath("capture");
        const QStringList set = simulator.with({"set", "location_id=7", "--capture", capture});
        QVERIFY(cli(set).errors.contains("FIELDBENCH_PASSWORD"));
        QCOMPARE(cli(set, {"FIELDBENCH_PASSWORD=1234"}).status, 0);
        QVERIFY(contentsOf(capture).contains("PW ####*#####"));

        const Finished log = cli(simulator.with({"log", "data", "--hours", "30"}));
        QCOMPARE(log.out.count('\n'), 31);
        QCOMPARE(cli({"import", writeTo(simulator.folder.filePath("log.csv"), log.out)}).out, log.out);
    }

    void aCaptureIsReplayedForOtherPrograms()
    {
        const PtySimulator original("thornton", {"--set", "resistivity_a=7.77", "--set", "noise=0"});
        const QString capture = original.folder.filePath("capture");
        const QByteArray seen = cli(original.with({"read", "--capture", capture})).out;
        const QString port = original.folder.filePath("replay");
        Daemon replay(PROGRAM_DIR "/fieldbench-sim", {"--replay", capture, "--pty", port}, "ready");
        QVERIFY(seen.contains("7.7700"));
        QCOMPARE(cli({"read", "--instrument", "thornton", "--port", port}).out, seen);
        QCOMPARE(cli({"get", "r1_delay", "--instrument", "thornton", "--port", port, "--timeout", "200"}).status, 1);
        QVERIFY(replay.output().contains("never recorded, so it gets no answer: G12"));
    }

    void profilesAreSavedComparedAndApplied()
    {
        const PtySimulator first("matis", {"--map", "legacy"});
        const PtySimulator second("matis", {"--map", "legacy", "--address", "9"});
        const auto onFirst = [&](const QStringList &arguments) {
            return cli(first.with(arguments) << "--map"
                                             << "legacy");
        };
        const auto onSecond = [&](const QStringList &arguments) {
            return cli(second.with(arguments) << "--map"
                                              << "legacy"
                                              << "--address"
                                              << "9");
        };
        const QString file = first.folder.filePath("site.fbprofile");
        QCOMPARE(onFirst({"set", "ir1=200", "ir2=800", "overvoltage=290", "--yes"}).status, 0);
        QCOMPARE(onFirst({"profile", "save", file}).status, 0);
        QCOMPARE(onFirst({"profile", "diff", file}).status, 0);
        QCOMPARE(onSecond({"profile", "diff", file}).status, 3);
        QCOMPARE(onSecond({"profile", "apply", file}).status, 2);
        QCOMPARE(onSecond({"profile", "apply", file, "--yes"}).status, 0);
        QCOMPARE(objectOf(onSecond({"profile", "diff", file, "--json"})).object().keys(), QStringList{"address"});
        QVERIFY(cli({"profile", "diff", file, "--instrument", "sierra", "--port", "/nonexistent"})
                    .errors.contains("for the type"));
        QCOMPARE(onFirst({"set", "calibration_level=3", "--yes"}).status, 2);
    }

    void theZeroTestReproducesPublishedFigures()
    {
        const QString file = SOURCE_DIR "/../shared/data/ebamplus_zero_test_72h.csv";
        if (!QFile::exists(file))
            QSKIP("Patrick O'Keeffe's zero test records are not beside the project.");
        const QJsonDocument result = objectOf(cli({"zero-test", file, "--json"}));
        QCOMPARE(result["hours"].toInt(), 72);
        for (const auto &[key, published] : {std::pair{"mean", -1.736111},
                                             {"sigma", 4.166644},
                                             {"detection_limit", 8.333287},
                                             {"background", 0.001736}})
            QVERIFY2(std::abs(result[key].toDouble() - published) < 6e-7, key);
    }
};

FB_TEST(CommandLineTest)

} // namespace fb::test

#include "command_line_test.moc"
