#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"
#include "tests/ui/desk.h"
#include "ui/checkup/drift_chart.h"

#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>

namespace fb::test {

/// A visit in the window, from the findings on arrival to the report.
class VisitTest : public QObject
{
    Q_OBJECT

    static bool reads(const Desk &desk, const QString &name, const QString &words)
    {
        const bool found = QTest::qWaitFor(
            [&] { return desk.tryFind<QLabel>(name) && desk.tryFind<QLabel>(name)->text().contains(words); },
            Desk::patience);
        if (!found)
            qWarning() << name << "reads" << desk.find<QLabel>(name)->text();
        return found;
    }

    static void pressIn(const Desk &desk, const QString &finding, const QString &button)
    {
        desk.find<QWidget>("finding_" + finding)->findChild<QPushButton *>(button)->click();
    }

    static void giveTag(const Desk &desk, const QString &tag)
    {
        desk.click("rename");
        desk.type("tag", tag);
        desk.click("ok");
    }

    static void nameSite(const Desk &desk, const QString &site)
    {
        desk.type("site", site);
        desk.click("ok");
    }

private slots:

    void aFindingShowsOnArrivalWithItsRemedy()
    {
        Desk desk;
        Simulator &monitor = desk.simulate("ebam");
        VERIFY_OK(await(performAgreed(desk.page().instrument(), "stop")));
        QVERIFY(reads(desk, "firstFinding", "The monitor is not sampling."));
        QCOMPARE(desk.page().summary().severity, Severity::Fault);
        desk.click("mendFirst");
        desk.click("answer0");
        QTRY_VERIFY_WITH_TIMEOUT(!desk.find<QLabel>("firstFinding")->text().contains("not sampling"), Desk::patience);
        QCOMPARE(monitor.effects().value("start"), 1);
    }

    void theFaultLogIsNewestFirstAndKeepsUp()
    {
        Desk desk;
        Simulator &breaker = desk.simulate("matis");
        desk.showTab("logs");
        desk.click("download_faults");
        QTRY_COMPARE_WITH_TIMEOUT(desk.cellsOf("faultsTable").count('\n'), 4, Desk::patience);
        QVERIFY(desk.cellsOf("faultsTable").section('\n', 0, 0).contains("Overload"));
        QVERIFY(desk.find<QTableView>("faultsTable")->isColumnHidden(2));
        desk.click("rawCodes");
        QVERIFY(!desk.find<QTableView>("faultsTable")->isColumnHidden(2));
        VERIFY_OK(breaker.setControl("leakage", 900));
        QVERIFY(reads(desk, "faultDetail", "900 mA against the leakage level"));
        QVERIFY(desk.cellsOf("faultsTable").section('\n', 0, 0).contains("Residual current"));
    }

    void theOverviewListsAllAndMarksTheOddOneOut()
    {
        Desk desk;
        for (int address = 1; address <= 3; ++address)
            desk.simulate("matis", {}, address);
        VERIFY_OK(await(setAgreed(desk.page().instrument(), {{"leakage_level", 500}})));
        Workspace &workspace = desk.window->workspace();
        workspace.selectPage(workspace.pages().first());
        QCOMPARE(desk.cellsOf("units").count("Closed"), 3);
        QVERIFY2(desk.cellsOf("matrix").startsWith("Leakage level|300 mA|300 mA|≠ 500 mA"),
                 qPrintable(desk.cellsOf("matrix")));
        for (int closed = 0; closed < 2; ++closed)
            VERIFY_OK(await(workspace.closePage(workspace.pages().last())));
        QTRY_COMPARE(workspace.pages().size(), 1);
    }

    void aUnitIsTaggedInPlaceAndKnownAtTheNextVisit()
    {
        Desk desk;
        desk.simulate("thornton");
        QVERIFY(desk.find<QPushButton>("rename")->text().contains("give it a tag"));
        VERIFY_OK(await(setAgreed(desk.page().instrument(), {{"a_sig1_mult", 0.11}})));
        giveTag(desk, "QT-7");
        desk.trigger("editConnection");
        desk.type("name", "Polisher");
        desk.click("ok");
        QTRY_COMPARE(desk.page().instrument().name(), "QT-7 · Polisher");
        const QString job = desk.window->jobs().job(true)->path();
        QTest::qWait(1100); // a new job is named by the second

        desk.open();
        const QList<RecordedInstrument> recorded = JobReader::open(job).value()->instruments();
        QVERIFY(recorded.size() == 1 && recorded.first().connection.tag == "QT-7");
        desk.simulate("thornton");
        giveTag(desk, "qt-7");
        desk.showTab("history");
        QVERIFY(reads(desk, "sinceLastVisit", "Channel A cell multiplier 0.11 → 0.1"));
        QVERIFY(desk.find<DriftChart>("drift")->accessibleName().contains("0.11 → 0.1"));
        QVERIFY(desk.cellsOf("visitsTable").contains(" → 0.11"));
    }

