#include "app/records/capture/capture_file.h"
#include "app/records/csv.h"
#include "app/records/profile/profile.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/simulation/replay.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QBuffer>
#include <QDir>
#include <QStringEncoder>

namespace fb::test {

/// Data files, CSV, profiles and captures.
class FilesTest : public QObject
{
    Q_OBJECT

    static QByteArray csvOf(const Table &table, CsvDialect dialect = CsvDialect::Point)
    {
        QBuffer out;
        out.open(QIODevice::WriteOnly);
        writeCsv(out, table, dialect);
        return out.data();
    }

    static QByteArray utf16(const QString &text)
    {
        return QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom).encode(text);
    }

    /// A capture as an instrument that is being polled.
    struct Replayed
    {
        Replayed(const Capture &capture, const Dialect &dialect)
        {
            line->setPaced(false);
            line->add(std::make_unique<Replay>(clock, capture, dialect));
            bench.addLine("sim://test", line);
            instrument = bench.add(capture.connections.first()).value();
            instrument->monitor().start(1s);
        }

        VirtualClock clock;
        std::shared_ptr<SimulatedLine> line = std::make_shared<SimulatedLine>(clock);
        Bench bench{clock};
        Instrument *instrument = nullptr;
    };

private slots:

    void csvKeepsTextAsTextAndNumbersAsNumbers()
    {
        Table table{.columns = {Column::text("note", {}), {"level", {}, "A", 1}}};
        for (const char *text : {"=cmd|'/c calc'!A0", "-2+3", "@x", "-0.5", "a;\"b\""})
            table.append(0, {text, -1.25});
        table.append(0, {"", Value()});
        QCOMPARE(csvOf(table, CsvDialect::Comma),
                 "note;level (A)\n'=cmd|'/c calc'!A0;-1,3\n'-2+3;-1,3\n'@x;-1,3\n-0,5;-1,3\n\"a;\"\"b\"\"\";-1,3\n;\n");
    }

