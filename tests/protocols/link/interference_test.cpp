#include "protocols/diagnosis/line_doctor.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/modbus/modbus_codec.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

namespace fb::test {

/// Replies that are late, doubled, or meant for another master.
class InterferenceTest : public QObject
{
    Q_OBJECT

    static Notice diagnosisOf(Rig &rig)
    {
        return diagnose(rig.await(runLineTest(*rig.instrument, makeProgress())).value());
    }

private slots:

    void aForeignRequestJustBeforeOursIsHeardOut()
    {
        for (const Duration delay : {30ms, 100ms, 700ms, 1500ms}) {
            Rig rig("matis");
            VERIFY_OK(rig.identify());
            const modbus::Query other{1, modbus::Function::ReadHolding, 0x2000,
                                      16}; // its start looks like a long reply
            rig.tap->say(rtu::encode(other));
            const Duration answeredAt = rig.clock.now() + delay;
            rig.clock.after(delay).finally(rig.tap,
                                           [&] { rig.tap->say(rtu::encodeReply(other, modbus::Words(16, 250))); });
            rig.tap->isHeard = [&](const QByteArray &) { return rig.clock.now() > answeredAt; };
            rig.clock.run(25ms);
            QCOMPARE(rig.read().value().value("current_a"), 86);
        }
    }

    void aForeignRequestThatWeHeardDamagedVoidsTheExchangeToo()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        const modbus::Query other{1, modbus::Function::ReadHolding, 0x0100, 16};
        QByteArray damaged = rtu::encode(other);
        damaged.back() ^= 1;
        rig.tap->alter = [&, first = true](const QByteArray &, const QByteArray &reply) mutable {
            return std::exchange(first, false) ? damaged + rtu::encodeReply(other, modbus::Words(16, 250)) : reply;
        };
        QCOMPARE(rig.read().value().value("current_a"), 86);
    }

    void aSecondCopyIsNotTakenForTheNextPartOfABlock()
    {
        Rig rig("matis");
        rig.line->setPaced(false);
        rig.tap->alter = [&rig](const QByteArray &request, const QByteArray &reply) {
            QByteArray sent = modbus::wordAt(request, 4) > 3 ? rtu::encodeException(1, 3, 2) : reply;
            rig.clock.after(50ms).finally(rig.tap, [&rig, sent] { rig.tap->say(sent); });
            return sent;
        };
        rig.slowDown({}, 45ms);
        VERIFY_OK(rig.identify());
        const Reading reading = rig.read().value();
        QCOMPARE(reading.value("current_a"), 86);
        QVERIFY(std::abs(reading.value("voltage_a").value() - 230) < 5);
    }

    void anotherMastersAcknowledgementPassesNoSelfTest()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        rig.tap->script["T*\r"] = "S12=5\rOK\rFAILED=12\r";
        VERIFY_FAILS(rig.perform("self_test"), OutcomeUnknown, "Another master");
    }

    void theDoctorNamesAnotherMasterOfEachTextProtocol()
    {
        for (const auto &[type, traffic] : {std::pair<QString, QByteArray>{"thornton", "G13\rG13=020\r"},
                                            {"ebam", ebam::encodeCommand("ID") + ebam::encodeLine("ID 001")}}) {
            Rig rig(type);
            rig.clock.after(500ms).finally(rig.tap, [&rig, bytes = traffic] { rig.tap->say(bytes); });
            QCOMPARE(diagnosisOf(rig).key, "other_master");
        }
    }

    void aUnitThatIsSlowerThanTheTimeoutGetsALongerOne()
    {
        for (const Duration delay : {600ms, 1300ms}) {
            Rig rig("matis");
            rig.slowDown({}, delay);
            VERIFY_OK(rig.identify());
            QCOMPARE(rig.events(), QStringList{"slow_unit"});
            QCOMPARE(rig.read().value().value("current_a"), 86);

            Rig examined("matis");
            examined.slowDown({}, delay);
            QCOMPARE(diagnosisOf(examined).advice, "Lengthen the time-out.");
        }
    }

    void oneVerySlowSettingIsWaitedFor_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<int>("ms");
        QTest::newRow("thornton, 2.5 time-outs") << "thornton" << QByteArray("G12") << 2500;
        QTest::newRow("thornton, 3.5 time-outs") << "thornton" << QByteArray("G12") << 3500;
        QTest::newRow("sierra") << "sierra" << QByteArray("Gnam") << 2000;
        QTest::newRow("ebam") << "ebam" << QByteArray("CLKSYNC") << 6000;
        QTest::newRow("matis") << "matis" << hex("01 03 01 F4") << 2000;
    }

    void oneVerySlowSettingIsWaitedFor()
    {
        QFETCH(QString, type);
        QFETCH(QByteArray, request);
        QFETCH(int, ms);
        Rig usual(type);
        Rig slow(type);
        slow.slowDown(request, std::chrono::milliseconds(ms));
        VERIFY_OK(usual.identify());
        VERIFY_OK(slow.identify());
        const Result<Values> values = slow.await(slow.instrument->readSettings());
        VERIFY_OK(values);
        QCOMPARE(*values, usual.await(usual.instrument->readSettings()).value());
    }

    void slowEchoesAreIntact()
    {
        Rig rig("thornton");
        rig.addQuirks("slow:E");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.perform("echo_test", {{"count", 4}}).value().details.value("errors"), Value(0));
    }

    void aLineThatGivesNoReadingsIsNotCalledHealthy()
    {
        for (const auto &[type, quirk] :
             {std::pair{"sierra", "silent:Flow"}, {"thornton", "silent:D01"}, {"ebam", "silent:RQ"}}) {
            Rig rig(type);
            rig.addQuirks(quirk);
            QCOMPARE(diagnosisOf(rig).key, "no_readings");
        }
    }

    void pollsThatAreAnsweredWronglyHoldNothingUp()
    {
        Rig rig("thornton");
        rig.tap->script["D01\r"] = "D 8.182 Ko-cm > 25.00 DegC S **** Mo-cm ****. DegC 015F\r";
        rig.goOnline();
        const Duration start = rig.clock.now();
        QVERIFY(rig.run("first_contact").summary.contains("Different: 2"));
        QVERIFY(rig.clock.now() - start < 20s);
    }
};

FB_TEST(InterferenceTest)

} // namespace fb::test

#include "interference_test.moc"
