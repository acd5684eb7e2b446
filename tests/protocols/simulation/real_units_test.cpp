#include "protocols/diagnosis/line_doctor.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/modbus/modbus_codec.h"
#include "protocols/procedures/first_contact.h"
#include "protocols/sierra/sierra_codec.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/soak.h"
#include "tests/support/testing.h"

namespace fb::test {

/// What each named quirk must come out as.
class RealUnitsTest : public QObject
{
    Q_OBJECT

    static Notice diagnosisOf(Rig &rig)
    {
        return diagnose(rig.await(runLineTest(*rig.instrument, makeProgress())).value());
    }

private slots:

    void aMissingSettingIsNamedOnceAndNotAskedForAgain()
    {
        Rig rig("ebam");
        rig.addQuirks("silent:CLKSYNC");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        const qsizetype asked = rig.tap->count("CLKSYNC");
        QVERIFY(rig.await(rig.instrument->readSettings())->value("clock_sync").isNull());
        QCOMPARE(rig.tap->count("CLKSYNC"), asked);
        QCOMPARE(rig.events(), QStringList{"setting_refused"});
        VERIFY_FAILS(rig.set({{"clock_sync", "cloud"}}), Offline, "Nothing was sent");
    }

    void aLineThatFailsIsNotTakenForMissingSettings()
    {
        Rig rig("thornton");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig](const QByteArray &) { return rig.tap->requests.size() < 20; };
        VERIFY_FAILS(rig.await(rig.instrument->readSettings()), Timeout, "wiring");
        QVERIFY(rig.instrument->settings().gaps().isEmpty());
    }

