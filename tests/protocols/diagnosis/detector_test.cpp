#include "protocols/catalog.h"
#include "protocols/diagnosis/detector.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

namespace fb::test {

/// The times are those of the wire and the time-outs, in virtual time.
class DetectorTest : public QObject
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

    static Search everyType() { return Search::forTypes(catalog(), "sim://test"); }

    static Detection detect(Rig &rig, const Search &search)
    {
        if (rig.instrument)
            rig.bench.remove(std::exchange(rig.instrument, nullptr));
        Detector detector(rig.bench, search, makeProgress());
        return rig.await(detector.run()).value();
    }

    static QList<int> addressesIn(const Detection &detection)
    {
        QList<int> addresses;
        for (const Detected &unit : detection.found)
            addresses << unit.connection.address.value_or(-1);
        std::ranges::sort(addresses);
        return addresses;
    }

    /// Another master reads the breaker's live block, by default twice a second.
    static void letMasterPoll(Rig &rig, Duration interval = 500ms, Duration first = 0s)
    {
        for (int round = 0; round < 120; ++round) {
            rig.clock.after(first + round * interval).finally(rig.tap, [&rig] {
                const QByteArray request = rtu::encode({7, modbus::Function::ReadHolding, 0x03E5, 16});
                rig.tap->say(request);
                rig.tap->inner->receive(request);
            });
        }
    }

private slots:

