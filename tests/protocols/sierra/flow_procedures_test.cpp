#include "protocols/sierra/sierra_codec.h"
#include "protocols/sierra/sierra_settings.h"
#include "protocols/sierra/step_response.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class FlowProceduresTest : public QObject
{
    Q_OBJECT

private slots:

    void aProgrammeNamesTheRowThatCannotRun()
    {
        Rig rig("sierra");
        rig.goOnline();
        for (const char *rows : {"1:0:5 9:0:5", "1:0:5 101%:0:5", "1:0:5 2:5", "1:0:5 2:-1:5", "1:0:5 2:0:0.2 0:0:0"})
            VERIFY_FAILS(endOf(rig.run("programme", {{"rows", rows}})), InvalidValue, "Row 2");
        QCOMPARE(rig.effects("setpoint"), 0);
    }

    void aProgrammeRampsPausesAndSparesTheFlash()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        const Task<ProcedureResult> run = rig.start("programme", {{"rows", "1:0:5 60%:20:5"}});
        rig.clock.run(15s);
        Procedure::runningOn(*rig.instrument)->setPaused(true);
        rig.clock.run(60s);
        QVERIFY(std::abs(*rig.simulator().setting("setpoint").number() - 2) < 0.1);
        Procedure::runningOn(*rig.instrument)->setPaused(false);
        VERIFY_OK(endOf(rig.await(run)));
        QCOMPARE(rig.simulator().setting("setpoint"), Value(3));
        QCOMPARE(rig.effects("flash_write"), 0);
    }

    void theConsentToARampNamesWhereItStarts()
    {
        Rig rig("sierra");
        rig.goOnline();
        VERIFY_OK(rig.set({{"setpoint", 5}}));
        rig.run("programme", {{"rows", "1:5:0"}});
        QVERIFY(rig.attendant.confirmations.at(0).requests.at(0).consequence.contains("up to 5.000"));
    }

    void aStopEndsAProgrammeForGood()
    {
        for (Duration head = 2s; head < 2600ms; head += 37ms) {
            Rig rig("sierra");
            rig.goOnline();
            const Task<ProcedureResult> run = rig.start("programme", {{"rows", "5:20:0"}});
            rig.clock.run(head);
            QVERIFY(rig.perform("stop_flow").value().verified);
            VERIFY_FAILS(endOf(rig.await(run)), Cancelled, "by a stop");
            rig.clock.run(20s);
            QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
        }
    }

    void aRampIsAnEventOnlyWithoutGas()
    {
        for (const QString supply : {"on", "off"}) {
            Rig rig("sierra");
            rig.control("gas_supply", supply);
            rig.goOnline();
            rig.start("programme", {{"rows", "1:0:1 5:12:0 1:600:0"}}).detach();
            rig.clock.run(60s);
            QCOMPARE(rig.events(), supply == "on" ? QStringList() : QStringList{"not_following"});
        }
    }

    void readingsGoOnDuringARamp()
    {
        Rig rig("sierra");
        rig.goOnline();
        QList<bool> valid;
        connect(&rig.instrument->monitor(), &Monitor::reading, this,
                [&valid](const Reading &reading) { valid << reading.value("flow").has_value(); });
        VERIFY_OK(endOf(rig.run("programme", {{"rows", "4:30:0"}})));
        rig.instrument->monitor().disconnect(this);
        QVERIFY(!valid.contains(false));
        QVERIFY2(valid.size() >= 20, QByteArray::number(valid.size()));
    }

    void aProgrammeEndsWithTheLineAndSaysThatGasMayFlow()
    {
        Rig rig("sierra");
        rig.goOnline();
        const Task<ProcedureResult> run = rig.start("programme", {{"rows", "1:0:10 4:0:10"}});
        rig.clock.run(3s);
        rig.line->setPlugged(false);
        const QByteArray error = errorOf(endOf(rig.await(run)));
        QVERIFY2(error.contains("will not resume") && error.toLower().contains("gas may still be flowing"), error);
        QVERIFY(rig.events().contains("not_put_back"));
        rig.line->setPlugged(true);
        rig.clock.run(60s);
        QVERIFY(rig.instrument->isOnline());
        QCOMPARE(rig.simulator().setting("setpoint"), Value(1));
    }

    void aProgrammeFailsIfTheFlowDoesNotFollow()
    {
        for (const char *rows : {"2:0:1", "2:0:10 0:0:0"}) {
            Rig rig("sierra");
            rig.control("gas_supply", "off");
            rig.goOnline();
            QCOMPARE(rig.run("programme", {{"rows", rows}}).verdict(), Judgement::Fail);
        }
    }

    void aProgrammeThatEndsAtZeroSeesTheFlowStop()
    {
        Rig rig("sierra");
        rig.goOnline();
        rig.tap->script[sierra::encode("?Flow", {})] = sierra::encode("Flow3.000", {});
        VERIFY_FAILS(endOf(rig.run("programme", {{"rows", "3:0:2 0:0:0"}})), Mismatch, "has not stopped");
    }

    void aStepBelowTheControlRangeIsRefused()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(endOf(rig.run("step", {{"points", "50 1"}})), InvalidValue, "stays shut");
    }

    void stepResponseFigures()
    {
        const sierra::StepResponse response = sierra::analyseStep(
            {{0.3, 1}, {0.6, 2.05}, {0.9, 2.3}, {1.2, 2.09}, {1.5, 2}, {1.8, 2}, {2.1, 2.04}, {2.4, 2.06}}, 0, 2, 5,
            {});
        QCOMPARE(response.settlingSeconds, 1.2);
        QCOMPARE(response.overshoot, 15.0);
        QCOMPARE(response.steadyError, 1.0);
        QVERIFY(!response.passed);
    }

    void theStepTestJudgesEachPointAndEndsAtZero()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        const ProcedureResult result = rig.run("step", {{"points", "25,100"}});
        QCOMPARE(verdictsOf(result), QStringList({"25:pass", "100:pass"}));
        QCOMPARE(result.verdict(), Judgement::Pass);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void theStepTestFailsWithoutGas()
    {
        Rig rig("sierra");
        rig.control("gas_supply", "off");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.run("step", {{"points", "40"}}).verdict(), Judgement::Fail);
    }

    void aStepThatWasWatchedTooBrieflyHasNoVerdict()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.run("step", {{"points", "100"}, {"dwell", 0.1}}).verdict(), Judgement::None);
    }

    void anotherWriteEndsTheStepTest()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        const Task<ProcedureResult> run = rig.start("step");
        rig.clock.run(2s);
        rig.instrument->set({{"setpoint", 3}}).detach();
        VERIFY_FAILS(endOf(rig.await(run)), Rejected, "during the step test");
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void theSpanFollowsFromTheReference()
    {
        QCOMPARE(*sierra::spanFromReference(1.01, 4, 4.2, 5), 1.0605);
        VERIFY_FAILS(sierra::spanFromReference(1, 4, 4200, 5), InvalidValue, "unit");
    }

    void theSpanIsShownBeforeItIsWritten()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 4}}));
        rig.clock.run(5s);
        VERIFY_OK(endOf(rig.run("span", {{"reference", 4.2}})));
        QCOMPARE(rig.attendant.confirmations.at(0).changes.cellText(0, 2), "1.0500");
        QCOMPARE(rig.get("span"), Value(1.05));
    }
};

FB_TEST(FlowProceduresTest)

} // namespace fb::test

#include "flow_procedures_test.moc"
