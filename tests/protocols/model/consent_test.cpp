#include "protocols/catalog.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/sierra/sierra_codec.h"
#include "tests/support/rig.h"
#include "tests/support/soak.h"
#include "tests/support/testing.h"

namespace fb::test {

class ConsentTest : public QObject
{
    Q_OBJECT

    static void eachType()
    {
        QTest::addColumn<QString>("type");
        for (const InstrumentType &type : catalog()) {
            if (type.knocks)
                QTest::newRow(qPrintable(type.key)) << type.key;
        }
    }

    static Value someValue(const Setting &setting, const Value &except = {})
    {
        for (const Choice &choice : setting.choices) {
            if (choice.value != except)
                return choice.value;
        }
        for (const Value &value :
             {Value(setting.minimum), Value(setting.maximum), Value(2), Value("4321"), Value("04321")}) {
            if (setting.accept(value) && value != except)
                return value;
        }
        return {};
    }

    static Values argumentsFor(const Action &action)
    {
        Values arguments;
        for (const Setting &parameter : action.parameters)
            arguments[parameter.key] = someValue(parameter);
        return arguments;
    }

    static Consent agreeTo(Rig &rig, const QString &action, const Values &arguments = {})
    {
        return rig.await(rig.instrument->consentForAction(action, arguments)).value().grant();
    }

    static Result<Outcome> drive(Rig &rig, int current, const Consent &consent)
    {
        return rig.await(rig.instrument->perform("set_output", {{"output", 1}, {"current", current}}, consent));
    }

private slots:

    void theSafetyTestsCoverEveryType_data() { eachType(); }

    void theSafetyTestsCoverEveryType()
    {
        QFETCH(QString, type);
        QVERIFY(std::ranges::count(soakCases(), type, &SoakCase::type) > 0);
    }

    void guardedActionsSendNothingWithoutConsent_data() { eachType(); }

    void guardedActionsSendNothingWithoutConsent()
    {
        QFETCH(QString, type);
        Rig rig(type);
        VERIFY_OK(rig.identify());
        rig.tap->requests.clear();
        const QList<Action> actions = rig.instrument->type().actions();
        for (const Action &action : actions) {
            VERIFY_OK(rig.instrument->mayPerform(action)); // it has a handler
            if (!action.guard.isEmpty())
                VERIFY_FAILS(rig.await(rig.instrument->perform(action.key, argumentsFor(action))), NoConsent, "");
        }
        QCOMPARE(rig.tap->requests, {});
    }

    void guardedSettingsAreNotWrittenWithoutConsent_data() { eachType(); }

    void guardedSettingsAreNotWrittenWithoutConsent()
    {
        QFETCH(QString, type);
        Rig rig(type);
        VERIFY_OK(rig.identify());
        const Values values = rig.await(rig.instrument->readSettings()).value();
        const Settings table = rig.instrument->settings().table();
        for (const Setting &setting : table) {
            if (setting.readOnly || (setting.guard.isEmpty() && !setting.service))
                continue;
            const Result<Plan> plan =
                rig.await(rig.instrument->prepare({{setting.key, someValue(setting, values.value(setting.key))}}));
            if (!plan)
                continue; // this value does not go with the others
            VERIFY_FAILS(rig.await(rig.instrument->apply(*plan, {})), NoConsent, "");
            if (setting.service)
                VERIFY_FAILS(rig.await(rig.instrument->apply(*plan, rig.instrument->consentForPlan(*plan).grant())),
                             NoConsent, "");
        }
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void aDangerousFrameNeedsConsentToThoseVeryBytes()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const QByteArray clear = ebam::encodeCommand("C Y");
        const Consent other = rig.instrument->consentForFrame(ebam::encodeCommand("CA Y")).grant();
        VERIFY_FAILS(rig.await(rig.instrument->sendRaw(clear)), NoConsent, "");
        VERIFY_FAILS(rig.await(rig.instrument->sendRaw(clear, other)), NoConsent, "");
        QCOMPARE(rig.effects("clear_data"), 0);
        VERIFY_OK(rig.sendRaw(clear));
        QCOMPARE(rig.effects("clear_data"), 1);
    }

    void consentHoldsForItsOwnWorkOnly()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const Consent consent = agreeTo(rig, "set_output", {{"output", 1}, {"current", 12}});
        VERIFY_FAILS(drive(rig, 20, consent), NoConsent, "");
        VERIFY_FAILS(rig.await(rig.instrument->perform("factory_reset", {}, consent)), NoConsent, "");
        VERIFY_OK(drive(rig, 12, consent));
    }

    void consentHoldsForItsOwnInstrumentOnly()
    {
        Rig first("thornton");
        Rig second("thornton");
        VERIFY_OK(first.identify());
        VERIFY_OK(second.identify());
        VERIFY_FAILS(drive(second, 12, agreeTo(first, "set_output")), NoConsent, "");
    }

    void whateverMayHideASwapVoidsConsent_data()
    {
        QTest::addColumn<QString>("event");
        for (const char *event : {"unplugged", "silent", "restarted", "slept"})
            QTest::newRow(event) << event;
    }

