#include "protocols/triggers/trigger_watch.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class TriggerTest : public QObject
{
    Q_OBJECT

    struct Watched : Rig
    {
        Watched(const QString &type, const QString &trigger) : Rig(type)
        {
            instrument->checkUp().keepChecking();
            goOnline();
            TriggerWatch::of(*instrument).add(Trigger::parse(trigger).value()).value();
        }

        [[nodiscard]] TriggerWatch::Armed armed() const { return TriggerWatch::of(*instrument).armed().first(); }

        void setLoad(int amperes, Duration duration)
        {
            control("load", amperes);
            clock.run(duration);
        }
    };

private slots:

    void itsTextComesBack()
    {
        for (const char *text :
             {"finding", "finding:tripped", "line-error", "frame:01 83", "voltage_a<207.5 V", "flow>-1"})
            QCOMPARE(Trigger::parse(text)->text(), text);
        VERIFY_FAILS(Trigger::parse("flow=3"), InvalidValue, "not a trigger");
    }

    void anUnknownValueOrAnotherUnitIsRefused()
    {
        const Watched rig("matis", "line-error");
        TriggerWatch &watch = TriggerWatch::of(*rig.instrument);
        VERIFY_FAILS(watch.add(*Trigger::parse("current>3")), InvalidValue, "current_a");
        VERIFY_FAILS(watch.add(*Trigger::parse("leakage>0.3 A")), InvalidValue, "mA");
    }

    void aValueHitsAsItPassesItsLimit()
    {
        Watched rig("matis", "current_a>120");
        rig.setLoad(100, 5s);
        QCOMPARE(rig.armed().hits, 0);
        rig.setLoad(140, 20s);
        QCOMPARE(rig.armed().hits, 1);
    }

    void hitsWithinAMinuteAreOneIncident()
    {
        Watched rig("matis", "current_a>120");
        for (const Duration quiet : {10s, 70s, 10s}) {
            rig.setLoad(140, 3s);
            rig.setLoad(100, quiet);
        }
        QCOMPARE(rig.armed().hits, 3);
        QCOMPARE(rig.events().count("trigger"), 2);
    }

    void aGapIsBelowNoLimit()
    {
        Watched rig("matis", "voltage_a<200");
        rig.line->setPlugged(false);
        rig.clock.run(10s);
        QCOMPARE(rig.armed().hits, 0);
    }

    void aFindingHitsWhenItAppears()
    {
        Watched rig("matis", "finding:tripped");
        rig.clock.run(40s);
        QCOMPARE(rig.armed().hits, 0);
        rig.setLoad(2000, 100s);
        QCOMPARE(rig.armed().hits, 1);
    }

    void aLostReplyIsALineError()
    {
        Watched rig("sierra", "line-error");
        rig.clock.run(10s);
        QCOMPARE(rig.armed().hits, 0);
        rig.tap->isHeard = [once = false](const QByteArray &) mutable { return std::exchange(once, true); };
        rig.clock.run(10s);
        QCOMPARE(rig.armed().hits, 1);
        QVERIFY(rig.armed().lastCause.startsWith("No reply"));
    }

    void aDeliberatelyWrongChecksumIsNoLineError()
    {
        Watched rig("sierra", "line-error");
        VERIFY_OK(rig.sendRaw("?Flow20\r\n"));
        QCOMPARE(rig.armed().hits, 0);
    }

    void aFrameMatchesByItsMeaning()
    {
        Watched rig("sierra", "frame:set setpoint");
        rig.clock.run(5s);
        QCOMPARE(rig.armed().hits, 0);
        VERIFY_OK(rig.set({{"setpoint", 1}}));
        QCOMPARE(rig.armed().hits, 1);
    }
};

FB_TEST(TriggerTest)

} // namespace fb::test

#include "trigger_test.moc"
