#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "tests/support/testing.h"

namespace fb::test {

/// Which hours count, and what is said about the others.
class HourlyDataTest : public QObject
{
    Q_OBJECT

    static constexpr qint64 hour = ebam::hourMs;

    /// A day of 10 µg/m³, from 01:00 to 00:00, with 1000 under these statuses in its first hours.
    static Table dayWith(const QList<int> &statuses)
    {
        Table table{Table::Stamps::Wall, {{"conc_hr", {}, "µg/m³"}, {"status"}}};
        for (int row = 0; row < 24; ++row)
            table.append((row + 1) * hour, {row < statuses.size() ? 1000 : 10, statuses.value(row)});
        return table;
    }

    static QStringList dayOf(const Table &log, const ebam::DataRule &rule = {})
    {
        const Table days = ebam::dailyMeans(ebam::HourlyData::of(log, rule).value());
        return {days.cellText(0, 0), days.cellText(0, 1), days.cellText(0, 3), days.cellText(0, 4)};
    }

private slots:

    void sixStatusesAreLeftOut()
    {
        QCOMPARE(
            dayOf(dayWith({1, 2, 16, 256, 512, 16 | 4})),
            QStringList({"10.0", "18", "",
                         "Flow failure 2 h, Tape break 1 h, Beta detector 1 h, Short sample 1 h, Maintenance 1 h"}));
        QCOMPARE(dayOf(dayWith({128 | 256})),
                 QStringList({"10.0", "21", "", "Suspect after a power failure 2 h, Power failure 1 h"}));
    }

    void theOthersCountWithARemark()
    {
        QCOMPARE(
            dayOf(dayWith({4, 8, 32, 64 | 4})),
            QStringList({"175.0", "24",
                         "Counts: Sensor range 2 h, Tape advance 1 h, Vane failure 1 h, Digital link down 1 h", ""}));
    }

    void aDayOfFlowFailureIsNotComplete()
    {
        QCOMPARE(dayOf(dayWith(QList<int>(24, 16))),
                 QStringList({"", "0", "Fewer than 18 valid hours", "Flow failure 24 h"}));
    }

    void theRuleCanBeChanged()
    {
        ebam::DataRule rule;
        VERIFY_OK(rule.setLeftOut("sensor_range"));
        QCOMPARE(dayOf(dayWith({4, 128}), rule).mid(1, 1), QStringList{"23"});
        VERIFY_FAILS(rule.setLeftOut("sensor"), InvalidValue, "sensor");
    }

    void anExclusionHasItsReasonEverywhere()
    {
        const ebam::DataRule rule{
            .exclusions = {ebam::Exclusion::parse("1970-01-01T01:00/1970-01-01T02:00/Mowing / raking").value()}};
        const Table log = dayWith({0, 0});
        QCOMPARE(dayOf(log, rule), QStringList({"10.0", "22", "", "Excluded by hand 2 h"}));
        QCOMPARE(ebam::HourlyData::of(log, rule)->lostPeriods().first().cause, "Excluded by hand: Mowing / raking");
        QVERIFY(ebam::zeroTest(log, rule, 0)->summary().contains("Mowing"));
        QCOMPARE(ebam::markedLog(log, rule).records.column("remarks")->texts.first(),
                 "Left out: Excluded by hand (Mowing / raking)");
        VERIFY_FAILS(ebam::Exclusion::parse("1970-01-01/1970-01-02/ "), InvalidValue, "reason");
        VERIFY_FAILS(ebam::Exclusion::parse("1970-01-03/1970-01-02/x"), InvalidValue, "before it begins");
    }

    void aRuleSurvivesBeingKept()
    {
        const ebam::DataRule rule{5, false, {{{60}, {120}, "“why”"}}, false, true, "mg/m³"};
        Annotations annotations;
        rule.keepIn(annotations, {});
        QCOMPARE(ebam::DataRule::of(annotations.all(), {}), rule);
    }

    void aFaultWithinAnHourOfMinuteRecordsSpoilsThatHourAlone()
    {
        Table log{Table::Stamps::Wall, {{"conc_hr", {}, "µg/m³"}, {"status"}}};
        for (int minute = 60; minute <= 24 * 60; ++minute) // the hour from 10:00 shows from 11:00 on
            log.append(minute * 60'000LL, {minute / 60 == 11 ? 1000 : 10, minute == 10 * 60 + 20 ? 16 : 0});
        QCOMPARE(dayOf(log), QStringList({"10.0", "23", "", "Flow failure 1 h"}));
    }

    void anHourWhoseStatusIsUnknownDoesNotCount()
    {
        Table log = dayWith({0});
        log.columns.last().numbers.first() = std::nan("");
        QCOMPARE(dayOf(log).last(), "Status unknown 1 h");
    }

    void theEpaTruncatesWhereWeRound()
    {
        Table log = dayWith({});
        log.columns.first().numbers.first() = 12;
        QCOMPARE(dayOf(log).first(), "10.1");
        QCOMPARE(dayOf(log, {.truncates = true}).first(), "10.0");
        log.columns.first().numbers.fill(2.3); // whose sum is a little under 55.2 in binary
        QCOMPARE(dayOf(log, {.truncates = true}).first(), "2.3");
    }

    void missingHoursAreAPeriodOfTheirOwn()
    {
        const ebam::HourlyData data = ebam::HourlyData::of(dayWith({16, 16}).select({0, 1, 2, 20}), {}).value();
        QCOMPARE(data.completeness().text(),
                 "9.5 % complete: 2 of 21 hours count. Lost: No record 17 h, Flow failure 2 h.");
        QCOMPARE(data.lostPeriodTable().column("hours")->numbers, QList<double>({2, 17}));
    }

    void aFaultyValueIsNotCharted()
    {
        const Table charted = ebam::withoutFaultyValues(dayWith({256, 4}), {});
        QCOMPARE(charted.cellText(0, 0) + '|' + charted.cellText(1, 0), "|1000");
    }

    void alarmDetailsHaveNamesAndUnits()
    {
        const Table alarms =
            ebam::alarmTable({"2016-01-25 17:10:02,SENSOR RANGE,FLOW2,6.0",
                              "2016-01-25 17:10:02, SENSOR RANGE, AT, -50.0",
                              "2016-01-25 17:10:02, TAPE ADVANCE, 250.0", "2016-01-25 17:10:02,TAPE BREAK,12"})
                .value();
        QCOMPARE(alarms.column("details")->texts,
                 QStringList({"Sheath flow (FLOW2) at 6.0 lpm", "Air temperature (AT) at -50.0 °C",
                              "Pressure drop 250.0 mmHg", "12"}));
    }
};

FB_TEST(HourlyDataTest)

} // namespace fb::test

#include "hourly_data_test.moc"
