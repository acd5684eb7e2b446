#include "protocols/matis/matis_settings.h"
#include "protocols/matis/selectivity.h"
#include "protocols/matis/trip_curve.h"
#include "tests/support/testing.h"

#include <rapidcheck.h>

namespace fb::test {

class SelectivityTest : public QObject
{
    Q_OBJECT

    static Protection breaker(double ir1, const Value &delay, double ir2, const Value &shortDelay, double ir3,
                              double leakage = 300)
    {
        return {{{"ir1", ir1},
                 {"ir1_delay", delay},
                 {"ir2", ir2},
                 {"ir2_delay", shortDelay},
                 {"ir3", ir3},
                 {"leakage_level", leakage}}};
    }

    static Protection anyBreaker()
    {
        const double ir1 = *rc::gen::element(100, 125, 160, 200, 250);
        Protection made =
            breaker(ir1, *rc::gen::element(3, 6, 12, 18), ir1 * *rc::gen::element(2.0, 2.5, 4.0, 6.0, 10.0),
                    *rc::gen::element(0.1, 0.2, 0.4, 1.0), ir1 * *rc::gen::element(4, 8, 11, 14),
                    *rc::gen::element(50, 100, 300, 800));
        made.multiple = *rc::gen::element(6, 6, 2);
        return made;
    }

    static Settings legacyTable(const Values &values)
    {
        return settingsOf(matis::parameters({matis::Map::Legacy, 250}, values));
    }

    static inline const Protection feeder = breaker(250, 18, 2000, 0.4, 3500, 300);
    static inline const Protection branch = breaker(100, 3, 400, 0.1, 1000, 100);

private slots:

    void aSelectivePairIsSoUpToTheInstantaneousBand()
    {
        const Selectivity found = *matis::judgeSelectivity(feeder, branch);
        QVERIFY(found.isSelective && found.reasons.isEmpty());
        QCOMPARE(found.upTo, 2975);
        QCOMPARE(found.isLeakageSelective, true);
    }

    void equalShortTimeDelaysMeetAtTheUpstreamsPickup()
    {
        const Selectivity found =
            *matis::judgeSelectivity(breaker(250, 18, 1000, 0.1, 3500), breaker(100, 3, 400, 0.1, 1000, 100));
        QVERIFY(!found.isSelective);
        QCOMPARE(found.upTo, 900);
        QCOMPARE(found.reasons, QStringList{"From 900 to 1150 A the upstream's short-time stage may be as quick as the "
                                            "downstream's short-time stage."});
    }

    void leakageIsJudgedApart()
    {
        const Selectivity found = *matis::judgeSelectivity(feeder, breaker(100, 3, 400, 0.1, 1000, 200));
        QVERIFY(found.isSelective && found.reasons.size() == 1);
        QCOMPARE(found.isLeakageSelective, false);
    }

    void stepsWithoutAmperesGetNoVerdict()
    {
        VERIFY_FAILS(matis::judgeSelectivity(feeder, {{{"ir1", "step_3"}}}), InvalidValue, "downstream");
    }

    void impossibleSettingsGetNoVerdict()
    {
        VERIFY_FAILS(matis::judgeSelectivity(breaker(250, 18, 2000, 0.4, 0), branch), InvalidValue, "upstream");
    }

    void theBandsFirstMeetWhereAScanFindsIt()
    {
        QVERIFY(holds([] {
            using Band = matis::TripCurve::Band;
            const Protection upper = anyBreaker();
            const Protection lower = anyBreaker();
            const matis::TripCurve up = *matis::TripCurve::from(upper.settings, upper.multiple);
            const matis::TripCurve down = *matis::TripCurve::from(lower.settings, lower.multiple);
            double amperes = 100.01;
            while (amperes < 0.85 * *up.ir3 && down.tripTime(amperes, Band::Latest).value_or(1e8) <
                                                   up.tripTime(amperes, Band::Earliest).value_or(1e9) * (1 - 1e-9))
                amperes += 0.25;
            const Selectivity found = *matis::judgeSelectivity(upper, lower);
            RC_ASSERT(found.isSelective == (amperes >= 0.85 * *up.ir3));
            RC_ASSERT(std::abs(*found.upTo - amperes) < 0.35);
        }));
    }

    void theProposalMovesTheFewestSteps()
    {
        QCOMPARE(*matis::nearestSelective(breaker(250, 18, 1000, 0.1, 3500, 200), matis::Position::Upstream, branch,
                                          legacyTable),
                 (Values{{"ir2_delay", 0.2}, {"leakage_level", 300}}));
    }

    void aProposalIsOfferedAndSelective()
    {
        QVERIFY(holds(
            [] {
                Protection own = anyBreaker();
                const Protection other = anyBreaker();
                const bool isUpstream = *rc::gen::arbitrary<bool>();
                const Result<Values> changes = matis::nearestSelective(
                    own, isUpstream ? matis::Position::Upstream : matis::Position::Downstream, other, legacyTable);
                if (!changes)
                    return;
                RC_ASSERT(!isUpstream || changes->value("ir3", 1e9).number() >= own.settings.value("ir3").number());
                own.settings.insert(*changes);
                RC_ASSERT(acceptAll(legacyTable(own.settings), *changes).has_value());
                RC_ASSERT(matis::judgeSelectivity(isUpstream ? own : other, isUpstream ? other : own)->isSelective);
            },
            25));
    }
};

FB_TEST(SelectivityTest)

} // namespace fb::test

#include "selectivity_test.moc"
