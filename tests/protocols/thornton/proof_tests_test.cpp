#include "protocols/catalog.h"
#include "protocols/model/assessment.h"
#include "protocols/model/temporary_change.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

/// The cell calibration and the relay test, and what the loop check expects.
class ProofTestsTest : public QObject
{
    Q_OBJECT

    struct Meter : Rig
    {
        Meter() : Rig("thornton")
        {
            control("wander", "off");
            goOnline();
        }

        [[nodiscard]] double number(const char *key) const { return *simulator().setting(key).number(); }

        void awaitMove()
        {
            clock.runUntil([this] { return number("sp1_value") != 9e5; }, 1min);
            clock.run(3s);
        }

        [[nodiscard]] Finding firstFinding() const { return instrument->checkUp().assessment().findings.value(0); }
    };

    static inline const Values seen{{"switched", "yes"}, {"returned", "yes"}};

private slots:

    void theTemperatureAndThenTheCellAreAdjusted()
    {
        Meter rig;
        rig.control("cell_error", 5);
        rig.control("temperature_error", 1.5);
        const ProcedureResult result =
            rig.run("cell", {{"resistivity", 1.02}, {"temperature", 23.4}, {"adjust", "on"}});
        QCOMPARE(result.verdictText(), "Pass");
        QCOMPARE(result.rows.last().found().verdict, Judgement::Fail);
        QVERIFY(std::abs(rig.number("a_sig1_mult") * 1.05 / 0.1012 - 1) < 0.002);
        QVERIFY(std::abs(rig.number("a_sig2_add") + 1.5) < 0.03);
        QCOMPARE(rig.attendant.confirmations.first().changes.cellText(0, 0), "Channel A temperature adder");
    }

    void eachCheckStandsOnItsOwnConstants()
    {
        Meter rig;
        const auto isOutdated = [&rig] {
            return keysOf(rig.instrument->checkUp().assessment().findings).contains("test_outdated");
        };
        QCOMPARE(rig.run("cell", {{"resistivity", 1.02}, {"temperature", 23.4}}).verdictText(), "Pass");
        VERIFY_OK(rig.set({{"a_sig1_mult", 0.106}}));
        rig.run("cell", {{"temperature", 23.4}});
        QVERIFY(isOutdated());
        rig.run("cell", {{"conductivity", 1 / 1.02}, {"adjust", "on"}});
        QVERIFY(rig.number("a_sig1_mult") != 0.106 && !isOutdated());
    }

    void aReferenceMayBeInTheOtherUnit()
    {
        Meter rig;
        const ProcedureResult result = rig.run("cell", {{"conductivity", 1 / 1.02}});
        QCOMPARE(verdictsOf(result), QStringList{"conductivity:pass"});
        QCOMPARE(rig.effects("write"), 0);
    }

    void anAdjustmentWithoutEffectIsUndone()
    {
        Meter rig;
        rig.control("cell_error", 1.5);
        rig.tap->script["D01\r"] = rig.await(rig.instrument->sendRaw("D01\r"))->value(0);
        const ProcedureResult result = rig.run("cell", {{"resistivity", 1.02}, {"adjust", "on"}});
        QVERIFY(result.summary.contains("does not confirm") && result.summary.contains("was undone"));
        QCOMPARE(rig.number("a_sig1_mult"), 0.1012);
    }

    void aReferenceThatIsFarOffWritesNothing()
    {
        Meter rig;
        const ProcedureResult result = rig.run("cell", {{"conductivity", 100}, {"temperature", 74}, {"adjust", "on"}});
        QCOMPARE(verdictsOf(result), QStringList({"temperature:fail", "conductivity:fail"}));
        QCOMPARE(rig.effects("write"), 0);
    }

    void aPassOnTemperatureConfirmsNoMultiplier()
    {
        Meter rig;
        const Task<ProcedureResult> run = rig.start("cell", {{"resistivity", 1.035}, {"adjust", "on"}});
        rig.clock.runUntil([&rig] { return rig.number("a_sig1_mult") != 0.1012; }, 1min);
        Procedure::runningOn(*rig.instrument)->cancel();
        VERIFY_OK(rig.await(run));
        rig.run("cell", {{"temperature", 23.4}});
        QCOMPARE(rig.firstFinding().key, "not_confirmed");
        rig.run("cell", {{"conductivity", 1 / 1.035}});
        QVERIFY(rig.firstFinding().key != "not_confirmed");
    }

    void aResistorIsNoCalibrationOfTheCell()
    {
        Meter rig;
        const ProcedureResult result =
            rig.run("cell", {{"against", "resistor"}, {"conductivity", 1.05}, {"adjust", "on"}});
        QCOMPARE(result.title + ": " + nameOf(result.verdict()), "Meter check with a resistor: channel A: pass");
        QCOMPARE(result.limits.column("value")->texts, QStringList({"0.1 µS/cm", "1 °C"}));
        QCOMPARE(rig.effects("write"), 0);
    }

