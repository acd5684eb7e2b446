#include "protocols/ebam/ebam_codec.h"
#include "protocols/model/download_mark.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

/// Downloads of part of a log, also after the monitor's clock was set back.
class ClockSetBackTest : public QObject
{
    Q_OBJECT

    static WallTime lastOf(const Table &log) { return {log.times.last() / 1000}; }

private slots:

    void nothingLoggedSinceIsMissed_data()
    {
        QTest::addColumn<int>("hoursBack");
        QTest::addColumn<int>("hoursRun");
        QTest::newRow("still behind") << 30 << 3;
        QTest::newRow("just caught up") << 3 << 3;
        QTest::newRow("past it again") << 5 << 12;
        QTest::newRow("daylight saving") << 1 << 4;
    }

    void nothingLoggedSinceIsMissed()
    {
        QFETCH(int, hoursBack);
        QFETCH(int, hoursRun);
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const Table before = rig.download("data").value();
        rig.simulator().receive(
            ebam::encodeCommand("DT " + WallTime{lastOf(before).seconds - hoursBack * 3600LL + 600}.text().toLatin1()));
        rig.clock.run(std::chrono::hours(hoursRun));
        const Table since = rig.download("data", queryAfter(lastOf(before))).value();
        QCOMPARE(since.rowCount(), hoursRun);
        QVERIFY(since.note.contains("set back"));
        QCOMPARE(rig.download("data").value().rowCount(), before.rowCount() + hoursRun);
    }

    void recordsOfAClockThatWasWrongForAWhileAreNotMissed()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const WallTime last = lastOf(rig.download("data").value());
        for (const qint64 hours : {-1000, 3}) {
            rig.simulator().receive(
                ebam::encodeCommand("DT " + WallTime{last.seconds + hours * 3600 + 600}.text().toLatin1()));
            rig.clock.run(3h);
            VERIFY_OK(rig.identify());
        }
        QCOMPARE(rig.download("data", queryAfter(last)).value().rowCount(), 6);
    }

    void alarmsAfterAStepBackAreGivenOrNamed()
    {
        constexpr qint64 hour = 3'600'000;
        Table alarms{Table::Stamps::Wall, {{.key = "alarm", .isText = true}}};
        for (const qint64 stamp : {90, 100, 95, 96})
            alarms.append(stamp * hour, {"TAPE BREAK"});
        QCOMPARE(alarms.eventsSince(102 * hour).times, QList({95 * hour, 96 * hour}));
        QCOMPARE(alarms.eventsSince(200 * hour).rowCount(), 0);
        QVERIFY(alarms.eventsSince(200 * hour).note.contains("set back"));
    }

    void withoutThatOnlyTheNewRecordsAreFetched()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const Table before = rig.download("data").value();
        rig.clock.run(2h);
        const qsizetype wholeDownloads = rig.tap->count("4 2000-");
        const Table since = rig.download("data", queryAfter(lastOf(before))).value();
        QCOMPARE(since.rowCount(), 2);
        QCOMPARE(since.note, "");
        QCOMPARE(rig.tap->count("4 2000-"), wholeDownloads);
        QCOMPARE(joined(since, before).rowCount(), before.rowCount() + 2);
    }

    void joiningKeepsRecordsThatShareAStamp()
    {
        Table old{Table::Stamps::Wall, {{"conc_hr"}}};
        Table fresh = old;
        for (const int stamp : {1, 2, 3})
            old.append(stamp, {10});
        fresh.append(2, {20});
        fresh.append(3, {10});
        QCOMPARE(joined(fresh, old).column("conc_hr")->numbers, QList<double>({10, 10, 20, 10}));
    }

    void theMarkNeverJumpsOverRecordsThatWereNotDownloaded()
    {
        Table rows{Table::Stamps::Wall};
        rows.times = {50'000, 60'000};
        QCOMPARE(markAfter({}, {.hours = 1}, rows), WallTime{60});
        QCOMPARE(markAfter(WallTime{10}, {.hours = 1}, rows), WallTime{10});
        QCOMPARE(markAfter(WallTime{10}, queryAfter({10}), rows), WallTime{60});
        rows.incomplete = Error();
        QCOMPARE(markAfter(WallTime{10}, {}, rows), WallTime{10});
    }
};

FB_TEST(ClockSetBackTest)

} // namespace fb::test

#include "clock_set_back_test.moc"
