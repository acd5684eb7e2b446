#include "protocols/catalog.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

/// What holds for every procedure of every type.
class ProcedureTest : public QObject
{
    Q_OBJECT

    static void eachProcedure()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QString>("name");
        for (const InstrumentType &type : catalog()) {
            const QList<ProcedureKind> kinds = proceduresOf(type);
            for (const ProcedureKind &kind : kinds)
                QTest::addRow("%s %s", qPrintable(type.key), qPrintable(kind.key)) << type.key << kind.key;
        }
    }

    static QList<Duration> moments() { return {0ms, 40ms, 150ms, 400ms, 900ms, 1700ms, 3100ms}; }

private slots:

    void cancelledAtAnyMomentItEndsWithoutAPassAndLeavesNothingOn_data() { eachProcedure(); }

    void cancelledAtAnyMomentItEndsWithoutAPassAndLeavesNothingOn()
    {
        QFETCH(QString, type);
        QFETCH(QString, name);
        for (const Duration moment : moments()) {
            Rig rig(type);
            rig.goOnline();
            rig.attendant.present = true;
            const ProgressPtr progress = makeProgress();
            const Task<ProcedureResult> run = rig.attendant.run(*rig.instrument, name, {}, progress);
            rig.clock.run(moment);
            if (!rig.instrument->occupant())
                break; // it is over by then
            progress->cancel();
            const ProcedureResult result = rig.await(run).value();
            QCOMPARE(result.verdict(), Judgement::None);
            rig.clock.run(5s);
            QVERIFY(!rig.instrument->occupant());
            QVERIFY(!rig.instrument->driver().leftOn());
        }
    }

    void removingTheInstrumentAtAnyMomentIsClean_data() { eachProcedure(); }

    void removingTheInstrumentAtAnyMomentIsClean()
    {
        QFETCH(QString, type);
        QFETCH(QString, name);
        for (const Duration moment : moments()) {
            Rig rig(type);
            rig.goOnline();
            rig.attendant.present = true;
            const Task<ProcedureResult> run = rig.start(name);
            rig.clock.run(moment);
            if (!rig.instrument->occupant())
                break;
            rig.bench.remove(rig.instrument);
            VERIFY_FAILS(endOf(rig.await(run)), Cancelled, "");
        }
    }

    void aReadOnlyConnectionIsNeitherAskedNorWrittenTo_data() { eachProcedure(); }

    void aReadOnlyConnectionIsNeitherAskedNorWrittenTo()
    {
        QFETCH(QString, type);
        QFETCH(QString, name);
        Rig rig(type);
        rig.goOnline();
        rig.instrument->setReadOnly(true);
        rig.run(name);
        QVERIFY(rig.attendant.confirmations.isEmpty());
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void aRefusedConfirmationSendsNothingAndRecordsNothing()
    {
        Rig rig("sierra");
        rig.goOnline();
        int recorded = 0;
        connect(rig.instrument, &Instrument::tested, this, [&recorded] { ++recorded; });
        rig.attendant.agrees = false;
        VERIFY_FAILS(endOf(rig.run("step")), Cancelled, "");
        QVERIFY(rig.attendant.confirmations.at(0).requests.at(0).recipient.contains("SIM5000"));
        QCOMPARE(rig.tap->count("!"), 0);
        QCOMPARE(recorded, 0);
    }

    void oneRunsAtATime()
    {
        Rig rig("sierra");
        rig.goOnline();
        const Task<ProcedureResult> first = rig.start("step");
        VERIFY_FAILS(endOf(rig.run("programme")), Rejected, "“Step test” is running");
        QCOMPARE(rig.await(first)->verdict(), Judgement::Pass);
    }

    void inputsAreCheckedLikeSettings()
    {
        Rig rig("thornton");
        VERIFY_FAILS(rig.await(rig.start("loop", {{"output", 3}})), InvalidValue, "1, 2");
        VERIFY_FAILS(rig.await(rig.start("loop", {{"tolerence", 1}})), InvalidValue, "tolerence");
    }
};

FB_TEST(ProcedureTest)

} // namespace fb::test

#include "procedure_test.moc"
