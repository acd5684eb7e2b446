#include "app/records/standards_file.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::test {

/// Standards, certificates and selectivity, and what a test leaves in a job.
class CertificateCommandTest : public QObject
{
    Q_OBJECT

    static inline const QString sample = SOURCE_DIR "/tests/samples/version1.standards.json";

    static QString textOf(const QString &pdf)
    {
        return QString::fromUtf8(runProgram("pdftotext", {"-raw", pdf, "-"}).out).simplified();
    }

    static QString profileAt(const QString &path, const QByteArray &settings)
    {
        return writeTo(path, R"({"format": "fieldbench-profile", "version": 1, "instrument": "matis", "settings": {)" +
                                 settings + "}}");
    }

private slots:

    void standardsAreAddedChangedAndRemoved()
    {
        const QTemporaryDir folder;
        const QStringList standards{"standards", "--json", "--standards", folder.filePath("new/list.json")};
        QCOMPARE(cli(standards + QStringList{"set", "A1", "model=Meter", "due=2020-02-30"}).status, 2);
        QCOMPARE(cli(standards + QStringList{"set", "A1", "model=Meter", "due=2020-02-28"}).status, 0);
        QCOMPARE(QJsonDocument::fromJson(cli(standards).out)[0]["overdue"].toBool(), true);
        const QJsonDocument renewed =
            QJsonDocument::fromJson(cli(standards + QStringList{"set", "a1", "due=2099-01-01"}).out);
        QCOMPARE(renewed[0]["model"].toString() + renewed[0]["due"].toString(), "Meter2099-01-01");
        QCOMPARE(cli(standards + QStringList{"remove", "A1"}).out, "[]\n");
    }

    void aListThatCannotBeReadIsNotReplaced()
    {
        const QTemporaryDir folder;
        for (const QByteArray &bytes : {contentsOf(sample).replace("\"version\": 1", "\"version\": 2"),
                                        contentsOf(sample).left(150), contentsOf(sample).replace("T-2", "f-1")}) {
            const QString path = writeTo(folder.filePath("list.json"), bytes);
            QVERIFY(!StandardsFile::save(path, {}));
            QCOMPARE(contentsOf(path), bytes);
        }
    }

    void anUnknownStandardIsRefused()
    {
        const Finished run = cli(
            {"test", "audit", "--instrument", "ebam", "--port", "sim://a", "--standards", sample, "--standard", "X"});
        QVERIFY2(run.status == 2 && run.errors.contains("“X”"), run.errors);
    }