    void whateverMayHideASwapVoidsConsent()
    {
        QFETCH(QString, event);
        Rig rig("thornton");
        rig.goOnline();
        const Consent consent = agreeTo(rig, "set_output");
        VERIFY_OK(drive(rig, 12, consent));
        rig.line->setPlugged(event != "unplugged");
        rig.setFaults(event == "silent" ? "unheard" : "");
        if (event == "restarted")
            rig.simulator().restart();
        if (event == "slept")
            rig.clock.jump(1h);
        rig.clock.run(6s);
        rig.line->setPlugged(true);
        rig.setFaults("");
        rig.clock.run(15s);
        QVERIFY(rig.instrument->isOnline());
        VERIFY_FAILS(drive(rig, 20, consent), NoConsent, "");
        QCOMPARE(rig.tap->count("O120"), 0);
    }

    void aShortSilenceVoidsConsentWhereThereIsNoSerialNumber()
    {
        Rig rig("thornton");
        rig.goOnline();
        const Consent consent = agreeTo(rig, "set_output");
        rig.tap->isHeard = [unheard = 2](const QByteArray &) mutable { return --unheard < 0; };
        rig.clock.run(10s);
        QCOMPARE(rig.events(), {});
        VERIFY_FAILS(drive(rig, 20, consent), NoConsent, "may be another one");
    }

    void guardedWorkAsksForTheSerialNumberFirst()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const Consent consent = agreeTo(rig, "clear_data");
        rig.tap->script[ebam::encodeCommand("SS")] = ebam::encodeLine("SS X00002");
        VERIFY_FAILS(rig.await(rig.instrument->perform("clear_data", {}, consent)), Offline, "X00002");
        QCOMPARE(rig.effects("clear_data"), 0);
    }

    void afterOneLostReplyAnotherUnitIsNeitherReadNorWrittenTo()
    {
        Rig rig("sierra");
        rig.goOnline();
        const Task<ProcedureResult> run = rig.start("programme", {{"rows", "1:0:7 4:0:1"}});
        rig.clock.run(3s);
        rig.tap->isHeard = [unheard = 1](const QByteArray &) mutable { return --unheard < 0; };
        rig.tap->script[sierra::encode("?Srnm", {})] = sierra::encode("Srnm999", {});
        rig.clock.run(2s);
        QVERIFY(!rig.instrument->monitor().latest().value("flow"));
        QVERIFY(rig.await(run)->error);
        QCOMPARE(rig.tap->count("!Setr4") + rig.tap->count("!Setr0"), 0);
    }

    void aStopThatAnotherUnitMayHaveTakenGetsNoVerdict_data()
    {
        QTest::addColumn<QByteArray>("flow");
        QTest::newRow("stopped") << QByteArray("Flow0.000");
        QTest::newRow("flowing") << QByteArray("Flow3.000");
    }

    void aStopThatAnotherUnitMayHaveTakenGetsNoVerdict()
    {
        QFETCH(QByteArray, flow);
        Rig rig("sierra");
        rig.goOnline();
        bool wasSilent = false;
        rig.tap->isHeard = [&wasSilent](const QByteArray &) { return std::exchange(wasSilent, true); };
        QVERIFY(rig.clock.runUntil([&wasSilent] { return wasSilent; }, 2s));
        rig.tap->script[sierra::encode("?Srnm", {})] = sierra::encode("Srnm999", {});
        rig.tap->script[sierra::encode("?Flow", {})] = sierra::encode(flow, {});
        VERIFY_FAILS(rig.perform("stop_flow"), OutcomeUnknown, "999");
    }

    void anAnswerThatComesAfterAReconnectionIsVoid()
    {
        Rig rig("matis");
        rig.goOnline();
        const ConsentRequest request = rig.await(rig.instrument->consentForAction("open")).value();
        for (const bool plugged : {false, true}) {
            rig.line->setPlugged(plugged);
            rig.clock.run(10s);
        }
        VERIFY_FAILS(rig.await(rig.instrument->perform("open", {}, request.grant())), NoConsent, "");
        QCOMPARE(rig.effects("open"), 0);
    }

    void openingVoidsAnEarlierConsentToClose()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        const Consent consent = agreeTo(rig, "close");
        VERIFY_OK(rig.perform("open"));
        VERIFY_FAILS(rig.await(rig.instrument->perform("close", {}, consent)), NoConsent, "");
        QCOMPARE(rig.effects("close"), 0);
    }

    void anActionWithoutAHandlerSendsNothing_data() { eachType(); }

    void anActionWithoutAHandlerSendsNothing()
    {
        QFETCH(QString, type);
        Rig rig(type);
        const Connection connection = rig.instrument->connection();
        const std::shared_ptr<Link> link = rig.bench.link(connection.port);
        rig.bench.remove(rig.instrument);
        InstrumentType extended = *instrumentType(type).value();
        extended.actions = [] { return QList<Action>{{.key = "purge", .label = "Purge"}}; };
        Instrument instrument(extended, link, connection);
        VERIFY_OK(rig.await(instrument.monitor().identify()));
        rig.tap->requests.clear();
        VERIFY_FAILS(rig.await(instrument.perform("purge")), InvalidValue, "nothing was sent");
        QCOMPARE(rig.tap->requests, {});
    }
};

FB_TEST(ConsentTest)

} // namespace fb::test

#include "consent_test.moc"
