#include "protocols/sierra/flow_programme.h"
#include "protocols/sierra/sierra_codec.h"
#include "protocols/sierra/sierra_settings.h"
#include "protocols/sierra/step_test.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class SierraTest : public QObject
{
    Q_OBJECT
private slots:

    void theSetpointGoesToRamWithAPauseAndWithinFullScale()
    {
        Rig rig("sierra");
        rig.control("needs_pause", "on");
        rig.control("span_tag", "Gass");
        rig.instrument->monitor().start(50ms);
        rig.clock.run(1s);
        VERIFY_OK(rig.set({{"setpoint", 2.5}}));
        rig.clock.run(3s);
        QCOMPARE(rig.read()->value("flow_percent"), 50);
        VERIFY_FAILS(rig.set({{"setpoint", 5.001}}), InvalidValue, "0.000 to 5.000 sl/m");
        QCOMPARE(rig.get("span"), Value(1));
        QCOMPARE(rig.effects("flash_write"), 0);
        VERIFY_OK(rig.set({{"power_on_setpoint", 1}}));
        VERIFY_OK(rig.set({{"power_on_setpoint", 1}}));
        QCOMPARE(rig.effects("flash_write"), 1);
    }

    void theReadBackIsComparedAtTheControllersPrecision()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        rig.tap->script[sierra::encode("?Setr", {})] = sierra::encode("Setr1.23", {});
        const Plan done =
            rig.await(rig.instrument->apply(rig.await(rig.instrument->prepare({{"setpoint", 1.234}})).value())).value();
        QVERIFY(!done.error && done.changes.first().status == ChangeStatus::Verified);
        QVERIFY2(done.changes.first().detail.contains("as 1.23"), qPrintable(done.changes.first().detail));
        VERIFY_FAILS(rig.set({{"setpoint", 1.24}}), Mismatch, "digital control");
    }

    void controllersOnOneBusKeepApart()
    {
        Rig rig("sierra", {}, 0x0A);
        const Simulator &other =
            *static_cast<Tap &>(rig.line->add(std::make_unique<Tap>(rig.clock, factoryConnection("sierra", {}, 2))))
                 .inner;
        Instrument *second = rig.bench.add(factoryConnection("sierra", {}, 2)).value();
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.await(second->monitor().identify())->serial, "SIM5002");
        VERIFY_OK(rig.set({{"setpoint", 3}}));
        QCOMPARE(rig.tap->count(":0A!Setr3.000"), 1);
        QCOMPARE(other.setting("setpoint"), Value(0));
    }

    void stopFlowWinsOverEverythingQueued()
    {
        for (Duration head = 0ms; head < 700ms; head += 13ms) {
            Rig rig("sierra");
            VERIFY_OK(rig.identify());
            for (const int flow : {1, 2, 3})
                rig.instrument->set({{"setpoint", flow}}).detach();
            rig.clock.run(head);
            QVERIFY(rig.perform("stop_flow").value().verified);
            rig.clock.run(10s);
            QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
        }
    }

    void flowThatDoesNotFollowIsAnEvent()
    {
        Rig rig("sierra");
        rig.instrument->monitor().start(1s);
        rig.clock.run(1s);
        VERIFY_OK(rig.set({{"setpoint", 0.2}}));
        rig.clock.run(10s);
        QCOMPARE(rig.instrument->monitor().latest().conditions.first().key, "below_control_range");
        QCOMPARE(rig.instrument->monitor().latest().value("flow"), 0);
        VERIFY_OK(rig.set({{"setpoint", 4}}));
        rig.clock.run(10s);
        QVERIFY(rig.events().isEmpty());
        for (const char *supply : {"off", "on"}) {
            rig.control("gas_supply", supply);
            rig.clock.run(10s);
        }
        QCOMPARE(rig.events(), QStringList({"not_following", "following"}));
    }

    void aRampIsAnEventOnlyWithoutGas()
    {
        for (const QString supply : {"on", "off"}) {
            Rig rig("sierra");
            rig.control("gas_supply", supply);
            rig.instrument->monitor().start(1s);
            rig.clock.run(1s);
            sierra::FlowProgramme programme(*rig.instrument);
            programme.run({{1, 0, 1}, {5, 12, 0}, {1, 600, 0}}).detach();
            rig.clock.run(60s);
            QCOMPARE(rig.events(), supply == "on" ? QStringList() : QStringList{"not_following"});
        }
    }

    void anotherWriteEndsTheStepTest()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        const Task<TestResult> test = sierra::runStepTest(*rig.instrument, {2}, 5s, {}, makeProgress());
        rig.clock.run(2s);
        rig.instrument->set({{"setpoint", 3}}).detach();
        VERIFY_FAILS(rig.await(test), Rejected, "during the step test");
        rig.clock.run(2s);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void zeroingIsRefusedWithASetpointOnAndWarnsOfUnsteadyFlow()
    {
        Rig rig("sierra");
        rig.control("zero_drift", 0.06);
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 1}}));
        VERIFY_FAILS(rig.perform("zero"), Rejected, "Stop the flow");
        QCOMPARE(rig.effects("zero"), 0);
        VERIFY_OK(rig.perform("stop_flow"));
        QVERIFY(rig.await(rig.instrument->consequence("zero"))->contains("unsteady"));
        rig.clock.run(5s);
        QVERIFY(!rig.await(rig.instrument->consequence("zero"))->contains("Warning"));
        QCOMPARE(rig.perform("zero")->details.value("flow"), Value(0));
        VERIFY_OK(rig.perform("reset_zero"));
        QCOMPARE(rig.read()->value("flow"), 0.06);
        QCOMPARE(*sierra::spanFromReference(1.01, 4, 4.2, 5), 1.0605);
        VERIFY_FAILS(sierra::spanFromReference(1, 4, 4200, 5), InvalidValue, "unit");
    }

    void aProgrammeRampsPausesAndSparesTheFlash()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        sierra::FlowProgramme programme(*rig.instrument);
        VERIFY_FAILS(rig.await(programme.run({{1, 0, 5}, {9, 0, 5}})), InvalidValue, "Row 2");
        const Task<Done> run = programme.run({{1, 0, 5}, {3, 20, 5}});
        rig.clock.run(15s);
        programme.setPaused(true);
        rig.clock.run(60s);
        QVERIFY(std::abs(*rig.simulator().setting("setpoint").number() - 2) < 0.1);
        programme.setPaused(false);
        VERIFY_OK(rig.await(run));
        QCOMPARE(rig.simulator().setting("setpoint"), Value(3));
        programme.run({{5, 100, 0}}).detach();
        rig.clock.run(5s);
        VERIFY_OK(rig.await(programme.abort()));
        rig.clock.run(20s);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
        QCOMPARE(rig.effects("flash_write"), 0);
    }

    void readingsGoOnDuringARamp()
    {
        Rig rig("sierra");
        rig.instrument->monitor().start(1s);
        rig.clock.run(2s);
        QList<bool> valid;
        connect(&rig.instrument->monitor(), &Monitor::reading, this,
                [&valid](const Reading &reading) { valid << reading.value("flow").has_value(); });
        sierra::FlowProgramme programme(*rig.instrument);
        VERIFY_OK(rig.await(programme.run({{4, 30, 0}})));
        rig.instrument->monitor().disconnect(this);
        QVERIFY(!valid.contains(false));
        QVERIFY2(valid.size() >= 20, QByteArray::number(valid.size()));
    }

    void aProgrammeStopsWithTheLineAndDoesNotResume()
    {
        Rig rig("sierra");
        rig.instrument->monitor().start(1s);
        rig.clock.run(1s);
        sierra::FlowProgramme programme(*rig.instrument);
        const Task<Done> run = programme.run({{1, 0, 10}, {4, 0, 10}});
        rig.clock.run(3s);
        rig.line->setPlugged(false);
        VERIFY_FAILS(rig.await(run), Offline, "will not resume");
        rig.line->setPlugged(true);
        rig.clock.run(60s);
        QVERIFY(rig.instrument->isOnline());
        QCOMPARE(rig.simulator().setting("setpoint"), Value(1));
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
        const TestResult good =
            rig.await(sierra::runStepTest(*rig.instrument, {1.25, 5}, 3s, {}, makeProgress())).value();
        QVERIFY(good.passed && good.summary.contains("ms apart"));
        QCOMPARE(good.details.rowCount(), 2);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
        rig.control("gas_supply", "off");
        QVERIFY(!rig.await(sierra::runStepTest(*rig.instrument, {2}, 3s, {}, makeProgress()))->passed);
    }
};

FB_TEST(SierraTest)

} // namespace fb::test

#include "sierra_test.moc"
