#include "protocols/core/text.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class ImpossibleValuesTest : public QObject
{
    Q_OBJECT

private slots:

    void cleanup() { setUserWritesDecimalComma(false); }

    void whatCannotBeRightIsRefused()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const QList<Values> impossible{{{"a_sig1_mult", -0.1}},
                                       {{"b_sig1_mult", 0}},
                                       {{"a_sig2_mult", 0}},
                                       {{"b_sig2_mult", -1}},
                                       {{"a_man_temp", -300}},
                                       {{"aout2_min", 5}, {"aout2_max", 5}},
                                       {{"aout1_min", rig.get("aout1_max")}}};
        for (const Values &values : impossible) {
            const Result<Done> written = rig.set(values);
            QVERIFY2(!written && written.error().kind == ErrorKind::InvalidValue &&
                         !written.error().text().contains("known"),
                     values.firstKey().toUtf8() + ": " + errorOf(written));
        }
        QCOMPARE(rig.effects("write"), 0);
    }

    void anOutputsEndsAreNeverEqualWhileTheyAreExchanged()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"aout1_min", 10}, {"aout1_max", 20}}));
        bool wereEqual = false;
        rig.tap->alter = [&](const QByteArray &, const QByteArray &reply) {
            wereEqual = wereEqual || rig.simulator().setting("aout1_min") == rig.simulator().setting("aout1_max");
            return reply;
        };
        VERIFY_OK(rig.set({{"aout1_min", 20}, {"aout1_max", 10}}));
        VERIFY_OK(rig.set({{"aout1_min", 10}, {"aout1_max", 5}}));
        QVERIFY(!wereEqual);
    }

    void uspGivesNoVerdictOnAnImpossibleReading()
    {
        for (const char *multiplier : {"-0.1", "0.001"}) {
            Rig rig("thornton");
            VERIFY_OK(rig.identify());
            VERIFY_OK(rig.sendRaw(QByteArray("S04=") + multiplier + '\r')); // cell B's multiplier
            VERIFY_FAILS(rig.perform("usp_check"), Rejected, "no verdict");
            const Reading reading = rig.read().value();
            QVERIFY(!reading.value("b_usp_margin"));
            QVERIFY(keysOf(reading.conditions).contains("impossible_reading"));
        }
    }

    void aCommaThatCanMeanTwoThingsIsRefusedWithBothNamed()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        const QByteArray error = errorOf(rig.set({{"sp1_value", "1,000"}}));
        QVERIFY2(error.contains(" 1 ") && error.contains("1000"), error);
        QCOMPARE(rig.effects("write"), 0);
    }

    void aCommaWithOneMeaningIsTaken()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        for (const auto &[text, value] : {std::pair{"1,5", 1.5}, {"0,125", 0.125}}) {
            VERIFY_OK(rig.set({{"sp1_value", text}}));
            QCOMPARE(rig.get("sp1_value"), Value(value));
        }
        setUserWritesDecimalComma(true);
        VERIFY_OK(rig.set({{"sp1_value", "1,250"}}));
        QCOMPARE(rig.get("sp1_value"), Value(1.25));
    }
};

FB_TEST(ImpossibleValuesTest)

} // namespace fb::test

#include "impossible_values_test.moc"
