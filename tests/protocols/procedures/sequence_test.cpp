#include "protocols/procedures/sequence_run.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class SequenceTest : public QObject
{
    Q_OBJECT

    struct Ended
    {
        ProcedureResult result;
        SequenceTally tally;
    };

    static Task<Ended> start(Rig &rig, const QString &text)
    {
        SequenceRun *run = SequenceRun::create(*rig.instrument, Sequence::parse(text).value(), {}).value();
        return run->run(rig.attendant).then(run, [run](const ProcedureResult &result) {
            return Ended{result, run->tally()};
        });
    }

    static Ended run(Rig &rig, const QString &text) { return rig.await(start(rig, text)).value(); }

private slots:

    void aMistakeNamesItsLine_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        QTest::newRow("word") << "send a\nsned b"
                              << "Line 2: “sned” is not a step";
        QTest::newRow("open loop") << "# soak\nrepeat 3\nsend a"
                                   << "Line 2: This “repeat” has no “end”";
        QTest::newRow("stray end") << "send a\r\nend"
                                   << "Line 2: This “end” has no “repeat”";
        QTest::newRow("idle loop") << "send a\nrepeat forever\nexpect b\nend"
                                   << "sends nothing";
        QTest::newRow("no rounds") << "repeat 0\nsend a\nend"
                                   << "from 1 up";
        QTest::newRow("wait") << "send a\nwait 1.5 s"
                              << "whole number of milliseconds";
        QTest::newRow("early expect") << "expect a"
                                      << "no reply to check";
        QTest::newRow("empty expect") << "send a\nexpect \"\""
                                      << "Something must follow";
        QTest::newRow("late option") << "send a --as-is"
                                     << "before its text";
    }

    void aMistakeNamesItsLine()
    {
        QFETCH(QString, text);
        QFETCH(QString, words);
        VERIFY_FAILS(Sequence::parse(text), InvalidValue, words);
    }

    void aHashIsACommentOnlyWhereItStandsAlone()
    {
        const Sequence sequence = Sequence::parse("send G77 # no such\nexpect ERROR #01\nsend \"M a # b\"").value();
        QCOMPARE(sequence.steps.at(0).text, "G77");
        QCOMPARE(sequence.steps.at(1).text, "ERROR #01");
        QCOMPARE(sequence.steps.at(2).text, "M a # b");
    }

    void oneForAnotherTypeIsRefused()
    {
        const Rig rig("ebam");
        VERIFY_FAILS(SequenceRun::create(*rig.instrument, Sequence::parse("instrument thornton\nsend D01").value(), {}),
                     InvalidValue, "for the type “thornton”");
    }

    void roundsKeepTheirInterval()
    {
        Rig rig("sierra");
        const Ended ended = run(rig, "repeat 5 every 2000\nsend ?Flow\nexpect Flow\nend");
        QCOMPARE(rig.tap->count("?Flow29\r\n"), 5);
        QCOMPARE(rig.clock.now() / 1s, 8);
        QCOMPARE(ended.result.verdict(), Judgement::Pass);
        QVERIFY(ended.tally.summary().startsWith("Frames: 5. Replies: 5. No reply: 0."));
    }

    void anExpectationTakesBytesOrMeaning()
    {
        Rig rig("matis");
        const Ended ended = run(rig, "send 01 03 03 E5 00 10\nexpect 01 03 20\nexpect Voltage A → 230 V\n"
                                     "expect State -> Closed\nexpect State -> Open");
        QCOMPARE(verdictsOf(ended.result), QStringList({"2:pass", "3:pass", "4:pass", "5:fail"}));
    }

    void anEarlierReplyMeetsNoExpectation()
    {
        Rig rig("sierra");
        rig.tap->isHeard = [&rig](const QByteArray &) { return rig.tap->requests.size() != 2; };
        const Ended ended = run(rig, "repeat 3\nsend ?Flow\nexpect Flow\nend");
        QCOMPARE(ended.tally.steps.at(1).silences, 1);
        QCOMPARE(ended.tally.steps.at(2).failures, 1);
        QCOMPARE(ended.result.verdict(), Judgement::Fail);
    }

    void aDamagedReplyMeetsNoExpectation()
    {
        Rig rig("sierra");
        rig.tap->script["?Flow29\r\n"] = "Flow0.00000\r\n";
        QCOMPARE(run(rig, "send ?Flow\nexpect Flow").result.verdict(), Judgement::Fail);
    }

    void aFrameWithoutAnExpectationMustBeAnswered()
    {
        Rig rig("matis");
        QCOMPARE(run(rig, "send 09 03 03 E8 00 01").result.verdict(), Judgement::Fail);
        QCOMPARE(run(rig, "send 09 03 03 E8 00 01\nsilence").result.verdict(), Judgement::Pass);
    }

    void silenceIsExpectedAfterAWrongChecksumOrABroadcast()
    {
        Rig rig("matis");
        const Ended ended = run(rig, "send --bad-checksum 01 03 03 E8 00 01\nsend 00 06 03 F4 00 A0");
        QCOMPARE(ended.result.verdict(), Judgement::Pass);
        QCOMPARE(ended.tally.steps.at(0).lastMeaning, "No reply, as expected after a wrong checksum");
        QCOMPARE(ended.tally.steps.at(1).lastMeaning, "No reply, as expected after a broadcast");
        QCOMPARE(rig.instrument->link().counters().timeouts(), 0);
        QCOMPARE(rig.instrument->checkUp().observation().changes.last().status, ChangeStatus::Unknown);
    }

    void oneConsentListsEachStepThatWrites()
    {
        Rig rig("sierra");
        run(rig, "send ?Flow\nrepeat 3\nsend !Setr1.000\nend\nsend !Setr0.000");
        QCOMPARE(rig.attendant.confirmations.size(), 1);
        const QStringList lines = rig.attendant.confirmations.first().requests.first().consequence.split('\n');
        QVERIFY2(lines.at(0).startsWith("Line 3, × 3: Set setpoint to 1.000") && lines.at(1).startsWith("Line 5, × 1"),
                 qPrintable(lines.join('\n')));
        QCOMPARE(rig.tap->count("!Setr"), 4);
    }

    void withoutConsentNotEvenItsReadsAreSent()
    {
        Rig rig("sierra");
        rig.attendant.agrees = false;
        run(rig, "send ?Flow\nsend !Setr1.000");
        QVERIFY(rig.tap->requests.isEmpty());
    }

    void aReadOnlyConnectionRefusesItWhole()
    {
        const Rig rig("sierra");
        rig.instrument->setReadOnly(true);
        VERIFY_FAILS(SequenceRun::create(*rig.instrument, Sequence::parse("send ?Flow\nsend !Zero").value(), {}),
                     ReadOnly, "read-only");
    }

    void anUnmetRequirementKeepsTheWriteBack()
    {
        Rig rig("sierra");
        QCOMPARE(run(rig, "send ?Gnam\nrequire Helium\nsend !Setr1.000").result.verdict(), Judgement::Fail);
        QCOMPARE(rig.tap->count("!Setr"), 0);
    }

    void aRefusalMeetsNoRequirement()
    {
        Rig rig("matis");
        rig.tap->script[hex("01 03 03 E8 00 01 04 7A")] = hex("01 83 02 C0 F1");
        QCOMPARE(verdictsOf(run(rig, "send 01 03 03 E8 00 01\nexpect exception 2\nrequire 02").result),
                 QStringList({"2:pass", "3:fail"}));
    }

    void readsOutlastALostPort()
    {
        Rig rig("sierra");
        rig.goOnline();
        const Task<Ended> running = start(rig, "repeat 20 every 1000\nsend ?Flow\nend");
        rig.clock.run(3500ms);
        rig.line->setPlugged(false);
        rig.clock.run(4s);
        rig.line->setPlugged(true);
        const StepTally reads = rig.await(running)->tally.steps.at(1);
        QCOMPARE(reads.runs, 20);
        QVERIFY(reads.failures >= 3 && reads.replies >= 14);
    }

    void writesEndWithALostPort()
    {
        Rig rig("sierra");
        rig.goOnline();
        const Task<Ended> running = start(rig, "send !Setr1.000\nwait 5000\nsend !Setr2.000");
        rig.clock.run(1s);
        rig.line->setPlugged(false);
        rig.clock.run(1s);
        rig.line->setPlugged(true);
        QCOMPARE(rig.await(running)->result.verdict(), Judgement::None);
        rig.clock.run(10s);
        QCOMPARE(rig.tap->count("!Setr2"), 0);
    }

    void aStopEndsIt()
    {
        Rig rig("sierra");
        rig.goOnline();
        const Task<Ended> running = start(rig, "repeat forever every 1000\nsend !Setr1.000\nend");
        rig.clock.run(2500ms);
        VERIFY_OK(rig.perform("stop_flow"));
        QVERIFY(rig.await(running)->result.error);
        rig.clock.run(5s);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void aPasswordStaysOutOfTheResult()
    {
        Rig rig("thornton");
        const Ended ended = run(rig, "send --hex 53 30 31 3D 34 37 31 31");
        QCOMPARE(ended.tally.steps.first().source, R"(send S01=####\r)");
        QVERIFY(!rig.attendant.confirmations.first().requests.first().consequence.contains("4711"));
    }
};

FB_TEST(SequenceTest)

} // namespace fb::test

#include "sequence_test.moc"
