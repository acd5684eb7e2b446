#include "protocols/procedures/steadiness.h"
#include "tests/support/reference.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

/// What all calibrations share, tried on the flow controller.
class CalibrationTest : public QObject
{
    Q_OBJECT

    struct Bay : Rig
    {
        explicit Bay(double spanError) : Rig("sierra")
        {
            control("span_error", spanError);
            goOnline();
            attendant.present = true;
            attendant.answerer = [this](const Question &) {
                return Answer{Answer::Kind::Given, {{"reference", referenceOf(simulator())}}};
            };
        }

        [[nodiscard]] double span() const { return *simulator().setting("span").number(); }

        [[nodiscard]] QList<Finding> findings() const { return instrument->checkUp().assessment().findings; }

        void awaitRows(qsizetype count)
        {
            clock.runUntil([&] { return Procedure::runningOn(*instrument)->result().rows.size() >= count; }, 1min);
        }
    };

    static inline const Values scripted{{"points", "25,50,100"}, {"references", "1.2,2.4,4.8"}};

    static Values with(Values values, const Values &more)
    {
        values.insert(more);
        return values;
    }

    static bool isSteady(const QList<double> &values)
    {
        Steadiness recent(4s);
        for (int second = 0; second < values.size(); ++second)
            recent.add(std::chrono::seconds(second), values.at(second));
        return recent.isSteady(1, 0.01);
    }

private slots:

    void aReadingIsSteadyWithoutScatterAndDrift()
    {
        QVERIFY(isSteady({9, 5, 5.1, 4.9, 5.1, 5}));
        QVERIFY(!isSteady({5, 5, 5}));
        QVERIFY(!isSteady({5, 5.3, 4.7, 5.3, 5}));
        QVERIFY(!isSteady({5, 5.05, 5.1, 5.15, 5.2}));
    }

    void asFoundIsPairedWithAsLeft()
    {
        Bay rig(4);
        const ProcedureResult result = rig.run("flow_calibration", {{"adjust", "on"}});
        QCOMPARE(result.verdict(), Judgement::Pass);
        QVERIFY(std::abs(rig.span() - 1 / 1.04) < 0.002);
        QCOMPARE(result.rows.at(2).found().verdict, Judgement::Fail);
        QCOMPARE(result.table().column("stage")->texts.mid(4, 2), QStringList({"As found", "As left"}));
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
        QCOMPARE(rig.effects("flash_write"), 1);
        QVERIFY(!keysOf(rig.findings()).contains("test_failed"));
    }

    void thePlotHasBothPassesInTheirBand()
    {
        Bay rig(4);
        const TestPlot plot = rig.run("flow_calibration", {{"adjust", "on"}, {"points", "100"}}).plot;
        QCOMPARE(plot.bands.at(0).high, 0.075);
        QVERIFY(plot.traces.at(0).points.at(0).y() > 0.18 && std::abs(plot.traces.at(1).points.at(0).y()) < 0.01);
        QCOMPARE(plot.traces.at(2).points, plot.traces.at(0).points);
    }

    void nothingIsAdjustedUnasked()
    {
        Bay rig(4);
        const ProcedureResult result = rig.run("flow_calibration");
        QCOMPARE(result.verdict(), Judgement::Fail);
        QVERIFY(result.summary.contains("Proposed, but not written: Span 1.0000 → 0.96"));
        QCOMPARE(rig.effects("flash_write"), 0);
    }

    void aRefusedAdjustmentLeavesTheResultAsFound()
    {
        Bay rig(1);
        const Task<ProcedureResult> run = rig.start("flow_calibration", {{"adjust", "on"}});
        rig.awaitRows(1);
        rig.attendant.agrees = false;
        const ProcedureResult result = *rig.await(run);
        VERIFY_OK(endOf(result));
        QCOMPARE(result.verdict(), Judgement::Pass);
        QVERIFY(result.summary.contains("not written") && result.summary.contains("left as it was found"));
        QCOMPARE(rig.span(), 1);
    }