    void finishingListsWhatIsOpenAndTheReportHasTheRemarks()
    {
        Desk desk;
        const Simulator &controller = desk.simulate("sierra");
        VERIFY_OK(await(desk.page().instrument().set({{"setpoint", 2}})));
        desk.simulate("thornton");
        VERIFY_OK(await(performAgreed(desk.page().instrument(), "set_output", {{"output", 1}, {"current", 20}})));
        desk.page().context().draft.stage("r1_delay", 9);
        desk.trigger("saveReport");
        QVERIFY(reads(desk, "finishVerdict", "Open points: 4."));
        pressIn(desk, "flow_on", "mend");
        QTRY_COMPARE(controller.setting("setpoint"), Value(0));
        pressIn(desk, "staged_edits", "mend");
        QVERIFY(desk.confirmReview());
        pressIn(desk, "output_held", "accept");
        desk.type("remark", "The control room asked for it");
        desk.click("ok");
        pressIn(desk, "no_site", "mend");
        nameSite(desk, "North/Mill");
        QVERIFY(reads(desk, "finishVerdict", "All that is open has been accepted."));
        const QDir jobs(desk.folder.filePath("jobs/Demo"));
        QTRY_COMPARE(jobs.entryList({"*.fbjob"}),
                     QStringList{"North Mill " + QDate::currentDate().toString(Qt::ISODate) + ".fbjob"});

        if (desk.tryFind<QPushButton>("finishReport"))
            desk.click("finishReport");
        QVERIFY(reads(desk, "pageCount", "Pages shown"));
        QImage picture(300, 200, QImage::Format_RGB32);
        picture.fill(Qt::blue);
        QVERIFY(picture.save(desk.folder.filePath("Cabinet.jpg")));
        desk.click("addPhotos");
        desk.pickFile(desk.folder.filePath("Cabinet.jpg"));
        QTRY_COMPARE(desk.find<QListWidget>("photos")->count(), 1);
        desk.click("savePdf");
        desk.pickFile(desk.folder.filePath("report.pdf"));
        QVERIFY(desk.says("windowBanner", "Saved"));
        const QByteArray text =
            runProgram("pdftotext", {"-raw", desk.folder.filePath("report.pdf"), "-"}).out.simplified();
        QVERIFY2(text.contains("Accepted: The control room asked for it") && text.contains("Cabinet") &&
                     !text.contains("The flow is on"),
                 text.constData());
        QCOMPARE(JobReader::open(desk.window->jobs().job(true)->path()).value()->photos().size(), 1);
    }

    void quittingListsAUnitThatWasDisconnectedAndTypedFigures()
    {
        Desk desk;
        Simulator &breaker = desk.simulate("matis");
        VERIFY_OK(breaker.setControl("leakage", 900));
        QTRY_VERIFY_WITH_TIMEOUT(findByKey(desk.page().instrument().checkUp().assessment().findings, "tripped"),
                                 Desk::patience);
        VERIFY_OK(await(desk.window->workspace().closePage(&desk.page())));
        desk.simulate("ebam");
        desk.showTab("tests");
        desk.showTab("zero", "testTabs");
        desk.type("background", "0.001");
        QVERIFY(!desk.window->close());
        QVERIFY(desk.find<QWidget>("finding_tripped") && desk.find<QWidget>("finding_test_not_recorded"));
        desk.click("finishStay");
        QTRY_COMPARE(desk.window->workspace().pages().size(), 1);
        QVERIFY(desk.window->isVisible() && !desk.window->close());
        desk.click("finishQuit");
        QTRY_VERIFY_WITH_TIMEOUT(!desk.window->isVisible(), Desk::patience);
    }

    void quittingAsksNothingIfNothingIsOpen()
    {
        Desk desk;
        desk.simulate("sierra");
        desk.trigger("jobDetails");
        nameSite(desk, "Mill");
        desk.window->close();
        QTRY_VERIFY_WITH_TIMEOUT(!desk.window->isVisible(), Desk::patience);
    }

    void todaysJobIsOfferedAfterARestart()
    {
        Desk desk;
        VERIFY_OK(await(desk.window->jobControls().offerTodaysJob()));
        VERIFY_OK(desk.window->jobs().switchTo({}, false));
        const QString path = desk.window->jobs().job(false)->path();
        desk.open();
        const Task<Done> answered = desk.window->jobControls().offerTodaysJob();
        desk.click("answer0");
        VERIFY_OK(await(answered));
        QCOMPARE(desk.window->jobs().job(false)->path(), path);
    }
};

FB_TEST(VisitTest)

} // namespace fb::test

#include "visit_test.moc"
