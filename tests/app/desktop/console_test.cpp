#include "app/records/support/program_log.h"
#include "protocols/core/logging.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"
#include "tests/ui/desk.h"
#include "ui/console/frame_model.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QComboBox>
#include <QDirIterator>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>

namespace fb::test {

/// What support does in the window.
class ConsoleTest : public QObject
{
    Q_OBJECT

    static bool shows(const Desk &desk, const QString &view, const QString &words)
    {
        return QTest::qWaitFor([&] { return desk.cellsOf(view).contains(words); }, Desk::patience);
    }

    static void send(const Desk &desk, const QString &payload)
    {
        desk.type("payload", payload);
        desk.click("send");
    }

private slots:

    void theAnswerStaysThroughPollingAndUndocking()
    {
        const Desk desk;
        desk.simulate("sierra");
        send(desk, "?Gnam");
        QVERIFY(shows(desk, "typedFrames", "gas → Air"));
        auto *dock = desk.find<QDockWidget>("console");
        for (const bool floating : {true, false}) {
            dock->setFloating(floating);
            QTest::qWait(1100);
        }
        QVERIFY(dock->isVisible() && dock->height() > 100);
        QCOMPARE(desk.cellsOf("typedFrames").count('\n'), 2);
    }

    void threePastedLinesAreThreeFrames()
    {
        const Desk desk;
        desk.simulate("matis");
        QApplication::clipboard()->setText("01 03 03 E8 00 01\r\n01 03 03 E9 00 01\r\n01 03 03 EA 00 01\r\n");
        desk.find<QLineEdit>("payload")->paste();
        desk.click("send");
        QVERIFY(shows(desk, "typedFrames", "Voltage C → "));
        QCOMPARE(desk.cellsOf("typedFrames").count("Sent"), 3);
    }

    void theListIsFilteredByAddress()
    {
        const Desk desk;
        desk.simulate("matis", {}, 1);
        desk.simulate("matis", {}, 2);
        desk.find<QSpinBox>("frameAddress")->setValue(1);
        QVERIFY(shows(desk, "frames", "|01 03 "));
        QVERIFY(!desk.cellsOf("frames").contains("|02 03 "));
    }

    void aLongListIsSearchedLikeAShortOne()
    {
        const Rig rig("sierra");
        QList<Frame> frames(3 * Trace::capacity,
                            {.bytes = "?Flow29\r\n", .dialect = &rig.instrument->station().dialect()});
        for (const qsizetype place : {qsizetype(0), FrameIndex::framesInChunk, frames.size() - 1}) {
            frames[place].bytes = "?Gnam3E\r\n";
            frames[place].time = place;
        }
        FrameModel model;
        model.setFrames(frames);
        model.setFilter({"READ GAS"});
        QTRY_VERIFY_WITH_TIMEOUT(!model.isFiltering(), Desk::patience);
        QCOMPARE(model.rowCount(), 3);
        QCOMPARE(model.frameAt(1).time, FrameIndex::framesInChunk);
    }

    void itFillsTheWindowButLeavesTheStopButton()
    {
        const Desk desk;
        desk.simulate("sierra");
        desk.click("fillWindow");
        QTRY_VERIFY(desk.find<QAbstractItemView>("frames")->height() > 500);
        QVERIFY(desk.tryFind<QPushButton>("stop"));
        desk.click("fillWindow");
        QTRY_VERIFY(desk.page().isVisible() &&
                    desk.find<QDockWidget>("console")->isAncestorOf(desk.find<QLineEdit>("payload")));
    }

    void anotherDeviceOpensAClosedConsole()
    {
        Desk desk;
        desk.settings.setValue("window/console", false);
        VERIFY_OK(desk.window->connections().add(factoryConnection("bare")));
        QTRY_VERIFY(desk.tryFind<QLineEdit>("payload"));
    }

    void whatWasTypedBecomesASavedSequence()
    {
        Desk desk;
        desk.simulate("sierra");
        send(desk, "?Gnam");
        QVERIFY(shows(desk, "typedFrames", "Air"));
        VERIFY_OK(await(desk.page().instrument().monitor().read())); // so the typed exchange has ended
        desk.click("recordSequence");
        QVERIFY(desk.find<QPlainTextEdit>("sequenceText")->toPlainText().startsWith("send ?Gnam\n# expect GnamAir"));
        desk.click("saveSequence");
        desk.type("name", "Gas");
        desk.click("ok");

        desk.open();
        desk.simulate("sierra");
        desk.showTab("sequences");
        desk.choose("sequenceNames", "Gas");
        QTRY_VERIFY(desk.find<QPlainTextEdit>("sequenceText")->toPlainText().contains("?Gnam"));
        desk.click("runSequence");
        QVERIFY(desk.says("sequenceVerdict", "Pass. Frames: 1. Replies: 1."));
    }

