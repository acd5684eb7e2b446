#include "protocols/catalog.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/ui/desk.h"

#include <QCheckBox>
#include <QComboBox>

namespace fb::test {

class ConnectingTest : public QObject
{
    Q_OBJECT

private slots:

    void detectIsTheDefaultAndThePortIsRemembered()
    {
        const PtySimulator simulator("sierra");
        Desk desk;
        desk.click("welcomeConnect");
        desk.type("port", simulator.port);
        desk.click("startReadOnly");
        desk.click("ok");
        QVERIFY(desk.says("connectBanner", "Found SmartTrak 50"));
        desk.click("ok");
        QVERIFY(desk.find<QCheckBox>("readOnly")->isChecked());
        desk.showTab("line");
        desk.click("rts");
        QVERIFY(!desk.page().instrument().connection().controls.rts);
        desk.window->connections().ask();
        QCOMPARE(desk.find<QComboBox>("port")->currentText(), simulator.port);
        desk.click("cancel");
    }

    void whatASearchOffersGoesWithItsPortAndWithListenOnly()
    {
        const PtySimulator bus("matis", {"--address", "1,2"});
        Desk desk;
        desk.click("welcomeConnect");
        const auto scan = [&] {
            desk.type("port", bus.port);
            desk.choose("type", "Matis");
            desk.click("scan");
            desk.type("last", "3");
            desk.click("ok");
            return desk.says("connectBanner", "Instruments found: 2") && desk.tryFind<QPushButton>("bannerAction");
        };
        QVERIFY(scan());
        desk.click("listenOnly");
        QVERIFY(!desk.tryFind<QPushButton>("bannerAction"));
        desk.click("listenOnly");
        QVERIFY(scan());
        desk.type("address", "7");
        QVERIFY(!desk.tryFind<QWidget>("found"));
        QVERIFY(scan());
        desk.type("port", "/nonexistent");
        QVERIFY(!desk.tryFind<QPushButton>("bannerAction"));
        desk.click("ok");
        QCOMPARE(desk.window->bench().instruments().size(), 1);
        QCOMPARE(desk.page().instrument().connection().port, "/nonexistent");
    }

    // Releases that did not note the day stored the same list.
    void connectionsOfAnEarlierDayAreAskedAbout()
    {
        Desk desk;
        const QVariantList stored{
            QVariantMap{{"port", "/nonexistent"}, {"instrument", "sierra"}},
            QVariantMap{{"port", "/nonexistent2"}, {"instrument", "bare"}, {"listen-only", "on"}}};
        desk.settings.setValue("connections", stored);
        const auto restart = [&desk] {
            desk.open();
            desk.window->connections().restore();
            return desk.window->bench().instruments().size();
        };
        QCOMPARE(restart(), 1);
        QVERIFY(desk.find<QLabel>("questionText")->text().contains("SmartTrak 50: /nonexistent"));
        desk.click("cancel");
        QCOMPARE(restart(), 1);
        desk.click("answer0");
        QCOMPARE(desk.window->bench().instruments().size(), 2);
        QCOMPARE(restart(), 2);
    }

    void detectOffersToListenToAnotherMaster()
    {
        Desk desk;
        const auto line = std::make_shared<SimulatedLine>(desk.clock);
        auto owned = std::make_unique<Tap>(desk.clock, factoryConnection("matis"));
        Tap *breaker = owned.get();
        line->add(std::move(owned));
        desk.window->bench().addLine("sim://plant", line);
        QTimer master;
        connect(&master, &QTimer::timeout, breaker, [breaker] {
            const QByteArray request = rtu::encode({1, modbus::Function::ReadHolding, 0x03E5, 16});
            breaker->say(request);
            breaker->inner->receive(request);
        });
        master.start(300);
        desk.click("welcomeConnect");
        desk.type("port", "sim://plant");
        desk.click("ok");
        QVERIFY(desk.says("connectBanner", "Found MT M5EL"));
        QVERIFY(desk.says("connectWarning", "Another master"));
        QVERIFY(desk.find<QCheckBox>("listenOnly")->isChecked());
        desk.click("ok");
        QVERIFY(desk.find<QWidget>("tile_state")->accessibleName().contains("Closed"));
        desk.showTab("line");
        QVERIFY(desk.says("finding", "Frames heard"));
        QVERIFY(breaker->requests.isEmpty());
    }
};

FB_TEST(ConnectingTest)

} // namespace fb::test

#include "connecting_test.moc"
