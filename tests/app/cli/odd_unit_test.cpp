#include "app/options/connection_options.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QJsonDocument>

namespace fb::test {

/// The command line with units that depart from their manuals.
class OddUnitTest : public QObject
{
    Q_OBJECT

private slots:

    void quirksAreListedAndAWrongOneIsRefused()
    {
        const QString simulator = PROGRAM_DIR "/fieldbench-sim";
        QVERIFY(runProgram(simulator, {"--instrument", "ebam", "--quirks"}).out.contains("silent:CLKSYNC\t"));
        QCOMPARE(runProgram(simulator, {"--instrument", "ebam", "--quirk", "no_power", "--tcp", "0"}).status, 2);
    }

    void aMissingSettingIsNullWithAWarningAndInTheReport()
    {
        const PtySimulator simulator("matis", {"--quirk", "refused:H01F4", "--baud", "38400"});
        const QString job = simulator.folder.filePath("visit.fbjob");
        const Finished run = cli(simulator.with({"get", "--json", "--job", job}));
        QVERIFY2(run.status == 0 && run.errors.contains("(parity) could not be read"), run.errors);
        const QJsonDocument values = QJsonDocument::fromJson(run.out);
        QVERIFY(values["parity"].isNull() && values["address"] == 1);
        QCOMPARE(cli({"report", job, job + ".pdf"}).status, 0);
        QVERIFY(runProgram("pdftotext", {job + ".pdf", "-"}).out.contains("(parity) could not be read"));
    }

    void aProfileIsAppliedAsFarAsTheUnitHasItsSettings()
    {
        const PtySimulator simulator("matis", {"--quirk", "refused:H03F4", "--baud", "38400"});
        const QString profile = SOURCE_DIR "/tests/samples/version2.fbprofile";
        const Finished run = cli(simulator.with({"profile", "apply", profile, "--include", "ir1", "--yes"}));
        QVERIFY2(run.status == 1 && run.errors.contains("Not applied") && run.out.contains("300.0 V"), run.errors);
    }

    void thePasswordIsUsedForReads()
    {
        const PtySimulator simulator("ebam", {"--quirk", "locked_reports", "--baud", "115200"});
        const Finished run = cli(simulator.with({"log", "data", "--hours", "3"}), {"FIELDBENCH_PASSWORD=1234"});
        QCOMPARE(run.out.count('\n'), 4);
    }

    void aBreakerWithoutParityHasTwoStopBitsUnlessTheyAreGiven()
    {
        ConnectionFields fields{{"instrument", "matis"}, {"parity", "none"}};
        QCOMPARE(connectionFrom(fields)->line.text(), "4800 8N2");
        fields["stop-bits"] = "1";
        QCOMPARE(connectionFrom(fields)->line.text(), "4800 8N1");
    }
};

FB_TEST(OddUnitTest)

} // namespace fb::test

#include "odd_unit_test.moc"
