#include "protocols/matis/fault_history.h"
#include "protocols/matis/matis_registers.h"
#include "protocols/modbus/modbus_codec.h"
#include "protocols/procedures/comparison.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

namespace fb::test {

/// A breaker whose registers and fault log are not quite those of its manual.
class OddBreakerTest : public QObject
{
    Q_OBJECT

    static void overwrite(Rig &rig, quint16 address, quint16 word)
    {
        rig.tap->alter = [address, word](const QByteArray &request, const QByteArray &reply) {
            const modbus::Query query = rtu::decodeQuery(request).value();
            std::optional<modbus::Words> words = rtu::decodeReply(query, reply);
            if (!query.isRead() || !words || address < query.address || address >= query.address + query.count)
                return reply;
            (*words)[address - query.address] = word;
            return rtu::encodeReply(query, *words);
        };
    }

    static bool isStep(const QByteArray &request) { return request.startsWith(hex("01 06 04 1F")); }

private slots:

    void aTripBetweenStateAndRecordStillExplainsTheOpenBreaker()
    {
        matis::FaultHistory history;
        history.noteState(matis::stateClosed);
        history.noteShown({matis::fault::overload, WallTime{100}});
        history.noteShown({matis::fault::residualCurrent, WallTime{200}});
        history.noteState(matis::stateOpen);
        QVERIFY(!history.wasClosedSinceNewest());
    }

