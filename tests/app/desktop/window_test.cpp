#include "app/desktop/sidebar.h"
#include "protocols/ebam/ebam_codec.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/ui/desk.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QTextBrowser>
#include <QTranslator>
#include <QTreeWidget>

namespace fb::test {

/// What is the same for every instrument, worked through the real window.
class WindowTest : public QObject
{
    Q_OBJECT
private slots:

    void fromAddInstrumentToAVerifiedWriteAndTheConsole_data()
    {
        QTest::addColumn<QStringList>(
            "steps"); // type, its name, a channel, a setting, its new value, a payload, the reply's meaning
        QTest::newRow("ebam") << QStringList{"ebam", "E-BAM", "conc_rt", "k_factor", "1,101", "K", "K-factor → 1.101"};
        QTest::newRow("matis") << QStringList{
            "matis", "Matis", "current_a", "ir1", "225 A", "0x01,0x03 03F4 0001", "current → 225 A"};
        QTest::newRow("thornton") << QStringList{"thornton", "Thornton", "a_primary",     "sp1_value",
                                                 "17.5",     "G0E",      "value → 17.5 M"};
        QTest::newRow("sierra") << QStringList{"sierra", "Sierra",          "flow", "setpoint", "1.25",
                                               "?Setr",  "setpoint → 1.250"};
    }

    void fromAddInstrumentToAVerifiedWriteAndTheConsole()
    {
        QFETCH(QStringList, steps);
        const PtySimulator simulator(steps.at(0));
        Desk desk;
        desk.click("welcomeConnect");
        desk.type("port", simulator.port);
        desk.choose("type", steps.at(1));
        desk.click("ok");
        QVERIFY(!desk.find<QWidget>("tile_" + steps.at(2))->accessibleName().contains("—"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().settings().isComplete(), Desk::patience);

        desk.showTab("settings");
        desk.type("search", steps.at(3));
        if (steps.at(0) == "matis")
            desk.choose(steps.at(3), steps.at(4));
        else
            desk.type(steps.at(3), steps.at(4));
        desk.click("review");
        QVERIFY(desk.confirmReview());
        QTRY_COMPARE(desk.find<QLabel>(steps.at(3) + "State")->text(), "Written and verified.");

        desk.click("hidePolling");
        desk.type("payload", steps.at(5));
        const QAbstractItemModel *frames = desk.find<QAbstractItemView>("frames")->model();
        int row = frames->rowCount();
        desk.click("send");
        const auto replyHasCome = [&] {
            while (row < frames->rowCount()) {
                if (frames->index(row++, frames->columnCount() - 1).data().toString().endsWith(steps.at(6)))
                    return true;
            }
            return false;
        };
        QVERIFY(QTest::qWaitFor(replyHasCome, Desk::patience));

        desk.open(); // the next start
        desk.window->connections().restore();
        QCOMPARE(desk.page().instrument().connection().port, simulator.port);
        QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().isOnline(), Desk::patience);
    }

    void detectFillsInTheDialogAndAMissingPortIsABanner()
    {
        const PtySimulator simulator("thornton", {"--baud", "9600", "--strict-baud"});
        Desk desk;
        desk.click("welcomeConnect");
        desk.type("port", simulator.port);
        desk.click("detect");
        QVERIFY(desk.says("connectBanner", "Found Thornton 2000"));
        QCOMPARE(desk.find<QComboBox>("baud")->currentText(), "9600");
        desk.type("port", "/nonexistent");
        desk.click("ok");
        QVERIFY(desk.says("stateBanner", "does not exist"));
    }

    void invalidEditsCannotBeAppliedAndEditsAreNotLostSilently()
    {
        Desk desk;
        const Simulator &simulator = desk.simulate("ebam");
        desk.showTab("settings");
        desk.type("k_factor", "1.5");
        QVERIFY(desk.find<QLabel>("k_factorState")->text().contains("0.800 to 1.200"));
        QVERIFY(!desk.tryFind<QPushButton>("review"));
        desk.type("k_factor", "1.1");
        desk.click("review");
        QVERIFY(desk.says("reviewBanner", "invalidates the factory calibration"));
        QVERIFY(desk.find<QPushButton>("cancel")->isDefault());
        desk.click("cancel");
        QVERIFY(!desk.window->close());
        QVERIFY(desk.find<QWidget>("finding_staged_edits"));
        desk.click("finishStay");
        QCOMPARE(desk.page().context().draft.staged().size(), 1);
        QVERIFY(simulator.effects().isEmpty());
        desk.trigger("disconnect");
        desk.click("answer0");
        QVERIFY(desk.find<QWidget>("welcomeDemo"));
    }

