#include "protocols/procedures/rollout.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class RolloutTest : public QObject
{
    Q_OBJECT

    /// Eight breakers on one bus.
    struct Board : Rig
    {
        Board() : Rig("matis")
        {
            for (int address = 2; address <= 8; ++address) {
                const Connection connection = factoryConnection("matis", {}, address);
                taps << static_cast<Tap *>(&line->add(std::make_unique<Tap>(clock, connection)));
                breakers << bench.add(connection).value();
            }
            for (Instrument *breaker : std::as_const(breakers))
                await(breaker->monitor().identify()).value();
        }

        ProcedureResult rollOut(Rollout::IfUnready ifUnready, const ProgressPtr &progress = makeProgress())
        {
            auto *rollout = new Rollout(
                Rollout::targetsFor(breakers, {{"overvoltage", 280}, {"undervoltage", 170}}).value(), ifUnready);
            QObject::connect(rollout, &Procedure::finished, rollout, [this, rollout] { rest = rollout->rest(); });
            return await(rollout->run(attendant, progress)).value();
        }

        [[nodiscard]] qsizetype written() const
        {
            return std::ranges::count_if(taps,
                                         [](const Tap *each) { return each->inner->effects().contains("write"); });
        }

        QList<Tap *> taps{tap};
        QList<Instrument *> breakers{instrument};
        QList<Rollout::Target> rest;
    };

    static QString statusesOf(const ProcedureResult &result)
    {
        QStringList statuses;
        for (const CheckRow &row : result.rows)
            statuses << row.details.value("status").toString();
        return statuses.join(' ');
    }

private slots:

    void allAreReviewedOnceAsAMatrix()
    {
        Board board;
        VERIFY_OK(board.await(setAgreed(*board.breakers.at(1), {{"overvoltage", 280}})));
        QCOMPARE(board.rollOut(Rollout::IfUnready::WriteNone).verdict(), Judgement::Pass);
        QCOMPARE(board.attendant.confirmations.size(), 1);
        const Table matrix = board.attendant.confirmations.at(0).changes;
        QCOMPARE(matrix.columns.size(), 9);
        QCOMPARE(matrix.rowCount(), 2);
        QVERIFY2(matrix.cellText(0, 1).endsWith("→ 280.0 V"), qPrintable(matrix.cellText(0, 1)));
        QCOMPARE(matrix.cellText(0, 2), "stays");
        QCOMPARE(board.written(), 8);
    }

    void oneThatIsNotReadyIsFoundBeforeAnyIsWrittenTo()
    {
        Board board;
        board.breakers.at(6)->setReadOnly(true);
        const ProcedureResult result = board.rollOut(Rollout::IfUnready::WriteNone);
        VERIFY_FAILS(endOf(result), ReadOnly, "none was written to");
        QVERIFY(result.rows.at(6).remark.contains("read-only"));
        QCOMPARE(board.written(), 0);
    }

    void theOthersCanGoAheadAndEachGetsItsResult()
    {
        Board board;
        board.breakers.at(6)->setReadOnly(true);
        const ProcedureResult result = board.rollOut(Rollout::IfUnready::WriteTheOthers);
        QVERIFY(board.attendant.confirmations.at(0).warnings.join(' ').contains("Left out"));
        QCOMPARE(statusesOf(result), "verified verified verified verified verified verified not_sent verified");
        QCOMPARE(result.summary, "7 of 8 have the profile's values.");
        QCOMPARE(result.verdict(), Judgement::None);
        QCOMPARE(board.rest.size(), 1);
    }

    void cancellingSaysHowFarItGot()
    {
        Board board;
        const ProgressPtr progress = makeProgress();
        connect(progress.get(), &Progress::changed, this, [&progress](int, int, const QString &text) {
            if (text.startsWith("Writing 3 of 8"))
                progress->cancel();
        });
        const ProcedureResult result = board.rollOut(Rollout::IfUnready::WriteNone, progress);
        QCOMPARE(statusesOf(result), "verified verified not_sent not_sent not_sent not_sent not_sent not_sent");
        QCOMPARE(board.written(), 2);
    }

    void oneThatFallsSilentCostsOnlyItself()
    {
        Board board;
        Tap *third = board.taps.at(2);
        third->alter = [third](const QByteArray &, const QByteArray &reply) {
            return third->inner->effects().contains("write") ? QByteArray() : reply;
        };
        QCOMPARE(statusesOf(board.rollOut(Rollout::IfUnready::WriteNone)),
                 "verified verified unknown verified verified verified verified verified");
    }

    void puttingBackIsNotCalledApplying()
    {
        Board board;
        auto *back = new Rollout({{board.instrument, {{"overvoltage", 260}}}}, Rollout::IfUnready::WriteNone,
                                 Rollout::Purpose::PutBack);
        QVERIFY(board.await(back->run(board.attendant))->summary.contains("The profile is not applied"));
    }

    void aUnitThatWasLeftOutHasThatInItsEvents()
    {
        Board board;
        board.instrument->setReadOnly(true);
        board.rollOut(Rollout::IfUnready::WriteTheOthers);
        QVERIFY(board.instrument->events().cellText(0, 1).contains("Not written"));
    }

    void anAddressCannotGoToSeveral()
    {
        const Board board;
        VERIFY_FAILS(Rollout::targetsFor(board.breakers, {{"address", 9}}), InvalidValue, "belongs to one unit");
    }
};

FB_TEST(RolloutTest)

} // namespace fb::test

#include "rollout_test.moc"
