#include "protocols/catalog.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/modbus/modbus_codec.h"
#include "protocols/model/assessment.h"
#include "protocols/model/settings_matrix.h"
#include "protocols/model/unit_names.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

namespace fb::test {

/// What each unit says is wrong with it.
class CheckUpTest : public QObject
{
    Q_OBJECT

    static QList<Finding> check(Rig &rig)
    {
        if (!rig.instrument->isOnline())
            rig.identify().value();
        rig.await(rig.instrument->checkUp().run({.settings = true, .logs = true})).value();
        return rig.instrument->checkUp().assessment().findings;
    }

    /// An empty one if there is none.
    static Finding findingOf(Rig &rig, const QString &key)
    {
        const QList<Finding> findings = check(rig);
        return findByKey(findings, key) ? *findByKey(findings, key) : Finding();
    }

    static QStringList openKeys(Rig &rig)
    {
        check(rig);
        return keysOf(rig.instrument->checkUp().assessment().openPoints());
    }

    static void atKeypad(Rig &rig, const QByteArray &request)
    {
        rig.tap->alter = [](const QByteArray &, const QByteArray &) { return QByteArray(); };
        rig.tap->inner->receive(request);
        rig.clock.run(1s);
        rig.tap->alter = {};
    }

    static void setRegister(Rig &rig, quint16 address, quint16 word)
    {
        atKeypad(rig, rtu::encode({1, modbus::Function::WriteRegister, address, 1, {word}}));
    }

private slots:

    void checkingWritesNothing()
    {
        for (const InstrumentType &type : catalog()) {
            if (!type.assess)
                continue;
            Rig rig(type.key);
            check(rig);
            QVERIFY(rig.instrument->checkUp().isComplete());
            for (const QByteArray &request : std::as_const(rig.tap->requests))
                QVERIFY2(rig.instrument->station().dialect().isRead(request), request.toHex().constData());
        }
    }

    void soundUnitsHaveNoOpenPoints()
    {
        for (const char *type : {"matis", "thornton", "sierra", "ebam-modbus"}) {
            Rig rig(type);
            QCOMPARE(openKeys(rig), QStringList());
        }
    }

    void aTripIsToldAgainstTheSettingsAndByTheRightTime()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        setRegister(rig, 0x0401, 25); // a year behind
        rig.control("load", 297);
        rig.clock.run(10min);
        const Finding trip = findingOf(rig, "tripped");
        QCOMPARE(trip.severity, Severity::Fault);
        QVERIFY2(trip.text.startsWith("Overload on phase A today at ") &&
                     trip.text.endsWith(": 297 A against Ir1 160 A."),
                 qPrintable(trip.text));
        QVERIFY2(trip.advice.contains("corrected for its clock, which was 365 d"), qPrintable(trip.advice));

        // Neither a new Ir1 nor the right time changes what has happened.
        VERIFY_OK(rig.set({{"ir1", 200}}));
        VERIFY_OK(rig.perform("sync_clock"));
        QCOMPARE(findingOf(rig, "tripped").text, trip.text);
        QVERIFY(findingOf(rig, "clock_drift").key.isEmpty());
    }

    void aBreakerThatWasOpenedHasNotTripped()
    {
        for (const char *map : {"2018", "legacy"}) {
            Rig rig("matis", {{"map", map}});
            check(rig);
            VERIFY_OK(rig.perform("open"));
            QCOMPARE(openKeys(rig), QStringList{"breaker_open"});
        }
    }

    void repeatedTripsComeFromADownloadOrFromEarlierVisits()
    {
        Rig rig("matis");
        QVERIFY(findingOf(rig, "repeated_trips").key.isEmpty());
        const Table log = rig.download("faults").value();
        QCOMPARE(findingOf(rig, "repeated_trips").text, "It has tripped at least 3 times in 30 days.");

        Rig later("matis");
        later.instrument->checkUp().setHistory(UnitHistory{.visits = {{.time = later.clock.utc(), .events = log}}});
        QCOMPARE(findingOf(later, "repeated_trips").text, "It has tripped at least 3 times in 30 days.");
    }

