#include "protocols/thornton/thornton_driver.h"
#include "protocols/thornton/thornton_simulator.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class ThorntonTest : public QObject
{
    Q_OBJECT
private slots:

    void theManualsOwnExchanges()
    {
        Rig rig("thornton");
        rig.tap->script = {{"AT\r", "Thornton Associates- 6822 Ver 1.0\r"},
                           {"D01\r", "D 513.67 Ko-cm  30.637 DegC   1.0178 Mo-cm  14.511 DegC  01C7\r"},
                           {"G0F\r", "G0F=1.000000K\r"},
                           {"T*\r", "FAILED=12\r"}};
        QCOMPARE(rig.identify().value().firmware, "1.0");
        QCOMPARE(rig.read()->value("a_primary"), 0.51367);
        QCOMPARE(rig.get("sp2_value"), Value(1000));
        QCOMPARE(rig.perform("self_test")->text, "Self-test failed: timer, ROM.");
        VERIFY_OK(rig.set({{"sp1_value", 0.001125}, {"sp2_signal", "b_primary"}, {"sp2_relay", 1}}));
        VERIFY_OK(rig.perform("set_output", {{"output", 1}, {"current", 12.125}}));
        VERIFY_OK(rig.perform("display_message", {{"text", "This is a test"}}));
        for (const char *request : {"S0E=1.125000m\r", "S0B=65\r", "O112.125\r", "MThis is a test\r"})
            QCOMPARE(rig.tap->count(request), 1);
    }

    void itHoldsToTheChecksumRuleThatTheMeterProves()
    {
        Rig rig("thornton");
        rig.control("checksum", "xor");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.read()->conditions.last().key, "checksum_xor");
        rig.control("checksum", "sum");
        VERIFY_FAILS(rig.read(), BadChecksum, "ignore");
        Rig odd("thornton", {{"checksum", "ignore"}});
        odd.control("checksum", "neither");
        VERIFY_OK(odd.identify());
        QCOMPARE(odd.read()->find("a_primary")->flags, QStringList{"unchecked"});
    }

    void autoRangingDoesNotShow()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        for (const double megohms : {18.2, 1.0, 0.999, 0.0005}) {
            rig.control("resistivity_a", megohms);
            QCOMPARE(rig.read()->value("a_primary"), megohms);
        }
    }

    void unaskedLinesDisturbNothingAndAutomaticOutputIsUsed()
    {
        Rig rig("thornton");
        rig.control("chatter", "on");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"r2_hyster", 42}, {"auto_send", "on"}}));
        rig.control("chatter", "off");
        int readings = 0;
        connect(&rig.instrument->monitor(), &Monitor::reading, this, [&readings] { ++readings; });
        rig.instrument->monitor().start(1s);
        rig.clock.run(30s);
        QVERIFY(readings >= 29 && rig.tap->count("D01") <= 3);
        QCOMPARE(rig.simulator().setting("auto_send"), Value("on"));
    }

    void aDamagedValueWithoutChecksumIsCaughtByReadingTwice()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        rig.tap->alter = [first = true](const QByteArray &, QByteArray reply) mutable {
            return std::exchange(first, false) ? reply.replace('K', 'M') : reply;
        };
        QCOMPARE(rig.get("sp1_value"), Value(9e5));
    }

    void aSetpointIsDisarmedFirstAndArmedLast()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const Plan plan =
            rig.await(rig.instrument->prepare(
                          {{"sp3_type", "high"}, {"sp3_value", 5}, {"sp1_value", 7e5}, {"sp1_type", "off"}}))
                .value();
        QCOMPARE(keysOf(plan.steps), QStringList({"sp1_type", "sp1_value", "sp3_value", "sp3_type"}));
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        QCOMPARE(findByKey(rig.instrument->settings().table(), "sp1_value")->display(9e5), "0.9 MΩ·cm");
        QCOMPARE(rig.instrument->driver().thresholds(rig.instrument->settings().values()).constFirst().value, 0.9);
    }

    void anArmedSetpointIsOffWhileItIsChanged()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"sp3_signal", "a_secondary"}, {"sp3_type", "high"}, {"sp3_value", 30}, {"sp3_relay", 2}}));
        const auto writes = [&rig] {
            QByteArrayList sent = std::exchange(rig.tap->requests, {});
            sent.removeIf([](const QByteArray &request) { return !request.startsWith('S'); });
            return sent.join();
        };
        writes();
        VERIFY_OK(rig.set({{"sp3_type", "low"}, {"sp3_value", 10}}));
        QCOMPARE(writes(), "S0C=48\rS10=10.00000\rS0C=4A\r");
        VERIFY_OK(rig.set({{"sp3_signal", "b_secondary"}, {"sp3_value", 12}}));
        QCOMPARE(writes(), "S0C=48\rS0C=88\rS10=12.00000\rS0C=8A\r");
        VERIFY_OK(rig.set({{"sp3_value", 13}}));
        QCOMPARE(writes(), "S10=13.00000\r");
        QCOMPARE(rig.await(rig.instrument->prepare({{"sp3_relay", "none"}}))->guards().size(), 1);
    }

    void aStopMidwaySaysThatTheSetpointIsOff()
    {
        for (const bool lineHolds : {true, false}) {
            Rig rig("thornton");
            VERIFY_OK(rig.identify());
            VERIFY_OK(rig.set({{"sp3_signal", "a_secondary"}, {"sp3_type", "high"}, {"sp3_relay", 2}}));
            rig.tap->isHeard = [&rig, lineHolds](const QByteArray &request) {
                return lineHolds ? !request.startsWith("S10") : rig.tap->count("S10") == 0;
            };
            const Result<Done> result = rig.set({{"sp3_type", "low"}, {"sp3_value", 10}});
            QVERIFY2(errorOf(result).contains(lineHolds ? "reads Off instead of Low" : "was last set to Off"),
                     errorOf(result));
        }
    }

    void aRefusedParameterIsNamedAndStopsNoOther()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        rig.tap->script["G10\r"] = "ERROR #01\r";
        QVERIFY(rig.await(rig.instrument->readSettings({"sp3_value"})).value().value("sp3_value").isNull());
        VERIFY_FAILS(rig.instrument->settings().checkNoGap({"sp3_value"}), Rejected, "sp3_value");
        const Values all = rig.await(rig.instrument->readSettings()).value();
        QVERIFY(all.value("sp3_value").isNull() && all.value("sp4_value").number());
        QVERIFY(rig.events().contains("setting_refused"));
    }

    void aValueWithMoreDigitsThanCanBeWrittenIsLeftAlone()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        rig.tap->script["G10\r"] = "G10=12345678 \r";
        QCOMPARE(rig.get("sp3_value"), 12345678);
        QVERIFY(rig.await(rig.instrument->prepare({{"sp3_value", 12345678}}))->steps.isEmpty());
    }

    void aNewSignalWarnsOfWhatTheOldNumberThenMeans()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const auto warnings = [&rig](const Values &wanted) {
            return rig.await(rig.instrument->prepare(wanted))->warnings.join(' ');
        };

        QVERIFY(warnings({{"sp2_signal", "b_primary"}}).contains("30 °C becomes 30000000 µS/cm"));
        QVERIFY(!warnings({{"sp2_signal", "b_secondary"}}).contains("keeps its number"));
        QVERIFY(!warnings({{"sp2_signal", "b_primary"}, {"sp2_value", 1e-6}}).contains("keeps its number"));
    }

    void aHeldOutputShowsInEveryReading()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.perform("set_output", {{"output", 1}, {"current", 12}}));
        QVERIFY(keysOf(rig.read()->conditions).contains("output_held"));
        VERIFY_OK(rig.perform("measurement_reset"));
        QVERIFY(!keysOf(rig.read()->conditions).contains("output_held"));
    }

    void aPackedByteIsVerifiedWhole()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig](QByteArray request) {
            if (!request.startsWith("S0A="))
                return true;
            rig.simulator().receive(request.replace(4, 1, "0"));
            return false;
        };
        VERIFY_FAILS(rig.set({{"sp1_type", "high"}}), Mismatch, "Setpoint 1 signal reads None");
    }

    void nothingButMFollowsATruncatedResetUntilTheMeterAnswers()
    {
        Rig rig("thornton");
        rig.instrument->monitor().start(100ms);
        rig.clock.run(3s);
        bool leadIsOff = false;
        QByteArrayList heardAfterwards;
        rig.tap->isHeard = [&](const QByteArray &request) {
            if (request == "R*M\r") {
                rig.simulator().receive("R*");
                leadIsOff = true;
                heardAfterwards.clear();
            }
            if (!leadIsOff)
                heardAfterwards << request;
            return !leadIsOff;
        };
        VERIFY_FAILS(rig.perform("measurement_reset"), OutcomeUnknown, "");
        rig.clock.run(20s);
        const QByteArrayList unheard = rig.tap->requests.mid(rig.tap->requests.indexOf("R*M\r") + 1);
        QCOMPARE(unheard.count("M\r"), unheard.size());
        leadIsOff = false;
        rig.clock.run(10s);
        QCOMPARE(heardAfterwards.value(0), "M\r");
        QVERIFY(rig.instrument->isOnline());
    }

    void aRestartAfterAPowerCutIsLogged()
    {
        Rig rig("thornton");
        rig.instrument->monitor().start(1s);
        rig.clock.run(3s);
        rig.setFaults("unheard");
        rig.clock.run(20s);
        rig.setFaults("");
        rig.simulator().restart();
        rig.clock.run(5s);
        QCOMPARE(rig.events().count("restart"), 1);
    }

    void aTruncatedResetIsNeverCompletedAsAFactoryReset()
    {
        for (const bool unplug : {false, true}) {
            Rig rig("thornton");
            rig.instrument->monitor().start(100ms);
            rig.clock.run(1s);
            rig.tap->isHeard = [&](const QByteArray &request) {
                if (request != "R*M\r")
                    return true;
                rig.simulator().receive("R*");
                rig.line->setPlugged(!unplug);
                return false;
            };
            VERIFY_FAILS(rig.perform("measurement_reset"), OutcomeUnknown, "");
            rig.line->setPlugged(true);
            rig.clock.run(10s);
            QCOMPARE(rig.tap->requests.at(rig.tap->requests.indexOf("R*M\r") + 1), "M\r");
            QCOMPARE(rig.effects("factory_reset"), 0);
            QVERIFY(rig.instrument->isOnline());
        }
    }

    void lineChangesAndTheFactoryResetAreFollowed()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"baud_rate", 4800}, {"parity_enable", "none"}}));
        QCOMPARE(rig.instrument->connection().line.text(), "4800 8N1");
        VERIFY_OK(rig.perform("factory_reset"));
        QCOMPARE(rig.instrument->connection().line.text(), "19200 8E1");
        QCOMPARE(rig.get("a_sig1_mult"), Value(0.1));
    }

    void uspAppliesToUncompensatedConductivityOnly()
    {
        Rig rig("thornton");
        rig.control("temperature", 24.6); // cell B is 0.4 warmer
        rig.control("conductivity_b", 1.25);
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.read()->value("b_usp_limit"), 1.3);
        QCOMPARE(rig.perform("usp_check")->details,
                 (Values{{"b_usp_limit", 1.3}, {"b_usp_margin", 0.05}, {"b_usp_temperature", 25}}));
        QVERIFY(rig.perform("usp_check")->text.contains("25 °C"));
        rig.control("conductivity_b", 1.4);
        QCOMPARE(rig.read()->find("b_usp_margin")->flags, QStringList{"stage_2"});
        QCOMPARE(rig.perform("usp_check")->verdict, "Go to stage 2");
        rig.control("cell_b", "off");
        VERIFY_FAILS(rig.perform("usp_check"), Rejected, "Channel B");
        VERIFY_OK(rig.set({{"bp_mode", "conductivity"}}));
        QVERIFY(!rig.read()->find("b_usp_limit"));
    }

    void theEventLogKeepsWhatTheMeterDoesNot()
    {
        Rig rig("thornton");
        rig.instrument->monitor().start(1s);
        for (const auto &[key, value] :
             {std::pair<QString, Value>{"noise", 0}, {"temperature", 35}, {"temperature", 20}, {"cell_b", "off"}}) {
            rig.control(key, value);
            rig.clock.run(2500ms);
        }
        rig.simulator().restart();
        rig.tap->say("ERROR #09\r");
        rig.clock.run(200ms);
        QCOMPARE(rig.events(), QStringList({"setpoint_crossed", "setpoint_cleared", "value_lost", "value_lost",
                                            "restart", "error_reply"}));
    }

    void theRemoteKeysWorkTheMenus()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const auto press = [&rig](const char *key) { return rig.perform("press_key", {{"key", key}}).value().details; };
        QCOMPARE(press("relays").value("display"), Value("R1 D=010s H=10% "));
        QCOMPARE(press("right").value("cursor"), Value(13));
        for (const char *key : {"up", "ok", "ok", "ok"})
            press(key);
        QCOMPARE(press("ok").value("display"), Value("Save Changes Yes"));
        press("ok");
        QCOMPARE(rig.get("r1_hyster"), Value(11));
    }

    void keypadAndEchoTests()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        QList<int> codes;
        connect(qobject_cast<const thornton::MeterDriver *>(&rig.instrument->driver()),
                &thornton::MeterDriver::keyPressed, this, [&codes](int code) { codes << code; });
        VERIFY_OK(rig.perform("keypad_test"));
        rig.control("local_key", "relays");
        rig.clock.run(1s);
        QCOMPARE(codes, QList{0x0B});
        rig.tap->alter = [count = 0](const QByteArray &, QByteArray reply) mutable {
            return ++count % 5 == 0 ? reply.replace('U', 'T') : reply;
        };
        QCOMPARE(rig.perform("echo_test", {{"count", 20}})->details.value("errors"), Value(4));
    }
};

FB_TEST(ThorntonTest)

} // namespace fb::test

#include "thornton_test.moc"
