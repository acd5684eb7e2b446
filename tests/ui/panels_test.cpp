#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/ebam_records.h"
#include "tests/support/programs.h"
#include "tests/ui/desk.h"
#include "ui/chart/trend_canvas.h"
#include "ui/matis/curve_editor.h"

#include <QAbstractItemView>
#include <QSlider>

#include <rapidcheck.h>

namespace fb::test {

/// What each instrument adds to the window, and the chart.
class PanelsTest : public QObject
{
    Q_OBJECT

    static void drag(QWidget *widget, QPointF from, QPointF to)
    {
        QTest::mousePress(widget, Qt::LeftButton, {}, from.toPoint());
        QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(widget, &move);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to.toPoint());
    }

private slots:

    void aReducedSeriesKeepsEverySpikeAndGap()
    {
        QVERIFY(holds(
            [] {
                Series series;
                QList<double> values(*rc::gen::resize(100, rc::gen::inRange(1, 6000)));
                QRandomGenerator random(*rc::gen::arbitrary<quint32>());
                for (qsizetype index = 0; index < values.size(); ++index)
                    series.append(index, values[index] = random.bounded(500) == 0 ? std::nan("") : random.bounded(1e6));
                const int from = random.bounded(int(values.size()));
                const int to = from + random.bounded(int(values.size()) - from);
                Series::Extent truth;
                for (int index = from; index <= to; ++index)
                    truth.add(values.at(index));
                const Series::Extent found = series.extent(from, to);
                RC_ASSERT(found.low == truth.low && found.high == truth.high && found.gap == truth.gap);
                Series::Extent drawn;
                const QList<QPolygonF> runs = series.reduce(from, to, 50);
                for (const QPolygonF &run : runs) {
                    for (qsizetype index = 0; index < run.size(); ++index) {
                        if (run.at(index).x() >= from && run.at(index).x() <= to)
                            drawn.add(run.at(index).y());
                        // No line crosses a gap, other than within one pixel column.
                        if (index > 0 && run.size() > 2)
                            RC_ASSERT(!series.extent(qint64(run.at(index - 1).x()), qint64(run.at(index).x())).gap);
                    }
                }
                RC_ASSERT(drawn.low == truth.low && drawn.high == truth.high);
            },
            150));
    }