    void aMissingCellHasNoVerdict()
    {
        Meter rig;
        rig.control("cell_b", "off");
        QCOMPARE(verdictsOf(rig.run("cell", {{"channel", "b"}, {"conductivity", 0.8}, {"adjust", "on"}})),
                 QStringList{"conductivity:none"});
        QCOMPARE(rig.effects("write"), 0);
    }

    void theRelayTestCrossesTheReadingAndRestores()
    {
        Meter rig;
        const Task<ProcedureResult> run = rig.start("relay", seen);
        rig.awaitMove();
        QVERIFY(rig.read()->find("a_primary")->flags.contains("low"));
        QCOMPARE(rig.await(run)->verdict(), Judgement::Pass);
        QCOMPARE(rig.number("sp1_value"), 9e5);
        QCOMPARE(rig.effects("write"), 2);
        QVERIFY(rig.firstFinding().key != "not_put_back");
    }

    void aSetpointInAlarmIsMovedBeyondItsHysteresis()
    {
        Meter rig;
        rig.control("resistivity_a", 0.5);
        const Task<ProcedureResult> run = rig.start("relay", seen);
        rig.awaitMove();
        QVERIFY(rig.number("sp1_value") * 1.1 < 0.45e6);
        QCOMPARE(rig.await(run)->verdict(), Judgement::Pass);
    }

    void theVerdictIsWhatThePlantSaw()
    {
        Meter rig;
        QCOMPARE(rig.run("relay", {{"switched", "no"}, {"returned", "yes"}}).verdict(), Judgement::Fail);
        QCOMPARE(rig.run("relay").verdict(), Judgement::None);
    }

    void cancellingPutsTheSetpointBack()
    {
        Meter rig;
        const Task<ProcedureResult> run = rig.start("relay", seen);
        rig.awaitMove();
        Procedure::runningOn(*rig.instrument)->cancel();
        QCOMPARE(rig.await(run)->verdict(), Judgement::None);
        QCOMPARE(rig.number("sp1_value"), 9e5);
    }

    void itIsPutBackAfterAShortLossOfTheLine()
    {
        Meter rig;
        const Task<ProcedureResult> run = rig.start("relay", seen);
        rig.awaitMove();
        rig.line->setPlugged(false);
        rig.clock.run(8s);
        rig.line->setPlugged(true);
        QCOMPARE(rig.await(run)->verdict(), Judgement::None);
        QCOMPARE(rig.number("sp1_value"), 9e5);
    }

    void aSetpointThatCannotBePutBackIsAFaultUntilItIs()
    {
        Meter rig;
        const Task<ProcedureResult> run = rig.start("relay", seen);
        rig.awaitMove();
        rig.line->setPlugged(false);
        VERIFY_FAILS(endOf(rig.await(run)), Mismatch, "Set it to 0.9 MΩ·cm");
        QCOMPARE(rig.firstFinding().key, "not_put_back");
        QCOMPARE(rig.firstFinding().severity, Severity::Fault);
        rig.line->setPlugged(true);
        rig.clock.run(10s);
        VERIFY_OK(rig.set({{rig.firstFinding().remedy.key, rig.firstFinding().remedy.value}}));
        QVERIFY(rig.firstFinding().key != "not_put_back");
    }

    void anEarlierVisitsMoveCountsWhileTheValueIsStillThere()
    {
        const InstrumentType &type = **instrumentType("thornton");
        Observation unit{.table = type.settings({}), .settings = {{"sp1_value", 1.22e6}}};
        JournalEntry move = temporaryChange(*findByKey(unit.table, "sp1_value"), 9e5, 1.22e6);
        move.status = ChangeStatus::Unknown;
        unit.seen.past = Past{.commands = {move}};
        QCOMPARE(keysOf(temporaryChangeFindings(unit)), QStringList{"not_put_back"});
        unit.settings["sp1_value"] = 8e5;
        QVERIFY(temporaryChangeFindings(unit).isEmpty());
    }

    void aRelayThatAnotherSetpointHoldsIsNotTested()
    {
        Meter rig;
        VERIFY_OK(rig.set({{"sp2_relay", 1}, {"sp2_value", 20}}));
        VERIFY_FAILS(endOf(rig.run("relay", seen)), Rejected, "Setpoint 2 holds relay 1");
    }

    void theLoopCheckGivesTheProcessValue()
    {
        Meter rig;
        VERIFY_OK(rig.set({{"aout1_min", 1e6}, {"aout1_max", 18e6}}));
        QCOMPARE(rig.run("loop", {{"measured_12", 12}}).rows.value(0).remark, "The control room should see 9.5 MΩ·cm.");
    }
};

FB_TEST(ProofTestsTest)

} // namespace fb::test

#include "proof_tests_test.moc"