    void aDangerousFrameAsksFirstAndIsRecordedAndTheSettingsFollow()
    {
        Desk desk;
        const Simulator &simulator = desk.simulate("thornton");
        desk.type("payload", "S12=77");
        desk.click("send");
        QVERIFY(desk.find<QLabel>("questionText")->text().contains("Relay 1 delay to 77 s"));
        QVERIFY(simulator.effects().isEmpty());
        desk.click("answer0");
        QTRY_COMPARE_WITH_TIMEOUT(desk.page().instrument().settings().values().value("r1_delay"), Value(77),
                                  Desk::patience);
        desk.type("payload", "x");
        QTest::keyClick(desk.find<QLineEdit>("payload"), Qt::Key_Up);
        QCOMPARE(desk.find<QLineEdit>("payload")->text(), "S12=77");
        desk.trigger("showJob");
        QVERIFY(desk.find<QWidget>("exportJob"));
        desk.showTab("changes");
        QVERIFY(desk.cellsOf("changesTable").contains("S12=77"));
    }

    void aRawFrameIsConfirmedForTheAddressThatItNamesAndDoesNotOutliveTheLine()
    {
        Desk desk;
        const Simulator &second = desk.simulate("matis", {}, 2);
        desk.simulate("matis", {}, 1);
        desk.type("payload", "02 06 03 F3 00 6F");
        desk.click("send");
        QVERIFY(desk.find<QLabel>("questionText")->text().contains("address 2"));
        SimulatedLine *line = desk.window->bench().simulatedLine("sim://matis");
        line->setPlugged(false);
        QTRY_VERIFY_WITH_TIMEOUT(!desk.page().instrument().isOnline(), Desk::patience);
        line->setPlugged(true);
        QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().isOnline(), Desk::patience);
        desk.click("answer0");
        QTRY_VERIFY(desk.find<QLabel>("preview")->toolTip().contains("Not sent"));
        QVERIFY(second.effects().isEmpty());
    }

