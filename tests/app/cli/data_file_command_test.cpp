#include "app/records/job/job_reader.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::test {

/// `import`, `zero-test` and `profile diff` on a monitor's own files.
class DataFileCommandTest : public QObject
{
    Q_OBJECT

    static QString sample(const char *name) { return QString(SOURCE_DIR "/tests/samples/dust/") + name; }

    static QJsonObject firstRowOf(const Finished &run)
    {
        return QJsonDocument::fromJson(run.out).array().at(0).toObject();
    }

    static QByteArray report(const QByteArray &slope, const QByteArray &inlet)
    {
        return "E-BAM PLUS Settings Report\nSerial Number, Z1\nK, 1.063\nBackground, 0.0017\nPM Inlet Type, " + inlet +
               "\nName, Offset, Slope\nFLOW1, 0.000, " + slope + '\n';
    }

private slots:

    void twoMonitorsNeedAChoice()
    {
        const Finished refused = cli({"import", sample("two_monitors.csv")});
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.out.isEmpty() && refused.errors.contains("Z00001") && refused.errors.contains("--serial"));
        QCOMPARE(firstRowOf(cli({"import", sample("two_monitors.csv"), "--serial", "Z00001", "--daily", "--json"}))
                     .value("conc_mean"),
                 6);
    }

    void aFolderGivesEachOfItsReports()
    {
        const QTemporaryDir folder;
        writeTo(folder.filePath("AL1.CSV"), "Location, 4, Z1\nTime,Alarm\n2024-05-02 09:10:00,MAINTENANCE\n");
        writeTo(folder.filePath("ST1.TXT"), report("1.000", "PM10"));
        QCOMPARE(firstRowOf(cli({"import", folder.path(), "--json"})).keys(),
                 QStringList({"advice", "alarm", "details", "time"}));
        QVERIFY(cli({"import", folder.path(), "--settings", "--json"}).out.contains("\"inlet\":\"pm10\""));
        QCOMPARE(cli({"import", folder.path(), "--daily"}).status, 2);
        writeTo(folder.filePath("DT1.CSV"), contentsOf(sample("short_sample.csv")).replace("Z00001", "Z1"));
        QCOMPARE(firstRowOf(cli({"import", folder.path(), "--lost", "--json"})).value("cause"), "Short sample");
        QVERIFY(cli({"zero-test", folder.path()}).errors.contains("taken to be 0.0017 mg"));
    }

    void aJobKeepsExclusionsAndTheZeroTestAndItsReportShowsThem()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        const QStringList daily{"import", sample("short_sample.csv"), "--daily", "--json", "--job", job};
        QCOMPARE(firstRowOf(cli(daily + QStringList{"--exclude", "2024-05-02T01:00/2024-05-02T02:00/Barbecue"}))
                     .value("valid_hours"),
                 21);
        QCOMPARE(firstRowOf(cli(daily)).value("valid_hours"), 21);
        QCOMPARE(cli({"zero-test", sample("short_sample.csv"), "--job", job}).status, 0);

        const auto reader = JobReader::open(job).value();
        QCOMPARE(reader->instruments().first().identity.serial, "Z00001");
        QVERIFY(reader->tests(reader->instruments().first().id).first().summary.contains("Barbecue"));
        QCOMPARE(cli({"report", job, folder.filePath("r.pdf")}).status, 0);
        const QByteArray text = runProgram("pdftotext", {"-layout", folder.filePath("r.pdf"), "-"}).out.simplified();
        QVERIFY2(text.contains("None: read from short_sample.csv"), text.constData());
        QVERIFY2(text.contains("21 of 24 hours count") && text.contains("Excluded by hand: Barbecue"),
                 text.constData());
    }

    void theReportHasTheDailyMeansThatImportGave()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        const QString settings =
            writeTo(folder.filePath("ST.TXT"), "E-BAM PLUS Settings Report\nSerial Number, Z00001\n"
                                               "K, 1.063\nBackground, 0\nHourly Timestamp, BEGINNING\n");
        const Finished means = cli({"import", sample("short_sample.csv"), settings, "--daily", "--json", "--job", job});
        QCOMPARE(QJsonDocument::fromJson(means.out).array().size(), 2); // the record of 00:00 begins a day
        QCOMPARE(cli({"report", job, folder.filePath("r.pdf")}).status, 0);
        const QByteArray text = runProgram("pdftotext", {"-layout", folder.filePath("r.pdf"), "-"}).out.simplified();
        QVERIFY2(text.contains("Fewer than 18 valid hours"), text.constData());
    }

    void namelessFilesOfTwoSitesStayApartInAJob()
    {
        const QTemporaryDir folder;
        const QStringList daily{"import", folder.filePath("data.csv"), "--daily", "--json",
                                "--job",  folder.filePath("a.fbjob")};
        writeTo(daily.at(1), "Time,ConcHR(ug/m3),Status\n2024-05-02 01:00,5,0\n2024-05-02 02:00,6,0\n");
        QCOMPARE(firstRowOf(cli(daily + QStringList{"--exclude", "2024-05-02T01:00/2024-05-02T01:00/Mowing"}))
                     .value("valid_hours"),
                 1);
        writeTo(daily.at(1), "Time,ConcHR(ug/m3),Status\n2024-05-02 01:00,50,0\n2024-05-02 02:00,60,0\n");
        QCOMPARE(firstRowOf(cli(daily)).value("valid_hours"), 2);
        QCOMPARE(JobReader::open(daily.last()).value()->instruments().size(), 2);
    }

    void theBackgroundInForceIsThatOfTheReportAfterTheRecords()
    {
        const QTemporaryDir folder;
        writeTo(folder.filePath("DT.CSV"), contentsOf(sample("short_sample.csv")));
        for (const auto &[date, background] :
             {std::pair{"2023-01-01", "0.001"}, {"2024-05-03", "0.002"}, {"2026-01-01", "0.003"}})
            writeTo(folder.filePath(QString(date) + ".TXT"),
                    QByteArray("E-BAM PLUS Settings Report\n") + date +
                        " 09:00:00\nSerial Number, Z00001\nK, 1.0\nPM Inlet Type, PM10\nBackground, " + background +
                        '\n');
        const QByteArray said = cli({"zero-test", folder.path()}).errors;
        QVERIFY2(said.contains("taken to be 0.002 mg") && said.contains("different backgrounds"), said.constData());
    }

    void truncationThatAJobKeepsIsNamedAndCanBeEnded()
    {
        const QTemporaryDir folder;
        const QStringList daily{"import", sample("short_sample.csv"), "--daily", "--job", folder.filePath("a.fbjob")};
        QCOMPARE(cli(daily + QStringList{"--epa"}).status, 0);
        QVERIFY(cli(daily).errors.contains("--round"));
        QCOMPARE(cli(daily + QStringList{"--epa", "--round"}).status, 2);
        QCOMPARE(cli(daily + QStringList{"--round"}).status, 0);
        QVERIFY(!cli(daily).errors.contains("--round"));
    }

    void aSettingsReportIsComparedButNotApplied()
    {
        const PtySimulator monitor("ebam");
        const QString same = writeTo(monitor.folder.filePath("same.txt"), report("1.000", "PM2.5"));
        const QString other = writeTo(monitor.folder.filePath("other.txt"), report("1.031", "PM10"));
        const QString profile = monitor.folder.filePath("unit.fbprofile");
        const auto keysOfDiff = [](const Finished &run) { return QJsonDocument::fromJson(run.out).object().keys(); };
        QCOMPARE(cli(monitor.with({"profile", "diff", same})).status, 0);
        QCOMPARE(keysOfDiff(cli(monitor.with({"profile", "diff", other, "--json"}))), QStringList{"inlet"});
        QCOMPARE(keysOfDiff(cli({"profile", "diff", same, other, "--json"})),
                 QStringList({"inlet", "report_flow1_slope"}));
        QCOMPARE(cli(monitor.with({"profile", "save", profile})).status, 0);
        QCOMPARE(cli({"profile", "diff", profile, same}).status, 0);
        QCOMPARE(cli({"profile", "diff", other, profile}).status, 3);
        QCOMPARE(cli(monitor.with({"profile", "apply", other, "--yes"})).status, 2);
    }
};

FB_TEST(DataFileCommandTest)

} // namespace fb::test

#include "data_file_command_test.moc"
