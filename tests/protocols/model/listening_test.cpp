#include "protocols/catalog.h"
#include "protocols/diagnosis/heard_traffic.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/model/line_break.h"
#include "protocols/procedures/stop_all.h"
#include "protocols/sierra/sierra_codec.h"
#include "protocols/simulation/replay.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

namespace fb::test {

class ListeningTest : public QObject
{
    Q_OBJECT

    /// An instrument that only listens, as the window keeps it, and the other master on its line.
    struct Site : Rig
    {
        explicit Site(const QString &type, const QMap<QString, QString> &options = {}, std::optional<int> address = {})
            : Rig(listening(factoryConnection(type, options, address)))
        {
            instrument->keepSettingsFresh();
            instrument->checkUp().keepChecking();
            instrument->monitor().start(1s);
            clock.run(10ms);
        }

        void ask(const QByteArray &request, Duration pause = 200ms)
        {
            tap->say(request);
            tap->inner->receive(request);
            clock.run(pause);
        }

        /// One round a second.
        void poll(const QByteArrayList &requests, int rounds = 4)
        {
            for (int round = 0; round < rounds; ++round) {
                for (const QByteArray &request : requests)
                    ask(request);
                clock.run(std::max<Duration>(0s, 1s - requests.size() * 200ms));
            }
        }

        [[nodiscard]] const Reading &latest() const { return instrument->monitor().latest(); }

        [[nodiscard]] QStringList findings() const { return keysOf(instrument->checkUp().assessment().findings); }

        [[nodiscard]] QString eventText() const { return instrument->events().columns.at(1).texts.join('\n'); }

        [[nodiscard]] QString error() const { return instrument->monitor().error().value_or(Error()).text(); }
    };

    static QByteArray holding(quint16 address, quint16 count, quint8 unit = 1)
    {
        return rtu::encode({unit, modbus::Function::ReadHolding, address, count});
    }

    static QByteArray input(quint16 address, quint16 count)
    {
        return rtu::encode({1, modbus::Function::ReadInput, address, count});
    }

    static QByteArray writing(quint16 address, quint16 value, quint8 unit = 1)
    {
        return rtu::encode({unit, modbus::Function::WriteRegister, address, 1, {value}});
    }

private slots:

    void everyTypeShowsWhatOurOwnPollingWould()
    {
        for (const Connection &connection :
             {factoryConnection("ebam"), factoryConnection("ebam-modbus"), factoryConnection("matis"),
              factoryConnection("matis", {{"map", "legacy"}}), factoryConnection("thornton"),
              factoryConnection("sierra"), factoryConnection("sierra", {}, 16)}) {
            Rig polled(connection);
            VERIFY_OK(polled.identify());
            const Reading truth = polled.read().value();
            Site site(connection.type, connection.options, connection.address);
            for (int round = 0; round < 2; ++round) {
                for (const QByteArray &request : std::as_const(polled.tap->requests))
                    site.ask(request, request.contains("DS*") ? 900ms : 250ms);
            }
            QVERIFY2(site.instrument->isOnline(), qPrintable(connection.type + site.error()));
            const Reading heard = site.read().value();
            for (const Sample &sample : truth.samples) {
                if (sample.channel.key.contains("usp")) // it rests on settings that must be fresh
                    continue;
                QVERIFY2(heard.find(sample.channel.key), qPrintable(sample.channel.key));
                QCOMPARE(heard.find(sample.channel.key)->channel.unit, sample.channel.unit);
                const double value = sample.value.value_or(-1);
                QVERIFY2(std::abs(heard.value(sample.channel.key).value_or(-1) - value) <= 0.05 * std::abs(value),
                         qPrintable(connection.type + ' ' + sample.channel.key));
            }
            QVERIFY(site.tap->requests.isEmpty());
        }
    }

