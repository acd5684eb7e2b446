#include "app/records/report/report.h"
#include "app/records/report/report_pages.h"
#include "tests/support/programs.h"
#include "tests/ui/desk.h"
#include "ui/matis/curve_editor.h"
#include "ui/procedures/result_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>

namespace fb::test {

/// Standards, certificates, selectivity, saved programmes and the bus table, worked through the window.
class ProofViewsTest : public QObject
{
    Q_OBJECT

    static QString textOf(const QString &pdf)
    {
        return QString::fromUtf8(runProgram("pdftotext", {"-raw", pdf, "-"}).out).simplified();
    }

private slots:

    void aCalibrationNamesItsStandardOnItsCertificate()
    {
        Desk desk;
        desk.simulate("sierra");
        desk.showTab("tests");
        desk.showTab("flow_calibration", "testTabs");
        desk.click("editStandards");
        desk.click("addStandard");
        desk.type("model", "Piston prover");
        desk.type("serial", "P7");
        desk.type("due", "2020-01-01");
        desk.click("ok");
        QVERIFY(desk.cellsOf("standardsTable").contains("OVERDUE"));
        desk.click("cancel");
        desk.click("standard_P7");
        desk.type("points", "100");
        desk.type("average", "0.5");
        desk.choose("adjust", "No");
        desk.click("run");
        desk.click("answer0");
        QCOMPARE(desk.page().summary().icon, "play");
        desk.enter("reference", "4.8");
        QVERIFY(!desk.find<TestPlotView>("testPlot")->plot().bands.isEmpty());
        desk.click("next");
        QVERIFY(desk.says("verdict", "Piston prover (P7) was due"));
        desk.click("bannerAction");
        desk.pickFile(desk.folder.filePath("certificate.pdf"));
        QVERIFY(desk.says("windowBanner", "Saved"));
        const QString text = textOf(desk.folder.filePath("certificate.pdf"));
        QVERIFY2(text.contains("Fail") && text.contains("Piston prover") && text.contains("Page 1 of 1"),
                 qPrintable(text));
    }

    void aLongSheetIsMadeToFitItsPage()
    {
        ReportDocument report;
        report.startSheet();
        report.addRows({"Check"}, QList<ReportDocument::Row>(100, {{"row"}}));
        report.addSignatures({"Engineer"});
        QCOMPARE(ReportPages(report.blocks(), {}).count(), 1);
    }

    void selectivityIsJudgedProposedAndReported()
    {
        Desk desk;
        desk.simulate("matis", {}, 1);
        const CheckUp &branch = desk.page().instrument().checkUp();
        const Simulator &feeder = desk.simulate("matis", {}, 2);
        desk.showTab("curve");
        desk.choose("compare", "address 1");
        desk.choose("relation", "This one feeds it");
        QVERIFY(desk.says("selectivity", "Not selective: the bands meet at 168 A"));
        QVERIFY(!desk.find<matis::CurveEditor>("curveEditor")->plot().selectivity->overlaps.isEmpty());
        QVERIFY(findByKey(branch.assessment().findings, "not_selective"));
        desk.click("propose");
        QVERIFY(desk.says("selectivity", "Selective up to"));
        QVERIFY(feeder.effects().isEmpty());

        JobRecorder &job = *desk.window->jobs().job(true);
        VERIFY_OK(await(job.flush()));
        VERIFY_OK(writeReport(job.path(), desk.folder.filePath("report.pdf")));
        const QString text = textOf(desk.folder.filePath("report.pdf"));
        QVERIFY2(text.count("feeds this breaker. Not selective") == 2 && text.contains("rests on an assumed curve"),
                 qPrintable(text));
    }

    void aSavedProgrammeComesBackAfterARestart()
    {
        Desk desk;
        desk.simulate("sierra");
        desk.showTab("programme");
        desk.click("removeRow");
        desk.find<QSpinBox>("repeat")->setValue(4);
        desk.click("saveProgramme");
        desk.type("name", "Purge 1/2");
        desk.click("ok");
        desk.click("removeRow");
        QCOMPARE(desk.find<QComboBox>("programmes")->currentIndex(), -1);
        desk.open();
        desk.simulate("sierra");
        desk.showTab("programme");
        desk.choose("programmes", "Purge 1/2");
        QCOMPARE(desk.cellsOf("programme").count('\n'), 2);
        QCOMPARE(desk.find<QSpinBox>("repeat")->value(), 4);
    }

    void theBusTableWritesOnEnterAloneAndToThatRow()
    {
        Desk desk;
        const Simulator &first = desk.simulate("sierra", {}, 1);
        const Simulator &second = desk.simulate("sierra", {}, 2);
        desk.showTab("bus");
        auto *table = desk.find<QTableView>("controllersTable");
        for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Return}) {
            table->setCurrentIndex(table->model()->index(0, 4));
            table->edit(table->currentIndex());
            auto *cell = desk.find<QLineEdit>("cellEditor");
            QTest::keyClicks(cell, key == Qt::Key_Tab ? "4" : "1,5");
            QTest::keyClick(cell, key);
        }
        QVERIFY(desk.says("busBanner", "written and read back"));
        QCOMPARE(first.setting("setpoint"), Value(1.5));
        QCOMPARE(first.effects().value("setpoint"), 1);
        QVERIFY(second.effects().isEmpty());
    }
};

FB_TEST(ProofViewsTest)

} // namespace fb::test

#include "proof_views_test.moc"