    void anAdjustmentThatMakesItWorseIsUndone()
    {
        Bay rig(0);
        const ProcedureResult result =
            rig.run("flow_calibration", with(scripted, {{"adjust", "on"}, {"references_left", "1.15,2.3,4.6"}}));
        QVERIFY(rig.attendant.confirmations.last().warnings.join(' ').contains("made it worse"));
        QCOMPARE(rig.span(), 1);
        QCOMPARE(result.rows.last().reference, 4.8);
        QVERIFY(!result.rows.last().isOutdated && result.summary.contains("was undone"));
    }

    void anAdjustmentThatIsNotMeasuredAgainGivesNoPass()
    {
        Bay rig(0);
        rig.attendant.present = false;
        const ProcedureResult result =
            rig.run("flow_calibration", {{"points", "50,100"}, {"references", "2.475,4.95"}, {"adjust", "on"}});
        QCOMPARE(verdictsOf(result), QStringList({"50:pass", "100:pass"}));
        QCOMPARE(result.verdict(), Judgement::None);
        QVERIFY(result.summary.contains("not confirmed") && rig.span() < 1);
    }

    void anUnconfirmedAdjustmentIsAnOpenPointUntilACalibrationPasses()
    {
        Bay rig(4);
        rig.attendant.present = false;
        rig.run("flow_calibration", with(scripted, {{"adjust", "on"}}));
        QVERIFY(keysOf(rig.findings()).contains("not_confirmed"));
        rig.attendant.present = true;
        QCOMPARE(rig.run("flow_calibration").verdict(), Judgement::Pass);
        QVERIFY(!keysOf(rig.findings()).contains("not_confirmed"));
    }

    void theJournalHasTheFiguresBeforeTheAdjustmentIsWritten()
    {
        Bay rig(4);
        QString noted;
        rig.instrument->setJournal([&](const JournalEntry &entry) {
            if (rig.span() == 1 && entry.key.startsWith("trial:span"))
                noted = entry.detail;
            return Task<Done>(Done{});
        });
        rig.run("flow_calibration", with(scripted, {{"adjust", "on"}}));
        QVERIFY2(noted.contains("/ 4.8 sl/m"), qPrintable(noted));
    }

    void anUnsteadyReadingAsLeftKeepsTheFailureAndUndoes()
    {
        Bay rig(4);
        const Task<ProcedureResult> run = rig.start("flow_calibration", {{"adjust", "on"}});
        rig.clock.runUntil([&rig] { return rig.span() != 1; }, 5min);
        rig.control("noise", 1000);
        QCOMPARE(rig.await(run)->verdict(), Judgement::Fail);
        QCOMPARE(rig.span(), 1);
    }

    void anUnsteadyPointHasNoVerdictAndNoAdjustment()
    {
        Bay rig(0);
        rig.control("noise", 1000);
        const ProcedureResult result = rig.run("flow_calibration", with(scripted, {{"adjust", "on"}}));
        QCOMPARE(verdictsOf(result), QStringList({"25:none", "50:none", "100:none"}));
        QCOMPARE(rig.span(), 1);
    }

