#include "protocols/catalog.h"
#include "protocols/simulation/playback.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class PlaybackTest : public QObject
{
    Q_OBJECT

    static void workAsTheWindowDoes(Instrument &instrument)
    {
        instrument.keepSettingsFresh();
        instrument.checkUp().keepChecking();
        instrument.monitor().start(1s);
    }

    static Capture captureOf(const Rig &rig)
    {
        return {{rig.instrument->connection()}, rig.instrument->link().trace().everything(), localUtcOffset()};
    }

    /// A replay, three days after the recording.
    struct Player
    {
        explicit Player(const Capture &capture, Duration from = 0s)
            : playback(std::make_shared<Playback>(clock, capture, *capture.frames.first().dialect))
        {
            clock.jump(72h);
            playback->seek(playback->start() + from / 1ms);
            bench.addLine("sim://test", {playback, &playback->line()});
            instrument = bench.add(capture.connections.first()).value();
            workAsTheWindowDoes(*instrument);
        }

        [[nodiscard]] double current() const { return instrument->monitor().latest().value("current_a").value_or(-1); }

        QList<qint64> faultTimes() { return clock.await(instrument->download("faults")).value_or(Table()).times; }

        VirtualClock clock;
        std::shared_ptr<Playback> playback;
        Bench bench{clock};
        Instrument *instrument = nullptr;
    };

    /// The load is 20 A in the first minute, 60 A in the second, and 100 A in the third.
    static Capture threeMinutes()
    {
        Rig rig("matis");
        workAsTheWindowDoes(*rig.instrument);
        for (const int load : {20, 60, 100}) {
            rig.control("load", load);
            rig.clock.run(60s);
        }
        return captureOf(rig);
    }

private slots:

    void aPauseHoldsTheValuesWithoutMakingThemStale()
    {
        Player player(threeMinutes());
        player.clock.run(10s);
        player.playback->clock().setPaused(true);
        player.clock.run(100s);
        QCOMPARE(player.current(), 20);
        QCOMPARE((player.playback->position() - player.playback->start()) / 1000, 10);
    }

    void workEndsAPause()
    {
        Player player(threeMinutes());
        player.clock.run(10500ms);
        player.playback->clock().setPaused(true);
        VERIFY_OK(player.clock.await(player.instrument->readSettings()));
    }

    void speedLosesNoReading()
    {
        Player player(threeMinutes());
        int readings = 0;
        connect(&player.instrument->monitor(), &Monitor::reading, this, [&readings] { ++readings; });
        player.playback->clock().setSpeed(20);
        player.clock.run(7500ms);
        QCOMPARE(player.current(), 100);
        QVERIFY2(readings >= 147, qPrintable(QString::number(readings)));
    }

    void itCanStartAnywhere()
    {
        const Capture capture = threeMinutes();
        Player player(capture, 90s);
        player.clock.run(5s);
        QCOMPARE(player.current(), 60);
        QCOMPARE(
            (player.instrument->monitor().latest().time.toMSecsSinceEpoch() - capture.frames.first().time) / 10'000, 9);
    }

    // A write is followed by many reads of the setpoint, with the same request as the poll's.
    void flowAndSetpointAreOfOnePoll()
    {
        using Pair = std::pair<double, double>;
        const auto note = [this](Instrument &instrument, QMap<qint64, Pair> &seen) {
            connect(&instrument.monitor(), &Monitor::reading, this, [&seen](const Reading &reading) {
                seen[reading.time.toMSecsSinceEpoch()] = {reading.value("flow").value_or(-1),
                                                          reading.value("setpoint").value_or(-1)};
            });
        };
        QMap<qint64, Pair> recorded;
        Rig rig("sierra");
        note(*rig.instrument, recorded);
        workAsTheWindowDoes(*rig.instrument);
        for (const char *frame : {"!Setr2.0", "!Setr1.1", "!Setr3.0"}) {
            rig.clock.run(10300ms);
            VERIFY_OK(rig.sendRaw(rig.instrument->station().dialect().complete(frame, std::nullopt).value()));
        }
        rig.clock.run(10s);
        for (const Duration from : {0ms, 3400ms, 7900ms}) {
            QMap<qint64, Pair> replayed;
            Player player(captureOf(rig), from);
            note(*player.instrument, replayed);
            player.clock.run(30s);
            QVERIFY(replayed.size() > 25);
            for (const auto &[time, values] : replayed.asKeyValueRange())
                QVERIFY(std::count(recorded.lowerBound(time - 1600), recorded.upperBound(time + 1600), values) > 0);
        }
    }

    void itShowsTheClockErrorThatWasSeen_data()
    {
        QTest::addColumn<QString>("type");
        for (const char *type : {"matis", "ebam", "ebam-modbus"})
            QTest::newRow(type) << type;
    }

    void itShowsTheClockErrorThatWasSeen()
    {
        QFETCH(QString, type);
        Rig rig(type);
        workAsTheWindowDoes(*rig.instrument);
        rig.clock.run(50s);
        const qint64 seen = rig.instrument->monitor().clockError().value().seconds.value();
        Player player(captureOf(rig), 20s);
        player.clock.run(200s);
        QVERIFY(std::abs(player.instrument->monitor().clockError().value().seconds.value() - seen) <= 1);
    }

    void aClockIsJudgedInTheZoneOfTheSite()
    {
        Capture capture = threeMinutes();
        const auto errorIn = [&capture] {
            Player player(capture);
            player.clock.run(5s);
            return player.instrument->monitor().clockError().value().seconds.value();
        };
        const qint64 here = errorIn();
        *capture.utcOffset += 3600;
        QCOMPARE(errorIn(), here - 3600);
    }

    // Polls and check-ups read the shown fault with the same request as a walk through the log does.
    void theFaultLogIsWholeWheneverAndHoweverOftenItIsDownloaded()
    {
        Rig rig("matis");
        workAsTheWindowDoes(*rig.instrument);
        rig.clock.run(40s);
        const QList<qint64> seen = rig.download("faults")->times;
        rig.clock.run(40s);
        QVERIFY(seen.size() > 2);
        Player player(captureOf(rig));
        for (const Duration wait : {3s, 0s, 25s, 900s}) {
            player.clock.run(wait);
            QCOMPARE(player.faultTimes(), seen);
        }
    }

    void aUnitHasNoValuesBeforeItWasConnected()
    {
        Rig rig("matis");
        rig.line->add(instrumentType("matis").value()->makeSimulator(rig.clock, factoryConnection("matis", {}, 2)));
        rig.bench.add(factoryConnection("matis", {}, 2)).value()->monitor().start(1s);
        rig.clock.run(60s);
        workAsTheWindowDoes(*rig.instrument);
        rig.clock.run(30s);
        Player player(captureOf(rig));
        player.clock.run(40s);
        QCOMPARE(player.current(), -1);
        player.clock.run(40s);
        QVERIFY(player.current() > 0);
    }

    void aStretchWithoutPollingIsKnown()
    {
        Capture capture = threeMinutes();
        const qint64 start = capture.frames.first().time;
        capture.frames.removeIf(
            [start](const Frame &frame) { return frame.polling && (frame.time - start) / 60'000 == 1; });
        Player player(capture, 80s);
        QCOMPARE((player.playback->endOfGap(1).value_or(0) - start) / 1000, 120);
        player.clock.run(45s);
        QVERIFY(!player.playback->endOfGap(1));
    }
};

FB_TEST(PlaybackTest)

} // namespace fb::test

#include "playback_test.moc"
