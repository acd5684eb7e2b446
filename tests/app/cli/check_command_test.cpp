#include "app/records/job/job_reader.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::test {

/// `check`, `history`, and the report of what they have found.
class CheckCommandTest : public QObject
{
    Q_OBJECT

    static QStringList keysOfFindings(const Finished &run)
    {
        QStringList keys;
        const QJsonArray findings = QJsonDocument::fromJson(run.out)["findings"].toArray();
        for (const auto &finding : findings)
            keys << finding.toObject()["key"].toString();
        return keys;
    }

    static QString reportOf(const QString &job, const QStringList &options = {}, const char *lastPage = "99")
    {
        const Finished run = cli(QStringList{"report", job, job + ".pdf"} + options);
        return QString::fromUtf8(run.errors + runProgram("pdftotext", {"-raw", "-l", lastPage, job + ".pdf", "-"}).out)
            .normalized(QString::NormalizationForm_KC) // ligatures
            .simplified();
    }

private slots:

    void theStatusSaysWhetherAnythingIsMoreThanANote()
    {
        const PtySimulator meter("thornton", {"--set", "resistivity_a=0.5"});
        const Finished alarmed = cli(meter.with({"check", "--json"}));
        QCOMPARE(alarmed.status, 3);
        QCOMPARE(QJsonDocument::fromJson(alarmed.out)["findings"][0].toObject().keys(),
                 QStringList({"advice", "key", "severity", "text"}));
        QCOMPARE(keysOfFindings(alarmed), QStringList{"setpoint_alarm"});
        const Finished noted = cli({"check", "--instrument", "matis", "--port", "sim://a", "--json"});
        QCOMPARE(noted.status, 0);
        QCOMPARE(keysOfFindings(noted), QStringList{"earlier_trip"});
    }

    void page1HasWhatEarlierRunsLeftOpen()
    {
        const PtySimulator meter("thornton", {"--set", "resistivity_a=0.5"});
        const PtySimulator monitor("ebam");
        const QString job = meter.folder.filePath("visit.fbjob");
        QCOMPARE(cli(meter.with({"do", "set_output", "output=1", "current=20", "--yes", "--job", job})).status, 0);
        QCOMPARE(cli(monitor.with({"do", "stop", "--yes", "--job", job})).status, 0);
        QCOMPARE(cli(monitor.with({"raw", "DT 2020-01-01 00:00:00", "--yes", "--job", job})).status, 0);
        const QString page = reportOf(job, {}, "1");
        for (const char *words :
             {"Output 1 was forced to 20 mA", "is below its setpoint", "The monitor is not sampling", "Its clock is "})
            QVERIFY2(page.contains(words), qPrintable(words + page));
        QVERIFY(keysOfFindings(cli(meter.with({"check", "--json", "--job", job}))).contains("output_held"));

        QCOMPARE(cli(meter.with({"do", "measurement_reset", "--yes", "--job", job})).status, 0);
        QCOMPARE(cli(monitor.with({"do", "sync_clock", "--yes", "--job", job})).status, 0);
        const QString mended = reportOf(job, {}, "1");
        QVERIFY2(!mended.contains("forced") && !mended.contains("Its clock is"), qPrintable(mended));
        QVERIFY(reportOf(job).contains(QRegularExpression(R"(Set the clock 2020-01-01 00:0\d:\d\d 20[2-9]\d-)")));
    }