    void itGoesOnAfterALostLineWithNewConsent()
    {
        Bay rig(0);
        const Task<ProcedureResult> run = rig.start("flow_calibration");
        rig.awaitRows(2);
        rig.clock.run(1s);
        rig.line->setPlugged(false);
        rig.clock.run(5min);
        QVERIFY(Procedure::runningOn(*rig.instrument)->liveText().contains("line is lost"));
        rig.line->setPlugged(true);
        const ProcedureResult result = *rig.await(run);
        QCOMPARE(result.verdict(), Judgement::Pass);
        QCOMPARE(rig.attendant.confirmations.size(), 2);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void aScriptGivesUpALostLineAndKeepsItsPoints()
    {
        Bay rig(0);
        rig.attendant.present = false;
        const Task<ProcedureResult> run = rig.start("flow_calibration", scripted);
        rig.awaitRows(1);
        rig.setFaults("unheard");
        const ProcedureResult result = *rig.await(run);
        QCOMPARE(verdictsOf(result), QStringList{"25:pass"});
        QCOMPARE(result.verdict(), Judgement::None);
        QVERIFY(rig.events().contains("not_put_back"));
        QCOMPARE(rig.instrument->checkUp().observation().tests.size(), 1);
    }

    void endingItSaysWhatStaysAndLeavesTheSetpointKnown()
    {
        Bay rig(4);
        const Task<ProcedureResult> run = rig.start("flow_calibration", {{"adjust", "on"}});
        rig.clock.runUntil([&rig] { return rig.span() != 1; }, 5min);
        rig.clock.run(3s);
        QVERIFY(Procedure::runningOn(*rig.instrument)->leftIfEnded().contains("Span 1.0000 → 0.96"));
        Procedure::runningOn(*rig.instrument)->cancel();
        VERIFY_OK(rig.await(run));
        QCOMPARE(rig.instrument->settings().values().value("setpoint"), Value(0));
    }

    void aStopEndsIt()
    {
        Bay rig(0);
        const Task<ProcedureResult> run = rig.start("flow_calibration");
        rig.awaitRows(1);
        VERIFY_OK(rig.perform("stop_flow"));
        QCOMPARE(rig.await(run)->rows.size(), 1);
        rig.clock.run(1min);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void aCalibrationThatIsChangedMeanwhileIsNotAdjusted()
    {
        Bay rig(4);
        const Task<ProcedureResult> run = rig.start("flow_calibration", {{"adjust", "on"}});
        rig.awaitRows(1);
        VERIFY_OK(rig.set({{"span", 1.01}}));
        VERIFY_FAILS(endOf(rig.await(run)), WrongInstrument, "changed meanwhile");
        QCOMPARE(rig.span(), 1.01);
    }

    void aPassDoesNotCoverALaterSpan()
    {
        Bay rig(0);
        rig.run("flow_calibration");
        QVERIFY(!keysOf(rig.findings()).contains("test_outdated"));
        VERIFY_OK(rig.set({{"span", 1.2}}));
        QVERIFY(keysOf(rig.findings()).contains("test_outdated"));
    }

    void aLaterPassRenewsOnlyItsOwnPoints()
    {
        Bay rig(0);
        rig.run("flow_calibration", {{"points", "25,100"}});
        VERIFY_OK(rig.set({{"span", 1.005}}));
        QCOMPARE(rig.run("flow_calibration", {{"points", "25"}, {"adjust", "off"}}).verdict(), Judgement::Pass);
        const QList<Finding> findings = rig.findings();
        const Finding *outdated = findByKey(findings, "test_outdated");
        QVERIFY(outdated && outdated->advice.contains("Test again: 100 %") && !outdated->advice.contains("25 %"));
        rig.run("flow_calibration", {{"points", "100"}, {"adjust", "off"}});
        QVERIFY(!keysOf(rig.findings()).contains("test_outdated"));
    }

    void aReadOnlyConnectionGetsTheProposal()
    {
        Rig rig("thornton");
        rig.control("temperature_error", 2);
        rig.instrument->setReadOnly(true);
        rig.goOnline();
        QVERIFY(
            rig.run("cell", {{"temperature", 23.4}, {"adjust", "on"}}).summary.contains("Proposed, but not written"));
    }

    void anEditedLimitSaysSo()
    {
        Bay rig(0);
        const ProcedureResult result = rig.run("flow_calibration", with(scripted, {{"limit", 5}}));
        QCOMPARE(result.verdict(), Judgement::Pass);
        QCOMPARE(result.limits.cellText(0, 2), "Entered by the engineer, in place of 1.5 % FS");
    }

    void aStandardIsOverdueFromTheDayAfterItsDate()
    {
        for (const int days : {0, -1}) {
            Bay rig(0);
            rig.attendant.standards = {{"Meter", "7", {}, rig.clock.utc().toLocalTime().date().addDays(days)}};
            rig.run("flow_calibration", {{"points", "50"}});
            QCOMPARE(keysOf(rig.findings()).contains("standard_overdue"), days < 0);
        }
    }
};

FB_TEST(CalibrationTest)

} // namespace fb::test

#include "calibration_test.moc"