    void theChartZoomsPansReadsOutAndIsSaved()
    {
        Desk desk;
        desk.simulate("thornton");
        auto *canvas = desk.find<TrendCanvas>("trendCanvas");
        QTRY_COMPARE(canvas->chart()->axes(Qt::Vertical).size(), 3); // MΩ·cm, °C, µS/cm
        const qint64 span = canvas->to() - canvas->from();
        desk.click("zoomIn");
        QCOMPARE(canvas->to() - canvas->from(), span / 2);
        const qint64 from = canvas->from();
        drag(canvas->viewport(), {200, 60}, {300, 60});
        QVERIFY(canvas->from() < from && !desk.find<QToolButton>("follow")->isChecked());
        canvas->setCursorTime(from - 20'000);
        QVERIFY(desk.cellsOf("legend").contains("A primary|—|"));
        desk.click("savePng");
        desk.pickFile(desk.folder.filePath("chart"));
        QVERIFY(desk.says("windowBanner", "Saved"));
        QVERIFY(QImage(desk.folder.filePath("chart.png")).width() > 500);
    }

    void aDragOnTheTripCurveEndsInAVerifiedWrite()
    {
        Desk desk;
        const Simulator &breaker = desk.simulate("matis", {{"map", "legacy"}});
        desk.showTab("curve");
        auto *editor = desk.find<matis::CurveEditor>("curveEditor");
        drag(editor, editor->handlePosition("ir2").value(), editor->frame().toScreen(QPointF(500, 1)));
        QCOMPARE(desk.page().context().draft.staged(), (Values{{"ir2", 480}})); // 3 × 160 A
        drag(editor, editor->handlePosition("ir1").value(), editor->frame().toScreen(QPointF(1.175 * 203, 100)));
        QCOMPARE(desk.page().context().draft.staged(), (Values{{"ir1", 200}, {"ir2", 600}}));
        QVERIFY(editor->plot().earlier && editor->plot().liveCurrent > 80);
        desk.click("review");
        QTRY_VERIFY(desk.tryFind<QWidget>("apply"));
        QVERIFY(desk.cellsOf("changes").contains("1600 A (10 × Ir1)|→|2000 A (10 × Ir1)|Follows"));
        QVERIFY(desk.confirmReview());
        QCOMPARE(breaker.setting("ir2"), Value(600));
        desk.choose("ir1_delay", "Off");
        QVERIFY(desk.says("curveWarnings", "Long-time protection is off"));
    }

    void theSearchForTheMapIsNoFaultOfTheLine()
    {
        Desk desk;
        desk.simulate("matis");
        QVERIFY(desk.page().instrument().station().counters().timeouts() > 0);
        desk.showTab("line");
        QVERIFY(desk.says("finding", "healthy"));
    }

    void aStagedLeakageLevelKeepsItsMilliamperes()
    {
        Desk desk;
        desk.simulate("matis", {{"map", "legacy"}});
        Draft &draft = desk.page().context().draft;
        draft.stage("leakage_level", 200);
        draft.stage("leakage_type", "auto_3");
        QCOMPARE(draft.staged().value("leakage_level"), Value(200));
    }

    void aStagedSetpointStaysTheNumberThatWasTyped()
    {
        Desk desk;
        desk.simulate("thornton");
        desk.showTab("setpoints");
        desk.type("sp1_value", "1,5");
        desk.choose("sp1_signal", "B primary");
        QCOMPARE(desk.page().context().draft.staged().value("sp1_value"), Value(1.5e-6));
    }

    void aTripIsAnnouncedAndClosingNamesIt()
    {
        Desk desk;
        Simulator &breaker = desk.simulate("matis");
        VERIFY_OK(breaker.setControl("leakage", 400));
        QVERIFY(desk.says("alarmBanner", "Residual current"));
        VERIFY_OK(breaker.setControl("leakage", 5));
        desk.click("close");
        const QString question = desk.find<QLabel>("questionText")->text();
        QVERIFY(question.contains("Matis MT M5EL on sim://matis") && question.contains("Last fault: Residual current"));
        QVERIFY(desk.find<QPushButton>("cancel")->isDefault());
        desk.click("answer0");
        QVERIFY(desk.says("banner", "Closed"));
        QCOMPARE(breaker.effects().value("close"), 1);
        desk.showTab("logs");
        desk.click("download_faults");
        QTRY_COMPARE_WITH_TIMEOUT(desk.cellsOf("faultsTable").count('\n'), 5, Desk::patience);
        desk.click("export");
        desk.pickFile(desk.folder.filePath("faults"));
        QVERIFY(desk.says("windowBanner", "Saved"));
        QVERIFY(contentsOf(desk.folder.filePath("faults.csv")).contains("Short circuit"));
    }

    void dustLogsAreFilteredAndLinkedAndClearingOffersADownload()
    {
        Desk desk;
        Simulator &monitor = desk.simulate("ebam");
        VERIFY_OK(monitor.setControl("dust", 0));
        VERIFY_OK(monitor.setControl("log_records", 96));
        desk.showTab("logs");
        desk.showTab("alarms", "logTabs");
        desk.click("download_alarms");
        desk.choose("kinds", "TAPE BREAK (2)");
        auto *alarms = desk.find<QAbstractItemView>("alarmsTable");
        QCOMPARE(alarms->model()->rowCount(), 2);
        desk.showTab("data", "logTabs");
        desk.click("clear_data");
        desk.click("answer1"); // download it first
        QTRY_VERIFY_WITH_TIMEOUT(desk.tryFind<QLabel>("questionText") &&
                                     desk.tryFind<QLabel>("questionText")->text().contains("downloaded: 96"),
                                 Desk::patience);
        desk.click("cancel");
        QVERIFY(!monitor.effects().contains("clear_data"));
        desk.showTab("daily", "dataTabs");
        QVERIFY(desk.cellsOf("dailyTable").count('\n') >= 4); // 96 hours
        desk.showTab("alarms", "logTabs");
        alarms->setCurrentIndex(alarms->model()->index(0, 0));
        QCOMPARE(QDateTime::fromMSecsSinceEpoch(desk.find<TrendCanvas>("trendCanvas")->cursorTime().value(), Qt::UTC)
                     .toString("yyyy-MM-dd HH:mm:ss"),
                 alarms->currentIndex().data().toString());
    }

    void anAlarmWithoutATimeOffersNoRecordsAroundIt()
    {
        Desk desk;
        desk.simulate("ebam");
        desk.showTab("logs");
        desk.showTab("alarms", "logTabs");
        emit desk.page().instrument().downloaded(
            "alarms",
            ebam::alarmTable({"2016-00-00 17:10:02,TAPE BREAK,12", "2016-01-25 17:10:02,MAINTENANCE,"}).value());
        auto *alarms = desk.find<QAbstractItemView>("alarmsTable");
        alarms->setCurrentIndex(alarms->model()->index(0, 0));
        QVERIFY(!desk.tryFind<Banner>("banner"));
        alarms->setCurrentIndex(alarms->model()->index(1, 0));
        QVERIFY(desk.says("banner", "have not been downloaded"));
    }

    void aDataFileAsksAboutDayAndMonth()
    {
        Desk desk;
        desk.window->files().open(
            writeTo(desk.folder.filePath("site.csv"), "Time;ConcHR(ug/m3)\n02/03/2025 10:00;3\n02/03/2025 11:00;5\n"));
        desk.click("answer1");
        desk.showTab("records", "dataTabs");
        QVERIFY(desk.cellsOf("dataTable").startsWith("2025-02-03 10:00:00|3"));
    }

    void theSetpointEditorWritesAndTheFrontPanelLeavesTheMenus()
    {
        Desk desk;
        const Simulator &meter = desk.simulate("thornton");
        desk.showTab("setpoints");
        desk.choose("sp3_relay", "4");
        desk.type("r4_delay", "44");
        desk.click("review");
        QVERIFY(desk.confirmReview());
        QCOMPARE(meter.setting("r4_delay"), Value(44));

        desk.showTab("panel");
        desk.click("useKeys");
        desk.click("answer0");
        QTRY_VERIFY(desk.find<QWidget>("display")->accessibleName().contains("o-cm"));
        desk.click("key_setpoint");
        QTRY_VERIFY(desk.find<QWidget>("display")->accessibleName().contains("Sp1 on signal A"));
        desk.showTab("tests");
        QTRY_COMPARE(meter.effects().value("key"), 3);
        desk.showTab("meter", "testTabs");
        desk.click("self_test");
        QVERIFY(desk.says("self_testResult", "passed"));
        QCOMPARE(desk.recordedTests(), QStringList{"self_test passed"});
    }
};

FB_TEST(PanelsTest)

} // namespace fb::test

#include "panels_test.moc"