    void aFailedWriteLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = writeTo(folder.filePath("file"), "old");
        QVERIFY(!writeFile(path, [](QIODevice &out) -> Result<Done> {
            out.write("half");
            return cancelled();
        }));
        QCOMPARE(contentsOf(path), "old");
        VERIFY_FAILS(writeFile(folder.filePath("missing/file"), "new"), Storage, "Cannot write");
    }

    void profilesOfVersion1LoadAlsoFromNotepad()
    {
        const QByteArray sample = contentsOf(SOURCE_DIR "/tests/samples/version1.fbprofile");
        const QTemporaryDir folder;
        for (const QByteArray &bytes :
             {sample, "\xEF\xBB\xBF" + sample, utf16(QString::fromUtf8(sample).replace("\n", "\r\n"))}) {
            const Result<Profile> profile = Profile::load(writeTo(folder.filePath("p"), bytes));
            VERIFY_OK(profile);
            QCOMPARE(profile->settings.value("ir2_delay"), Value(0.3));
        }
        const auto changed = [&sample](const char *from, const char *to) {
            return Profile::parse(QByteArray(sample).replace(from, to));
        };
        VERIFY_FAILS(changed("\"version\": 1", "\"version\": 3"), InvalidFile, "newer Fieldbench");
        VERIFY_FAILS(changed("\"ir3\"", "\"ir4\""), InvalidValue, "ir4");
        VERIFY_FAILS(changed("\"ir3\"", "\"ir2\""), InvalidFile, "twice");
        VERIFY_FAILS(changed("275", "999"), InvalidValue, "250.0 to 350.0");
        VERIFY_FAILS(changed("275", "275,"), InvalidFile, "Line ");
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(
            rig.await(compareWithInstrument(*rig.instrument, changed("\"ir1\": 160", "\"ir1\": 315").value().settings)),
            InvalidValue, "“315” is not one of its choices");
    }

    void aProfileIsOfVersion2OnlyWithUntickedRows()
    {
        const QByteArray sample = contentsOf(SOURCE_DIR "/tests/samples/version2.fbprofile");
        Profile profile = Profile::parse(sample).value();
        QCOMPARE(profile.unticked, QStringList{"ir1"});
        QCOMPARE(profile.toJson(), sample);
        profile.unticked.clear();
        QVERIFY(profile.toJson().contains("\"version\": 1"));
    }

    void everyTypesProfileFitsItsOwnUnitAndHoldsNoPassword()
    {
        for (const InstrumentType &type : catalog()) {
            if (!type.makeSimulator)
                continue;
            Rig rig(type.key);
            VERIFY_OK(rig.identify());
            VERIFY_OK(rig.await(rig.instrument->readSettings()));
            const QByteArray json = Profile::of(*rig.instrument).toJson();
            QVERIFY(!json.contains("password") && !json.contains("\"setpoint\""));
            const auto rows = rig.await(compareWithInstrument(*rig.instrument, Profile::parse(json).value().settings));
            VERIFY_OK(rows);
            QVERIFY(!rows->isEmpty() && std::ranges::none_of(*rows, &Difference::differs));
        }
    }

    void aHalfAppliedProfileCanBeContinuedOrTakenBack()
    {
        for (const bool goBack : {false, true}) {
            Rig rig("thornton");
            rig.instrument->monitor().start(1s);
            rig.clock.run(1s);
            const Profile profile{
                "thornton",
                {},
                {{"r1_delay", 11}, {"r2_delay", 22}, {"r3_delay", 33}, {"baud_rate", 9600}, {"a_sig1_mult", 0.2}}};
            const Values wanted =
                valuesToApply(rig.await(compareWithInstrument(*rig.instrument, profile.settings)).value(),
                              {"baud_rate", "r1_delay", "r2_delay", "r3_delay"});
            rig.tap->isHeard = [&rig, armed = true](const QByteArray &request) mutable {
                if (request.startsWith("S13") && std::exchange(armed, false))
                    rig.line->setPlugged(false);
                return true;
            };
            const Plan applied = rig.apply(rig.await(rig.instrument->prepare(wanted)).value()).value();
            QStringList statuses;
            for (const Change &change : applied.changes)
                statuses << change.setting.key + ' ' + nameOf(change.status);
            QCOMPARE(statuses,
                     QStringList({"r1_delay verified", "r2_delay unknown", "r3_delay not_sent", "baud_rate not_sent"}));
            rig.line->setPlugged(true);
            rig.clock.run(3s);
            VERIFY_OK(rig.set(goBack ? valuesToGoBack(applied) : wanted));
            QCOMPARE(rig.simulator().setting("r1_delay"), Value(goBack ? 10 : 11));
            QCOMPARE(rig.simulator().setting("r2_delay"), Value(goBack ? 0 : 22));
            QCOMPARE(rig.simulator().line().baud, goBack ? 19200 : 9600);
            QCOMPARE(rig.simulator().setting("a_sig1_mult"), Value(0.1012));
        }
    }

    void aReplayedLogIsWholeHoweverEarlyItIsDownloaded()
    {
        Rig rig("matis");
        rig.instrument->monitor().start(1s);
        rig.clock.run(200s);
        const Table seen = rig.download("faults").value();
        const Capture capture{{rig.instrument->connection()}, rig.instrument->link().trace().everything()};

        Replayed again(capture, rig.instrument->station().dialect());
        again.clock.run(3s);
        QVERIFY(seen.rowCount() > 2);
        QCOMPARE(again.clock.await(again.instrument->download("faults", {}))->times, seen.times);
    }

    void aReplayRepeatsDelaysSilencesAndDamage()
    {
        Rig rig("matis");
        rig.setFaults("lost=0.1,corrupt=0.1,late=0.05,echo,seed=5");
        rig.instrument->monitor().start(1s);
        rig.clock.run(40s);
        const Capture recorded{{rig.instrument->connection()}, rig.instrument->link().trace().everything()};
        const Capture capture = parseCapture(captureText(recorded).replace('\n', "\r\n")).value();
        QCOMPARE(captureText(capture), captureText(recorded));

        Replayed again(capture, rig.instrument->station().dialect());
        again.clock.run(40s);
        const QList<Frame> frames = again.instrument->link().trace().everything();
        QVERIFY(rig.instrument->link().counters().damaged() > 0 && rig.instrument->link().counters().timeouts() > 0);
        for (qsizetype index = 0; index < recorded.frames.size() - 5; ++index) {
            QCOMPARE(frames.at(index).bytes, recorded.frames.at(index).bytes);
            QVERIFY(std::chrono::abs(frames.at(index).replyTime - recorded.frames.at(index).replyTime) <= 2ms);
        }
        VERIFY_FAILS(parseCapture("fieldbench-capture 2\n"), InvalidFile, "newer");
        VERIFY_FAILS(parseCapture(captureHeader(capture.connections) + "2026-03-01T14:00:00.000Z > 0Z\n"), InvalidFile,
                     "Line 4");
    }

    // Each capture in tests/captures is replayed to its driver. Lines "# expect KEY=VALUE" say what it must then read.
    void capturesAreRegressionTests_data()
    {
        QTest::addColumn<QString>("path");
        const QFileInfoList files = QDir(SOURCE_DIR "/tests/captures").entryInfoList({"*.fbcap"});
        for (const QFileInfo &file : files)
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void capturesAreRegressionTests()
    {
        QFETCH(QString, path);
        const Result<Capture> capture = loadCapture(path);
        VERIFY_OK(capture);
        Connection connection = capture->connections.first();
        connection.port = "sim://replay";
        VirtualClock clock;
        const auto line = std::make_shared<SimulatedLine>(clock);
        line->setPaced(false);
        line->add(std::make_unique<Replay>(clock, *capture, (*instrumentType(connection.type))->dialect(connection)));
        Bench bench(clock);
        bench.addLine(connection.port, line);
        Instrument *instrument = bench.add(connection).value();
        QStringList seen;
        connect(&instrument->monitor(), &Monitor::reading, this, [&seen](const Reading &reading) {
            for (const Sample &sample : reading.samples)
                seen << sample.channel.key + '=' + Value(sample.value).toString();
        });
        instrument->monitor().start(1s);
        clock.run(10s + std::chrono::milliseconds(
                            std::min<qint64>(600'000, capture->frames.last().time - capture->frames.first().time)));
        QVERIFY2(!seen.isEmpty(), "the driver got no reading out of it");
        const QStringList expectations = QString::fromUtf8(contentsOf(path)).split('\n').filter("# expect ");
        for (const QString &expected : expectations)
            QVERIFY2(seen.contains(expected.mid(9).trimmed()), qPrintable(expected));
    }
};

FB_TEST(FilesTest)

} // namespace fb::test

#include "files_test.moc"