    void aTaggedBreakerIsKnownAtTheNextVisit()
    {
        const PtySimulator breaker("matis", {"--baud", "38400"});
        const QString folder = breaker.folder.path();
        const auto run = [&breaker](const QStringList &arguments) {
            return cli(breaker.with(arguments + QStringList{"--baud", "38400"}));
        };
        QCOMPARE(run({"get", "ir1", "--job", folder + "/first.fbjob", "--site", "Mill"}).status, 0);
        QCOMPARE(run({"set", "leakage_level=100", "--yes", "--tag", "Q3", "--job", folder + "/first.fbjob"}).status, 0);
        QCOMPARE(JobReader::open(folder + "/first.fbjob").value()->instruments().size(), 1);
        QCOMPARE(run({"set", "leakage_level=500", "--yes"}).status, 0);

        QVERIFY(keysOfFindings(
                    run({"check", "--json", "--tag", "Q3", "--job", folder + "/first.fbjob", "--history", folder}))
                    .contains("setting_changed"));
        QVERIFY(QFile::remove(folder + "/first.fbjob"));
        QCOMPARE(run({"get", "--tag", "Q3", "--job", folder + "/first.fbjob", "--site", "Mill"}).status, 0);
        QVERIFY(QFile::copy(folder + "/first.fbjob", folder + "/copy.fbjob"));
        writeTo(folder + "/torn.fbjob", "no job");
        QCOMPARE(run({"set", "leakage_level=300", "--yes"}).status, 0);
        const Finished second = run({"check", "--tag", "q3", "--history", folder, "--job", folder + "/second.fbjob"});
        QVERIFY2(second.out.contains("Leakage level 500 → 300 mA") && second.errors.contains("torn.fbjob"),
                 (second.out + second.errors).constData());
        QVERIFY(!run({"check", "--tag", "Q4", "--history", folder}).out.contains("Leakage level"));
        QVERIFY(reportOf(folder + "/second.fbjob", {}, "1").contains("Leakage level 500 → 300 mA"));

        const QJsonArray units = QJsonDocument::fromJson(cli({"history", folder, "--tag", "Q3", "--json"}).out).array();
        QCOMPARE(units.size(), 1);
        QCOMPARE(units[0]["visits"].toArray().size(), 2);
        QCOMPARE(units[0]["visits"][0]["site"], "Mill");
        QCOMPARE(units[0]["visits"][1]["changed_before"]["leakage_level"]["old"], 500);
        QCOMPARE(cli({"history", folder + "/none"}).status, 2);
    }

    void aForcedOutputIsRememberedUntilItIsReleased()
    {
        const PtySimulator meter("thornton");
        const QString folder = meter.folder.path();
        const auto run = [&](const QStringList &arguments, const char *job) {
            return cli(meter.with(arguments + QStringList{"--tag", "W1", "--job", folder + '/' + job + ".fbjob"}));
        };
        const QStringList check{"check", "--json", "--history", folder};
        QCOMPARE(run({"do", "set_output", "output=1", "current=20", "--yes"}, "1").status, 0);
        QVERIFY(cli(meter.with({"check", "--job", folder + "/1.fbjob"})).out.contains("W1"));
        QVERIFY(keysOfFindings(run(check, "2")).contains("output_held"));
        QVERIFY(keysOfFindings(run({"check", "--json"}, "2")).contains("output_held"));
        QVERIFY(keysOfFindings(run(check, "3")).contains("output_held"));
        QCOMPARE(run({"do", "measurement_reset", "--yes"}, "3").status, 0);
        QVERIFY(!keysOfFindings(run(check, "4")).contains("output_held"));
    }

    void aTripIsToldAlikeAtTheNextVisit()
    {
        const PtySimulator breaker("matis", {"--baud", "38400"});
        const QString folder = breaker.folder.path();
        const auto run = [&](const QStringList &arguments) {
            return cli(breaker.with(arguments + QStringList{"--baud", "38400", "--tag", "Q1"}));
        };
        const auto lastTrip = [&](const char *job) {
            const Finished checked = run({"check", "--history", folder, "--job", folder + '/' + job + ".fbjob"});
            return QRegularExpression("Last trip: .*").match(QString::fromUtf8(checked.out)).captured();
        };
        const QString told = lastTrip("1");
        QVERIFY2(told.contains(" against "), qPrintable(told));
        QCOMPARE(run({"set", "ir1=200", "leakage_level=100", "--yes"}).status, 0);
        QCOMPARE(run({"raw", "01 06 04 01 00 28", "--yes"}).status, 0); // the year 2040
        QCOMPARE(lastTrip("2"), told);
        QVERIFY(cli({"history", folder}).out.contains("160 → 200 A"));

        QCOMPARE(run({"check", "--address", "9", "--job", folder + "/2.fbjob"}).status, 1);
        QVERIFY(reportOf(folder + "/2.fbjob", {}, "1").contains("It had stopped answering"));
    }

