#include "protocols/matis/matis_plan.h"
#include "protocols/matis/matis_simulator.h"
#include "protocols/matis/trip_curve.h"
#include "protocols/modbus/framing.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class MatisTest : public QObject
{
    Q_OBJECT

    static void bothMaps()
    {
        QTest::addColumn<QString>("map");
        QTest::newRow("2018") << "2018";
        QTest::newRow("legacy") << "legacy";
    }

    static QMap<QString, QString> currentMap()
    {
        QFETCH(QString, map);
        return {{"map", map}};
    }

    static matis::TripCurve curveOf(const Simulator &simulator)
    {
        Values values;
        const QStringList keys = matis::tripKeys();
        for (const QString &key : keys)
            values[key] = simulator.setting(key);
        return matis::TripCurve::from(values).value();
    }

    static bool isStep(const QByteArray &request) { return request.startsWith(hex("01 06 04 1F")); }

private slots:

    void theMapIsFoundByReading()
    {
        Connection legacy = factoryConnection("matis", {{"map", "legacy"}});
        legacy.line = {9600, Parity::Even};
        Rig rig(legacy);
        legacy.options.clear();
        rig.instrument->station().setConnection(legacy);
        QCOMPARE(rig.identify().value().model, "MT M5EL 250 A (legacy map)");
    }

    void aLegacyUnitWithoutParityIsFound()
    {
        Connection connection = factoryConnection("matis", {{"map", "legacy"}});
        connection.line.parity = Parity::None;
        Rig rig(connection);
        rig.instrument->station().setConnection(factoryConnection("matis", {{"map", "legacy"}}));
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.instrument->connection().line.parity, Parity::None);
    }

    void registersDecodeAsTheNotesCorrectThem()
    {
        modbus::Words old(0x24, 0);
        old[0x19 - 5] = 0x3F80; // C is 1.0, and comes first
        old[0x1D - 5] = 0x4040; // A is 3.0
        old[0x1F - 5] = 0x4355;
        old[0x20 - 5] = 0x6680;
        old[0x25 - 5] = 0x7FC0;
        const Reading legacy = matis::decodeLive(matis::Map::Legacy, {5, old}, 100);
        QCOMPARE(legacy.value("current_a"), 3);
        QCOMPARE(legacy.value("current_c"), 1);
        QCOMPARE(legacy.value("voltage_a"), 213.4004);
        QCOMPARE(legacy.value("leakage"), std::nullopt);
        const Reading modern = matis::decodeLive(
            matis::Map::Modern, {0x03E5, {100, 200, 300, 2301, 2302, 2303, 17, 1, 0, 0, 20, 0, 30, 2, 250, 200}}, 200);
        QCOMPARE(modern.value("current_a"), 6553.6);
        QCOMPARE(modern.value("voltage_c"), 230.3);
        QCOMPARE(modern.find("state")->text(), "Open");
        const modbus::Words holding{1, 0x9600, 0, 0, 0, 0, 0, 0, 0, 275, 160, 0x0302, 3, 8, 1, 0, 8, 1};
        const Values values = matis::decodeSettings({matis::Map::Legacy, 400}, 0, holding);
        QCOMPARE(values, (Values{{"address", 1},
                                 {"baud", 38400},
                                 {"overvoltage", 275},
                                 {"undervoltage", 160},
                                 {"leakage_type", "auto_3"},
                                 {"leakage_level", 400},
                                 {"ir1", 315},
                                 {"ir1_delay", "off"},
                                 {"ir2", 787.5},
                                 {"ir2_delay", 0.1},
                                 {"ir3", 4410},
                                 {"power_on_close", "on"}}));
        const Values untabled = matis::decodeSettings({matis::Map::Legacy, 630}, 0, holding);
        QCOMPARE(untabled.value("ir1"), Value("step_3"));
        QCOMPARE(untabled.value("ir2"), Value("x2.5"));
    }

    // Worked by hand: 12 s × (6 × 200 A / I)².
    void curvePoints()
    {
        using Band = matis::TripCurve::Band;
        matis::TripCurve curve{200, 12, 1000, 0.3, 2000};
        QCOMPARE(curve.tripTime(400), 108);
        QCOMPARE(curve.tripTime(600), 48);
        QCOMPARE(*curve.tripTime(600, Band::Earliest), 38.4);
        QCOMPARE(*curve.tripTime(600, Band::Latest), 57.6);
        QCOMPARE(curve.tripTime(210, Band::Earliest), std::nullopt);
        QVERIFY(curve.tripTime(260, Band::Latest));
        QCOMPARE(curve.tripTime(901, Band::Earliest), 0.3);
        QCOMPARE(curve.tripTime(1500), 0.3);
        QCOMPARE(curve.tripTime(2299, Band::Latest), 0.3);
        QCOMPARE(curve.tripTime(2000), 0.02);
        curve.multiple = 2;
        QCOMPARE(curve.tripTime(400), 12);
        const matis::TripCurve off{200, {}, 1000, {}, 2000};
        QCOMPARE(off.tripTime(1999), std::nullopt);
        QCOMPARE(off.outline(Band::Nominal, 6000, 1e4).constFirst(), QPointF(2000, 1e4));
        QCOMPARE(
            matis::protectionWarnings({{"ir1_delay", "off"}, {"ir2", 2000}, {"ir3", 2000}, {"leakage_type", "off"}})
                .size(),
            3);
    }

    void theReviewShowsWhatFollowsIr1()
    {
        Rig rig("matis", {{"map", "legacy"}});
        VERIFY_OK(rig.identify());
        Plan plan = rig.await(rig.instrument->prepare({{"ir1", 200}})).value();
        QVERIFY(plan.find("ir2")->implied);
        QCOMPARE(plan.find("ir3")->to, Value(2000));
        VERIFY_OK(rig.set({{"ir1", 200}, {"ir2", 800}})); // the same amperes, but another multiple
        QCOMPARE(rig.simulator().setting("ir2"), Value(800));
        VERIFY_FAILS(rig.set({{"ir1", 250}, {"ir2", 800}}), InvalidValue, "500, 625, 750");
        VERIFY_OK(rig.set({{"leakage_type", "auto_3"}}));
        QCOMPARE(rig.simulator().setting("leakage_level"), Value(300));
    }

    void leakageTypeAndLevelGoInOneWrite()
    {
        Rig rig("matis", {{"map", "legacy"}});
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"leakage_type", "off"}, {"leakage_level", 50}}));
        rig.control("leakage", 120);
        QStringList journal;
        rig.instrument->setJournal([&journal](const JournalEntry &entry) {
            if (entry.status == ChangeStatus::Verified)
                journal << entry.key;
            return Task<Done>(Done{});
        });
        VERIFY_OK(rig.set({{"leakage_type", "fixed"}, {"leakage_level", 500}}));
        QCOMPARE(rig.tap->count(hex("01 10 00 0B")), 2);
        QCOMPARE(rig.tap->count(hex("01 10 00 0B 00 01 02 00 05")), 1);
        QCOMPARE(journal, QStringList({"leakage_type", "leakage_level"}));
        QCOMPARE(rig.read()->find("state")->text(), "Closed");
    }

    void anUnsetRegisterIsNoNumber()
    {
        const Values values =
            matis::decodeSettings({matis::Map::Modern, 250}, 0x03F4, {160, 12, 800, 3, 0xFFFF, 0xFFFF});
        QVERIFY(!values.value("ir3").number() && !values.value("overvoltage").number());
        QVERIFY(!matis::TripCurve::from(values));
    }

    void ir1ChangedAtTheBreakerIsFollowed_data() { bothMaps(); }

    void ir1ChangedAtTheBreakerIsFollowed()
    {
        Rig rig("matis", currentMap());
        rig.instrument->keepSettingsFresh();
        rig.instrument->monitor().start(1s);
        rig.clock.run(5500ms);
        rig.simulator().receive(
            modbus::withCrc(hex(currentMap().value("map") == "legacy" ? "01 06 00 0C 00 05" : "01 06 03 F4 00 C8")));
        rig.clock.run(15s);
        QCOMPARE(rig.instrument->settings().values().value("ir1"), Value(200));
    }

    void closingOntoAFaultIsNoSuccess()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.perform("open"));
        rig.control("voltage", 300);
        VERIFY_FAILS(rig.perform("close"), Mismatch, "did not stay closed");
        rig.control("voltage", 230);
        rig.control("load", 3000);
        QVERIFY(!rig.perform("close"));
        QVERIFY(!rig.perform("open").value().verified); // it is locked out
    }

    void theLastFaultIsNotGuessedFromTheCursorOrTheClock()
    {
        Rig rig("matis");
        rig.control("log_cursor", 0);
        rig.instrument->monitor().start(1s);
        rig.clock.run(3s);
        const auto question = [&rig] { return rig.consequence("close"); };
        QVERIFY(question().contains("may hold a later one"));
        VERIFY_OK(rig.download("faults"));
        QVERIFY(question().contains("Last fault: Overload") && !question().contains("later one"));
        QVERIFY(rig.events().isEmpty());
        rig.simulator().receive(modbus::withCrc(hex("01 06 04 01 00 14"))); // back to the year 2020
        rig.clock.run(2s);
        rig.control("leakage", 400);
        rig.clock.run(5s);
        QCOMPARE(rig.events(), QStringList{"trip"});
        QVERIFY(question().contains("Last fault: Residual current"));
    }

    void noStepBetweenIsMoreSensitiveThanBothCurves_data() { bothMaps(); }

    void noStepBetweenIsMoreSensitiveThanBothCurves()
    {
        Rig rig("matis", currentMap());
        rig.control("load", 0);
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        QList<matis::TripCurve> states;
        connect(&rig.simulator(), &Simulator::transmitted, this, [&] { states << curveOf(rig.simulator()); });
        QRandomGenerator random(11);
        const QStringList keys = matis::tripKeys();
        for (int round = 0; round < 40; ++round) {
            Values wanted;
            for (const QString &key : keys) {
                const Settings table = rig.instrument->settings().tableWith(wanted);
                const QList<Choice> choices = findByKey(table, key)->choices;
                if (key == "ir1" || random.bounded(4) > 0)
                    wanted[key] = choices.at(random.bounded(int(choices.size()))).value;
            }
            states = {curveOf(rig.simulator())};
            VERIFY_OK(rig.set(wanted));
            for (auto entry = wanted.cbegin(); entry != wanted.cend(); ++entry)
                QCOMPARE(rig.simulator().setting(entry.key()), entry.value());
            for (int amperes = 90; amperes < 5000; amperes += amperes / 30) {
                const auto time = [amperes](const matis::TripCurve &curve) {
                    return curve.tripTime(amperes).value_or(1e9);
                };
                for (const matis::TripCurve &state : std::as_const(states))
                    QVERIFY(time(state) >= std::min(time(states.first()), time(states.last())));
            }
        }
    }

    void operatingIsSentOnceEvenIfTheReplyIsLost_data() { bothMaps(); }

    void operatingIsSentOnceEvenIfTheReplyIsLost()
    {
        Rig rig("matis", currentMap());
        const bool legacy = currentMap().value("map") == "legacy";
        VERIFY_OK(rig.identify());
        rig.setFaults("echo");
        rig.tap->alter = [](const QByteArray &request, const QByteArray &reply) {
            return request.at(1) >= 5 ? QByteArray() : reply;
        };
        QCOMPARE(rig.perform("open")->details.value("state"), Value("open"));
        QVERIFY(rig.consequence("close").contains("Last fault: Remote trip"));
        QVERIFY(rig.perform("close")->verified);
        QCOMPARE(rig.tap->count(legacy ? hex("01 05 00 01 FF 00 DD FA") : hex("01 06 03 F3 00 DE")), 1);
        QCOMPARE(rig.tap->count(legacy ? hex("01 05 00 02 FF 00") : hex("01 06 03 F3 00 6F")), 1);
        VERIFY_FAILS(rig.perform("reset"), OutcomeUnknown, "Closed");
        rig.control("jammed", "on");
        VERIFY_FAILS(rig.perform("open"), Mismatch, "Failed to open");
        QCOMPARE(rig.effects("open"), 2);
    }

    void openingIsNotVerifiedWhileCurrentFlows()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->alter = [](const QByteArray &request, QByteArray reply) {
            return request.mid(1, 3) == hex("03 03 E5") ? modbus::withCrc(reply.replace(19, 2, hex("05 DC")).chopped(2))
                                                        : reply;
        };
        VERIFY_FAILS(rig.perform("open"), OutcomeUnknown, "150.0 A");
        QCOMPARE(rig.read()->conditions.value(0).key, "current_while_open");
    }

    void openingDropsAClosingThatIsUnderWay()
    {
        for (Duration head = 0ms; head < 200ms; head += 7ms) {
            Rig rig("matis");
            VERIFY_OK(rig.identify());
            VERIFY_OK(rig.perform("open"));
            performAgreed(*rig.instrument, "close").detach();
            rig.clock.run(head);
            VERIFY_OK(rig.perform("open"));
            rig.clock.run(20s);
            QCOMPARE(rig.read()->find("state")->text(), "Open");
        }
    }

    void anOverloadTripsOnTimeAndIsAnnouncedOnce_data() { bothMaps(); }

    void anOverloadTripsOnTimeAndIsAnnouncedOnce()
    {
        Rig rig("matis", currentMap());
        rig.instrument->monitor().start(1s);
        rig.clock.run(3s);
        rig.control("load", 480); // 3 × Ir1: 12 s × 4
        rig.clock.run(46s);
        QCOMPARE(rig.instrument->monitor().latest().value("load"), 300);
        QVERIFY(rig.events().isEmpty());
        rig.clock.run(30s);
        QCOMPARE(rig.events(), QStringList{"trip"});
        QCOMPARE(rig.download("faults")->column("cause")->texts.last(), "Overload");
        rig.control("load", 50);
        rig.control("leakage", 350);
        rig.perform("close");
        rig.clock.run(15s);
        QVERIFY(rig.instrument->events().cellText(1, 1).contains("Residual current"));
    }

    void theFaultLogIsCompleteWhateverTheCursorDoes()
    {
        quint32 seed = 0;
        for (const char *ends : {"stop", "wrap", "blank"}) {
            for (int start = 0; start < 12; ++start) {
                Rig rig("matis");
                VERIFY_OK(rig.identify());
                rig.control("log_ends", ends);
                rig.control("log_cursor", start % 4);
                if (start >= 4)
                    rig.setFaults(QString("lost=0.12,unheard=0.12,echo,seed=%1").arg(++seed));
                const Table table = rig.download("faults").value();
                QVERIFY(!table.incomplete);
                QCOMPARE(table.column("type")->numbers, QList<double>({9, 2, 6, 5}));
                rig.setFaults("");
                QVERIFY(rig.consequence("close").contains("Overload, phase A"));
            }
        }
    }

    void aBriefRefusalInventsNoFault()
    {
        for (int refusals = 1; refusals < 8; ++refusals) {
            Rig rig("matis");
            VERIFY_OK(rig.identify());
            rig.tap->alter = [refusals, reads = 0](const QByteArray &request, const QByteArray &reply) mutable {
                const bool refuses = request.at(1) == 3 && ++reads > 2 && reads <= 2 + refusals;
                return refuses ? modbus::withCrc(QByteArray::fromHex("018302")) : reply;
            };
            QCOMPARE(rig.download("faults")->column("type")->numbers, QList<double>({9, 2, 6, 5}));
        }
    }

    void aCursorThatStopsFollowingIsNotTheEndOfTheLog()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig, steps = 0](const QByteArray &request) mutable {
            if (!isStep(request) || ++steps == 1)
                return true;
            rig.tap->say(modbus::withCrc(QByteArray::fromHex("018603")));
            return false;
        };
        QVERIFY(rig.download("faults")->note.contains("may hold more"));
    }

    void floatsInAnotherOrderAreNoReadings()
    {
        for (const QList<int> &order : {QList{2, 3, 0, 1}, QList{1, 0, 3, 2}, QList{3, 2, 1, 0}}) {
            Rig rig("matis", {{"map", "legacy"}});
            VERIFY_OK(rig.identify());
            rig.tap->alter = [&order](const QByteArray &request, const QByteArray &reply) {
                QByteArray body = reply.chopped(2);
                const qsizetype first = request.at(1) == 4 ? 3 + 2 * (0x19 - request.at(3)) : body.size();
                for (qsizetype at = first; at < body.size(); ++at)
                    body[at] = reply.at(at - (at - first) % 4 + order.at((at - first) % 4));
                return modbus::withCrc(body);
            };
            const Reading reading = rig.read().value();
            for (const char *channel : {"current_a", "current_b", "current_c", "voltage_a", "leakage", "load"})
                QCOMPARE(reading.find(channel)->flags, QStringList{"invalid"});
        }
    }

    void aSmallCurrentWithItsWordsSwappedIsNoReading()
    {
        modbus::Block block{matis::modern::live, modbus::Words(16, 0)};
        block.words[0x03EC - block.first] = 12;
        block.words[0x03EF - block.first] = 12;
        const Reading reading = matis::decodeLive(matis::Map::Modern, block, 160);
        QCOMPARE(reading.find("current_a")->flags, QStringList{"invalid"});
        QCOMPARE(reading.value("current_b"), 1.2);
    }

    void aLeakageLevelMustLeaveTheTypeAlone()
    {
        Rig rig("matis", {{"map", "legacy"}});
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig](const QByteArray &request) {
            if (request.at(1) != 16)
                return true;
            rig.simulator().receive(modbus::withCrc(request.chopped(2).replace(7, 1, "\x05")));
            return false;
        };
        VERIFY_FAILS(rig.set({{"leakage_level", 100}}), Mismatch, "reads Off instead of");
    }

    void aSettingThatCannotBeReadAfterwardsIsNotUnchanged()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->alter = [isWritten = false](const QByteArray &request, const QByteArray &reply) mutable {
            isWritten = isWritten || request.at(1) == 6;
            const int first = request.mid(2, 2).toHex().toInt(nullptr, 16);
            const bool asksForIr2 = request.at(1) == 3 && first <= 0x03F6 && first + request.at(5) > 0x03F6;
            return isWritten && asksForIr2 ? modbus::withCrc(QByteArray::fromHex("018302")) : reply;
        };
        VERIFY_FAILS(rig.set({{"ir1", 200}, {"ir2", 800}}), OutcomeUnknown, "could not be read: Ir2");
    }

    void aTripDuringTheWalkSkipsNothing()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig, steps = 0](const QByteArray &request) mutable {
            if (isStep(request) && ++steps == 2)
                rig.control("load", 3000);
            return true;
        };
        QCOMPARE(rig.download("faults")->column("type")->numbers, QList<double>({9, 2, 6, 5, 21}));
    }

    void readOnlyGivesTheShownFaultAndSaysWhy()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        rig.instrument->setReadOnly(true);
        const Table table = rig.download("faults").value();
        QCOMPARE(table.rowCount(), 1);
        QVERIFY(table.incomplete->message.contains("read-only"));
    }

    void aCursorThatDoesNotMoveIsNoCompleteLog()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        QVERIFY(rig.download("faults")->note.isEmpty());
        rig.tap->isHeard = [](const QByteArray &request) { return request.at(1) != 6; };
        QVERIFY(rig.download("faults")->note.contains("may hold more faults"));
    }

    void aFaultOfTypeZeroIsStillAFault()
    {
        QCOMPARE(matis::decodeLegacyFault({0, 26, 1, 2, 3, 4, 5, 0, 0, 4}).summary(),
                 "Cause not recorded, 2026-01-02 03:04:05");
    }

    void theClockIsSet_data() { bothMaps(); }

    void theClockIsSet()
    {
        Rig rig("matis", currentMap());
        VERIFY_OK(rig.identify());
        rig.clock.run(58s);
        QVERIFY(std::abs(rig.perform("sync_clock").value().details.value("drift").toInt()) <= 1);
    }

    void anAddressInUseIsRefused()
    {
        Rig rig("matis");
        rig.line->add(std::make_unique<Tap>(rig.clock, factoryConnection("matis", {}, 7)));
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(rig.set({{"address", 7}}), InvalidValue, "in use");
        QCOMPARE(rig.effects("write"), 0);
        VERIFY_OK(rig.set({{"address", 8}, {"baud", 19200}, {"parity", "none"}, {"overvoltage", 300}}));
        QCOMPARE(rig.instrument->connection().summary(), "sim://test, 19200 8N1, address 8");
    }
};

FB_TEST(MatisTest)

} // namespace fb::test

#include "matis_test.moc"
