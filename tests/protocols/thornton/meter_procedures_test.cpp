#include "protocols/thornton/action_table.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class MeterProceduresTest : public QObject
{
    Q_OBJECT

    static Answer measured(int current, double value)
    {
        return {Answer::Kind::Given, {{QString("measured_%1").arg(current), value}}};
    }

private slots:

    void theLoopCheckJudgesEachCurrentAndReleasesTheOutput()
    {
        Rig rig("thornton");
        rig.goOnline();
        const ProcedureResult result =
            rig.run("loop", {{"measured_4", 4.05}, {"measured_12", 12.051}, {"measured_20", 20}});
        QCOMPARE(verdictsOf(result), QStringList({"measured_4:pass", "measured_12:fail", "measured_20:pass"}));
        QCOMPARE(rig.attendant.confirmations.size(), 1);
        QCOMPARE(rig.tap->count("R*M"), 1);
    }

    void aLoopThatWasNotMeasuredInFullDoesNotPass()
    {
        Rig rig("thornton");
        rig.goOnline();
        QCOMPARE(rig.run("loop", {{"measured_4", 4}, {"measured_20", 20}}).verdict(), Judgement::None);
    }

    void aWrongEntryCanBeCorrected()
    {
        Rig rig("thornton");
        rig.goOnline();
        rig.attendant.present = true;
        rig.attendant.answers = {measured(4, 14),  {Answer::Kind::Back}, measured(4, 4),
                                 measured(12, 12), measured(20, 20),     {}};
        QCOMPARE(rig.run("loop").verdict(), Judgement::Pass);
        QCOMPARE(rig.tap->count("O14"), 2);
    }

    void aMeterThatIsSwappedDuringTheLoopCheckIsNeitherDrivenNorReset()
    {
        Rig rig("thornton");
        rig.goOnline();
        rig.attendant.present = true;
        rig.attendant.answers = {measured(4, 4)};
        const Task<ProcedureResult> run = rig.start("loop");
        QVERIFY(rig.clock.runUntil([&rig] { return rig.attendant.questions.size() == 2; }, 30s));
        for (const char *faults : {"unheard", ""}) {
            rig.setFaults(faults);
            rig.clock.run(10s);
        }
        rig.attendant.answer({{"measured_12", 12}});
        VERIFY_FAILS(endOf(rig.await(run)), Mismatch, "may still be at a test current");
        QCOMPARE(rig.tap->count("O120") + rig.tap->count("R*M"), 0);
    }

    void pollingCannotBePausedDuringTheLoopCheck()
    {
        Rig rig("thornton");
        rig.goOnline();
        rig.attendant.present = true;
        rig.start("loop").detach();
        rig.clock.run(5s);
        rig.instrument->link().setPollingPaused(true);
        rig.clock.run(1s);
        QVERIFY(!rig.instrument->link().isPollingPaused());
    }

    void otherCellConstantsMeanAnotherMeter()
    {
        Rig rig("thornton");
        rig.goOnline();
        rig.attendant.present = true;
        const Task<ProcedureResult> run = rig.start("loop");
        rig.clock.run(5s);
        rig.tap->script["G02\r"] = "G02=0.200000 \r";
        rig.attendant.answer({{"measured_4", 4}});
        VERIFY_FAILS(endOf(rig.await(run)), Mismatch, "may be another meter");
        QCOMPARE(rig.tap->count("O112") + rig.tap->count("R*M"), 0);
    }

    void theKeypadTestPassesWithTheLastKey()
    {
        Rig rig("thornton");
        rig.goOnline();
        const Task<ProcedureResult> run = rig.start("keypad");
        const QList<Choice> keys = thornton::keypad().choices;
        for (const Choice &key : keys) {
            rig.clock.run(1s);
            rig.control("local_key", key.value);
        }
        QCOMPARE(rig.await(run)->verdict(), Judgement::Pass);
    }

    void aKeyFailsOnlyIfSomeoneSaysThatItWasPressed()
    {
        Rig rig("thornton");
        rig.goOnline();
        QCOMPARE(rig.run("keypad", {{"seconds", 5}}).verdict(), Judgement::None);
        rig.attendant.present = true;
        rig.attendant.answers = {{Answer::Kind::Given}};
        QCOMPARE(rig.run("keypad").verdict(), Judgement::Fail);
    }
};

FB_TEST(MeterProceduresTest)

} // namespace fb::test

#include "meter_procedures_test.moc"
