#include "protocols/procedures/stop_all.h"
#include "protocols/sierra/sierra_codec.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class FlowStopTest : public QObject
{
    Q_OBJECT

    /// As under analog control, or with a valve that sticks.
    static void holdFlowAt(Rig &rig, const QByteArray &flow)
    {
        rig.tap->script[sierra::encode("?Flow", {})] = sierra::encode("Flow" + flow, {});
    }

private slots:

    void itWinsOverEverythingQueued()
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

    void aWriteThatItOvertakesIsNotCalledRefused()
    {
        for (Duration head = 0ms; head < 400ms; head += 13ms) {
            Rig rig("sierra");
            VERIFY_OK(rig.identify());
            const Task<Done> write = rig.instrument->set({{"setpoint", 2}});
            rig.clock.run(head);
            VERIFY_OK(rig.perform("stop_flow"));
            const Result<Done> written = rig.await(write);
            QVERIFY2(written || statusAfter(written.error()) != ChangeStatus::Failed, errorOf(written));
        }
    }

    void onALostPortItSaysThatNothingWasSent()
    {
        Rig rig("sierra");
        rig.goOnline();
        rig.line->setPlugged(false);
        rig.clock.run(100ms);
        VERIFY_FAILS(rig.perform("stop_flow"), Offline, "Nothing was sent");
    }

    void aFlowThatGoesOnIsAFailure()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        holdFlowAt(rig, "3.000");
        VERIFY_FAILS(rig.perform("stop_flow"), Mismatch, "still reads 3.000 sl/m");
    }

    void aSmallRestOrAnUnreadableFlowIsUnknown()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        holdFlowAt(rig, "0.080");
        VERIFY_FAILS(rig.perform("stop_flow"), OutcomeUnknown, "0.080 sl/m");
        rig.tap->script[sierra::encode("?Flow", {})] = "";
        VERIFY_FAILS(rig.perform("stop_flow"), OutcomeUnknown, "could not be read");
    }

    void itDoesNotWaitForTheIdentification()
    {
        Rig rig("sierra");
        QVERIFY(rig.perform("stop_flow").value().verified);
        QVERIFY(rig.tap->requests.first().startsWith("!Setr0"));
    }

    void itDoesNotWaitForAReadThatGetsNoReply()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 3}}));
        rig.tap->isHeard = [](const QByteArray &request) { return !request.startsWith("?Span"); };
        rig.instrument->readSettings({"span"}).detach();
        rig.clock.run(30ms);
        rig.instrument->perform("stop_flow").detach();
        rig.clock.run(300ms);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void everyControllerOnABusGetsItBeforeAnyIsWatched()
    {
        Rig rig("sierra", {}, 1);
        QList<Simulator *> controllers{&rig.simulator()};
        for (const int address : {2, 3}) {
            const Connection connection = factoryConnection("sierra", {}, address);
            controllers << static_cast<Tap &>(rig.line->add(std::make_unique<Tap>(rig.clock, connection))).inner.get();
            VERIFY_OK(rig.bench.add(connection));
        }
        const QList<Instrument *> instruments = rig.bench.instruments();
        for (Instrument *instrument : instruments) {
            VERIFY_OK(rig.await(instrument->monitor().identify()));
            VERIFY_OK(rig.await(instrument->set({{"setpoint", 3}})));
        }
        const Task<Notice> stopped = stopAll(this, instruments);
        rig.clock.run(1s);
        for (const Simulator *controller : std::as_const(controllers))
            QCOMPARE(controller->setting("setpoint"), Value(0));
        QCOMPARE(rig.await(stopped)->text, "Stopped and verified: 3 instruments.");
    }

    void aReadOnlyControllerThatFlowsIsNamedAsNotStopped()
    {
        Rig rig("sierra");
        rig.goOnline();
        VERIFY_OK(rig.set({{"setpoint", 3}}));
        rig.instrument->setReadOnly(true);
        const Notice notice = rig.await(stopAll(this, {rig.instrument})).value();
        QCOMPARE(notice.severity, Severity::Fault);
        QVERIFY(notice.text.contains("Not stopped"));
    }

    void zeroingIsRefusedWithASetpointOn()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 1}}));
        VERIFY_FAILS(rig.perform("zero"), Rejected, "Stop the flow");
        QCOMPARE(rig.effects("zero"), 0);
    }

    void zeroingIsRefusedWhileGasFlows()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        holdFlowAt(rig, "3.000");
        VERIFY_FAILS(rig.perform("zero"), Rejected, "It reads 3.000 sl/m");
        QCOMPARE(rig.effects("zero"), 0);
    }

    void zeroingWarnsOfAnUnsteadyFlow()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        QVERIFY(!rig.consequence("zero").contains("unsteady"));
        rig.tap->alter = [count = 0](const QByteArray &request, const QByteArray &reply) mutable {
            return request.startsWith("?Flow") && ++count % 2 == 0 ? sierra::encode("Flow0.080", {}) : reply;
        };
        QVERIFY(rig.consequence("zero").contains("unsteady"));
    }

    void driftIsZeroedAndTheZeroCanBeReset()
    {
        Rig rig("sierra");
        rig.control("zero_drift", 0.06);
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.perform("zero").value().details.value("flow"), Value(0));
        VERIFY_OK(rig.perform("reset_zero"));
        QCOMPARE(rig.read()->value("flow"), 0.06);
    }
};

FB_TEST(FlowStopTest)

} // namespace fb::test

#include "flow_stop_test.moc"
