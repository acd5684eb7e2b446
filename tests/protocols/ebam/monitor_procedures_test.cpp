#include "protocols/catalog.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/ebam/audit_checks.h"
#include "protocols/model/assessment.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QFile>

namespace fb::test {

class MonitorProceduresTest : public QObject
{
    Q_OBJECT

    static Judgement judge(const char *key, double indicated, std::optional<double> reference)
    {
        const QList<ebam::AuditCheck> checks = ebam::auditChecks();
        return findByKey(checks, key)->judge(indicated, reference).verdict;
    }

private slots:

    void auditLimits()
    {
        QCOMPARE(judge("flow", 16.7, 16.03), Judgement::Pass);
        QCOMPARE(judge("flow", 16.7, 16.02), Judgement::Fail);
        QCOMPARE(judge("flow", 15, 15), Judgement::Fail); // they agree, but it is not 16.7
        QCOMPARE(judge("leak", 0.9, {}), Judgement::Pass);
        QCOMPARE(judge("leak", 1.0, {}), Judgement::Fail);
        QCOMPARE(judge("span", 0.84, 0.8), Judgement::Pass);
        QCOMPARE(judge("span", 0.841, 0.8), Judgement::Fail);
    }

    void anImpossibleReadingGetsNoVerdict() { QCOMPARE(judge("leak", -3, {}), Judgement::None); }

    void aScriptedAuditMakesTheChecksThatHaveAReference()
    {
        Rig rig("ebam");
        rig.goOnline();
        const ProcedureResult result = rig.run("audit", {{"flow", 16.6}, {"temperature", -60}});
        QCOMPARE(verdictsOf(result), QStringList({"temperature:fail", "flow:pass"}));
        QCOMPARE(result.rows.last().reading, 16.7);
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void aSensorThatIsNotConnectedGetsNoVerdict()
    {
        Rig rig("ebam");
        rig.control("status", 64);
        rig.goOnline();
        QCOMPARE(verdictsOf(rig.run("audit", {{"pressure", 739}})), QStringList{"pressure:none"});
    }

    void aPressureInMillibarsIsConverted()
    {
        const QList<ebam::AuditCheck> checks = ebam::auditChecks();
        QCOMPARE(findByKey(checks, "pressure")->liveValue({{}, {{{"bp", {}, "mbar"}, 1013.25}}}), 760);
    }

    void aSteadyMeanThatNoBackgroundCorrectsFails()
    {
        QVERIFY(!(ebam::ZeroTest{.hours = 72, .mean = 301, .sigma = 1, .background = -0.301}.passed()));
    }

    void anAuditWithoutChecksDoesNotPass()
    {
        Rig rig("ebam");
        rig.goOnline();
        QCOMPARE(rig.run("audit").verdict(), Judgement::None);
    }

    void anAuditIsRecordedWithItsRows()
    {
        Rig rig("ebam");
        rig.goOnline();
        QList<TestResult> recorded;
        connect(rig.instrument, &Instrument::tested, this, [&recorded](const TestResult &test) { recorded << test; });
        rig.run("audit", {{"leak", 0.4}, {"flow", 16.6}});
        QCOMPARE(keysOf(recorded), QStringList{"audit"});
        QVERIFY(recorded.first().passed);
        QCOMPARE(recorded.first().details.rowCount(), 2);
    }

    void theFlowErrorIsThatOfTheEpa()
    {
        QFile file(SOURCE_DIR "/../shared/data/epa/flow_checks.csv");
        if (!file.open(QIODevice::ReadOnly))
            QSKIP("The EPA's flow checks are not part of the project, and are not beside it.");
        const QByteArrayList lines = file.readAll().trimmed().split('\n').mid(1);
        QCOMPARE(lines.size(), 228);
        Rig rig("ebam");
        rig.goOnline();
        for (const QByteArray &line : lines) {
            const QByteArrayList cells = line.trimmed().split(',');
            const ProcedureResult result =
                rig.run("audit", {{"flow_reading", cells.at(0).toDouble()}, {"flow", cells.at(1).toDouble()}});
            QCOMPARE(result.table().column("error_percent")->texts.first(),
                     formatNumber(cells.at(2).toDouble(), 2) + " %");
        }
    }

    void mendingALeakHasTheFlowCheckedAgainAfterIt()
    {
        Rig rig("ebam");
        rig.goOnline();
        rig.attendant.present = true;
        double leak = 1.5;
        QStringList asked;
        rig.attendant.answerer = [&](const Question &question) -> Answer {
            const QString key = question.fields.value(0).key;
            const Values known{{"leak", leak}, {"flow", 16.6}, {"pressure", 742}, {"adjusted", "yes"}};
            leak = key == "adjusted" ? 0.3 : leak;
            if (!known.contains(key))
                return {};
            asked << key;
            return {Answer::Kind::Given, known};
        };
        const ProcedureResult result = rig.run("audit");
        QCOMPARE(asked, QStringList({"leak", "pressure", "flow", "adjusted", "leak", "flow"}));
        QCOMPARE(result.verdictText(), "Pass, in part (3/6)");
        QCOMPARE(result.rows.first().found().verdict, Judgement::Fail);
        QVERIFY(result.rows.last().found().remark.contains("leak check has failed"));
        QVERIFY(result.rows.last().remark.isEmpty());
        QVERIFY(rig.simulator().effects().isEmpty());
    }

    void theLiveValueIsNotTakenAsFoundAfterAnAdjustment()
    {
        Rig rig("ebam");
        rig.goOnline();
        VERIFY_FAILS(endOf(rig.run("audit", {{"flow", 15}, {"flow_left", 16.7}})), InvalidValue, "flow_reading");
    }

    void anAuditOfOneQuantityDoesNotPutTheOthersOff()
    {
        const QDateTime start(QDate(2026, 3, 1), QTime(12, 0));
        const auto audit = [&start](int day, const QStringList &checks) {
            return TestResult{.key = "audit", .passed = true, .time = start.addDays(day), .passedChecks = checks};
        };
        Observation unit{.tests = {audit(0, {"leak", "flow"}), audit(25, {"flow"})}, .now = start.addDays(29)};
        QVERIFY(testFindings(**instrumentType("ebam"), unit).isEmpty());
        unit.now = start.addDays(30);
        QCOMPARE(testFindings(**instrumentType("ebam"), unit).value(0).text,
                 "“Field audit” is due. The last one left out: Leak.");
    }

    void theZeroTestWritesOnlyIfAskedTo()
    {
        Rig rig("ebam");
        rig.goOnline();
        const ProcedureResult result = rig.run("zero");
        VERIFY_OK(endOf(result));
        QCOMPARE(result.verdict(), Judgement::Fail); // it has sampled ordinary air
        QVERIFY(rig.simulator().effects().isEmpty());
        QVERIFY(rig.run("zero", {{"adjust", "on"}}).summary.contains("not written"));
        rig.attendant.agrees = false;
        rig.run("zero", {{"adjust", "always"}});
        QVERIFY(rig.attendant.confirmations.at(0).warnings.join(' ').contains("The zero test has failed"));
        QVERIFY(rig.simulator().effects().isEmpty());
    }
};

FB_TEST(MonitorProceduresTest)

} // namespace fb::test

#include "monitor_procedures_test.moc"