    void anAcceptedReplacementStartsWithAnEmptyPage()
    {
        Desk desk;
        const Connection connection = factoryConnection("ebam");
        const auto line = std::make_shared<SimulatedLine>(desk.clock);
        line->setPaced(false);
        auto &tap = static_cast<Tap &>(line->add(std::make_unique<Tap>(desk.clock, connection)));
        desk.window->bench().addLine(connection.port, line);
        VERIFY_OK(desk.window->connections().add(connection));
        QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().isOnline(), Desk::patience);
        const QPointer<InstrumentPage> first = &desk.page();
        line->setPlugged(false);
        tap.script[ebam::encodeCommand("SS")] = ebam::encodeLine("SS X00002");
        QTRY_VERIFY_WITH_TIMEOUT(!first->instrument().isOnline(), Desk::patience);
        line->setPlugged(true);
        QVERIFY(desk.says("stateBanner", "A different instrument"));
        desk.click("bannerAction");
        QTRY_VERIFY_WITH_TIMEOUT(!first && desk.page().instrument().isOnline(), Desk::patience);
        QCOMPARE(desk.page().instrument().monitor().identity()->serial, "X00002");
    }

    void framesFromTheConsoleOrACaptureAreDecodedWithoutAnInstrument()
    {
        Desk desk;
        desk.trigger("decodeFrames");
        desk.choose("pastedType", "Sierra");
        desk.find<QPlainTextEdit>("pasted")->setPlainText(
            "fieldbench-capture 1\n2026-03-01T14:00:00.000Z >p \"?Flow29\\r\\n\"\n"
            "14:00:00.024\t← Reply\tFlow0.0007A\\r\\n\tgood\t24\tflow\n");
        QVERIFY(desk.says("pasteBanner", "Frames: 2"));
        const QString cells = desk.cellsOf("frames");
        QVERIFY2(cells.count('\n') == 2 && cells.contains("Read flow") && cells.contains("→ 0.000"), qPrintable(cells));
    }

    void aChangeIsStagedBackFromTheJob()
    {
        Desk desk;
        desk.simulate("matis");
        VERIFY_OK(await(setAgreed(desk.page().instrument(), {{"ir1", 200}})));
        desk.trigger("showJob");
        QVERIFY(desk.find<QWidget>("exportJob"));
        desk.showTab("changes");
        QVERIFY(desk.cellsOf("changesTable").contains("|160 A|200 A|Verified"));
        auto *table = desk.find<QAbstractItemView>("changesTable");
        table->setCurrentIndex(table->model()->index(0, 0));
        desk.click("stageBack");
        QCOMPARE(desk.page().context().draft.staged(), (Values{{"ir1", 160}}));
    }

    void aProfileGoesToSeveralInstruments()
    {
        Desk desk;
        desk.simulate("matis", {}, 1);
        VERIFY_OK(await(setAgreed(desk.page().instrument(), {{"overvoltage", 300}})));
        const QString path = desk.folder.filePath("site.fbprofile");
        desk.trigger("saveAsProfile");
        desk.pickFile(path);
        QVERIFY(desk.says("windowBanner", "Saved"));
        const Simulator &second = desk.simulate("matis", {}, 2);
        const Simulator &third = desk.simulate("matis", {}, 3);

        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(desk.window.get(), &enter);
        QApplication::sendEvent(desk.window.get(), &drop);
        desk.choose("side", "address 2");
        QTRY_VERIFY_WITH_TIMEOUT(desk.cellsOf("profileRows").contains("275.0 V|differs"), Desk::patience);
        desk.click("applyProfile");
        desk.choose("target0", "Skip");
        desk.click("ok");
        QVERIFY(desk.cellsOf("changes").contains("|275.0 V → 300.0 V|275.0 V → 300.0 V"));
        desk.click("answer0");
        QCOMPARE(desk.cellsOf("results").count("Written and verified"), 2);
        QCOMPARE(second.setting("overvoltage"), Value(300));
        QCOMPARE(third.setting("overvoltage"), Value(300));
        QCOMPARE(third.address(), 3);
    }

    void anUntickedRowStaysUntickedInTheSavedProfile()
    {
        Desk desk;
        const QString path =
            writeTo(desk.folder.filePath("site.fbprofile"), contentsOf(SOURCE_DIR "/tests/samples/version1.fbprofile"));
        const auto firstRow = [&desk] { return desk.find<QTreeWidget>("profileRows")->topLevelItem(0); };
        desk.window->files().open(path);
        QCOMPARE(firstRow()->checkState(0), Qt::Checked);
        firstRow()->setCheckState(0, Qt::Unchecked);
        desk.click("saveProfile");
        QVERIFY(desk.says("banner", "Saved"));
        desk.open();
        desk.window->files().open(path);
        QCOMPARE(firstRow()->checkState(0), Qt::Unchecked);
    }

    void aMessageLeavesRunningWorkItsCancelButton()
    {
        Desk desk;
        desk.simulate("thornton");
        desk.showTab("tests");
        desk.showTab("keypad", "testTabs");
        desk.click("run");
        desk.page().context().banner.showError({ErrorKind::Timeout, "Something else has failed."});
        desk.page().context().banner.clear();
        desk.click("cancelWork");
        QVERIFY(desk.says("verdict", "Cancelled"));
    }

    void aNewJobAsksBeforeItDiscardsWhatWasNotWritten()
    {
        Desk desk;
        writeTo(desk.folder.filePath("jobs"), "a file where the folder should be");
        desk.simulate("matis");
        VERIFY_OK(await(setAgreed(desk.page().instrument(), {{"ir1", 200}})));
        desk.trigger("newJob");
        QVERIFY(desk.find<QLabel>("questionText")->text().contains("is lost"));
        desk.click("answer0");
        desk.pickFile(desk.folder.filePath("kept.fbjob"));
        QTRY_VERIFY(cli({"export", desk.folder.filePath("kept.fbjob"), "changes"}).out.contains("ir1,160,200"));
    }

    void aCaptureBecomesAnInstrument()
    {
        Desk desk;
        desk.window->files().open(SOURCE_DIR "/tests/captures/thornton-manual.fbcap");
        QVERIFY(desk.cellsOf("frames").contains("No reply within 1000 ms"));
        desk.click("replay");
        QCOMPARE(desk.find<QWidget>("tile_a_primary")->accessibleName(), "A primary: 0.51367 MΩ·cm");
        QTRY_VERIFY_WITH_TIMEOUT(desk.find<QLabel>("replayState")->toolTip().contains("has ended"), Desk::patience);
    }

    void anUnwritableJobFolderIsABannerAndWorkGoesOn()
    {
        Desk desk;
        writeTo(desk.folder.filePath("jobs"), "a file where the folder should be");
        const Simulator &simulator = desk.simulate("sierra");
        QVERIFY(desk.says("jobBanner", "cannot be written"));
        desk.click("preset50");
        QTRY_COMPARE_WITH_TIMEOUT(simulator.setting("setpoint"), Value(2.5), Desk::patience);
        QTest::mouseClick(desk.find<Banner>("jobBanner")->findChild<QPushButton *>("bannerAction"), Qt::LeftButton);
        desk.pickFile(desk.folder.filePath("moved.fbjob"));
        QTRY_VERIFY(!desk.tryFind<Banner>("jobBanner"));
        QVERIFY(cli({"export", desk.folder.filePath("moved.fbjob"), "changes"}).out.contains("setpoint,0,2.5"));
    }

    // This stays last: some tables keep the language in which they were first made.
    void everyScreenFitsIsNamedAndIgnoresTheWheel_data()
    {
        QTest::addColumn<QString>("language");
        for (const char *language : {"en", "de", "zh_CN"})
            QTest::newRow(language) << language;
    }

    void everyScreenFitsIsNamedAndIgnoresTheWheel()
    {
        QFETCH(QString, language);
        QTranslator translator;
        QCOMPARE(translator.load(":/translations/fieldbench_" + language), language != "en");
        QApplication::installTranslator(&translator);
        Desk desk;
        desk.click("welcomeDemo");
        auto *sidebar = desk.find<Sidebar>("sidebar");
        QCOMPARE(sidebar->count(), 5); // the overview comes first
        const std::function<void(LazyTabs *)> visit = [&](LazyTabs *tabs) {
            for (int index = 0; index < tabs->count(); ++index) {
                tabs->setCurrentIndex(index);
                QTest::qWait(20);
                if (auto *inner = tabs->currentWidget()->findChild<LazyTabs *>())
                    visit(inner);
                QVERIFY2(desk.window->minimumSizeHint().width() <= 1366 &&
                             desk.window->minimumSizeHint().height() <= 720,
                         qPrintable(tabs->currentKey()));
                QVERIFY2(QFile::exists(":/docs/" + desk.page().helpTopic() + ".md"),
                         qPrintable(desk.page().helpTopic()));
            }
        };
        for (int row = 1; row <= 4; ++row) {
            sidebar->setCurrentRow(row);
            QTRY_VERIFY_WITH_TIMEOUT(desk.page().instrument().settings().isComplete(), Desk::patience);
            visit(&desk.page().tabs());
        }
        const QWidgetList all = desk.window->findChildren<QWidget *>();
        for (QWidget *widget : all) {
            const bool internal =
                widget->objectName().startsWith("qt_") || widget->window() != desk.window.get() ||
                qobject_cast<QLineEdit *>(widget->parent()) || qobject_cast<QComboBox *>(widget->parent()) ||
                qobject_cast<QTabBar *>(widget->parent()) || qobject_cast<QAbstractItemView *>(widget->parent());
            const bool reachable = (widget->focusPolicy() & Qt::TabFocus) && widget->isEnabled() && !widget->isHidden();
            if (reachable && !widget->focusProxy() && !internal)
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className() +
                                                                  widget->objectName().toUtf8() + " in " +
                                                                  widget->parent()->metaObject()->className());
        }
        sidebar->setCurrentRow(2);
        desk.showTab("curve");
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(desk.find<QComboBox>("ir1"), &wheel);
        QVERIFY(desk.page().context().draft.staged().isEmpty());
        desk.trigger("help");
        QVERIFY(desk.find<QTextBrowser>("manual")->toPlainText().startsWith("Matis"));
    }
};

FB_TEST(WindowTest)

} // namespace fb::test

#include "window_test.moc"
