#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QProcess>

namespace fb::test {

class TaskTest : public QObject
{
    Q_OBJECT

    static Failure timeout() { return fail(ErrorKind::Timeout, "too late"); }

    int twice(int value) { return m_last = 2 * value; }

    [[nodiscard]] Task<QString> describeLast() const { return QString::number(m_last); }

    Result<int> recover(const Result<int> &result) { return m_last = result.value_or(-1); }

    VirtualClock m_clock;
    int m_last = 0;

private slots:

    void stepsAreMemberFunctionsAndNeedNotTakeTheValue()
    {
        const Promise<int> promise;
        const Task<QString> task = promise.task().then(this, &TaskTest::twice).then(this, &TaskTest::describeLast);
        promise.finish(21);
        QCOMPARE(m_clock.await(task).value(), "42");
    }

    void anErrorSkipsThenAndReachesAlways()
    {
        m_last = 0;
        VERIFY_FAILS(m_clock.await(Task<int>(timeout()).then(this, &TaskTest::twice)), Timeout, "too late");
        QCOMPARE(m_last, 0);
        QCOMPARE(m_clock.await(Task<int>(timeout()).always(this, &TaskTest::recover)).value(), -1);
    }

    void theFirstResultCounts()
    {
        const Promise<int> promise;
        promise.finish(1);
        promise.finish(2);
        QCOMPARE(m_clock.await(promise.task()).value(), 1);
    }

    void anAbandonedPromiseEndsAsCancelled()
    {
        const Task<int> task = Promise<int>().task();
        VERIFY_FAILS(m_clock.await(task), Cancelled, "Cancelled");
    }

    void noStepRunsAfterItsContextHasGone()
    {
        const Promise<int> promise;
        auto context = std::make_unique<QObject>();
        bool ran = false;
        const Task<Done> task = promise.task().then(context.get(), [&ran] { ran = true; });
        context.reset();
        promise.finish(1);
        VERIFY_FAILS(m_clock.await(task), Cancelled, "Cancelled");
        QVERIFY(!ran);
    }

    void forEachStopsAtTheFirstError()
    {
        QList<int> seen;
        const auto step = [&seen](int item) {
            seen << item;
            return item == 2 ? timeout() : Result<Done>();
        };
        VERIFY_FAILS(m_clock.await(forEach(this, QList{1, 2, 3}, step)), Timeout, "too late");
        QCOMPARE(seen, QList({1, 2}));
    }

    void aLongLoopOfInstantStepsDoesNotExhaustTheStack()
    {
        int rounds = 0;
        VERIFY_OK(m_clock.await(repeat(this, [&rounds]() -> Task<bool> { return ++rounds < 100'000; })));
        QCOMPARE(rounds, 100'000);
    }

    void aHelperLivesAsLongAsItsWork()
    {
        const QPointer<QObject> helper = new QObject;
        const Task<Done> task = deleteAfter(helper, m_clock.after(1s));
        m_clock.run(500ms);
        QVERIFY(helper);
        VERIFY_OK(m_clock.await(task));
        m_clock.run(1ms);
        QVERIFY(!helper);
    }

    // It runs itself once more, in a process that is allowed to die.
    void aSecondContinuationIsAnAssertion()
    {
        if (qEnvironmentVariableIsSet("CONTINUE_TWICE")) {
            const Task<int> task = 1;
            task.detach();
            task.detach();
            return;
        }
#ifdef QT_NO_DEBUG
        QSKIP("Assertions are off in this build.");
#endif
        QProcess child;
        child.setEnvironment(QProcess::systemEnvironment() << "CONTINUE_TWICE=1");
        child.setProcessChannelMode(QProcess::MergedChannels);
        child.start(QCoreApplication::applicationFilePath(), {"task_test", QTest::currentTestFunction()});
        QVERIFY(child.waitForFinished());
        QVERIFY(child.readAll().contains("a second continuation"));
    }
};

FB_TEST(TaskTest)

} // namespace fb::test

#include "task_test.moc"