    void nothingThatAUserDoesTransmits()
    {
        for (const char *type : {"ebam", "ebam-modbus", "matis", "thornton", "sierra"}) {
            Rig polled(type);
            polled.goOnline();
            Site site(type);
            for (const QByteArray &request : std::as_const(polled.tap->requests))
                site.ask(request);
            QVERIFY(site.instrument->isOnline());
            for (const Action &action : site.instrument->type().actions())
                QVERIFY(!site.perform(action.key));
            for (const ProcedureKind &kind : proceduresOf(site.instrument->type())) {
                const Result<ProcedureResult> result = site.await(site.start(kind.key));
                QVERIFY(!result || result->error);
            }
            for (const LogKind &log : site.instrument->driver().logs())
                VERIFY_FAILS(site.download(log.key), ReadOnly, "only listens");
            VERIFY_FAILS(site.set({{site.instrument->settings().table().first().key, 1}}), ReadOnly, "only listens");
            VERIFY_FAILS(site.sendRaw(polled.tap->requests.first()), ReadOnly, "only listens");
            VERIFY_FAILS(site.await(sendBreak(*site.instrument, 100ms, {})), ReadOnly, "only listens");
            site.clock.run(2min);
            QVERIFY(site.tap->requests.isEmpty());
        }
    }

    void stoppingAllSaysThatAControllerWhichIsListenedToWasNotStopped()
    {
        Site site("sierra");
        site.poll({sierra::encode("?Flow", {})});
        const Notice outcome = site.await(stopAll(site.instrument, {site.instrument})).value();
        QCOMPARE(outcome.severity, Severity::Fault);
        QVERIFY(outcome.text.contains("Not stopped") && outcome.text.contains("only listens"));
    }

    void aListenerAndAMasterDoNotShareAPort()
    {
        Site site("matis");
        VERIFY_FAILS(site.bench.add(factoryConnection("matis", {}, 2)), InvalidValue, "only listen, or none");
    }