    void anyRunNoticesASettingThatHasFallenBack()
    {
        const PtySimulator breaker("matis", {"--baud", "38400"});
        const QString job = breaker.folder.filePath("visit.fbjob");
        const auto run = [&](const QStringList &arguments) {
            return cli(breaker.with(arguments + QStringList{"--baud", "38400", "--tag", "Q1"})).status;
        };
        QCOMPARE(run({"set", "ir1=200", "--yes", "--job", job}), 0);
        QCOMPARE(run({"set", "ir1=160", "--yes"}), 0);
        QCOMPARE(run({"read", "--job", job}), 0);
        const QString page = reportOf(job, {}, "1");
        QVERIFY2(page.contains("reads 160 A, but 200 A was verified"), qPrintable(page));

        QCOMPARE(run({"set", "ir1=180", "--yes"}), 0);
        Daemon watch(PROGRAM_DIR "/fieldbench-cli",
                     breaker.with({"watch", "--baud", "38400", "--tag", "Q1", "--job", job}), "Z,");
        watch.terminate();
        QVERIFY(watch.waitForFinished());
        QVERIFY(reportOf(job, {}, "1").contains("reads 180 A, but 200 A was verified"));
    }

    void page1HasAlarmsThatNobodyAskedForAndTagsThatNeverAnswered()
    {
        const PtySimulator monitor("ebam");
        const PtySimulator controller("sierra");
        const QString job = monitor.folder.filePath("visit.fbjob");
        const QStringList read{"read", "--tag", "F1", "--timeout", "200", "--job", job};
        QCOMPARE(cli(monitor.with({"read", "--job", job})).status, 0);
        QCOMPARE(cli(controller.with(read + QStringList{"--address", "9"})).status, 1);
        const QString page = reportOf(job, {}, "1");
        QVERIFY2(page.contains("TAPE BREAK") && page.contains("F1 Warning No unit answered"), qPrintable(page));
        QCOMPARE(cli(controller.with(read)).status, 0);
        QVERIFY(!reportOf(job, {}, "1").contains("No unit answered"));
    }

    void aStopThatNobodyAnswersAddsNoUnit()
    {
        const PtySimulator controller("sierra");
        const QString job = controller.folder.filePath("visit.fbjob");
        const QStringList stop{"do", "stop_flow", "--tag", "F1", "--timeout", "200", "--job", job};
        QCOMPARE(cli(controller.with({"check", "--tag", "F1", "--job", job})).status, 0);
        QCOMPARE(cli(controller.with(stop + QStringList{"--address", "9"})).status, 1);
        QVERIFY(reportOf(job, {}, "1").contains("is unknown"));
        QCOMPARE(cli(controller.with(stop)).status, 0);
        QCOMPARE(JobReader::open(job).value()->instruments().size(), 1);
        QVERIFY(!reportOf(job, {}, "1").contains("is unknown"));
    }

    void aLaterVisitCorrectsTimesByTheClockThatAnEarlierOneSet()
    {
        const PtySimulator breaker("matis", {"--baud", "38400"});
        const QString folder = breaker.folder.path();
        const QString second = folder + "/2.fbjob";
        const auto run = [&](const QStringList &arguments) {
            return cli(breaker.with(arguments + QStringList{"--baud", "38400", "--tag", "Q1"})).status;
        };
        QCOMPARE(run({"raw", "01 06 04 01 00 28", "--yes"}), 0); // the year 2040
        QCOMPARE(run({"do", "sync_clock", "--yes", "--job", folder + "/1.fbjob"}), 0);
        QVERIFY(cli(breaker.with({"check", "--baud", "38400", "--tag", "Q1", "--job", second}))
                    .errors.contains("Earlier visits were not looked at"));
        QCOMPARE(run({"check", "--history", folder, "--job", second}), 0);
        QCOMPARE(run({"log", "faults", "--job", second}), 0);
        const QString text = reportOf(second);
        QVERIFY2(text.contains("Corrected") && text.contains("the error that earlier visits found"), qPrintable(text));

        // Whatever changes the clock, the job first has its error as found.
        QCOMPARE(run({"raw", "01 06 04 01 00 28", "--yes", "--job", folder + "/3.fbjob"}), 0);
        const auto third = JobReader::open(folder + "/3.fbjob").value();
        QVERIFY(!third->seen(third->instruments().first().id).clockFound.value_or(ClockError()).isLarge());
    }