    void everyInstrumentIsFoundInTime()
    {
        const QList<Connection> setUps = everySetUp();
        for (const Connection &truth : setUps) {
            Rig rig(truth);
            const QList<Detected> found = detect(rig, everyType()).found;
            const QByteArray name = (truth.type + truth.options.value("map") + ' ' + truth.summary() + ' ' +
                                     QString::number(toSeconds(rig.clock.now())))
                                        .toUtf8();
            QVERIFY2(found.size() == 1, name);
            QCOMPARE(found.first().connection.type, truth.type);
            QCOMPARE(found.first().connection.summary(), truth.summary());
            QVERIFY2(rig.clock.now() < (truth.line == factoryConnection(truth.type, truth.options).line ? 5s : 20s),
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
            const bool isAtFactory = truth.line == factoryConnection(truth.type).line;
            QList<Connection> probes = everyType().candidatesOn(truth.port);
            for (Connection probe : Search::forTypes(catalog(), {}).candidatesOn("sim://test/modbus-tcp")) {
                probe.line = truth.line;
                probes << probe;
            }
            for (const char *type : {"matis", "ebam-modbus", "sierra"}) {
                Connection scanned = factoryConnection(type, {}, 1);
                scanned.line = truth.line;
                if (isAtFactory)
                    probes += Search::forAddresses(scanned, 1, 247).candidatesOn(truth.port) + probes.mid(0, 8);
            }
            Search all{
                .port = truth.port, .candidatesOn = [probes](const QString &) { return probes; }, .isScan = true};
            detect(rig, all);
            all.isPatient = true;
            all.candidatesOn = everyType().candidatesOn;
            detect(rig, all);
            QVERIFY2(rig.simulator().effects().isEmpty(),
                     (truth.type + truth.summary() + rig.simulator().effects().keys().join(' ')).toUtf8());
        }
    }

    // A Modbus TCP server that does not check the header takes the eighth byte for the function.
    void everyKnockIsAReadAndNoWriteToAGateway()
    {
        const QList<Connection> candidates = everyType().candidatesOn("tcp://host:1");
        for (const Connection &candidate : candidates) {
            const InstrumentType &type = **instrumentType(candidate.type);
            for (const QByteArray &payload : type.knocks(candidate)) {
                const QByteArray frame = type.dialect(candidate).complete(payload, candidate.address).value();
                QVERIFY(type.dialect(candidate).isRead(frame));
                QVERIFY(frame.size() < 8 || !QByteArray("\x05\x06\x0f\x10\x16\x17").contains(frame.at(7)));
            }
        }
    }

    void aDeadLineTakesUnderFifteenSeconds()
    {
        Rig rig("matis");
        rig.setFaults("unheard");
        QVERIFY(detect(rig, everyType()).found.isEmpty());
        QVERIFY2(rig.clock.now() < 15s, qPrintable(QString::number(toSeconds(rig.clock.now()))));
    }

    void aScanOfAllAddressesTakesUnderFortySecondsAndFindsBothMaps()
    {
        Rig rig("matis", {}, 3);
        Connection legacy = factoryConnection("matis", {{"map", "legacy"}}, 247);
        legacy.line = factoryConnection("matis").line;
        rig.line->add(std::make_unique<Tap>(rig.clock, legacy));
        rig.bench.remove(rig.instrument);
        Detector detector(rig.bench, Search::forAddresses(factoryConnection("matis"), 1, 247), makeProgress());
        QList<Duration> times;
        connect(&detector, &Detector::found, &detector, [&] { times << rig.clock.now(); });
        QCOMPARE(addressesIn(rig.await(detector.run()).value()), QList<int>({3, 247}));
        QVERIFY(times.first() < 3s);
        QVERIFY2(rig.clock.now() < 40s, qPrintable(QString::number(toSeconds(rig.clock.now()))));
    }

    void theQuickScanFindsSlowUnitsByTheirLateReplies()
    {
        for (const Duration delay : {60ms, 150ms, 450ms, 900ms}) {
            for (const char *type : {"matis", "ebam-modbus", "sierra"}) {
                Rig rig(type, {}, 5);
                rig.tap->isHeard = [&rig, delay](const QByteArray &request) {
                    rig.clock.after(delay).finally(rig.tap, [&rig, request] { rig.tap->inner->receive(request); });
                    return false;
                };
                const Detection detection = detect(rig, Search::forAddresses(factoryConnection(type, {}, 1), 1, 20));
                QVERIFY2(addressesIn(detection) == QList{5}, qPrintable(type + QString::number(toMilliseconds(delay))));
                QVERIFY(detection.found.first().connection.timeout > delay);
            }
        }
    }

    void aScanKeepsToTheGatewaysPace()
    {
        struct Case
        {
            Duration busyWithAbsent;
            bool reportsAbsent;
            int last;
        };

        for (const Case &gateway : {Case{2s, true, 8}, {1s, false, 20}, {0s, false, 247}}) {
            const Connection connection = factoryConnection("matis", {}, {}, "sim://test/modbus-tcp");
            Rig rig(connection);
            rig.line->setPaced(false);
            Duration busyUntil = 0s;
            rig.tap->isHeard = [&](const QByteArray &request) {
                const modbus::Query query = modbus::decodeQuery(modbus::tcp().payloadOf(request)).value();
                const bool isThere = query.unit == 1 || query.unit == 7 || query.unit == gateway.last;
                const QByteArray reply = isThere ? modbus::encodeReply(query, modbus::Words{1, 250}.first(query.count))
                                                 : modbus::encodeException(query.unit, quint8(query.function), 11);
                busyUntil = std::max(busyUntil, rig.clock.now()) + (isThere ? 5ms : gateway.busyWithAbsent);
                if (isThere || gateway.reportsAbsent)
                    rig.clock.after(busyUntil - rig.clock.now()).finally(rig.tap, [&rig, request, reply] {
                        rig.tap->say(request.left(2) + modbus::tcp().wrap(reply).mid(2));
                    });
                return false;
            };
            QCOMPARE(addressesIn(detect(rig, Search::forAddresses(connection, 1, gateway.last))),
                     QList<int>({1, 7, gateway.last}));
            QVERIFY(gateway.last < 247 || rig.clock.now() < 40s);
        }
    }

    void aUnitWithinItsTimeOutIsFoundAtItsFactorySettings()
    {
        for (const char *type : {"ebam", "ebam-modbus", "matis", "thornton", "sierra"}) {
            Rig rig(type);
            rig.slowDown("", factoryConnection(type).timeout / 4);
            const QList<Detected> found = detect(rig, everyType()).found;
            QVERIFY2(found.size() == 1 && found.first().connection.type == type, type);
        }
    }

    void thePatientPassFindsASlowUnitAtAnotherBaudRate()
    {
        Connection truth = factoryConnection("matis");
        truth.line.baud = 9600;
        Rig rig(truth);
        rig.slowDown("", 400ms);
        Search patient = everyType();
        patient.isPatient = true;
        QCOMPARE(detect(rig, patient).found.value(0).connection.summary(), truth.summary());
    }

    void anotherMasterIsFoundByListeningAndNothingIsSent()
    {
        Connection truth = factoryConnection("matis", {}, 7);
        truth.line.baud = 19200;
        Rig rig(truth);
        letMasterPoll(rig);
        Search search = everyType();
        search.onMaster = Search::OnMaster::Stop;
        const Detection detection = detect(rig, search);
        QVERIFY(rig.tap->requests.isEmpty());
        QCOMPARE(detection.found.size(), 1);
        QCOMPARE(detection.found.first().connection, listening(truth));
        QVERIFY(detection.trafficText().contains("Addresses heard: 7"));
    }

    void aScanStopsForAMasterThatIsHeardOnlyLater()
    {
        const Connection truth = factoryConnection("matis", {}, 7);
        Rig rig(truth);
        letMasterPoll(rig, 3s, 2s);
        Search search = Search::forAddresses(truth, 20, 247);
        search.onMaster = Search::OnMaster::Stop;
        const Detection detection = detect(rig, search);
        QVERIFY(detection.hasStoodBack);
        QCOMPARE(detection.found.value(0).connection, listening(truth));
        QVERIFY2(rig.tap->requests.size() < 100, "a whole scan has 456");
    }

    void aSlowMasterIsNotTakenForDeadWiring()
    {
        Rig rig("matis", {}, 7);
        letMasterPoll(rig, 3s, 2s);
        Search search = everyType();
        search.onMaster = Search::OnMaster::Stop;
        const Detection detection = detect(rig, search);
        QVERIFY2(detection.hasStoodBack || detection.nothingText().contains("listen only"),
                 qPrintable(detection.nothingText()));
    }

    void aScanWarnsOfAnotherMasterAndGoesOn()
    {
        Rig rig("matis", {}, 3);
        rig.clock.after(300ms).finally(rig.tap, [&rig] { rig.tap->say(hex("01 03 00 00 00 02 C4 0B")); });
        const Detection detection = detect(rig, Search::forAddresses(factoryConnection("matis"), 1, 20));
        QCOMPARE(addressesIn(detection), QList{3});
        QVERIFY(detection.trafficText().contains("Another master"));
    }

    void aMeterThatSendsUnaskedIsNoMaster()
    {
        Rig rig("thornton");
        rig.simulator().receive("B00\r");
        Search search = everyType();
        search.onMaster = Search::OnMaster::Stop;
        const QList<Detected> found = detect(rig, search).found;
        QCOMPARE(found.size(), 1);
        QCOMPARE(found.first().connection, factoryConnection("thornton"));
    }
};

FB_TEST(DetectorTest)

} // namespace fb::test

#include "detector_test.moc"