    void whatIsNotReadIsAGapAndNoFinding()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 3)});
        QCOMPARE(site.latest().value("voltage_a"), 230.0);
        QVERIFY(site.latest().find("current_a")->isUnheard());
        QVERIFY(site.latest().find("state")->isUnheard());
        QCOMPARE(site.findings(), QStringList({"values_missing", "partly_checked"}));
        QVERIFY(site.events().isEmpty());
    }

    void aValueThatIsNoLongerReadBecomesAGap()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 3), holding(0x03EC, 6)});
        QVERIFY(site.latest().value("current_a"));
        site.poll({holding(0x03E8, 3)}, 7);
        QVERIFY(site.latest().value("voltage_a") && !site.latest().value("current_a"));
        site.clock.run(6s);
        QVERIFY(!site.latest().value("voltage_a"));
        site.clock.run(20s);
        QVERIFY(site.error().contains("Nothing has been heard"));
        QVERIFY(findByKey(site.instrument->checkUp().assessment().findings, "not_answering")->text.contains("heard"));
    }

    void aSlowMasterLeavesNoGapsOnceItsPaceIsKnown()
    {
        Site site("matis");
        for (int round = 0; round < 3; ++round)
            site.ask(holding(0x03E8, 3), 30s);
        int gaps = 0;
        int readings = 0;
        connect(&site.instrument->monitor(), &Monitor::reading, site.instrument,
                [&](const Reading &reading) { ++(reading.value("voltage_a") ? readings : gaps); });
        for (int round = 0; round < 5; ++round)
            site.ask(holding(0x03E8, 3), 30s);
        QCOMPARE(gaps, 0);
        QCOMPARE(readings, 5);
    }

    void halvesOfAValueFromTwoRepliesAreNotJoined()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 5), holding(0x03ED, 1)});
        QVERIFY(site.latest().value("voltage_a") && !site.latest().value("current_a"));
    }

    void aLateReplyIsNotTakenForTheNextRequests()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 3), holding(0x03E5, 3)});
        site.tap->say(holding(0x03E5, 3));
        site.clock.run(300ms);
        site.tap->say(holding(0x03E8, 3) + rtu::encodeReply({.count = 3}, {1100, 1200, 1300}));
        site.clock.run(500ms);
        QCOMPARE(site.read().value().value("voltage_a"), 230.0);
    }

    void aUnitThatStaysOneReplyBehindGivesNoValuesUntilItCatchesUp()
    {
        Site site("matis");
        const QByteArrayList round{holding(0x03E8, 1), holding(0x03EB, 1)};
        site.poll(round);
        site.tap->say(round.at(0));
        site.clock.run(300ms);
        for (int step = 0; step < 30; ++step) {
            site.tap->say(round.at((step + 1) % 2));
            site.tap->inner->receive(round.at(step % 2));
            site.clock.run(500ms);
            QCOMPARE(site.latest().value("leakage").value_or(12), 12);
            QCOMPARE(site.latest().value("voltage_a").value_or(230), 230);
        }
        site.poll(round);
        QCOMPARE(site.latest().value("leakage"), 12);
    }

    void theSecondReplyToARetriedRequestIsNotTakenForTheNext()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 1), holding(0x03EB, 1)});
        site.tap->say(holding(0x03E8, 1));
        site.clock.run(300ms);
        site.ask(holding(0x03E8, 1));
        site.tap->say(holding(0x03EB, 1));
        site.tap->inner->receive(holding(0x03E8, 1));
        site.clock.run(300ms);
        QCOMPARE(site.read().value().value("leakage"), 12);
    }

    void currentsAndAStateOfDifferentAgesAreNoFault()
    {
        Site site("matis");
        const QByteArray state = holding(0x03F2, 1);
        const QByteArray currents = holding(0x03EC, 6);
        site.poll({state, currents});
        site.tap->inner->receive(writing(0x03F3, 111));
        site.poll({state}, 3);
        QCOMPARE(site.latest().value("state"), 2);
        QVERIFY(!site.latest().value("current_a"));
        site.tap->inner->receive(writing(0x03F3, 222));
        for (int round = 0; round < 3; ++round) {
            site.poll({currents}, 1);
            QVERIFY(!site.findings().contains("current_while_open"));
        }
    }

    void aRetriedWriteIsNoAcknowledgement()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 3)});
        for (int attempt = 0; attempt < 2; ++attempt) {
            site.tap->say(writing(0x03F3, 111));
            site.clock.run(500ms);
        }
        site.clock.run(3s);
        QCOMPARE(site.events().count("foreign_write"), 2);
        QVERIFY(!site.eventText().contains("Write acknowledged"));
    }

    void aWriteThatCannotBeDecodedIsAnEventAndTakesTheSettingsBack()
    {
        for (const char *payload : {"01 10 03 F4 00 01", "01 17 03 E8 00 01 03 F4 00 01 02 00 64"}) {
            Site site("matis");
            site.poll({holding(0x03E5, 16)});
            site.tap->say(modbus::withCrc(hex(payload)));
            site.clock.run(3s);
            QCOMPARE(site.events().count("foreign_write"), 1);
            QVERIFY(site.instrument->settings().values().value("ir1").isNull());
        }
    }

    void aLoggedRecordIsMarkedAndAnOldOneIsNoValue()
    {
        Site site("ebam", {{"fields", "manual"}});
        site.poll({ebam::encodeCommand("4 2")});
        QVERIFY(site.latest().find("flow")->flags.contains("logged"));
        QVERIFY(site.findings().contains("logged_record"));
        site.clock.jump(72h);
        for (int round = 0; round < 6; ++round) {
            site.tap->say(ebam::encodeCommand("4") +
                          ebam::encodeLine("2026-03-01 13:00:00,1,2,16.7,1,1,1,1,700,1,1,12,0,0,"));
            site.clock.run(1s);
        }
        QVERIFY(!site.latest().value("flow"));
        QVERIFY2(site.error().contains("2026-03-01 13:00"), qPrintable(site.error()));
    }

    void aPasswordThatIsTypedInTerminalModeIsMasked()
    {
        for (const Duration pause : {100ms, 1500ms}) {
            Site site("ebam");
            for (const char *key : {"*", "PP", "WW", "  ", "77", "33", "\r\r\n"}) {
                site.tap->say(key);
                site.clock.run(pause);
            }
            site.clock.run(11s);
            QCOMPARE(site.events().count("foreign_write"), 1);
            for (const Frame &frame : site.instrument->link().trace().frames())
                QVERIFY(!frame.bytes.contains('7') && !frame.bytes.contains('3'));
        }
    }

    void aReplyAfterADamagedRequestIsNotTakenForTheOneBefore()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 3)});
        QByteArray damaged = holding(0x03E5, 3);
        damaged[3] = 0x11;
        site.tap->say(holding(0x03E8, 3) + damaged + rtu::encodeReply({.count = 3}, {1100, 1200, 1300}));
        site.clock.run(500ms);
        QCOMPARE(site.read().value().value("voltage_a"), 230.0);
    }

    void anotherAddressIsCountedButNotShown()
    {
        Site site("matis");
        for (int round = 0; round < 5; ++round) {
            site.ask(holding(0x03E8, 3));
            site.tap->say(holding(0x03E8, 3, 2) + rtu::encodeReply({.unit = 2, .count = 3}, {1, 2, 3}));
            site.clock.run(200ms);
            site.tap->say(holding(0, 1, 3) + rtu::encodeException(3, 3, 2));
            site.clock.run(200ms);
            site.ask(holding(0, 1, 9), 400ms);
        }
        site.clock.run(2s);
        QCOMPARE(site.latest().value("voltage_a"), 230.0);
        const Table table = addressTable(site.instrument->link().eavesdropper()->addresses());
        QCOMPARE(table.column("address")->numbers, QList<double>({1, 2, 3, 9}));
        QCOMPARE(table.column("rate")->numbers, QList<double>(4, 1));
        QCOMPARE(table.column("refusals")->numbers, QList<double>({0, 0, 5, 0}));
        QCOMPARE(table.column("silences")->numbers, QList<double>({0, 0, 0, 5}));
        QCOMPARE(table.column("reply_time")->numbers.first(), 26); // 11 bytes at 4800 baud
        QCOMPARE(diagnoseHeard(site.instrument->link()).key, "intermittent");
        QVERIFY(diagnoseHeard(site.instrument->link()).advice.contains("address 9"));
        for (const Frame &frame : site.instrument->link().trace().frames())
            QCOMPARE(frame.explain().summary.contains("Voltage"), frame.bytes.startsWith('\x01'));
    }

    void everyWriteIsOneEventWithItsOutcome()
    {
        Site site("matis");
        site.poll({holding(0x03E5, 16)});
        QCOMPARE(site.instrument->settings().values().value("ir1"), Value(160));
        site.ask(writing(0x03F4, 225));
        QVERIFY(site.instrument->settings().values().value("ir1").isNull());
        site.ask(writing(0x03F3, 111));
        site.ask(writing(0x0300, 1), 3s);
        site.ask(writing(0x03F3, 222, 0));
        site.ask(writing(5, 6, 9), 3s);
        QCOMPARE(site.events().count("foreign_write"), 5);
        for (const char *part : {"225 A”. Reply: Write acknowledged", "Operation = Open", "No reply was heard",
                                 "to every instrument", "to address 9"})
            QVERIFY2(site.eventText().contains(part), qPrintable(site.eventText()));
    }

    void writesInTheTextProtocolsAreEventsAndPasswordsStayMasked()
    {
        Site flow("sierra");
        flow.poll({sierra::encode("?Flow", {}), sierra::encode("!Setr1.250", {})}, 2);
        QCOMPARE(flow.events().count("foreign_write"), 2);
        QCOMPARE(flow.latest().value("setpoint"), 1.25);

        Site meter("thornton");
        meter.poll({"D01\r", "S01=73519\r", "G01\r"}, 3);
        Site monitor("ebam");
        monitor.poll({ebam::encodeCommand("PW 7351"), ebam::encodeCommand("4")}, 3);
        QVERIFY(!monitor.instrument->station().dialect().isWrite(ebam::encodeCommand("3")));
        for (const Site *site : {&meter, &monitor}) {
            QCOMPARE(site->events().count("foreign_write"), 3);
            QVERIFY(!site->eventText().contains("7351"));
            for (const Frame &frame : site->instrument->link().trace().frames())
                QVERIFY(!(frame.bytes + frame.request).contains("7351"));
        }
    }

    void aTripThatTheMasterReadsIsAFinding()
    {
        Site site("matis");
        const QByteArrayList round{holding(0x03E5, 16), holding(0x0410, 15)};
        site.poll(round);
        site.control("load", 3000);
        site.poll(round);
        QVERIFY2(site.findings().contains("tripped"), qPrintable(site.findings().join(' ')));
        QVERIFY(site.events().contains("trip"));
    }

    void theMonitorsByteOrderIsInferredOrTheValuesAreWithheld()
    {
        for (const quint16 order : modbus::Words{1, 2, 3, 4}) {
            Site site("ebam-modbus");
            site.tap->inner->receive(writing(1, order));
            site.clock.run(200ms);
            site.poll({input(1000, 38)});
            QCOMPARE(site.latest().value("flow"), 16.7);
            QVERIFY(keysOf(site.latest().conditions).contains("order_inferred"));
        }
        Site site("ebam-modbus");
        for (int round = 0; round < 25; ++round) {
            site.tap->say(input(1004, 2) + rtu::encodeReply({1, modbus::Function::ReadInput}, {0x4142, 0x4243}));
            site.clock.run(1s);
        }
        QVERIFY(!site.latest().value("conc_rt"));
        QVERIFY(site.error().contains("byte order"));
    }

    void aRecordIsNeverReadByPositionUnlessThatIsAskedFor()
    {
        const QByteArray record = ebam::encodeCommand("RQ");
        Site site("ebam");
        site.poll({record}, 5);
        QVERIFY(site.error().isEmpty()); // the header may yet come round
        site.poll({record}, 20);
        QVERIFY(!site.latest().value("flow"));
        QVERIFY(site.error().contains("not which fields"));
        site.ask(ebam::encodeCommand("QH"));
        site.poll({record});
        QCOMPARE(site.latest().value("flow"), 16.7);
        site.ask(ebam::encodeCommand("CU 1"));
        site.poll({record});
        QVERIFY(!site.latest().value("conc_rt"));

        Site assuming("ebam", {{"fields", "manual"}});
        assuming.poll({record});
        QVERIFY(assuming.latest().find("flow")->flags.contains("assumed"));
        QVERIFY(assuming.findings().contains("fields_assumed"));
    }

    void eachWayOfHearingNothingIsNamed()
    {
        Site other("matis", {}, 5);
        other.poll({holding(0x03E8, 3, 2)}, 12);
        QVERIFY2(other.error().contains("Heard: 2"), qPrintable(other.error()));
        Site dead("matis");
        dead.poll({holding(0x0300, 3)}, 12);
        QVERIFY2(dead.error().contains("no sound reply"), qPrintable(dead.error()));
        Site garbage("matis");
        garbage.poll({"D01\r\n"}, 12);
        QVERIFY2(garbage.error().contains("baud rate"), qPrintable(garbage.error()));
    }

    void whatWasOverheardCanBeReplayed()
    {
        Site site("matis");
        site.poll({holding(0x03E8, 3)});
        const Capture capture{{site.instrument->connection()}, site.instrument->link().trace().everything()};
        VirtualClock clock;
        Bench bench(clock);
        const auto line = std::make_shared<SimulatedLine>(clock);
        line->setPaced(false);
        line->add(std::make_unique<Replay>(clock, capture, site.instrument->station().dialect()));
        bench.addLine("sim://test", line);
        Monitor &monitor = bench.add(capture.connections.first()).value()->monitor();
        monitor.start(1s);
        clock.run(3s);
        QCOMPARE(monitor.latest().value("voltage_a"), 230.0);
    }
};

FB_TEST(ListeningTest)

} // namespace fb::test

#include "listening_test.moc"