    void aCertificateIsOnePageWithAllThatAnAuditorAsks()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        const QString pdf = folder.filePath("out.pdf");
        const Finished run = cli({"test", "audit", "flow=15.5", "flow_reading=16.7", "flow_left=16.6",
                                  "flow_reading_left=16.7", "--instrument", "ebam-modbus", "--port", "sim://a", "--job",
                                  job, "--standards", sample, "--standard", "F-1", "--standard", "T-2", "--json"});
        const QJsonValue row = QJsonDocument::fromJson(run.out)["rows"][0];
        QCOMPARE(row["as_found"]["verdict"].toString() + ' ' + row["verdict"].toString(), "fail pass");
        QCOMPARE(cli({"certificate", job, pdf, "--test", "audit"}).status, 0);
        const QString text = textOf(pdf);
        for (const char *words : {"Page 1 of 1", "Pass, in part", "As found", "As left", "7.74", "C-2291", "OVERDUE",
                                  "audit form", "SIMULATED"})
            QVERIFY2(text.contains(words), words);
        QCOMPARE(cli({"certificate", job, pdf, "--test", "zero"}).status, 2);
        QCOMPARE(cli({"report", job, pdf, "--certificates", "--language", "de"}).status, 0);
        QVERIFY(textOf(pdf).contains("Prüfprotokoll") && !textOf(pdf).contains("As found"));
    }

    void paperDoesNotClaimAPassWhoseSpanWasChanged()
    {
        const PtySimulator simulator("sierra");
        const QString job = simulator.folder.filePath("visit.fbjob");
        const QString pdf = simulator.folder.filePath("out.pdf");
        const Finished run = cli(simulator.with(
            {"test", "flow_calibration", "points=50", "references=2.5", "average=2", "--yes", "--job", job}));
        QVERIFY2(run.status == 0, run.out + run.errors);
        QCOMPARE(cli(simulator.with({"set", "span=1.1", "--yes", "--job", job})).status, 0);
        QCOMPARE(cli({"report", job, pdf, "--certificates"}).status, 0);
        const QString text = textOf(pdf);
        for (const char *words : {"0 of 1", "Span as left: 1.0000", "Changed since this test: Span 1.0000 → 1.1000"})
            QVERIFY2(text.contains(words), words);
    }

    void anAdjustmentNeedsYesBeforeAnythingIsMeasured()
    {
        const Finished run =
            cli({"test", "cell", "temperature=20", "adjust=on", "--instrument", "thornton", "--port", "sim://a"});
        QVERIFY2(run.status == 2 && run.out.isEmpty() && run.errors.contains("--yes"), run.errors);
    }

    void aRelayTestThatWasKilledIsAFault()
    {
        const PtySimulator simulator("thornton");
        const QString job = simulator.folder.filePath("visit.fbjob");
        Daemon test(PROGRAM_DIR "/fieldbench-cli", simulator.with({"test", "relay", "hold=600", "--yes", "--job", job}),
                    "");
        QTRY_VERIFY_WITH_TIMEOUT(cli({"export", job, "changes"}).out.contains("verified"), 60'000);
        test.kill();
        QVERIFY(test.waitForFinished());
        const QJsonValue first =
            QJsonDocument::fromJson(cli(simulator.with({"check", "--job", job, "--json"})).out)["findings"][0];
        QCOMPARE(first["key"].toString() + ' ' + first["severity"].toString(), "not_put_back fault");
    }

    void aTestThatWasKilledKeepsItsRows()
    {
        const PtySimulator simulator("thornton");
        const QString job = simulator.folder.filePath("visit.fbjob");
        const QString pdf = simulator.folder.filePath("out.pdf");
        // The water wanders, so the second point takes long to become steady.
        Daemon test(PROGRAM_DIR "/fieldbench-cli",
                    simulator.with({"test", "cell", "temperature=30", "resistivity=1", "average=1", "cell_limit=0.001",
                                    "--job", job}),
                    "");
        QTRY_COMPARE_WITH_TIMEOUT(cli({"certificate", job, pdf}).status, 0, 60'000);
        test.kill();
        QVERIFY(test.waitForFinished());
        QCOMPARE(cli({"certificate", job, pdf}).status, 0);
        QVERIFY(textOf(pdf).contains("Fail It had not ended") && textOf(pdf).contains("Page 1 of 1"));
    }

    void theMeasuredCurveReachesTheReportOfALaterVisit()
    {
        const PtySimulator simulator("matis", {"--map", "legacy", "--set", "curve=2", "--set", "inject=480"});
        const QStringList breaker{"--map", "legacy", "--history", simulator.folder.path(), "--job"};
        const QString later = simulator.folder.filePath("later.fbjob");
        QTRY_VERIFY_WITH_TIMEOUT(cli(simulator.with({"read", "--map", "legacy"})).out.contains("Open"), 60'000);
        QCOMPARE(cli(simulator.with(QStringList{"test", "trip", "long_time=5.3"} + breaker
                                    << simulator.folder.filePath("first.fbjob")))
                     .status,
                 0);
        cli(simulator.with(QStringList{"check"} + breaker << later));
        QCOMPARE(cli({"report", later, simulator.folder.filePath("out.pdf")}).status, 0);
        QVERIFY(textOf(simulator.folder.filePath("out.pdf")).contains("delay applies at 2 × Ir1"));
    }

    void selectivityHasTheFixedShapeAndStatus()
    {
        const QTemporaryDir folder;
        const QString up = profileAt(folder.filePath("up"),
                                     R"("ir1": 250, "ir1_delay": 18, "ir2": 2000, "ir2_delay": 0.4, "ir3": 3500)");
        const QString down = profileAt(folder.filePath("down"),
                                       R"("ir1": 100, "ir1_delay": 12, "ir2": 400, "ir2_delay": 0.1, "ir3": 1000)");
        const Finished run = cli({"selectivity", up, down, "--json"});
        const QJsonDocument result = QJsonDocument::fromJson(run.out);
        QVERIFY(run.status == 0 && result["selective"].toBool() && result["reasons"].isArray());
        QCOMPARE(result["up_to"].toDouble(), 2975);
        QCOMPARE(cli({"selectivity", down, up}).status, 3);
        QCOMPARE(cli({"selectivity", up, down, "--upstream-curve", "2"}).status, 3);
        QCOMPARE(cli({"selectivity", up, profileAt(folder.filePath("part"), R"("ir1": 100)")}).status, 2);
    }
};

FB_TEST(CertificateCommandTest)

} // namespace fb::test

#include "certificate_command_test.moc"
