#include "protocols/sierra/sierra_codec.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class SierraTest : public QObject
{
    Q_OBJECT
private slots:

    void anErrorIsNeitherAUnitNorAGas()
    {
        Rig rig("sierra");
        rig.tap->script[sierra::encode("?Unts", {})] = sierra::encode("UntsError", {});
        rig.tap->script[sierra::encode("?Gnam", {})] = sierra::encode("GnamError", {});
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.read().value().find("flow")->channel.unit, QString());
        QVERIFY(rig.get("gas").isNull());
    }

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
        const Plan done = rig.apply(rig.await(rig.instrument->prepare({{"setpoint", 1.234}})).value()).value();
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
};

FB_TEST(SierraTest)

} // namespace fb::test

#include "sierra_test.moc"
