#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/simulator/ebam_simulator.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class EbamTest : public QObject
{
    Q_OBJECT

    static bool sameRows(const Table &a, const Table &b)
    {
        bool same = a.times == b.times;
        for (qsizetype row = 0; same && row < a.rowCount(); ++row) {
            for (qsizetype column = 0; column < a.columns.size(); ++column)
                same = same && a.cell(row, column) == b.cell(row, column);
        }
        return same;
    }

    static Table hourly(const QList<std::pair<Value, int>> &rows)
    {
        Table table{Table::Stamps::Wall, {{"conc_hr", {}, "µg/m³"}, {"status"}}};
        for (const auto &[value, status] : rows)
            table.append((table.rowCount() + 1) * 3'600'000, {value, status});
        return table;
    }

    static Table daysOf(const Table &log, bool stampsEnd)
    {
        return ebam::dailyMeans(ebam::HourlyData::of(log, {.stampsEnd = stampsEnd}).value());
    }

private slots:

    void connectsFromTerminalMode()
    {
        Rig rig("ebam");
        QVERIFY(rig.sendRaw("\r\r\r").value().join().contains('*'));
        QVERIFY(rig.sendRaw("K\r").value().join().contains("K 1.063\r\n"));
        QCOMPARE(rig.identify().value().serial, "SIM16264");
    }

    void anotherMetOneModelIsRefused()
    {
        Rig rig("ebam");
        rig.tap->script[ebam::encodeCommand("RV 1")] = ebam::encodeLine("RV 1 ES-405, 83904, R1.2.0.0a");
        VERIFY_FAILS(rig.identify(), WrongInstrument, "ES-405");
        rig.tap->script[ebam::encodeCommand("RV 1")] = ebam::encodeLine("RV 1 E-BAM, 83231, R2.0.2");
        VERIFY_FAILS(rig.identify(), WrongInstrument, "not an E-BAM PLUS");
    }

    void aUnitChangedAtTheMonitorIsNoticedBeforeAnyValueIsShown()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const double micrograms = rig.read().value().value("conc_hr").value();
        rig.simulator().receive(ebam::encodeCommand("CU 1"));
        rig.clock.run(1s);
        const Reading reading = rig.read().value();
        QCOMPARE(reading.find("conc_hr")->channel.unit, "mg/m³");
        QCOMPARE(reading.value("conc_hr"), micrograms / 1000);
    }

    void statusBitsAreNamedAndPowerFailureMakesDataSuspect()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.control("status", 1 + 128);
        const Reading broken = rig.read().value();
        QCOMPARE(broken.find("status")->flags, QStringList({"tape_break", "power_failure"}));
        QVERIFY(!broken.value("conc_rt"));
        rig.control("status", 0);
        QCOMPARE(rig.read()->find("conc_rt")->flags, QStringList{"suspect"});
        rig.clock.run(121min);
        QVERIFY(rig.read()->find("conc_rt")->flags.isEmpty());
    }

    void lockedWritesSaySoAndWorkOnceUnlocked()
    {
        Rig rig("ebam");
        rig.control("locked", "on");
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(rig.set({{"k_factor", 1}}), Locked, "password");
        VERIFY_FAILS(rig.perform("clear_data"), Locked, "password");
        VERIFY_FAILS(rig.perform("sync_clock"), Locked, "password");
        VERIFY_FAILS(rig.perform("unlock", {{"password", "9999"}}), Locked, "did not accept");
        VERIFY_OK(rig.perform("unlock", {{"password", "1234"}}));
        VERIFY_OK(rig.set({{"k_factor", 1}}));
    }

    void aBaudChangeIsFollowedOrTheMonitorIsFoundAgain()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"baud", 38400}}));
        QCOMPARE(rig.instrument->connection().line.baud, 38400);
        rig.tap->isHeard = [](const QByteArray &request) { return !request.contains("SB 9"); };
        QVERIFY(rig.set({{"baud", 115200}}).error().text().contains("still answers on sim://test, 38400"));
        VERIFY_OK(rig.read());
    }

    void theClockIsSetInTheMonitorsOwnZone()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"time_zone", "+08:13"}}));
        QVERIFY(rig.consequence("sync_clock").contains("2026-03-01 22:13"));
        QVERIFY(rig.perform("sync_clock")->verified);
        QCOMPARE(rig.tap->count("DT 2026-03-01 22:13:0"), 1);
    }

    void startStopAndReports()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        QVERIFY(rig.perform("stop")->text.contains("UNIT OFF"));
        QVERIFY(rig.perform("start")->text.contains("STARTING"));
        QCOMPARE(rig.perform("settings_report")->details.value("K"), Value("1.063"));
        QCOMPARE(rig.perform("versions")->text.count('\n'), 2);
    }

    void settingsThatTheMonitorLacksAreEmptyAndStopNothing()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [](const QByteArray &request) {
            return !request.contains("TPER*") || request.contains("RTPER");
        };
        const Values values = rig.await(rig.instrument->readSettings()).value();
        QVERIFY(values.value("tape_period").isNull());
        QCOMPARE(values.value("realtime_period"), Value(60));
    }

    void downloadsByRangeLeaveThePointerAlone()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const Table all = rig.download("data").value();
        QCOMPARE(all.rowCount(), 96);
        QCOMPARE(rig.download("data", {.hours = 5})->rowCount(), 5);
        QCOMPARE(rig.download("data", {.since = WallTime{all.times.at(90) / 1000}})->times, all.times.mid(90));
        QCOMPARE(rig.download("data", {.since = WallTime{all.times.last() / 1000 + 1}})->rowCount(), 0);
        QCOMPARE(all.column("remarks")->texts.mid(34, 4),
                 QStringList({"Power failure, suspect", "suspect", "suspect", ""}));
        const Table afterFailure = rig.download("data", {.since = WallTime{all.times.at(35) / 1000}}).value();
        QCOMPARE(ebam::zeroTest(afterFailure.between(0, all.times.at(40)), {}, 0)->hours, 4);
        QCOMPARE(rig.effects("new_data_pointer"), 0);
    }

    void aDamagedDownloadLosesAndDoublesNothing()
    {
        for (quint32 seed = 1; seed <= 8; ++seed) {
            Rig rig("ebam");
            VERIFY_OK(rig.identify());
            const Table clean = rig.download("data").value();
            const Table alarms = rig.download("alarms").value();
            QRandomGenerator random(seed);
            rig.tap->alter = [&random](const QByteArray &request, QByteArray reply) {
                if (!request.startsWith("\x1b"
                                        "4 ") &&
                    !request.startsWith("\x1b"
                                        "7"))
                    return reply;
                for (qsizetype hits = 1 + reply.size() / 2000; hits > 0 && random.bounded(4) > 0; --hits)
                    reply[random.bounded(int(reply.size()))] = '?';
                return random.bounded(4) == 0 ? reply.left(random.bounded(int(reply.size()))) : reply;
            };
            const Table again = rig.download("data").value();
            QVERIFY(!again.incomplete && sameRows(again, clean));
            const Result<Table> alarmsAgain = rig.download("alarms");
            QVERIFY(!alarmsAgain || sameRows(*alarmsAgain, alarms));
        }
    }

    void aLineThatVanishesWholeIsFetchedAgain()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->alter = [first = true](const QByteArray &request, const QByteArray &reply) mutable {
            QByteArrayList lines = reply.split('\n');
            if (request.contains("4 2000") && std::exchange(first, false))
                lines.removeAt(20);
            return lines.join('\n');
        };
        QCOMPARE(rig.download("data")->rowCount(), 96);
    }

    void cancelReturnsAtOnceAndNothingIsSentDuringTheReport()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const ProgressPtr progress = makeProgress();
        const Task<Table> download = rig.instrument->download("data", {}, progress);
        rig.clock.run(4s);
        progress->cancel();
        const Table part = rig.await(download).value();
        QVERIFY(part.incomplete && part.rowCount() > 10 && part.rowCount() < 50);
        const Task<Reading> next = rig.instrument->monitor().read();
        rig.clock.run(3s);
        QCOMPARE(rig.tap->count("RQ"), 0);
        VERIFY_OK(rig.await(next));
    }

    void theBinaryDownloadEqualsTheText()
    {
        for (const char *flavour : {"checksum", "crc", "1k"}) {
            Rig rig("ebam");
            rig.control("xmodem", flavour);
            VERIFY_OK(rig.identify());
            const Table text = rig.download("data").value();
            rig.instrument->monitor().start(1s);
            rig.setFaults("corrupt=0.1,lost=0.05,seed=3");
            const Table binary = rig.download("data", {.binary = true}).value();
            QCOMPARE(binary.note, "");
            QVERIFY(sameRows(binary, text));
            QCOMPARE(rig.tap->count("4 2000"), 1);
        }
    }

    void theBinaryDownloadFallsBackIfItsEpochIsWrong()
    {
        Rig rig("ebam");
        rig.control("binary_epoch", 2000);
        VERIFY_OK(rig.identify());
        const Table table = rig.download("data", {.binary = true}).value();
        QVERIFY(table.note.contains("text form was used"));
        QVERIFY(table.isoTime(95).startsWith("2026-0"));
    }

    void clearingIsVerifiedAndSentOnce()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->alter = [](const QByteArray &request, const QByteArray &reply) {
            return request.contains(" Y*") ? QByteArray() : reply;
        };
        QVERIFY(rig.perform("clear_data")->verified && rig.perform("clear_alarms")->verified);
        QCOMPARE(rig.tap->count(" Y*"), 2);
        QCOMPARE(rig.download("data")->rowCount(), 0);
        QCOMPARE(rig.download("alarms")->rowCount(), 0);
        rig.setFaults("lost");
        QVERIFY(!rig.download("alarms")); // silence is not an empty log
    }

    void aRefusalIsNoEmptyLog()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->script[ebam::encodeCommand("4")] = ebam::encodeLine("Busy");
        QCOMPARE(rig.download("data").value().rowCount(), 96); // by range
        rig.addQuirks("refused:4");
        VERIFY_FAILS(rig.download("data"), BadReply, "?");

        VERIFY_FAILS(rig.perform("clear_data"), OutcomeUnknown, "Busy");
        for (const char *command : {"7", "CA Y", "RS"})
            rig.tap->script[ebam::encodeCommand(command)] = ebam::encodeLine("Locked");
        VERIFY_FAILS(rig.download("alarms"), BadReply, "Locked");
        VERIFY_FAILS(rig.perform("clear_alarms"), OutcomeUnknown, "Locked");
        VERIFY_FAILS(rig.perform("settings_report"), BadReply, "Locked");
    }

    void silenceBeforeAndAfterProvesNoClearing()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [](const QByteArray &request) {
            return !request.contains(" Y*") && request != ebam::encodeCommand("4") &&
                   request != ebam::encodeCommand("7");
        };
        VERIFY_FAILS(rig.perform("clear_data"), OutcomeUnknown, "may be locked");
        VERIFY_FAILS(rig.perform("clear_alarms"), OutcomeUnknown, "may be locked");
    }

    void anAlarmWithAnImpossibleTimeIsKept()
    {
        const Table alarms =
            ebam::alarmTable({"Alarm Report", "Location, 1, U16264", "Time,Alarm", "2016-00-00 17:10:02,TAPE BREAK,12"})
                .value();
        QCOMPARE(alarms.times, {Table::noTime});
        QCOMPARE(alarms.cellText(0, 0), "TAPE BREAK");
        QCOMPARE(ebam::alarmTable({"Alarm Report", "Time,Alarm"}).value().rowCount(), 0);
    }

    void recordsWithinTheHourHoldTheHourBefore()
    {
        Table table{Table::Stamps::Wall, {{"conc_hr", {}, "µg/m³"}}};
        for (qint64 quarter = 4; quarter < 100; ++quarter) // from 01:00 to 00:45
            table.append(quarter * 900'000, {quarter < 96 ? 10 : 34});
        QCOMPARE(daysOf(table, false).cell(0, 0), Value(11));
    }

    void modbusFollowsAByteOrderThatAnotherMasterChanges()
    {
        Rig rig("ebam-modbus");
        QCOMPARE(rig.identify().value(), (Identity{"E-BAM PLUS", "SIM16264", "R1.1.2"}));
        for (const int order : {1, 4, 3, 2}) {
            rig.control("byte_order", order);
            QCOMPARE(rig.read()->value("beta"), 6150);
        }
        QCOMPARE(rig.download("data")->rowCount(), 1);
        QVERIFY(rig.perform("sync_clock")->verified);
    }

    void dailyMeansNeed18HoursAndRespectTheStampMode()
    {
        QList<std::pair<Value, int>> rows(48, {10, 0}); // from 01:00 to 00:00 two days on
        rows[23].first = 34;
        for (int hour = 24; hour < 28; ++hour)
            rows[hour].first = Value();
        rows[30].second = 128; // this one and the next two are suspect, which leaves 17
        const Table ending = daysOf(hourly(rows), true);
        QCOMPARE(ending.rowCount(), 2);
        QCOMPARE(ending.cell(0, 0), Value(11));
        QCOMPARE(ending.cell(1, 0), Value());
        QCOMPARE(ending.cell(1, 1), Value(17));
        QCOMPARE(daysOf(hourly(rows), false).cell(0, 0), Value(10));
    }

    void theZeroTestAllowsForTheBackgroundInForce()
    {
        QList<std::pair<Value, int>> rows;
        for (int hour = 0; hour < 72; ++hour)
            rows.append({hour % 2 == 0 ? -5 : 1, 0});
        const ebam::ZeroTest test = ebam::zeroTest(hourly(rows), {}, 0.001).value();
        QCOMPARE(test.mean, -2);
        QCOMPARE(test.sigma, 3);
        QCOMPARE(test.background, 0.003);
        QVERIFY(test.passed());
        QVERIFY(!ebam::zeroTest(hourly(rows.mid(1)), {}, 0)->passed());
    }
};

FB_TEST(EbamTest)

} // namespace fb::test

#include "ebam_test.moc"
