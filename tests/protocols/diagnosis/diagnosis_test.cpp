#include "protocols/catalog.h"
#include "protocols/diagnosis/line_doctor.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class DiagnosisTest : public QObject
{
    Q_OBJECT

    static QString finding(Rig &rig)
    {
        return diagnose(rig.await(runLineTest(*rig.instrument, makeProgress())).value()).key;
    }

private slots:

    void eachDiagnosisIsProduced()
    {
        for (const auto &[faults, key] : {std::pair<QString, QString>{"", "healthy"},
                                          {"unheard", "silence"},
                                          {"unheard,echo", "echo_only"},
                                          {"corrupt=0.3", "intermittent"}}) {
            Rig rig("matis");
            rig.setFaults(faults);
            QCOMPARE(finding(rig), key);
            QVERIFY(rig.simulator().effects().isEmpty());
        }
        Rig foreign("matis");
        foreign.tap->alter = [&foreign](const QByteArray &, const QByteArray &reply) {
            return foreign.tap->asOtherAddress(reply);
        };
        QCOMPARE(finding(foreign), "other_address");
        Rig twins("matis");
        twins.line->add(std::make_unique<Tap>(twins.clock, factoryConnection("matis")));
        QCOMPARE(finding(twins), "collision");
        Rig wrongBaud("thornton");
        wrongBaud.simulator().receive("B00\r");
        Connection slow = wrongBaud.instrument->connection();
        slow.line.baud = 9600;
        wrongBaud.instrument->station().setConnection(slow);
        QCOMPARE(finding(wrongBaud), "garbage");
    }

    void aServerThatHasNeverAnsweredMayBeInAnotherMode()
    {
        Rig rig("matis");
        const Station station(rig.bench.link("sim://test"), rig.instrument->station().dialect(),
                              factoryConnection("matis", {}, {}, "tcp://host:1"));
        for (const Attempt::End end : {Attempt::Silence, Attempt::Garbage, Attempt::DamagedLater}) {
            LineCounters counters;
            counters.add({.end = end});
            const Notice notice = diagnose(counters, station);
            QVERIFY(notice.advice.startsWith("If the server is a Modbus TCP gateway"));
            QVERIFY(!notice.text.contains("two instruments"));
        }
    }

    void aBarePortFramesAsChosenAndCanOnlyListen()
    {
        Rig rig("sierra");
        rig.bench.remove(rig.instrument);
        Instrument *bare =
            rig.bench.add(factoryConnection("bare", {{"checksum", "lrc"}, {"line-end", "crlf"}})).value();
        const QByteArray frame = bare->station().dialect().complete("?Flow", {}).value();
        QCOMPARE(frame, "?Flow29\r\n");
        QCOMPARE(rig.await(bare->sendRaw(frame)).value(), Reply{"Flow0.0007A\r\n"});
        rig.bench.remove(bare);
        rig.tap->requests.clear();
        Instrument *listener = rig.bench.add(listening(factoryConnection("bare"))).value();
        listener->monitor().start(1s);
        rig.clock.run(1s);
        rig.tap->say("hello\r");
        rig.clock.run(5s);
        VERIFY_FAILS(rig.await(listener->sendRaw(frame)), ReadOnly, "only listens");
        QVERIFY(rig.tap->requests.isEmpty());
        QCOMPARE(listener->link().trace().frames().back().bytes, "hello\r");
    }
};

FB_TEST(DiagnosisTest)

} // namespace fb::test

#include "diagnosis_test.moc"
