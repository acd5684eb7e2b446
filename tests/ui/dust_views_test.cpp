#include "app/desktop/workspace.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"
#include "tests/ui/desk.h"
#include "ui/chart/trend_view.h"
#include "ui/page/instrument_page.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace fb::test {

/// The E-BAM's logs and files in the window.
class DustViewsTest : public QObject
{
    Q_OBJECT

    static QString sample(const char *name) { return QString(SOURCE_DIR "/tests/samples/dust/") + name; }

    static QByteArray zeroRun(const QByteArray &serial)
    {
        QByteArray text = "Location, 1, " + serial + "\nTime,ConcHR(ug/m3),Status\n";
        for (int hour = 0; hour < 72; ++hour)
            text += WallTime{1'700'002'800 + hour * 3600}.text().toLatin1() + (hour % 2 == 0 ? ",-5,0\n" : ",1,0\n");
        return text;
    }

private slots:

    void theStatusComesFirstAndTintsItsRow()
    {
        Desk desk;
        desk.window->files().open(sample("short_sample.csv"));
        desk.showTab("records", "dataTabs");
        const auto *table = desk.find<QTableView>("dataTable");
        const int first = table->horizontalHeader()->logicalIndex(1);
        QStringList tinted;
        for (int row = 0; row < table->model()->rowCount(); ++row) {
            if (table->model()->index(row, 0).data(Qt::BackgroundRole).isValid())
                tinted << table->model()->index(row, first).data().toString();
        }
        QCOMPARE(tinted, QStringList{"Left out: Short sample"});
    }

    void theSummaryLinksEachPeriodIntoTheChart()
    {
        Desk desk;
        desk.window->files().open(sample("short_sample.csv"));
        QCOMPARE(desk.find<QLabel>("quality")->text(),
                 "95.8 % complete: 23 of 24 hours count. Lost: Short sample 1 h.");
        desk.showTab("lost", "dataTabs");
        const WallTime lost = WallTime::parse(desk.cellsOf("lostTable").left(19)).value();
        emit desk.find<QLabel>("lostPeriods")->linkActivated("0");
        const auto [from, to] = desk.find<TrendView>({})->view();
        QCOMPARE((from + to) / 2, lost.seconds * 1000);
    }

    void anExclusionComesBackWithItsJob()
    {
        Desk desk;
        desk.window->files().open(sample("short_sample.csv"));
        desk.click("rule");
        desk.click("leave_short_sample");
        desk.type("excludeReason", "Whole day");
        desk.click("ok");
        QTRY_VERIFY(desk.find<QLabel>("quality")->text().contains("Excluded by hand 24 h"));
        const QString job = desk.window->jobs().job(false)->path();

        desk.open();
        desk.window->files().open(sample("short_sample.csv"));
        QVERIFY(desk.find<QLabel>("quality")->text().contains("23 of 24"));
        VERIFY_OK(desk.window->jobs().switchTo(job, false));
        QVERIFY(desk.find<QLabel>("quality")->text().contains("Excluded by hand 24 h"));
    }

    void aFilesLogsGoToTheJobOnRequest()
    {
        Desk desk;
        desk.window->files().open(
            writeTo(desk.folder.filePath("AL.CSV"), "Time,Alarm\n2024-05-02 09:10:00,MAINTENANCE\n"));
        desk.click("recordLogs");
        JobRecorder *job = desk.window->jobs().job(false);
        VERIFY_OK(await(job->writer().flush()));
        const auto reader = JobReader::open(job->path()).value();
        QCOMPARE(reader->logs(reader->instruments().first().id).first().table.rowCount(), 1);
    }

    void theUserChoosesBetweenTwoMonitors()
    {
        Desk desk;
        desk.window->files().open(sample("two_monitors.csv"));
        desk.choose("whichUnit", "Z00002");
        desk.click("answer0");
        QVERIFY(desk.find<QLabel>("quality"));
        QCOMPARE(desk.window->workspace().currentPage()->summary().title, "Z00002");
    }

    void aSecondFileOfAMonitorJoinsItsPage()
    {
        Desk desk;
        desk.window->files().open(sample("short_sample.csv"));
        QVERIFY(desk.find<QLabel>("quality"));
        desk.window->files().open(writeTo(desk.folder.filePath("AL.CSV"),
                                          "Location, 4, Z00001\nTime,Alarm\n2024-05-02 09:10:00,MAINTENANCE\n"));
        QTRY_VERIFY_WITH_TIMEOUT(
            desk.find<LazyTabs>("tabs")->count() == 3 && desk.window->workspace().pages().size() == 1, Desk::patience);
        desk.showTab("alarms");
        QVERIFY(desk.cellsOf("alarmsTable").contains("MAINTENANCE"));
    }

    void aReportIsComparedWithTheConnectedMonitor()
    {
        Desk desk;
        desk.simulate("ebam");
        desk.window->files().open(writeTo(
            desk.folder.filePath("ST.TXT"),
            "Firmware, 82102, R1.1.2\nK, 1.063\nLocation, 1\nPM Inlet Type, TSP\nName, Offset, Slope\nAT, 9\n"));
        desk.choose("side", "SIM16264");
        desk.click("differencesOnly");
        QCOMPARE(desk.find<QLabel>("comparison")->text(), "2 of 5 differ");
        QVERIFY(desk.cellsOf("settings-reportTable").startsWith("Inlet|TSP|PM2.5|differs"));
    }

    void theZeroTestOfAFileGoesToTheJobAndToItsOwnMonitor()
    {
        Desk desk;
        const Simulator &monitor = desk.simulate("ebam");
        Page *live = &desk.page();
        desk.window->files().open(writeTo(desk.folder.filePath("other.csv"), zeroRun("Z1")));
        QVERIFY(desk.find<QLabel>("quality"));
        desk.showTab("zero");
        QVERIFY(desk.find<QLabel>("zeroOffer")->text().contains("Connect the monitor Z1") &&
                !desk.tryFind<QPushButton>("writeBackground"));

        desk.window->files().open(writeTo(desk.folder.filePath("own.csv"), zeroRun("SIM16264")));
        QVERIFY(desk.find<QLabel>("quality"));
        desk.showTab("zero");
        desk.click("recordZero");
        desk.click("writeBackground");
        desk.click("answer0");
        QVERIFY(desk.says("zeroVerdict", "written and verified"));
        QCOMPARE(monitor.setting("background"), Value(0.002));
        desk.window->workspace().selectPage(live);
        QCOMPARE(desk.recordedTests(), QStringList({"zero_test passed", "zero_test passed"}));
    }

    void theNextDownloadBeginsAfterTheLast()
    {
        Desk desk;
        desk.simulate("ebam");
        desk.showTab("logs");
        QCOMPARE(desk.find<QComboBox>("range")->currentText(), "Everything");
        desk.click("download_data");
        QTRY_VERIFY_WITH_TIMEOUT(desk.find<QComboBox>("range")->currentText().startsWith("Since my last download"),
                                 Desk::patience);
        const QString whole = desk.find<QLabel>("quality")->text();
        desk.click("download_data");
        QVERIFY(desk.says("banner", "Entries downloaded: "));
        QCOMPARE(desk.find<QLabel>("quality")->text().section("Lost", 1), whole.section("Lost", 1));
    }

    void aChartHasAGapWhereverRecordsAreMissing()
    {
        Table log{Table::Stamps::Wall, {{"conc_hr"}}};
        constexpr qint64 hour = 3'600'000;
        for (const qint64 stamp : {1, 2, 3, 1000, 2000, 3000, 3001})
            log.append(stamp * hour, {5});
        QCOMPARE(SeriesMaker(log).seriesOf(log.columns.first()).reduce(0, 3002 * hour, 5000).size(), 4);
    }
};

FB_TEST(DustViewsTest)

} // namespace fb::test

#include "app/records/job/job_reader.h"
#include "dust_views_test.moc"