    void aSequenceWithAPasswordIsNotSaved()
    {
        const Desk desk;
        desk.simulate("thornton");
        desk.page().showSequence({}, "send S01=4711");
        desk.click("exportSequence");
        QVERIFY(desk.says("sequenceVerdict", "password"));
    }

    void anEmailIsDecoded()
    {
        const Desk desk;
        desk.trigger("decodeFrames");
        desk.find<QPlainTextEdit>("pasted")->setPlainText(
            contentsOf(SOURCE_DIR "/tests/samples/pasted/paste_email.txt"));
        QVERIFY(desk.says("pasteBanner", "Modbus RTU. Frames: 2."));
    }

    void aTriggerIsAnnouncedAndListedAndComesBackWithItsConnection()
    {
        const PtySimulator simulator("sierra");
        const Connection connection = factoryConnection("sierra", {}, {}, simulator.port);
        Desk desk;
        VERIFY_OK(desk.window->connections().add(connection));
        desk.showTab("triggers");
        desk.choose("triggerKind", "A frame");
        desk.type("triggerText", "?Flow");
        desk.click("armTrigger");
        QVERIFY(desk.says("windowBanner", "A frame with “?Flow”"));
        VERIFY_OK(await(desk.window->jobs().job(false)->writer().flush()));
        desk.window->files().open(desk.window->jobs().job(false)->path());
        QTRY_COMPARE_WITH_TIMEOUT(desk.find<QComboBox>("jobInstrument")->count(), 1, Desk::patience);
        desk.showTab("frames");
        QVERIFY(desk.find<QComboBox>("incidents")->itemText(1).contains("A frame with “?Flow”"));
        desk.choose("incidents", "A frame");
        QVERIFY(desk.find<QTableView>("frames")->selectionModel()->hasSelection());
        desk.open();
        VERIFY_OK(desk.window->connections().add(connection));
        QVERIFY(desk.says("windowBanner", "A frame with “?Flow”"));
    }

    void aReplayOpensOnTheChosenUnitAndKeepsItWhenMoved()
    {
        const Desk desk;
        desk.simulate("matis", {}, 1);
        desk.simulate("matis", {}, 2);
        desk.simulate("matis", {}, 3);
        QTest::qWait(2000);
        VERIFY_OK(await(desk.window->jobs().job(true)->writer().flush()));
        desk.window->files().open(desk.window->jobs().job(true)->path());
        QTRY_COMPARE_WITH_TIMEOUT(desk.find<QComboBox>("jobInstrument")->count(), 3, Desk::patience);
        desk.choose("jobInstrument", "address 2");
        desk.showTab("frames");
        desk.click("replay");
        QCOMPARE(desk.page().instrument().connection().address, 2);
        const QPointer<const InstrumentPage> before = &desk.page();
        desk.find<QSlider>("replayPosition")->setValue(desk.find<QSlider>("replayPosition")->maximum());
        QTRY_VERIFY_WITH_TIMEOUT(!before && desk.window->workspace().instrumentPages().size() == 6, Desk::patience);
        QVERIFY(desk.page().instrument().connection().port.contains("replay"));
        QCOMPARE(desk.page().instrument().connection().address, 2);
    }

    void theSupportBundleHasEverythingButThePassword()
    {
        const Desk desk;
        enableEventLogging();
        program_log::start(desk.folder.filePath("fieldbench.log"), false);
        desk.simulate("thornton");
        VERIFY_OK(await(sendAgreed(desk.page().instrument(), "S01=47113\r")));
        desk.trigger("supportBundle");
        desk.pickFile(desk.folder.filePath("bundle.zip"));
        QVERIFY(desk.says("windowBanner", "Saved"));
        QLoggingCategory::setFilterRules({});

        const QDir unpacked(desk.folder.filePath("unpacked"));
        QCOMPARE(runProgram("unzip", {desk.folder.filePath("bundle.zip"), "-d", unpacked.path()}).status, 0);
        QVERIFY(contentsOf(unpacked.filePath("summary.txt")).contains(qVersion()));
        int withFrame = 0; // the job, the capture and the log
        for (QDirIterator files(unpacked.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QByteArray content = contentsOf(files.next());
            withFrame += int(content.contains("S01=#####"));
            QVERIFY2(!content.contains("=47113"), qPrintable(files.fileName()));
        }
        QCOMPARE(withFrame, 3);
    }
};

FB_TEST(ConsoleTest)

} // namespace fb::test

#include "console_test.moc"
