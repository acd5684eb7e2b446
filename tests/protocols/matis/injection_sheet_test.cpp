#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/injection_sheet.h"
#include "tests/support/reference.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class InjectionSheetTest : public QObject
{
    Q_OBJECT

    /// Its engineer injects what each question asks for, times `factor`.
    struct Breaker : Rig
    {
        explicit Breaker(const QString &map = "2018") : Rig("matis", {{"map", map}})
        {
            goOnline();
            attendant.present = true;
        }

        ProcedureResult work(const QString &test, int points, double factor = 1, const Values &inputs = {})
        {
            const Task<ProcedureResult> run = start(test, inputs);
            for (int point = 0; point < points; ++point) {
                clock.run(3s);
                const Question question = attendant.questions.constLast();
                std::ignore = perform("reset");
                std::ignore = perform("close");
                control(test == "trip" ? "inject" : "inject_leakage",
                        factor * question.title.section(' ', -2, -2).toDouble());
                clock.run(90s);
                attendant.answer(
                    {{question.fields.first().key, referenceOf(simulator()) * (test == "trip" ? 1 : 1000)}});
            }
            attendant.answerer = [](const Question &) { return Answer(); };
            ProcedureResult result = *await(run);
            attendant.answerer = nullptr;
            return result;
        }

        [[nodiscard]] std::optional<double> multiple() const
        {
            return matis::BreakerNotes(instrument->annotations().all()).measuredMultiple();
        }
    };

    static inline const matis::TripCurve usual{160, 12, 800, 0.3, 2000};

    static Judgement judge(int point, double time, std::optional<int> type, bool isClosed = false)
    {
        const auto fault = type ? std::optional(matis::FaultRecord{*type, WallTime{1}}) : std::nullopt;
        return matis::tripPoints(usual, {6, 2}, {}).at(point).judge({time, fault, isClosed}).verdict;
    }

private slots:

    void theSheetFollowsTheSettings()
    {
        const QList<matis::InjectionPoint> points = matis::tripPoints(usual, {6, 2}, {});
        QCOMPARE(points.at(0).row().limit, "480 A: 38.4 to 57.6 s (6 × Ir1) / 4.27 to 6.4 s (2 × Ir1)");
        QCOMPARE(points.at(1).row().limit, "1200 A: 0.24 to 0.41 s");
        QCOMPARE(points.at(2).row().limit, "2500 A: ≤ 0.05 s");
    }

    void eachCurrentStaysBelowTheNextStage()
    {
        const QList<matis::InjectionPoint> points = matis::tripPoints({160, 12, 400, 0.3, 640}, {6}, {});
        QVERIFY(points.at(0).current < 360 && points.at(1).current > 440 && points.at(1).current < 544);
        QVERIFY(!matis::tripPoints({160, 12, 1600, 0.3, 1600}, {6}, {}).at(1).obstacle.isEmpty());
    }

    void theWrongStageFailsWhateverTheTime()
    {
        QCOMPARE(judge(0, 48, matis::fault::overload), Judgement::Pass);
        QCOMPARE(judge(0, 48, matis::fault::shortCircuit), Judgement::Fail);
        QCOMPARE(judge(0, 48, matis::fault::residualCurrent), Judgement::Fail);
        QCOMPARE(judge(1, 0.3, matis::fault::instantaneous), Judgement::Fail);
    }

    void aTimeOutsideTheBandFails() { QCOMPARE(judge(0, 20, matis::fault::overload), Judgement::Fail); }

    void withoutARecordOfTheStageThereIsNoPass()
    {
        QCOMPARE(judge(0, 48, {}), Judgement::None);
        QCOMPARE(judge(0, 48, 0), Judgement::None);
    }

    void aRecordWithAnotherCurrentIsNoProof()
    {
        const auto logged = [](int type, quint16 amperes, quint16 leakage) {
            return matis::FaultRecord{type, WallTime{1}, {1, 0, 0, 0, amperes, 0, 0, leakage}};
        };
        const QList<matis::InjectionPoint> points = matis::tripPoints(usual, {6}, {});
        QCOMPARE(points.at(0).judge({48, logged(5, 300, 0)}).verdict, Judgement::None);
        QCOMPARE(points.at(1).judge({0.3, logged(6, 2500, 0)}).verdict, Judgement::None);
        QCOMPARE(points.at(2).judge({0.03, logged(6, 850, 0)}).verdict, Judgement::None);
        QCOMPARE(matis::leakagePoints(300, {300, 150, 40}).at(1).judge({100, logged(2, 0, 40)}).verdict,
                 Judgement::None);
    }

    void aFaultOfThePlantDoesNotBecomeATest()
    {
        Breaker rig;
        rig.attendant.present = false;
        rig.control("load", 5200);
        rig.clock.run(1min);
        rig.run("leakage", {{"x1", 100}});
        QVERIFY(keysOf(rig.instrument->checkUp().assessment().findings).contains("tripped"));
    }

    void aTimeOutlastsASilentBreaker()
    {
        Breaker rig;
        const Task<ProcedureResult> run = rig.start("trip");
        rig.clock.run(3s);
        rig.setFaults("unheard");
        rig.attendant.answer({{"long_time", 900}});
        rig.attendant.answerer = [](const Question &) { return Answer(); };
        rig.clock.run(20s);
        rig.line->setFaults({});
        QCOMPARE(rig.await(run)->rows.first().reading, 900);
    }

    void aSheetWithoutAnInjectionIsNotRecorded()
    {
        Breaker rig;
        QCOMPARE(rig.work("trip", 0).rows.size(), 3);
        QVERIFY(rig.instrument->checkUp().observation().tests.isEmpty());
    }

    void aChangeOfTheSettingsEndsTheTest()
    {
        Breaker rig;
        const Task<ProcedureResult> run = rig.start("trip");
        rig.clock.run(3s);
        VERIFY_OK(rig.set({{"ir1_delay", 18}}));
        rig.attendant.answer({{"long_time", 48}});
        VERIFY_FAILS(endOf(rig.await(run)), Rejected, "12 → 18 s");
    }

    void aPassDoesNotCoverLaterSettings()
    {
        Breaker rig;
        QVERIFY(rig.work("trip", 1).summary.contains("Ir1: 160 A"));
        VERIFY_OK(rig.set({{"ir1_delay", 18}}));
        QVERIFY(keysOf(rig.instrument->checkUp().assessment().findings).contains("test_outdated"));
    }

    void aQuickShortCircuitCountsAsInstantaneous()
    {
        QCOMPARE(judge(2, 0.03, matis::fault::shortCircuit), Judgement::Pass);
        QCOMPARE(judge(2, 0.3, matis::fault::shortCircuit), Judgement::Fail);
    }

    void noTripFailsOnlyIfTheBreakerAgrees()
    {
        QCOMPARE(judge(0, 0, {}, true), Judgement::Fail);
        QCOMPARE(judge(0, 0, matis::fault::overload), Judgement::None);
    }

    void aWholeSheetPassesOnEitherMapAndCurve()
    {
        for (const auto &[map, multiple] : {std::pair{"2018", 2}, {"legacy", 6}}) {
            Breaker rig(map);
            rig.control("curve", multiple);
            QCOMPARE(rig.work("trip", 3).verdictText(), "Pass");
            QCOMPARE(rig.multiple(), multiple);
            QVERIFY(!keysOf(rig.instrument->checkUp().assessment().findings).contains("tripped"));
        }
    }

    void aWrongStageTeachesNoCurve()
    {
        Breaker rig;
        const ProcedureResult result = rig.work("trip", 1, 2.5);
        QVERIFY(result.rows.first().remark.contains("The wrong stage tripped"));
        QCOMPARE(result.verdict(), Judgement::Fail);
        QVERIFY(!rig.multiple());
    }

    void onceTheCurveIsKnownTheOtherFails()
    {
        Breaker rig;
        rig.work("trip", 1);
        rig.control("curve", 2);
        QCOMPARE(rig.work("trip", 1).verdict(), Judgement::Fail);
        QCOMPARE(rig.multiple(), 6);
        QCOMPARE(rig.work("trip", 1, 1, {{"curve", 2}}).verdict(), Judgement::Pass);
        QCOMPARE(rig.multiple(), 2);
    }

    void anOldOverloadDoesNotConfirmATime()
    {
        Breaker rig;
        rig.attendant.present = false;
        QCOMPARE(rig.run("trip", {{"long_time", 48}}).verdict(), Judgement::None);
    }

    void aScriptsTimeIsCheckedAgainstTheTripBeforeIt()
    {
        Breaker rig;
        rig.attendant.present = false;
        rig.control("inject_leakage", 300);
        rig.clock.run(1min);
        QCOMPARE(rig.run("leakage", {{"x1", 160}}).verdictText(), "Pass, in part (1/4)");
        QCOMPARE(rig.run("leakage", {{"x2", 80}}).verdict(), Judgement::None); // that trip is used up
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void theResidualCurrentSheetPasses()
    {
        Breaker rig;
        QCOMPARE(verdictsOf(rig.work("leakage", 4)), QStringList({"half:pass", "x1:pass", "x2:pass", "x5:pass"}));
    }

    void notTrippingAloneIsNoPass()
    {
        Breaker rig;
        const ProcedureResult result = rig.work("leakage", 1);
        QCOMPARE(result.rows.first().verdict, Judgement::Pass);
        QCOMPARE(result.verdict(), Judgement::None);
    }

    void aTripAtHalfTheLevelFails()
    {
        Breaker rig;
        QCOMPARE(rig.work("leakage", 1, 2).verdict(), Judgement::Fail);
    }

    void aDelayedTypeHasLongerLimits()
    {
        Breaker rig;
        rig.attendant.present = false;
        QCOMPARE(rig.run("leakage", {{"delayed", "yes"}, {"x2_limit", 250}}).table().column("limit")->texts,
                 QStringList({"150 mA: no trip", "300 mA: ≤ 500 ms", "600 mA: ≤ 250 ms", "1500 mA: ≤ 150 ms"}));
    }
};

FB_TEST(InjectionSheetTest)

} // namespace fb::test

#include "injection_sheet_test.moc"
