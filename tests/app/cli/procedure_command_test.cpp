#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::test {

/// fieldbench-cli test.
class ProcedureCommandTest : public QObject
{
    Q_OBJECT

    static Finished test(const QString &type, const QStringList &arguments)
    {
        return cli(QStringList{"test", "--instrument", type, "--port", "sim://a"} + arguments);
    }

private slots:

    void withoutANameItListsProceduresAndInputs()
    {
        const Finished run = cli({"test", "--instrument", "thornton"});
        QCOMPARE(run.status, 0);
        for (const char *words : {"loop", "tolerance", "keypad", "rollout"})
            QVERIFY2(run.out.contains(words), words);
    }

    void theResultHasTheFixedShape()
    {
        const Finished run = test("ebam", {"audit", "flow=16.7", "--json"});
        QCOMPARE(run.status, 0);
        const QJsonDocument result = QJsonDocument::fromJson(run.out);
        QCOMPARE(result["test"].toString() + ' ' + result["verdict"].toString(), "audit pass");
        QCOMPARE(result["rows"].toArray().size(), 1);
        const QJsonObject row = result["rows"][0].toObject();
        QCOMPARE(row["check"].toString(), "flow");
        for (const char *key : {"reading", "reference", "error", "error_percent"})
            QVERIFY2(row[key].isDouble(), key);
    }

    void aFailureIsStatus1() { QCOMPARE(test("ebam", {"audit", "flow=15"}).status, 1); }

    void aGuardedProcedureNeedsYes()
    {
        for (const auto &[type, name] : {std::pair{"thornton", "loop"}, {"sierra", "step"}, {"sierra", "programme"}}) {
            const Finished run = test(type, {name});
            QVERIFY2(run.status == 2 && run.errors.contains("--yes"), run.errors);
        }
    }

    void anInterruptedProgrammeStopsTheFlow()
    {
        const PtySimulator simulator("sierra");
        const QString job = simulator.folder.filePath("visit.fbjob");
        Daemon programme(PROGRAM_DIR "/fieldbench-cli",
                         simulator.with({"test", "programme", "rows=2:0:600", "--yes", "--job", job}), "");
        QTRY_VERIFY_WITH_TIMEOUT(cli({"export", job, "changes"}).out.contains("setpoint,0,2,sl/m,verified"), 60'000);
        programme.terminate();
        QVERIFY(programme.waitForFinished());
        QVERIFY(programme.exitCode() != 0);
        QCOMPARE(
            QJsonDocument::fromJson(cli(simulator.with({"get", "setpoint", "--json"})).out)["setpoint"].toDouble(-1),
            0);
    }

    void firstContactLeavesOneFileThatDecodes()
    {
        const PtySimulator simulator("thornton", {"--quirk", "refused:G55"});
        const QString path = simulator.folder.filePath("unit.fbcap");
        QCOMPARE(cli(simulator.with({"test", "first_contact", "--read-only", "--capture", path})).status, 0);
        QVERIFY(contentsOf(path).contains("# lacking setting:aout2_error_state"));
        QVERIFY(cli({"decode", path}).out.contains("G55"));
    }

    void aProfileGoesToEveryAddress()
    {
        const PtySimulator simulator("matis", {"--address", "1,2,3"});
        const QString profile = "profile=" SOURCE_DIR "/tests/samples/version2.fbprofile";
        const QStringList rollout = simulator.with({"test", "rollout", profile, "--map", "2018", "--json"});
        QCOMPARE(cli(rollout + QStringList{"addresses=1-3"}).status, 2);
        const Finished run = cli(rollout + QStringList{"addresses=1-3", "--yes"});
        QVERIFY2(run.status == 0, run.errors);
        QCOMPARE(QJsonDocument::fromJson(run.out)["rows"].toArray().size(), 3);
        const QJsonDocument third =
            QJsonDocument::fromJson(cli(simulator.with({"get", "ir1", "overvoltage", "--address", "3", "--json"})).out);
        QCOMPARE(third["overvoltage"].toDouble(), 300);
        QCOMPARE(third["ir1"].toDouble(), 160); // unticked
    }
};

FB_TEST(ProcedureCommandTest)

} // namespace fb::test

#include "procedure_command_test.moc"
