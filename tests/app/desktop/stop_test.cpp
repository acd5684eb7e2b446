#include "tests/support/testing.h"
#include "tests/ui/desk.h"

#include <QLabel>
#include <QMenu>
#include <QSlider>

namespace fb::test {

/// Gas flows only when it is meant to, and can be stopped from everywhere.
class StopTest : public QObject
{
    Q_OBJECT

    static const Simulator &startFlow(const Desk &desk, std::optional<int> address = {})
    {
        const Simulator &controller = desk.simulate("sierra", {}, address);
        await(desk.page().instrument().set({{"setpoint", 2}})).value();
        return controller;
    }

private slots:

    void theKeyWorksEverywhere_data()
    {
        QTest::addColumn<QString>("action");
        for (const char *action : {"add", "openFile", "jobDetails", "help", "showJob"})
            QTest::newRow(action) << action;
    }

    void theKeyWorksEverywhere()
    {
        QFETCH(QString, action);
        Desk desk;
        const Simulator &first = startFlow(desk, 1);
        const Simulator &second = startFlow(desk, 2);
        desk.simulate("thornton");
        desk.trigger(action);
        desk.press(Qt::Key_F12);
        QTRY_VERIFY(first.setting("setpoint") == 0 && second.setting("setpoint") == 0);
    }

    void theButtonWorksWhileAMenuIsOpen()
    {
        Desk desk;
        const Simulator &controller = startFlow(desk);
        const QWidget *stop = desk.find<QWidget>("stop");
        QMenu menu(desk.window.get());
        menu.addAction("Item");
        menu.popup(desk.window->mapToGlobal(QPoint(600, 100)));
        QTest::mousePress(&menu, Qt::LeftButton, {}, menu.mapFromGlobal(stop->mapToGlobal(stop->rect().center())));
        QTRY_COMPARE(controller.setting("setpoint"), Value(0));
    }

    void aDialogHasTheButtonAndShowsTheOutcome()
    {
        Desk desk;
        const Simulator &controller = startFlow(desk);
        desk.trigger("add");
        QVERIFY(desk.find<QWidget>("detect"));
        desk.click("stop");
        QVERIFY(desk.says("stopOutcome", "The flow has stopped"));
        QCOMPARE(controller.setting("setpoint"), Value(0));
    }

    void theOutcomeGoesWhenGasFlowsAgain()
    {
        Desk desk;
        startFlow(desk);
        desk.click("stop");
        QVERIFY(desk.says("stopBanner", "The flow has stopped"));
        desk.click("preset25");
        QTRY_VERIFY(!desk.tryFind<Banner>("stopBanner"));
    }

    void thePortsOverviewStopsAllOnIt()
    {
        Desk desk;
        const Simulator &first = startFlow(desk, 1);
        const Simulator &second = startFlow(desk, 2);
        desk.showTab("bus");
        QCOMPARE(desk.cellsOf("controllersTable").count("|Air|"), 2);
        desk.click("stopAll");
        QTRY_VERIFY(first.setting("setpoint") == 0 && second.setting("setpoint") == 0);
    }

    void keysOnTheSliderWriteNothingUntilEnter()
    {
        Desk desk;
        const Simulator &controller = desk.simulate("sierra");
        auto *slider = desk.find<QSlider>("slider");
        for (const Qt::Key key : {Qt::Key_End, Qt::Key_PageDown, Qt::Key_PageDown})
            QTest::keyClick(slider, key);
        QVERIFY(desk.find<QLabel>("setpointHint")->text().contains("Not written yet"));
        QTest::keyClick(slider, Qt::Key_Return);
        QTRY_COMPARE(controller.setting("setpoint"), Value(4.5));
        QCOMPARE(controller.effects(), (QMap<QString, int>{{"setpoint", 1}}));
    }

    void leavingOffersToStopAndRecordsTheSetpointAsLeft()
    {
        Desk desk;
        const Simulator &controller = startFlow(desk);
        const auto line = desk.window->bench().link("sim://sierra"); // keeps the simulator alive
        desk.trigger("disconnect");
        QVERIFY(desk.find<QLabel>("questionText")->text().contains("keeps its setpoint"));
        desk.click("answer1");
        QTRY_VERIFY_WITH_TIMEOUT(desk.window->bench().instruments().isEmpty(), Desk::patience);
        QCOMPARE(controller.setting("setpoint"), Value(0));
        JobRecorder *job = desk.window->jobs().job(true);
        VERIFY_OK(await(job->writer().flush()));
        const auto reader = JobReader::open(job->path()).value();
        const QList<RecordedSetting> left = reader->settings(reader->instruments().constLast().id);
        QCOMPARE(findByKey(left, "setpoint")->left, Value(0));
    }

    void aConnectionCanBeEditedWhileItsPageIsClosing()
    {
        Desk desk;
        startFlow(desk);
        const QPointer<InstrumentPage> first = &desk.page();
        desk.trigger("closePage");
        desk.click("answer1");
        desk.trigger("editConnection");
        QTRY_VERIFY_WITH_TIMEOUT(!first, Desk::patience);
        desk.click("ok");
        QTRY_COMPARE(desk.window->bench().instruments().size(), 1);
        QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().isOnline(), Desk::patience);
    }
};

FB_TEST(StopTest)

} // namespace fb::test

#include "stop_test.moc"
