#include "protocols/catalog.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/modbus/modbus_codec.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/soak.h"
#include "tests/support/testing.h"

namespace fb::test {

/// The rules that hold for every instrument, on good lines and bad ones.
class SafetyTest : public QObject
{
    Q_OBJECT

    static void eachCase()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < soakCases().size(); ++index)
            QTest::newRow(qPrintable(soakCases().at(index).name)) << index;
    }

    static SoakCase currentCase()
    {
        QFETCH(int, index);
        return soakCases().at(index);
    }

private slots:

    void connectingAndPollingChangeNothing_data() { eachCase(); }

    void connectingAndPollingChangeNothing()
    {
        const SoakCase which = currentCase();
        Rig rig(which.type, which.options, which.address);
        rig.instrument->keepSettingsFresh();
        rig.instrument->monitor().start(1s);
        rig.clock.run(40s);
        QVERIFY(rig.instrument->settings().isComplete());
        QVERIFY(rig.instrument->monitor().latest().value(which.channel));
        QVERIFY(rig.simulator().effects().isEmpty());
        QCOMPARE(rig.instrument->link().counters().timeouts(), 0);
    }

    void everySettingIsWrittenAndReadBack_data() { eachCase(); }

    void everySettingIsWrittenAndReadBack()
    {
        const SoakCase which = currentCase();
        Rig rig(which.type, which.options, which.address);
        VERIFY_OK(rig.identify());
        if (rig.instrument->action("unlock"))
            VERIFY_OK(rig.perform("unlock", {{"password", "1234"}}));
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        const QStringList keys = keysOf(rig.instrument->settings().table());
        for (const QString &key : keys) {
            const Setting setting = *findByKey(rig.instrument->settings().table(), key);
            QList<Value> values{std::isfinite(setting.maximum) ? setting.maximum : 12.5,
                                std::isfinite(setting.minimum) ? setting.minimum : -0.001125};
            if (setting.objection)
                values = {key.endsWith("_min") ? 0.001125 : 12.5};
            if (!setting.pattern.isEmpty())
                values = {setting.accept("4321") ? "4321" : setting.accept("04321") ? "04321" : "-03:30"};
            if (!setting.choices.isEmpty())
                values = {setting.choices.last().value, setting.choices.first().value};
            for (const Value &value : setting.readOnly ? QList<Value>() : values) {
                const Result<Done> written = rig.set({{key, value}});
                QVERIFY2(written, key.toUtf8() + ": " + errorOf(written));
                if (!rig.simulator().setting(key).isNull())
                    QCOMPARE(rig.simulator().setting(key), value);
            }
        }
        // No setting reaches a breaker's operating register or coils, or resets a meter.
        for (const char *effect : {"open", "close", "reset", "cursor", "factory_reset"})
            QCOMPARE(rig.effects(effect), 0);
        for (const QByteArray &request : std::as_const(rig.tap->requests)) {
            const auto query = which.type == "matis" ? rtu::decodeQuery(request) : std::nullopt;
            if (!query || query->isRead())
                continue;
            const bool legacy = which.options.value("map") == "legacy";
            QCOMPARE(query->function, legacy ? modbus::Function::WriteRegisters : modbus::Function::WriteRegister);
            QVERIFY(query->count == 1 && query->address != 0x03F3);
        }
    }

    void neverWrongOnABadLine_data() { eachCase(); }

    void neverWrongOnABadLine()
    {
        for (const char *faults : {"all=0.1,seed=1", "all=0.1,echo,bursts,seed=2"}) {
            const SoakResult result = soak(currentCase(), faults, 1.5, 1200);
            QCOMPARE(result.wrongValues, 0);
            QCOMPARE(result.falselyVerified, 0);
            QCOMPARE(result.repeatedCommands, 0);
            QCOMPARE(result.neverEnded, 0);
            QVERIFY(result.succeeded > result.operations * 7 / 10);
        }
    }

    void readOnlyBlocksEveryWrite_data() { eachCase(); }

    void readOnlyBlocksEveryWrite()
    {
        const SoakCase which = currentCase();
        Rig rig(which.type, which.options, which.address);
        VERIFY_OK(rig.identify());
        rig.instrument->setReadOnly(true);
        VERIFY_FAILS(rig.set({{which.setting, which.values.first()}}), ReadOnly, "read-only");
        VERIFY_FAILS(rig.perform(which.command), ReadOnly, "read-only");
        VERIFY_FAILS(rig.sendRaw("!Setr1\r\nS0E=1\r"), ReadOnly, "read-only");
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void badValuesAreRefusedBeforeAnyWrite()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(rig.set({{"location_id", 7}, {"k_factor", "1,3"}}), InvalidValue, "0.800 to 1.200");
        VERIFY_FAILS(rig.set({{"k_factor", 1.0504}}), InvalidValue, "1.050");
        VERIFY_FAILS(rig.set({{"inlet", "pm1"}}), InvalidValue, "pm2.5, pm10, tsp");
        VERIFY_FAILS(rig.set({{"kfactor", 1}}), InvalidValue, "kfactor");
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void onlyTheReadBackCounts()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->script[ebam::encodeCommand("K 1.100")] = ebam::encodeLine("K 1.100"); // acknowledged, but not stored
        VERIFY_FAILS(rig.set({{"k_factor", 1.1}}), Locked, "reads 1.063 after 1.100");
        rig.tap->alter = [](const QByteArray &request, const QByteArray &reply) {
            return request.contains("K 1.150") ? QByteArray() : reply;
        };
        VERIFY_OK(rig.set({{"k_factor", 1.15}}));
        QCOMPARE(rig.tap->count("K 1.150"), 1);
    }

    void aPlanIsRefusedIfTheInstrumentChangedSinceItsReview()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const Plan plan = rig.await(rig.instrument->prepare({{"r1_delay", 20}})).value();
        rig.simulator().receive("S12=15\r");
        rig.clock.run(1s);
        QVERIFY(rig.apply(plan)->error->message.contains("has changed to 15 s"));
        QCOMPARE(rig.simulator().setting("r1_delay"), Value(15));
    }

    void anEchoIsNoReply()
    {
        Rig rig("matis");
        rig.setFaults("echo");
        VERIFY_OK(rig.identify());
        QVERIFY(rig.instrument->link().echoes());
        VERIFY_OK(rig.set({{"overvoltage", 280}}));
        rig.setFaults("echo,unheard");
        VERIFY_FAILS(rig.perform("open"), OutcomeUnknown, "sent once");
        VERIFY_FAILS(rig.sendRaw(modbus::withCrc(hex("01 06 03 F9 0A F0"))), Timeout, "own echo");
    }

    void silenceAndDamageGetTheirOwnMessages()
    {
        Rig rig("sierra");
        rig.setFaults("lost");
        VERIFY_FAILS(rig.identify(), Timeout, "Check power and wiring");
        rig.setFaults("");
        rig.tap->alter = [](const QByteArray &, const QByteArray &reply) { return 'X' + reply; };
        VERIFY_FAILS(rig.identify(), BadChecksum, "bad checksum");
    }

    void aLateReplyIsNotGivenToTheNextRequest()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        rig.setFaults("late,late-ms=700"); // every reply comes during the retry
        for (const double volts : {201, 202, 203, 204}) {
            rig.control("voltage", volts);
            QCOMPARE(rig.read()->value("voltage_a"), volts);
        }
    }

    void unpluggingGivesOneGapAndDropsQueuedWrites()
    {
        Rig rig("sierra");
        Monitor &monitor = rig.instrument->monitor();
        QList<Reading> readings;
        connect(&monitor, &Monitor::reading, this, [&readings](const Reading &reading) { readings << reading; });
        monitor.start(1s);
        rig.clock.run(3500ms);
        const Plan plan = rig.await(rig.instrument->prepare({{"setpoint", 2}})).value();
        const Task<Done> queued = rig.instrument->set({{"setpoint", 1}});
        rig.line->setPlugged(false);
        QVERIFY(!rig.await(queued));
        rig.clock.run(60s);
        QCOMPARE(monitor.error()->kind, ErrorKind::PortLost);
        QCOMPARE(rig.events(), QStringList{"disconnected"});
        QCOMPARE(std::ranges::count_if(readings, [](const Reading &reading) { return !reading.value("flow"); }), 1);

        rig.tap->requests.clear();
        rig.line->setPlugged(true);
        QVERIFY(rig.clock.runUntil([&monitor] { return monitor.latest().value("flow").has_value(); }, 2s));
        QVERIFY(rig.tap->requests.first().startsWith("?Srnm"));
        VERIFY_FAILS(rig.apply(plan), Cancelled, "since the review");
        QCOMPARE(rig.effects("setpoint"), 0);
    }

    void aDifferentInstrumentIsNotTakenForTheFirst()
    {
        Rig rig("ebam");
        rig.instrument->monitor().start(1s);
        rig.clock.run(3s);
        rig.tap->script[ebam::encodeCommand("SS")] = ebam::encodeLine("SS X00002");
        rig.clock.jump(1h); // it was swapped while the laptop slept
        rig.clock.run(5s);
        QCOMPARE(rig.instrument->monitor().error()->kind, ErrorKind::WrongInstrument);
        QVERIFY(!rig.instrument->monitor().latest().value("flow"));
        VERIFY_FAILS(rig.set({{"location_id", 5}}), Offline, "X00002");
        VERIFY_FAILS(rig.sendRaw(ebam::encodeCommand("C Y")), WrongInstrument, "X00002");
        QCOMPARE(rig.tap->count("C Y"), 0);
    }

    void stoppingAgainDoesNotPostponeAStopThatWaitsForTheDisk()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 2}}));
        rig.instrument->setJournal([&rig](const JournalEntry &) { return rig.clock.after(1s); });
        for (int press = 0; press < 3; ++press) {
            rig.instrument->perform("stop_flow").detach();
            rig.clock.run(600ms);
        }
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void aDeadInstrumentDoesNotStarveItsBus()
    {
        Rig rig("matis");
        int readings = 0;
        connect(&rig.instrument->monitor(), &Monitor::reading, this,
                [&readings](const Reading &reading) { readings += reading.value("current_a") ? 1 : 0; });
        rig.instrument->monitor().start(1s);
        for (const int address : {2, 3, 4})
            rig.bench.add(factoryConnection("matis", {}, address)).value()->monitor().start(1s);
        rig.clock.run(100s);
        QVERIFY2(readings >= 90, QByteArray::number(readings));
        QVERIFY(!rig.bench.add(factoryConnection("matis", {}, 2)));
    }

    void removingAnInstrumentAtAnyMomentIsClean_data() { eachCase(); }

    void removingAnInstrumentAtAnyMomentIsClean()
    {
        const SoakCase which = currentCase();
        for (Duration moment = 0ms; moment < 1500ms; moment += 70ms) {
            Rig rig(which.type, which.options, which.address);
            const std::shared_ptr<Link> link = rig.bench.link("sim://test");
            VERIFY_OK(rig.identify());
            rig.instrument->monitor().start(100ms);
            int ended = 0;
            rig.instrument->set({{which.setting, which.values.first()}}).finally(this, [&ended](const auto &) {
                ++ended;
            });
            rig.instrument->download(rig.instrument->driver().logs().value(0).key)
                .finally(this, [&ended](const auto &) { ++ended; });
            rig.clock.run(moment);
            rig.bench.remove(rig.instrument);
            rig.clock.run(30s);
            QCOMPARE(ended, 2);
        }
    }

    void passwordsNeverReachTheTraceOrTheJournal()
    {
        for (const auto &[type, password] : {std::pair<QString, QString>{"ebam", "7391"}, {"thornton", "73915"}}) {
            Rig rig(type);
            QString seen;
            rig.instrument->setJournal([&seen](const JournalEntry &entry) {
                seen += entry.from.toString() + entry.to.toString() + entry.detail;
                return Done{};
            });
            VERIFY_OK(rig.identify());
            if (type == "ebam")
                VERIFY_OK(rig.perform("unlock", {{"password", "1234"}}));
            VERIFY_OK(rig.set({{"password", password}}));
            rig.setFaults("corrupt=0.3,truncated=0.3,late=0.3,echo");
            const Dialect &dialect = rig.instrument->station().dialect();
            for (int round = 0; round < 60; ++round)
                rig.sendRaw(*dialect.complete(type == "ebam" ? "SPW" : "G01", {}));
            for (const Frame &frame : rig.instrument->link().trace().frames())
                seen += frame.text() + frame.verdictText() + frame.explain().summary;
            QVERIFY(!seen.contains("7391") && !seen.contains("1234"));
            QVERIFY(rig.get("password").isNull());
        }
    }
};

FB_TEST(SafetyTest)

} // namespace fb::test

#include "safety_test.moc"