    void tripsAreDatedByTheClockThatAnEarlierVisitFound()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        setRegister(rig, 0x0401, 25); // a year behind
        QList<QDateTime> trips;
        for (int trip = 0; trip < 3; ++trip) {
            trips << rig.clock.utc();
            rig.control("load", 3000);
            rig.clock.run(10min);
            rig.control("load", 50);
            VERIFY_OK(rig.perform("reset"));
            VERIFY_OK(rig.perform("close"));
        }
        check(rig);
        VERIFY_OK(rig.perform("sync_clock"));
        check(rig);
        const QDateTime left = rig.clock.utc();
        const PastVisit visit{.time = left, .clocks = rig.instrument->checkUp().observation().seen.clockPeriods(left)};

        const Observation next{.seen = {.clockFound = ClockError{0}, .past = UnitHistory{.visits = {visit}}.past()},
                               .downloaded = rig.download("faults").value(),
                               .now = left.addDays(2)};
        for (qsizetype trip = 0; trip < 3; ++trip) {
            const std::optional<QDateTime> moment = next.momentOf(next.downloaded.times.last(3).at(trip));
            QVERIFY(moment && std::abs(moment->secsTo(trips.at(trip))) < 10);
        }
        QVERIFY(keysOf(assess(rig.instrument->type(), next).findings).contains("repeated_trips"));
    }

    void aStampIsDatedOnlyByAPeriodThatItFits()
    {
        const QDateTime set({2026, 3, 1}, {12, 0}, Qt::UTC);
        const auto dated = [&set](ClockError found, qint64 hours) {
            const QList<ClockPeriod> periods{{set, found, 0}, {set.addDays(1), {0}, 0}};
            return momentIn(periods, set.addSecs(hours * 3600).toMSecsSinceEpoch()).value_or(QDateTime());
        };
        QCOMPARE(dated({-7200}, 5), set.addSecs(5 * 3600LL));
        QCOMPARE(dated({-7200}, -5), set.addSecs(-3 * 3600LL));
        QCOMPARE(dated({-7200}, -1), QDateTime()); // the clock never showed that hour
        QCOMPARE(dated({-7200}, 30), QDateTime());
        QCOMPARE(dated({}, -5), QDateTime());
    }

    void theLastTripStaysTheLastAfterTheClockWasSetBack()
    {
        for (const char *ends : {"stop", "blank"}) {
            Rig rig("matis");
            VERIFY_OK(rig.identify());
            rig.control("log_ends", ends);
            setRegister(rig, 0x0401, 25);
            rig.control("load", 3000);
            rig.clock.run(1min);
            const QString told = findingOf(rig, "tripped").text;
            QCOMPARE(rig.download("faults")->column("type")->numbers, QList<double>({9, 2, 6, 5, 21}));
            QCOMPARE(findingOf(rig, "tripped").text, told);
        }
    }

    void tripsOfEarlierConnectionsCount()
    {
        Observation recorded;
        for (int row = 0; row < 4; ++row) {
            Rig next("matis");
            next.control("log_cursor", row);
            next.instrument->checkUp().recall(recorded);
            QCOMPARE(findingOf(next, "repeated_trips").key.isEmpty(), row < 3);
            recorded = next.instrument->checkUp().observation();
        }
    }

    void aFailureStandsUntilWhatFailedHasPassed()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const auto failures = [&rig] { return openKeys(rig).count("test_failed"); };
        const auto isDueNextTime = [&rig] {
            const PastVisit visit{.time = rig.clock.utc(), .tests = rig.instrument->checkUp().observation().tests};
            const Observation next{.seen = {.past = UnitHistory{.visits = {visit}}.past()}, .now = visit.time};
            return keysOf(assess(rig.instrument->type(), next).findings).contains("check_due");
        };
        rig.run("audit", {{"flow", 15}, {"flow_reading", 16.7}});
        rig.run("audit", {{"temperature", 21}, {"temperature_reading", 21}});
        QVERIFY(failures() == 1 && isDueNextTime());
        rig.run("audit", {{"flow", 16.7}, {"flow_reading", 16.7}});
        QVERIFY(failures() == 0 && !isDueNextTime());
    }

    void oneOutputDoesNotVouchForTheOther()
    {
        Rig rig("thornton");
        const QDateTime then = rig.clock.utc().addDays(-3);
        rig.instrument->checkUp().setHistory(
            UnitHistory{.visits = {{.time = then, .tests = {{.key = "loop_check", .title = "2", .time = then}}}}});
        rig.instrument->recordTest({.key = "loop_check", .title = "1", .passed = true});
        QCOMPARE(openKeys(rig), QStringList{"check_due"});
        QVERIFY(findingOf(rig, "check_due").text.contains("It last failed"));
        rig.instrument->recordTest({.key = "loop_check", .title = "2", .passed = true});
        QCOMPARE(openKeys(rig), QStringList());
    }

    void aStateFromBeforeTheLastCommandIsNotRecordedAsLeft()
    {
        Rig rig("matis");
        check(rig);
        Observation unit = rig.instrument->checkUp().observation();
        unit.forRecord = true;
        QCOMPARE(assess(rig.instrument->type(), unit).state, "Closed");
        unit.changes << JournalEntry{.time = unit.now.addSecs(1),
                                     .kind = JournalEntry::Kind::Action,
                                     .key = "open",
                                     .status = ChangeStatus::Verified};
        const Assessment left = assess(rig.instrument->type(), unit);
        QVERIFY(left.state.isEmpty());
        QCOMPARE(keysOf(left.openPoints()), QStringList{"not_checked"});
    }

    void aCursorLeftOnAnOldRecordHidesNoKnownTrip()
    {
        Rig rig("matis");
        const QString told = findingOf(rig, "earlier_trip").text;
        const Table log = rig.download("faults").value();
        for (const bool isSameVisit : {true, false}) {
            Rig later("matis");
            later.control("log_cursor", 1);
            if (isSameVisit)
                later.instrument->checkUp().recall({.downloaded = log});
            else
                later.instrument->checkUp().setHistory(
                    UnitHistory{.visits = {{.time = later.clock.utc(), .events = log}}});
            QCOMPARE(findingOf(later, "earlier_trip").text, told);
        }
    }

    void aUnitThatFallsSilentDuringACheckUpIsNoAllClear()
    {
        for (const char *type : {"matis", "thornton", "sierra", "ebam-modbus"}) {
            Rig rig(type);
            check(rig);
            rig.tap->isHeard = [](const QByteArray &) { return false; };
            QVERIFY(!rig.await(rig.instrument->checkUp().run({})));
            QCOMPARE(keysOf(rig.instrument->checkUp().assessment().openPoints()), QStringList{"not_answering"});
            rig.tap->isHeard = {};
            QCOMPARE(openKeys(rig), QStringList());
        }
    }

    void loadLeakageAndProtectionAreJudged()
    {
        Rig rig("matis", {{"map", "legacy"}});
        VERIFY_OK(rig.identify());
        rig.control("load", 150);
        rig.control("leakage", 200);
        VERIFY_OK(rig.set({{"leakage_level", 300}, {"ir1_delay", "off"}, {"ir2", 1600}, {"ir3", 960}}));
        QCOMPARE(openKeys(rig), QStringList({"load_high", "leakage_high", "protection_off", "ir2_not_below_ir3"}));
    }

    void everyProtectionThatIsOffIsNamed()
    {
        for (const char *key : {"ir1", "ir2", "ir3", "leakage_level", "overvoltage", "undervoltage", "phase_loss"}) {
            const Observation unit{.settings = {{key, "off"}}};
            QCOMPARE(keysOf(assess(*instrumentType("matis").value(), unit).openPoints()),
                     QStringList{"protection_off"});
        }
    }

    void aLegacyTripIsToldWithTheSettingOfItsTime()
    {
        Rig rig("matis", {{"map", "legacy"}});
        rig.control("load", 400);
        rig.clock.run(10min);
        check(rig);
        VERIFY_OK(rig.set({{"ir1", 200}}));
        QVERIFY(findingOf(rig, "tripped").text.endsWith(": Ir1 was set to 160 A."));
    }

    void imbalanceCountsOnlyUnderLoad()
    {
        const auto keysAt = [](double a, double b, double c, double load) {
            Observation unit;
            unit.seen.reading.samples = {{{"current_a"}, a}, {{"current_b"}, b}, {{"current_c"}, c}, {{"load"}, load}};
            return keysOf(assess(*instrumentType("matis").value(), unit).findings).filter("imbalance");
        };
        QCOMPARE(keysAt(120, 60, 58, 75), QStringList{"imbalance"});
        QCOMPARE(keysAt(100, 90, 85, 62), QStringList());
        QCOMPARE(keysAt(12, 2, 1, 8), QStringList());
    }

    void aMissingValueIsNoAllClear()
    {
        for (const auto &[type, channel] : {std::pair{"matis", "leakage"},
                                            {"matis", "current_b"},
                                            {"matis", "load"},
                                            {"matis", "voltage_c"},
                                            {"matis", "state"},
                                            {"ebam", "flow"},
                                            {"ebam", "status"},
                                            {"ebam", "conc_rt"},
                                            {"thornton", "a_primary"},
                                            {"sierra", "flow"}}) {
            Rig rig(type);
            const qsizetype usual = openKeys(rig).size();
            Observation unit = rig.instrument->checkUp().observation();
            std::ranges::find(unit.seen.reading.samples, channel, [](const Sample &each) {
                return each.channel.key;
            })->value.reset();
            QVERIFY2(assess(rig.instrument->type(), unit).openPoints().size() == usual + 1, channel);
        }
    }

    void voltagesAndTheFrameRatingAreJudged()
    {
        Observation unit{.settings = {{"overvoltage", 275}, {"undervoltage", 160}}};
        unit.seen.survey.facts["frame"] = 630;
        unit.seen.reading.samples = {{{"state"}, 1},       {{"voltage_a"}, 290}, {{"voltage_b"}, 230},
                                     {{"voltage_c"}, 0},   {{"current_a"}, 802}, {{"current_b"}, 802},
                                     {{"current_c"}, 802}, {{"leakage"}, 0}};
        QCOMPARE(keysOf(assess(*instrumentType("matis").value(), unit).findings),
                 QStringList({"overload", "voltage_off", "voltage_off", "values_missing"}));
    }

    void aUnitThatHasFallenSilentIsAnOpenPoint()
    {
        Rig rig("matis");
        rig.instrument->checkUp().keepChecking();
        rig.goOnline();
        const auto open = [&rig] { return keysOf(rig.instrument->checkUp().assessment().openPoints()); };
        rig.tap->isHeard = [](const QByteArray &) { return false; };
        rig.clock.run(1min);
        QCOMPARE(open(), QStringList{"not_answering"});
        rig.tap->isHeard = {};
        rig.clock.run(1min);
        QCOMPARE(open(), QStringList());
    }

    void anAcceptanceEndsWhenTheFigureGetsWorse()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"leakage_level", 300}}));
        const auto remarkAt = [&rig](double leakage) {
            rig.control("leakage", leakage);
            const Finding finding = findingOf(rig, "leakage_high");
            return rig.instrument->checkUp().observation().seen.remarkOn(finding);
        };
        QCOMPARE(remarkAt(200), "");
        rig.instrument->checkUp().accept(findingOf(rig, "leakage_high").id(), "The drives");
        QCOMPARE(remarkAt(212), "The drives");
        QCOMPARE(remarkAt(160), "The drives");
        QCOMPARE(remarkAt(260), "");
    }

    void aTripKeepsItsSettingWhenThatIsChangedAtTheKeypad()
    {
        Rig rig("matis");
        rig.control("load", 297);
        rig.clock.run(10min);
        const QString told = findingOf(rig, "tripped").text;
        setRegister(rig, 0x03F4, 250);
        QCOMPARE(findingOf(rig, "tripped").text, told);
        QCOMPARE(rig.get("ir1"), 250);
    }

    void releasingTheOutputEndsALoopCheckWithoutAVerdict()
    {
        Rig rig("thornton");
        rig.goOnline();
        const Task<ProcedureResult> running =
            rig.start("loop", {{"hold", 60}, {"measured_4", 9.7}, {"measured_12", 12}, {"measured_20", 20}});
        rig.clock.run(30s);
        VERIFY_OK(rig.perform("measurement_reset"));
        const ProcedureResult result = rig.await(running).value();
        QVERIFY(result.rows.isEmpty() && result.error && result.error->message.contains("was released"));
    }

    void aSettingThatFallsBackIsNoticedWithoutAsking()
    {
        Rig rig("matis");
        rig.instrument->keepSettingsFresh();
        rig.instrument->checkUp().keepChecking();
        rig.goOnline();
        VERIFY_OK(rig.set({{"overvoltage", 300}}));
        setRegister(rig, 0x03F9, 2750);
        rig.clock.run(31s);
        const Finding fallen = rig.instrument->checkUp().assessment().findings.value(0);
        QCOMPARE(fallen.key, "setting_changed");
        QVERIFY2(fallen.text.startsWith("Overvoltage reads 275.0 V, but 300.0 V was verified today"),
                 qPrintable(fallen.text));
        VERIFY_OK(rig.set({{fallen.remedy.key, fallen.remedy.value}}));
        QCOMPARE(openKeys(rig), QStringList());
    }

    void theLastVisitShowsWhatChangedAndWhatIsDue()
    {
        Rig rig("thornton");
        const QDateTime then = rig.clock.utc().addDays(-400);
        rig.instrument->checkUp().setHistory(
            UnitHistory{.visits = {{.time = then,
                                    .left = {{"r1_hyster", 5}},
                                    .tests = {{.key = "loop_check", .passed = true, .time = then}}}}});
        QCOMPARE(findingOf(rig, "setting_changed").text, "Changed since the last visit: Relay 1 hysteresis 5 → 10 %.");
        QCOMPARE(findingOf(rig, "check_due").remedy.key, "loop");
        VERIFY_OK(rig.set({{"r1_hyster", 7}}));
        rig.instrument->recordTest({.key = "loop_check", .passed = true});
        QCOMPARE(openKeys(rig), QStringList());
    }

    void aFailedWriteIsOpenUntilItIsMadeGood()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [](const QByteArray &request) { return request.at(1) != 6; };
        QVERIFY(!rig.set({{"overvoltage", 300}}));
        QCOMPARE(openKeys(rig), QStringList{"write_unresolved"});
        rig.tap->isHeard = {};
        VERIFY_OK(rig.set({{"overvoltage", 300}}));
        QCOMPARE(openKeys(rig), QStringList());
    }

    void aMonitorTellsItsTroubles()
    {
        Rig rig("ebam");
        QCOMPARE(findingOf(rig, "locked").remedy.key, "unlock");
        QVERIFY(findingOf(rig, "recent_alarms").text.contains("2 × TAPE BREAK"));
        rig.control("status", 16);
        QCOMPARE(findingOf(rig, "flow_failure").severity, Severity::Fault);
        QVERIFY(findingOf(rig, "flow_off").text.endsWith("instead of 16.7."));
        rig.control("status", 0);
        rig.tap->script[ebam::encodeCommand("OP")] = ebam::encodeLine("OP 1-UNIT OFF");
        QCOMPARE(findingOf(rig, "not_sampling").remedy.key, "start");
        atKeypad(rig, ebam::encodeCommand("DT 2025-05-30 12:00:00"));
        QVERIFY2(findingOf(rig, "clock_drift").text.startsWith("Its clock is 27"),
                 qPrintable(findingOf(rig, "clock_drift").text));
    }

    void whatAMonitorDoesNotTellIsNamed()
    {
        Rig rig("ebam");
        rig.addQuirks("silent:OP,silent:DT,silent:PR,silent:7");
        const QString gaps = findingOf(rig, "partly_checked").advice;
        QVERIFY2(gaps.contains("whether it is sampling") && gaps.contains("clock") && gaps.contains("alarm log"),
                 qPrintable(gaps));
    }

    void aMeterTellsItsTroubles()
    {
        Rig rig("thornton");
        rig.control("resistivity_a", 0.5);
        rig.control("cell_b", "off");
        rig.clock.run(30s);
        QCOMPARE(openKeys(rig), QStringList({"setpoint_alarm", "cell_missing"}));
        QVERIFY(findingOf(rig, "setpoint_alarm").advice.startsWith("Setpoint 1 is 0.9 MΩ·cm, and switches relay 1."));
        VERIFY_OK(rig.perform("start_output"));
        QCOMPARE(findingOf(rig, "automatic_output").severity, Severity::Warning);
    }

    void waterCannotBePurerThanPure()
    {
        const auto isImpossible = [](double resistivity, const char *method) {
            Observation unit{.settings = {{"ap_mode", "resistivity"}, {"a_comp_method", method}}};
            unit.seen.reading.samples = {{{"a_primary", {}, "MΩ·cm"}, resistivity}};
            return keysOf(assess(*instrumentType("thornton").value(), unit).findings) ==
                   QStringList{"impossible_reading"};
        };
        QVERIFY(isImpossible(25, "standard") && !isImpossible(18.2, "standard") && !isImpossible(25, "none") &&
                isImpossible(-1, "none"));
    }

    void anOutputIsHeldUntilItIsReleased()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.perform("set_output", {{"output", 2}, {"current", 20}}));
        VERIFY_OK(rig.sendRaw("O112.125\r"));
        QCOMPARE(openKeys(rig), QStringList({"output_held", "output_held"}));
        QVERIFY(check(rig).at(1).text.startsWith("Output 2 was forced to 20 mA today"));
        VERIFY_OK(rig.perform("measurement_reset"));
        QCOMPARE(openKeys(rig), QStringList());
    }

    void theReviewSaysWhatANewSetpointDoesToItsRelay()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const auto warningsFor = [&rig](double ohms) {
            return rig.await(rig.instrument->prepare({{"sp1_value", ohms}})).value().warnings.join(' ');
        };
        QVERIFY2(warningsFor(2e6).contains("Relay 1 will switch") &&
                     warningsFor(2e6).contains("releases above 2.2 MΩ·cm"),
                 qPrintable(warningsFor(2e6)));
        QCOMPARE(warningsFor(0.5e6), "Relay 1 switches below 0.5 MΩ·cm, and releases above 0.55 MΩ·cm.");
        VERIFY_OK(rig.set({{"sp1_value", 2e6}}));
        QVERIFY(warningsFor(0.5e6).contains("may let go at once"));
    }

    void aControllerTellsItsTroubles()
    {
        Rig rig("sierra");
        rig.control("zero_drift", 0.06);
        QCOMPARE(openKeys(rig), QStringList{"zero_drift"});
        rig.control("zero_drift", 0);
        VERIFY_OK(rig.set({{"setpoint", 2}}));
        QCOMPARE(openKeys(rig), QStringList{"flow_on"});
        rig.control("gas_supply", "off");
        VERIFY_OK(rig.set({{"power_on_setpoint", 1}}));
        rig.clock.run(3s);
        QCOMPARE(openKeys(rig), QStringList({"flow_not_following", "power_on_setpoint"}));
    }

    void theMatrixMarksTheOddOneOut()
    {
        const Settings table{{.key = "ir1", .label = "Ir1", .unit = "A"},
                             {.key = "address", .scope = Setting::Scope::Line}};
        const auto cellsOf = [&table](const QList<Value> &values) {
            QList<SettingsMatrix::Unit> units;
            for (const Value &value : values)
                units << SettingsMatrix::Unit{{}, table, {{"ir1", value}, {"address", int(units.size())}}};
            QStringList texts;
            const SettingsMatrix matrix = SettingsMatrix::of(units);
            for (const SettingsMatrix::Row &row : matrix.rows) {
                for (const SettingsMatrix::Cell &cell : row.cells)
                    texts << cell.markedText();
            }
            return texts.join('|');
        };
        QCOMPARE(cellsOf({160, 200, 160, Value()}), "160 A|≠ 200 A|160 A|—");
        QCOMPARE(cellsOf({160, 200}), "≠ 160 A|≠ 200 A");
    }

    void namesakesAreToldApart()
    {
        QCOMPARE(
            distinctNames(
                {{"A", {}, {.address = 1}}, {"A", {}, {.address = 2}}, {"B", "7"}, {"B", "8"}, {"C"}, {"C"}, {"D"}}),
            QStringList({"A (address 1)", "A (address 2)", "B (7)", "B (8)", "C (1)", "C (2)", "D"}));
    }
};

FB_TEST(CheckUpTest)

} // namespace fb::test

#include "check_up_test.moc"
