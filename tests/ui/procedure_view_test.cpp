#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"
#include "tests/ui/desk.h"

#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace fb::test {

/// Each procedure, worked through the window.
class ProcedureViewTest : public QObject
{
    Q_OBJECT

    static void start(const Desk &desk, const QString &procedure)
    {
        desk.showTab("tests");
        desk.showTab(procedure, "testTabs");
        desk.click("run");
    }

    static bool isAsked(const Desk &desk, const QString &title)
    {
        return QTest::qWaitFor(
            [&] {
                return desk.tryFind<QLabel>("askedTitle") && desk.tryFind<QLabel>("askedTitle")->text().contains(title);
            },
            Desk::patience);
    }

private slots:

    void firstContactOffersTheFramesOfAUnitThatIsNotIdentified()
    {
        Desk desk;
        VERIFY_OK(desk.window->connections().add(factoryConnection("ebam", {}, {}, desk.folder.filePath("no-port"))));
        desk.trigger("firstContact");
        QVERIFY(desk.says("verdict", "not been identified"));
        QVERIFY(desk.find<Banner>("verdict")->findChild<QPushButton *>("bannerAction")->isVisible());
    }

    void theAuditAsksForEachReferenceAndIsRecorded()
    {
        Desk desk;
        desk.simulate("ebam");
        start(desk, "audit");
        desk.enter("leak", "0,4");
        for (const char *skipped : {"Air temperature", "Air pressure"}) {
            QVERIFY(isAsked(desk, skipped));
            desk.click("skip");
        }
        desk.enter("flow", "15,9");
        for (const char *skipped : {"Sheath flow", "Span"}) {
            QVERIFY(isAsked(desk, skipped));
            desk.click("skip");
        }
        QVERIFY(isAsked(desk, "last check"));
        desk.click("next");
        QVERIFY(isAsked(desk, "As left"));
        desk.click("skip");
        QVERIFY(desk.says("verdict", "Fail. 2 of 6"));
        QCOMPARE(desk.cellsOf("auditTable").count('\n'), 2);
        QCOMPARE(desk.recordedTests(), QStringList{"audit failed"});
    }

    void theZeroTestAsksWhichBackgroundWasInForceAndWarnsBeforeItWrites()
    {
        Desk desk;
        Simulator &monitor = desk.simulate("ebam");
        VERIFY_OK(monitor.setControl("dust", 0));
        VERIFY_OK(monitor.setControl("log_records", 96));
        VERIFY_OK(await(setAgreed(desk.page().instrument(), {{"background", 0}})));
        desk.showTab("tests");
        desk.showTab("zero", "testTabs");
        desk.choose("adjust", "Even if");
        desk.click("run");
        desk.enter("in_force", "0.01");
        QVERIFY(
            desk.find<QLabel>("questionText")->text().contains("may falsify")); // the simulated log has a tape break
        desk.click("answer0");
        QVERIFY(desk.says("verdict", "written and verified"));
        QVERIFY(std::abs(*monitor.setting("background").number() - 0.01) < 0.002);
        QCOMPARE(desk.recordedTests(), QStringList{"zero_test failed"});
    }

    void theLoopCheckAsksOnceAndReturnsToMeasuring()
    {
        Desk desk;
        const Simulator &meter = desk.simulate("thornton");
        start(desk, "loop");
        QVERIFY(desk.find<QLabel>("questionText")->text().contains("drives the plant's"));
        desk.click("answer0");
        desk.enter("measured_4", "4,01");
        desk.enter("measured_12", "12.05");
        desk.enter("measured_20", "19.9");
        QVERIFY(isAsked(desk, "last check"));
        desk.click("next");
        QVERIFY(desk.says("verdict", "Fail."));
        QCOMPARE(meter.effects().value("measurement_reset"), 1);
        QCOMPARE(desk.recordedTests(), QStringList{"loop_check failed"});
    }

    void quittingEndsAProcedureInOrder()
    {
        Desk desk;
        const Simulator &meter = desk.simulate("thornton");
        start(desk, "loop");
        desk.click("answer0");
        QVERIFY(isAsked(desk, "4 mA"));
        QVERIFY(!desk.window->close());
        QVERIFY(desk.find<QWidget>("finding_test_not_recorded"));
        desk.click("finishQuit");
        QTRY_VERIFY_WITH_TIMEOUT(!desk.window->isVisible(), Desk::patience);
        QCOMPARE(meter.effects().value("measurement_reset"), 1);
    }

    void theSpanIsReviewedAndWritten()
    {
        Desk desk;
        const Simulator &controller = desk.simulate("sierra");
        desk.click("preset75");
        QTRY_VERIFY_WITH_TIMEOUT(
            std::abs(desk.page().instrument().monitor().latest().value("flow").value_or(0) - 3.75) < 0.03,
            Desk::patience);
        start(desk, "span");
        desk.enter("reference", "3.94");
        QVERIFY(desk.cellsOf("changes").contains("1.0000"));
        desk.click("answer0");
        QVERIFY(desk.says("verdict", "The span is"));
        QVERIFY(std::abs(*controller.setting("span").number() - 1.05) < 0.03);
    }

    void firstContactStartsFromTheHelpMenuAndIsSavedWithItsFrames()
    {
        Desk desk;
        desk.simulate("sierra");
        desk.showTab("simulator");
        desk.choose("quirk_refused", "Gnam");
        desk.trigger("firstContact");
        QVERIFY(desk.says("verdict", "Lacking: 1"));
        desk.click("bannerAction");
        desk.pickFile(desk.folder.filePath("unit.fbcap"));
        QVERIFY(desk.says("windowBanner", "Saved"));
        const QByteArray saved = contentsOf(desk.folder.filePath("unit.fbcap"));
        QVERIFY(saved.contains("# lacking setting:gas") && saved.contains("?Gnam"));
        desk.showTab("settings");
        desk.type("search", "gas");
        QVERIFY(desk.find<QLabel>("gasState")->text().contains("could not be read"));
    }

    void aMeterShowsNoSetpointControls()
    {
        Desk desk;
        VERIFY_OK(desk.simulate("sierra").quirks().set("meter"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().driver().whyNotOffered("stop_flow"), Desk::patience);
        QTRY_VERIFY_WITH_TIMEOUT(!desk.tryFind<QWidget>("setpointBar") && !desk.page().tabs().isTabVisible(2) &&
                                     desk.page().instrument().isOnline(),
                                 Desk::patience);
        QVERIFY(desk.find<QWidget>("tile_flow"));
    }

    void aProgrammeRunsUntilTheFlowIsStopped()
    {
        Desk desk;
        const Simulator &controller = desk.simulate("sierra");
        desk.showTab("programme");
        desk.click("run");
        desk.click("answer0");
        QTRY_COMPARE_WITH_TIMEOUT(controller.setting("setpoint"), Value(1), Desk::patience);
        desk.click("stop");
        QVERIFY(desk.says("verdict", "ended by a stop"));
        QTRY_COMPARE(controller.setting("setpoint"), Value(0));
    }
};

FB_TEST(ProcedureViewTest)

} // namespace fb::test

#include "procedure_view_test.moc"