    void twoTagsOnOneCableAreTwoUnits()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("panel.fbjob");
        for (const char *tag : {"Q1", "Q2", "Q1"})
            QCOMPARE(cli({"set", QString("overvoltage=28") + tag[1], "--yes", "--instrument", "matis", "--port",
                          "sim://a", "--tag", tag, "--job", job})
                         .status,
                     0);
        QCOMPARE(JobReader::open(job).value()->instruments().size(), 2);
        QVERIFY(reportOf(job).contains("Overvoltage ≠ 281.0 V ≠ 282.0 V"));
        const QString one = reportOf(job, {"--unit", "Q2", "--sections", "none"});
        QVERIFY2(one.contains("not in this report: Q1") && !one.contains("Overvoltage"), qPrintable(one));
        QVERIFY(reportOf(job, {"--unit", "Q9"}).contains("The job has no unit “Q9”"));
    }

    void theReportIsInItsOwnLanguageAndInDisplayUnits()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        const QStringList inGerman{"--yes", "--instrument", "thornton", "--port", "sim://a", "--job",
                                   job,     "--language",   "de"};
        QCOMPARE(cli(QStringList{"do", "self_test"} + inGerman).status, 0);
        QCOMPARE(cli(QStringList{"set", "sp1_value=17500000"} + inGerman).status, 0);
        const QString english = reportOf(job);
        for (const char *words :
             {"Setpoint 1 value 0.9 MΩ·cm 17.5 MΩ·cm", "Self-test", "All self-tests passed.", "Relay 1 action Normal"})
            QVERIFY2(english.contains(QString::fromUtf8(words)), qPrintable(words + english));
        QVERIFY2(!english.contains("17500000") && !english.contains("Selbst") && !english.contains("Relais"),
                 qPrintable(english));
        QVERIFY(reportOf(job, {"--language", "de"}).contains("Selbsttest"));
    }

    void aProgrammeIsOneRowAndPicturesArePrinted()
    {
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        QCOMPARE(cli({"test", "programme", "rows=4:3:0 1:0:1", "--yes", "--instrument", "sierra", "--port", "sim://a",
                      "--job", job})
                     .status,
                 0);
        QImage picture(300, 200, QImage::Format_RGB32);
        picture.fill(Qt::blue);
        QVERIFY(picture.save(folder.filePath("Cabinet.png")));
        const QString text = reportOf(job, {"--company", "Acme Service", "--logo", folder.filePath("Cabinet.png"),
                                            "--photo", folder.filePath("Cabinet.png")});
        QVERIFY2(text.count("Verified") == 1 && text.contains(" steps in ") && text.contains("Acme Service") &&
                     text.contains("Cabinet"),
                 qPrintable(text));
        QCOMPARE(runProgram("pdfimages", {"-list", job + ".pdf"}).out.count(" image "), 2);
        QCOMPARE(cli({"report", job, job + ".pdf", "--photo", job}).status, 2);
    }

    void aJobOfVersion1IsMigratedOnlyWhenItIsContinued()
    {
        const QTemporaryDir folder;
        const QByteArray sample = contentsOf(SOURCE_DIR "/tests/samples/version1.fbjob");
        const QString job = writeTo(folder.filePath("old.fbjob"), sample);
        QVERIFY(reportOf(job, {}, "1").contains("No check-up of this unit is on record"));
        QVERIFY(cli({"history", folder.path()}).out.contains("160 → 200"));
        QCOMPARE(contentsOf(job), sample);

        const auto exported = [&job] { return cli({"export", job, "changes"}).out + cli({"export", job, "logs"}).out; };
        const QByteArray before = exported();
        QCOMPARE(cli(PtySimulator("sierra").with({"check", "--job", job})).status, 0);
        QCOMPARE(JobReader::open(job).value()->file().version(), 2);
        QCOMPARE(exported(), before);
        QVERIFY(reportOf(job, {}, "1").contains("SmartTrak"));
    }

    void aJobOfVersion2Opens()
    {
        const QTemporaryDir folder;
        const QString job =
            writeTo(folder.filePath("sample.fbjob"), contentsOf(SOURCE_DIR "/tests/samples/version2.fbjob"));
        QVERIFY(reportOf(job, {}, "1").contains("Output 1 was forced to 20 mA"));
    }
};

FB_TEST(CheckCommandTest)

} // namespace fb::test

#include "check_command_test.moc"