    void aCursorThatNeverMovesLeavesADoubt()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig](const QByteArray &request) {
            if (isStep(request))
                rig.tap->say(request);
            return !isStep(request);
        };
        const Table log = rig.download("faults").value();
        QCOMPARE(log.rowCount(), 1);
        QVERIFY(log.note.contains("may hold more"));
    }

    void aRegisterThatWasRefusedIsAskedForAgain()
    {
        Rig rig("matis");
        bool starting = true;
        rig.tap->alter = [&starting](const QByteArray &request, const QByteArray &reply) {
            const modbus::Query query = rtu::decodeQuery(request).value();
            const bool hasIt =
                query.address <= matis::modern::protection && matis::modern::protection < query.address + query.count;
            return starting && hasIt ? rtu::encodeException(quint8(request[0]), quint8(request[1]), 2) : reply;
        };
        VERIFY_OK(rig.identify());
        const auto gaps = [&rig] {
            const Values values = rig.clock.await(rig.instrument->readSettings()).value();
            return std::ranges::count_if(values, &Value::isNull);
        };
        const qsizetype atFirst = gaps();
        starting = false;
        rig.clock.run(30s);
        QCOMPARE(gaps(), atFirst - 1);
    }

    void stepsThatTakeEffectLateLoseNoRecord()
    {
        for (const Duration delay : {1200ms, 2500ms}) {
            Rig rig("matis");
            VERIFY_OK(rig.identify());
            bool belated = false;
            rig.tap->alter = [&belated](const QByteArray &, const QByteArray &reply) {
                return belated ? QByteArray() : reply;
            };
            const auto carryOut = [&](const QByteArray &request) {
                belated = true;
                rig.tap->inner->receive(request);
                belated = false;
            };
            rig.tap->isHeard = [&](const QByteArray &request) {
                if (isStep(request)) {
                    rig.tap->say(request);
                    rig.clock.after(delay).finally(rig.tap, [=] { carryOut(request); });
                }
                return !isStep(request);
            };
            QCOMPARE(rig.download("faults").value().rowCount(), 4);
        }
    }

    void stepsThatGoUnansweredLeaveADoubt()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [steps = 0](const QByteArray &request) mutable {
            return !isStep(request) || ++steps < 2 || steps > 7;
        };
        QVERIFY(rig.download("faults").value().note.contains("may hold more"));
    }

    void anUnsetFrameRatingCostsOnlyItself()
    {
        for (const quint16 word : {0x0000, 0xFFFF}) {
            Rig rig("matis");
            overwrite(rig, 0x03F3, word);
            QCOMPARE(rig.identify().value().model, "MT M5EL (2018 map)");
            QVERIFY(rig.perform("open").value().verified);
        }
    }

    void whatTheBreakerRescalesWithIr1IsPutRight()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        const auto rescale = [&rig] {
            rig.tap->alter = [](const QByteArray &, const QByteArray &) { return QByteArray(); };
            rig.tap->inner->receive(rtu::encode({1, modbus::Function::WriteRegister, 0x03F6, 1, {1250}}));
            rig.tap->alter = {};
        };
        rig.tap->isHeard = [&](const QByteArray &request) {
            if (request.startsWith(hex("01 06 03 F4")))
                rig.clock.after(1s).finally(rig.tap, rescale);
            return true;
        };
        VERIFY_OK(rig.set({{"ir1", 200}, {"ir2", 800}}));
        QCOMPARE(rig.tap->count(hex("01 06 03 F6")), 1);
        QCOMPARE(rig.get("ir2"), Value(800));
    }

    void rescaledCurrentsArePutRightBeforeADelayCanFail()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        QStringList order;
        const Plan plan = rig.await(rig.instrument->prepare({{"ir1", 200}, {"ir1_delay", 4}, {"ir2", 800}})).value();
        for (const Plan::Step &step : plan.steps)
            order << step.key;
        QCOMPARE(order, QStringList({"ir1", "ir2", "ir1_delay"}));
    }

    void aLateRescalingIsNoticed()
    {
        Rig rig("matis");
        rig.instrument->keepSettingsFresh();
        rig.goOnline();
        VERIFY_OK(rig.set({{"ir1", 200}}));
        rig.clock.run(4s);
        overwrite(rig, 0x03F6, 1000);
        rig.clock.run(8s);
        QCOMPARE(rig.instrument->settings().values().value("ir2"), Value(1000));
    }

    void aRegisterThatGoesMissingCostsOnlyItselfAndComesBack()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        rig.addQuirks("refused:H03FE");
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        QCOMPARE(rig.instrument->settings().gaps().keys(), QStringList{"power_off_alert"});
        VERIFY_OK(rig.simulator().quirks().set("refused:H03FE", false));
        QCOMPARE(rig.get("power_off_alert"), Value("off"));
    }

    void stepNumbersAreNotTakenForAmperes()
    {
        Rig rig("matis");
        overwrite(rig, 0x03F4, 3);
        VERIFY_OK(rig.identify());
        QVERIFY(!rig.read().value().value("load"));
        QVERIFY(rig.get("ir1").isNull());
        QCOMPARE(rig.get("overvoltage"), Value(275));
        VERIFY_FAILS(rig.set({{"ir1", 200}}), Offline, "number of a step");
    }

    void aRegisterThatWasMissingForAMomentComesBack()
    {
        Rig rig("matis");
        rig.addQuirks("silent:H03EB");
        VERIFY_OK(rig.identify());
        QVERIFY(!rig.read().value().value("leakage"));
        VERIFY_OK(rig.simulator().quirks().set("silent:H03EB", false));
        rig.clock.run(21s);
        QVERIFY(rig.read().value().value("leakage"));
    }

    void anImpossibleCurrentIsAGapAndADifference()
    {
        Rig rig("matis");
        overwrite(rig, 0x03EC, 250);
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.read().value().find("current_a")->flags, QStringList{"invalid"});
        QCOMPARE(rig.run("first_contact").rows.first().details.value("status"), Value("differs"));
    }

    void openingSaysWhenTheCurrentsCouldNotConfirmIt()
    {
        Rig rig("matis");
        rig.addQuirks("refused:H03F1");
        VERIFY_OK(rig.identify());
        QVERIFY(rig.perform("open").value().text.contains("do not confirm"));
    }

    void aMissingListCostsOnlyItsSettingOfAProfile()
    {
        Rig rig("matis");
        rig.addQuirks("refused:H07D9");
        VERIFY_OK(rig.identify());
        const Values profile{{"ir1", 200}, {"overvoltage", 280}};
        const QList<Difference> rows = rig.await(compareWithInstrument(*rig.instrument, profile)).value();
        QCOMPARE(keysLacking(rows, profile.keys()), QStringList{"ir1"});
        QCOMPARE(valuesToApply(rows, profile.keys()), (Values{{"overvoltage", 280}}));
    }

    void aMissingIr1DoesNotBlameTheProfile()
    {
        Rig rig("matis", {{"map", "legacy"}});
        rig.addQuirks("refused:H000C");
        VERIFY_OK(rig.identify());
        const Values profile{{"ir1", 160}, {"ir2", 640}, {"overvoltage", 280}};
        const QList<Difference> rows = rig.await(compareWithInstrument(*rig.instrument, profile)).value();
        QCOMPARE(keysLacking(rows, profile.keys()), QStringList({"ir1", "ir2"}));
    }
};

FB_TEST(OddBreakerTest)

} // namespace fb::test

#include "odd_breaker_test.moc"