    void withoutItsCrcTheMonitorsUnitIsStillFollowed()
    {
        Rig rig("ebam");
        rig.addQuirks("silent:DSCRC");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.read());
        rig.simulator().receive(ebam::encodeCommand("CU 1"));
        rig.clock.run(1s);
        QCOMPARE(rig.read()->find("conc_hr")->channel.unit, "mg/m³");
    }

    void aBlockIsSplitOnceAndThenReadWithoutTimeouts()
    {
        Rig rig("matis");
        rig.addQuirks("no_power,limit_32");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.read());
        VERIFY_OK(rig.set({{"ir1", 200}}));
        const qint64 timeouts = rig.instrument->station().counters().timeouts();
        const Reading reading = rig.read().value();
        QVERIFY(reading.find("power_a")->isLacking());
        QCOMPARE(reading.value("current_a"), 86);
        QCOMPARE(rig.instrument->station().counters().timeouts(), timeouts);
    }

    void aMeterReadsZeroesAndSpansButOffersNoSetpoint()
    {
        Rig rig("sierra");
        rig.addQuirks("meter");
        rig.instrument->keepSettingsFresh();
        rig.instrument->monitor().start(1s);
        rig.clock.run(30s);
        QCOMPARE(rig.instrument->monitor().latest().value("flow"), 3);
        QVERIFY(rig.instrument->driver().whyNotOffered("setpoint") && !rig.instrument->driver().leftOn());
        VERIFY_FAILS(endOf(rig.run("step")), Rejected, "no valve");
        VERIFY_OK(endOf(rig.run("span", {{"reference", 3.3}})));
        rig.control("gas_supply", "off");
        rig.clock.run(10s);
        QVERIFY(rig.perform("zero").value().verified);
    }

    void withoutItsFullScaleAControllerTakesNoFlowButStops()
    {
        Rig rig("sierra");
        rig.addQuirks("silent:Fscl,analog_control");
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(rig.set({{"setpoint", 900}}), InvalidValue, "full scale");
        VERIFY_FAILS(rig.perform("stop_flow"), OutcomeUnknown, "3.000");
    }

    void theThorntonManualsDataLinesAreTakenAsPrinted()
    {
        Rig strict("thornton");
        strict.tap->script["D01\r"] = "D 513.67 Ko-cm 30.637 DegC 1.0178 Mo-cm 14.511 DegC 01C7\r";
        VERIFY_OK(strict.identify());
        QCOMPARE(strict.read().value().value("b_primary"), 1.0178);
        Rig unchecked("thornton", {{"checksum", "ignore"}});
        unchecked.tap->script["D01\r"] = "D 8.182 Ko-cm > 25.00 DegC S **** Mo-cm ****. DegC 015F\r";
        VERIFY_OK(unchecked.identify());
        const Reading reading = unchecked.read().value();
        QCOMPARE(reading.value("a_primary"), 0.008182);
        QCOMPARE(reading.find("a_secondary")->flags, QStringList({"high", "unchecked"}));
        QCOMPARE(reading.find("b_primary")->flags, QStringList({"S", "no_value", "unchecked"}));
    }

    void aSilentModeOfOneChannelLeavesTheOthersUspLimit()
    {
        Rig rig("thornton");
        rig.addQuirks("silent:G3F");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.read().value().value("b_usp_limit").value_or(0), 1.1);
    }

    void aChannelWithoutACellLeavesTheOthersUspVerdict()
    {
        Rig rig("thornton", {{"checksum", "ignore"}});
        rig.tap->script["D01\r"] = "D 1.5000 uS/cm 25.00 DegC **** uS/cm **** DegC 0100\r";
        rig.tap->script["G3F\r"] = "G3F=0F\r";
        VERIFY_OK(rig.identify());
        const Outcome outcome = rig.perform("usp_check").value();
        QCOMPARE(outcome.verdict, "Go to stage 2");
        QVERIFY(outcome.text.contains("Channel A: 1.5") && outcome.text.contains("Channel B has no conductivity"));
    }

    void aSetpointThatIsKeptInConverterStepsIsVerified()
    {
        Rig rig("sierra");
        rig.tap->script[sierra::encode("?Setr", {})] = sierra::encode("Setr1.999", {});
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 2}}));
        VERIFY_FAILS(rig.set({{"setpoint", 2.01}}), Mismatch, "1.999");
    }

    void spacesAroundAReplyDoNoHarm()
    {
        for (const auto &[type, channel] : {std::pair{"sierra", "flow"}, {"thornton", "a_primary"}}) {
            Rig rig(type);
            rig.tap->alter = [](const QByteArray &, QByteArray reply) { return ' ' + reply.replace("\r", " \r"); };
            VERIFY_OK(rig.identify());
            QVERIFY(rig.read().value().value(channel));
        }
    }

    void aStopThatTakesEffectLateIsVerified()
    {
        Rig rig("sierra");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"setpoint", 2}}));
        rig.clock.run(5s);
        rig.tap->isHeard = [&rig](const QByteArray &request) {
            if (request.startsWith("!Setr")) {
                rig.tap->say(sierra::encode("Setr0.000", {}));
                rig.clock.after(1500ms).finally(rig.tap, [&rig, request] { rig.tap->inner->receive(request); });
            }
            return !request.startsWith("!Setr");
        };
        QVERIFY(rig.perform("stop_flow").value().verified);
    }

    void aCoarseReadingWithoutAFullScaleIsNoStoppedFlow()
    {
        Rig rig("sierra");
        rig.addQuirks("silent:Fscl");
        rig.tap->script[sierra::encode("?Flow", {})] = sierra::encode("Flow2", {});
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(rig.perform("stop_flow"), OutcomeUnknown, "still reads");
        VERIFY_FAILS(rig.perform("zero"), Rejected, "full scale");
    }

    void aZeroThatMovesNothingIsNotVerified()
    {
        Rig rig("sierra");
        rig.tap->script[sierra::encode("?Flow", {})] = sierra::encode("Flow0.010", {});
        VERIFY_OK(rig.identify());
        VERIFY_FAILS(rig.perform("zero"), Mismatch, "0.010");
    }

    void aBaudRateThatWasStoredButNotActivatedSaysSo()
    {
        Rig rig("thornton");
        rig.tap->script["R*M\r"] = "ERROR #01\r";
        VERIFY_OK(rig.identify());
        const Plan plan = rig.apply(rig.await(rig.instrument->prepare({{"baud_rate", 9600}})).value()).value();
        QVERIFY(plan.changes.first().detail.startsWith("Stored, but"));
        QCOMPARE(rig.instrument->connection().line.baud, 19200);
    }

    void aStrayByteSpoilsNoRawReply()
    {
        for (const char *quirk : {"stray_00", "stray_ff"}) {
            Rig rig("matis");
            rig.addQuirks(quirk);
            QCOMPARE(rig.sendRaw(modbus::withCrc(hex("01 03 03 F4 00 01"))).value(),
                     Reply{modbus::withCrc(hex("01 03 02 00 A0"))});
            QVERIFY(std::ranges::none_of(rig.instrument->link().trace().frames(), &Frame::isError));
        }
    }

    void anotherChecksumIsNamedAndCanBeIgnoredVisibly()
    {
        Rig strict("ebam");
        strict.addQuirks("other_checksum");
        VERIFY_FAILS(strict.identify(), BadChecksum, "“ignore”");
        Rig lenient("ebam", {{"checksum", "ignore"}});
        lenient.addQuirks("other_checksum");
        VERIFY_OK(lenient.identify());
        QCOMPARE(lenient.get("k_factor"), Value(1.063));
        QCOMPARE(keysOf(lenient.read().value().conditions), QStringList{"checksum_ignored"});
        QVERIFY(lenient.download("data").value().note.contains("ignored"));
    }

    void legacySettingsAreWrittenWithFunction16()
    {
        Rig rig("matis", {{"map", "legacy"}});
        rig.addQuirks("no_function_06");
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.set({{"overvoltage", 280}, {"leakage_level", 100}}));
        QCOMPARE(rig.tap->count(hex("01 10 00 09 00 01 02 01 18")), 1);
    }

    void theMonitorSimulatorTakesWhatRealClientsSend()
    {
        Rig rig("ebam");
        QCOMPARE(rig.sendRaw("\x1bOP*159\r").value().join().left(3), "OP ");
        QVERIFY(rig.sendRaw("\r\n\r\n\r\n").value().join().contains('*'));
        QVERIFY(ebam::decodeTime(rig.sendRaw("4\r").value().join().split('\n').at(7).left(19)));
    }

    void aSlowReportIsWaitedFor()
    {
        Rig rig("ebam");
        rig.addQuirks("slow_reports");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.download("data").value().rowCount(), 96);
        QVERIFY(rig.download("alarms").value().rowCount() > 0);
    }

    void aLockedMonitorsSilenceIsNoEmptyLog()
    {
        Rig rig("ebam");
        rig.addQuirks("locked_reports");
        VERIFY_OK(rig.identify());
        for (const char *log : {"data", "alarms"})
            VERIFY_FAILS(rig.download(log), Locked, "is not known");
        VERIFY_OK(rig.perform("unlock", {{"password", "1234"}}));
        QCOMPARE(rig.download("data").value().rowCount(), 96);
    }

    void aStateThatTheManualDoesNotGiveIsNoVerdict()
    {
        Rig rig("ebam");
        rig.addQuirks("ignores_op");
        VERIFY_OK(rig.identify());
        for (const char *action : {"start", "stop"})
            VERIFY_FAILS(rig.perform(action), OutcomeUnknown, "SIMULATED FAULT");
    }

    void aBreakerThatIsSlowOrBehindAGatewayIsJudgedByItsState()
    {
        for (const char *quirk : {"slow_closing", "exception_05", "gateway", "late_effect"}) {
            Rig rig("matis");
            rig.addQuirks(quirk);
            VERIFY_OK(rig.identify());
            VERIFY_OK(rig.set({{"overvoltage", 280}}));
            QVERIFY2(rig.perform("open").value().verified && rig.perform("close").value().verified, quirk);
            QCOMPARE(rig.effects("close"), 1);
        }
    }

    void aBusyUnitIsAskedAgain()
    {
        Rig breaker("matis");
        breaker.addQuirks("busy");
        VERIFY_OK(breaker.identify());
        VERIFY_OK(breaker.set({{"ir1", 200}, {"overvoltage", 280}, {"undervoltage", 170}, {"phase_loss", 60}}));
        QCOMPARE(breaker.effects("write"), 4);
        Rig meter("thornton");
        meter.addQuirks("busy");
        VERIFY_OK(meter.identify());
        VERIFY_OK(meter.set({{"r1_delay", 1}, {"r2_delay", 2}, {"r3_delay", 3}, {"r4_delay", 4}}));
    }

    void aBusyBreakerIsNotSentItsCommandAgain()
    {
        Rig rig("matis");
        VERIFY_OK(rig.identify());
        const QByteArray open = hex("01 06 03 F3 00 6F 39 91");
        rig.tap->script[open] = rtu::encodeException(1, 6, 6);
        VERIFY_FAILS(rig.perform("open"), Busy, "not carried");
        QCOMPARE(rig.tap->count(open), 1);
    }

    void anotherMastersReplyIsNeverTakenForOurs()
    {
        Rig rig("matis");
        rig.addQuirks("second_master");
        VERIFY_OK(rig.identify());
        for (int round = 0; round < 20; ++round)
            QCOMPARE(rig.read().value().value("current_a"), 86);
        QCOMPARE(diagnosisOf(rig).key, "other_master");
    }

    void theDoctorNamesAGatewayAndAnEcho()
    {
        Rig behind("matis");
        behind.addQuirks("dead_gateway");
        QCOMPARE(diagnosisOf(behind).key, "gateway_only");
        Rig echoing("sierra");
        echoing.setFaults("echo");
        QVERIFY(diagnosisOf(echoing).text.contains("echoes"));
    }

    void whatAUnitLacksIsNoFaultOfItsLine()
    {
        for (const auto &[type, quirk] :
             {std::pair{"sierra", "meter"}, {"matis", "no_power"}, {"ebam", "silent:DSCRC"}}) {
            Rig rig(type);
            rig.addQuirks(quirk);
            QCOMPARE(diagnosisOf(rig).key, "healthy");
        }
    }

    void faultsWithoutADateKeepTheirPlace()
    {
        for (const int cursor : {0, 2, 3}) {
            Rig rig("matis");
            rig.addQuirks("undated_faults");
            rig.control("log_cursor", cursor);
            VERIFY_OK(rig.identify());
            QCOMPARE(rig.download("faults", {.hours = 2000}).value().column("type")->numbers,
                     QList<double>({9, 2, 6, 5}));
        }
    }

    void theLastRecordOverModbusCountsOnlyWithinTheHoursAskedFor()
    {
        Rig rig("ebam-modbus");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.download("data", {.hours = 2}).value().rowCount(), 1);
        rig.tap->alter = [](const QByteArray &request, const QByteArray &reply) {
            return modbus::wordAt(request, 2) == 2000
                       ? modbus::withCrc(QByteArray(reply).replace(3, 4, hex("60 60 60 60")).chopped(2))
                       : reply; // in 2021
        };
        QCOMPARE(rig.download("data", {.hours = 2}).value().rowCount(), 0);
        QCOMPARE(rig.download("data").value().rowCount(), 1);
    }

    void firstContactOnlyReads()
    {
        const QList<SoakCase> cases = soakCases();
        for (const SoakCase &which : cases) {
            Rig rig(which.type, which.options, which.address);
            VERIFY_OK(rig.identify());
            const ProcedureResult result = rig.run("first_contact");
            VERIFY_OK(endOf(result));
            QVERIFY(rig.simulator().effects().isEmpty());
            QVERIFY2(result.summary.contains("Lacking: 0"), qPrintable(findingsAsText(result).mid(0, 3).join('\n')));
        }
    }

    void firstContactNamesAMissingSerialNumber()
    {
        for (const auto &[type, command] : {std::pair{"sierra", "Srnm"}, {"ebam", "SS"}}) {
            Rig rig(type);
            rig.addQuirks(QString("silent:") + command);
            VERIFY_OK(rig.identify());
            const QString first = findingsAsText(rig.run("first_contact")).at(1);
            QVERIFY2(first.startsWith("lacking request:") && first.contains(command), qPrintable(first));
        }
    }

    void firstContactListsWhatIsLackingOrDifferentFirst()
    {
        Rig rig("thornton");
        rig.addQuirks("silent:G55,other_banner");
        VERIFY_OK(rig.identify());
        const QStringList lines = findingsAsText(rig.run("first_contact"));
        QVERIFY2(lines.at(1).startsWith("lacking setting:aout2_error_state"), qPrintable(lines.at(1)));
        QVERIFY2(lines.at(2).startsWith("differs request:AT: METTLER"), qPrintable(lines.at(2)));
    }
};

FB_TEST(RealUnitsTest)

} // namespace fb::test

#include "real_units_test.moc"
