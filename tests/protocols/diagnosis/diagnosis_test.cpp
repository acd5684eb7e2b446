#include "protocols/catalog.h"
#include "protocols/diagnosis/detector.h"
#include "protocols/diagnosis/line_doctor.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class DiagnosisTest : public QObject
{
    Q_OBJECT

    /// Each instrument at each documented line setting.
    static QList<Connection> everySetUp()
    {
        QList<Connection> list;
        for (const Connection &base :
             {factoryConnection("ebam"), factoryConnection("ebam-modbus"), factoryConnection("matis"),
              factoryConnection("matis", {{"map", "legacy"}}), factoryConnection("thornton"),
              factoryConnection("sierra"), factoryConnection("sierra", {}, 1)}) {
            const InstrumentType &type = **instrumentType(base.type);
            for (const int baud : type.bauds) {
                for (const Parity parity : type.parities) {
                    list << base;
                    list.last().line = {baud, parity, type.stopBitsFor(parity)};
                }
            }
        }
        return list;
    }

    static QList<Detected> detect(Rig &rig, const QList<Connection> &candidates, Detector::Stop stop,
                                  QStringList *warnings = nullptr)
    {
        if (rig.instrument)
            rig.bench.remove(std::exchange(rig.instrument, nullptr));
        Detector detector(rig.bench.link("sim://test"), makeProgress());
        if (warnings)
            connect(&detector, &Detector::heardTraffic, &detector,
                    [warnings](const QString &text) { *warnings << text; });
        return rig.await(detector.run(candidates, stop)).value();
    }

    static QString finding(Rig &rig)
    {
        return diagnose(rig.await(runLineTest(*rig.instrument, makeProgress())).value()).key;
    }

private slots:

    // The times are those of the wire and the time-outs, in virtual time.
    void everyInstrumentIsFoundInTime()
    {
        const QList<Connection> setUps = everySetUp();
        for (const Connection &truth : setUps) {
            Rig rig(truth);
            const QList<Detected> found =
                detect(rig, Detector::candidates(catalog(), truth.port), Detector::Stop::AtFirst);
            const QByteArray name = (truth.type + truth.options.value("map") + ' ' + truth.summary() + ' ' +
                                     QString::number(toSeconds(rig.clock.now())))
                                        .toUtf8();
            QVERIFY2(found.size() == 1, name);
            QCOMPARE(found.first().connection.type, truth.type);
            QCOMPARE(found.first().connection.summary(), truth.summary());
            QVERIFY2(rig.clock.now() < (truth.line == factoryConnection(truth.type, truth.options).line ? 5s : 60s),
                     name);
        }
    }

    // All probes in a row, with whatever each leaves in the instrument's input, and as its UART hears them.
    void noProbeChangesAnyInstrument()
    {
        const QList<Connection> setUps = everySetUp();
        for (const Connection &truth : setUps) {
            Rig rig(truth);
            if (truth.type == "ebam")
                rig.tap->isHeard = [&rig](const QByteArray &) {
                    rig.control("terminal_mode", "on");
                    return true;
                };
            QList<Connection> probes = Detector::candidates(catalog(), truth.port);
            for (const char *type : {"matis", "sierra"}) {
                Connection scanned = factoryConnection(type, {}, 1);
                scanned.line = truth.line;
                if (truth.line == factoryConnection(truth.type).line)
                    probes +=
                        Detector::addresses(scanned, 1, 247) + Detector::candidates(catalog(), truth.port).mid(0, 8);
            }
            detect(rig, probes, Detector::Stop::AtEnd);
            QVERIFY2(rig.simulator().effects().isEmpty(),
                     (truth.type + truth.summary() + rig.simulator().effects().keys().join(' ')).toUtf8());
        }
    }

    void aScanFindsEveryAddressAndAnotherMasterIsNoticed()
    {
        Rig rig("matis", {}, 3);
        rig.line->add(std::make_unique<Tap>(rig.clock, factoryConnection("matis", {}, 17)));
        rig.clock.after(300ms).then(rig.tap, [&rig](Done) { rig.tap->say(hex("01 03 00 00 00 02 C4 0B")); }).detach();
        QStringList warnings;
        const QList<Detected> found =
            detect(rig, Detector::addresses(factoryConnection("matis"), 1, 20), Detector::Stop::AtEnd, &warnings);
        QCOMPARE(found.size(), 2);
        QCOMPARE(found.last().connection.address, 17);
        QCOMPARE(warnings.size(), 1);
    }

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
        Instrument *listener = rig.bench.add(factoryConnection("bare", {{"listen-only", "on"}})).value();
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
