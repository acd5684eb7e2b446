#include "protocols/core/text.h"
#include "protocols/ebam/7500/ebam_dialect.h"
#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/ebam_settings.h"
#include "protocols/link/checksums.h"
#include "protocols/link/payload.h"
#include "protocols/matis/matis_dialect.h"
#include "protocols/modbus/modbus_codec.h"
#include "protocols/sierra/sierra_codec.h"
#include "protocols/thornton/thornton_codec.h"
#include "protocols/thornton/thornton_dialect.h"
#include "protocols/thornton/thornton_settings.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

#include <rapidcheck.h>

namespace fb::test {

/// The codecs against the manuals' own bytes.
class CodecTest : public QObject
{
    Q_OBJECT
private slots:

    void numbersTakeEitherDecimalMarkAndNoGrouping()
    {
        QCOMPARE(parseNumber("1,05"), 1.05);
        QCOMPARE(parseNumber(" 1.05 "), 1.05);
        QCOMPARE(parseNumber("1,050"), 1.05);
        for (const char *bad : {"", "1.050,5", "1 050", "1,0,5", "nan", "inf", "1e999", "0x10", "5 A"})
            QVERIFY2(!parseNumber(bad), bad);
        QCOMPARE(formatNumber(-0.0004, 3), "0.000");
        QCOMPARE(formatNumber(0.1 * 3), "0.3");
    }

    void hexInAnyUsualSpelling()
    {
        for (const char *text : {"01 03", "0x01,0x03", "0103", "01h 03h", "1 3", R"(\x01\x03)", "01-03"})
            QCOMPARE(parseHex(text).value_or(""), hex("0103"));
        VERIFY_FAILS(parseHex("010"), InvalidValue, "010");
        QCOMPARE(*parseEscaped(R"(\eA\x00\\\r\n)"), QByteArray("\x1b"
                                                               "A\0\\\r\n",
                                                               6));
        VERIFY_FAILS(parseEscaped(R"(a\q)"), InvalidValue, "escape");
    }

    void modbusFramesOfTheMatisManual()
    {
        using modbus::Function;
        for (const char *frame :
             {"01 03 00 00 00 02 C4 0B", "01 03 04 43 55 66 80 D5 A7", "01 03 00 01 00 05 D4 09",
              "01 03 0A 96 00 00 01 00 01 00 0D 00 16 FF D9", "01 10 00 02 00 03 06 00 0D 00 09 00 0C BA 8C",
              "01 10 00 02 00 03 21 C8", "01 04 00 01 00 05 61 C9", "01 04 0A FF 57 51 56 71 49 87 23 00 00 C2 19",
              "01 05 00 01 FF 00 DD FA"}) {
            QCOMPARE(*matis::dialect().complete(hex(frame).chopped(2), {}), hex(frame));
            QCOMPARE(matis::dialect().split(hex(frame), true), hex(frame).size());
        }
        QCOMPARE(rtu::encode({1, Function::WriteRegisters, 2, 3, {13, 9, 12}}),
                 hex("01 10 00 02 00 03 06 00 0D 00 09 00 0C BA 8C"));
        const auto words = rtu::decodeReply({1, Function::ReadHolding, 0, 2}, hex("01 03 04 43 55 66 80 D5 A7"));
        QCOMPARE(modbus::floatValue(modbus::longAt(words.value(), 0)), 213.4004);
        QVERIFY(!rtu::decodeReply({2, Function::ReadHolding, 0, 2}, hex("01 03 04 43 55 66 80 D5 A7")));
        QVERIFY(!modbus::floatValue(0x7FC00000));
    }

    void modbusReplyEndingInZeroIsNotCutShort()
    {
        QByteArray reply;
        for (quint16 word = 0; !reply.endsWith('\0'); ++word)
            reply = rtu::encodeReply({.count = 2}, {0, word});
        QCOMPARE(matis::dialect().split(reply.chopped(1), false), 0);
        QCOMPARE(matis::dialect().split(reply, false), 9);
    }

    void sierraFrames()
    {
        QCOMPARE(sierra::encode("?Flow", {}), "?Flow29\r\n");
        QCOMPARE(sierra::encode("?Flow", 1), ":01?FlowC8\r\n");
        QCOMPARE(sierra::encode("!Setr10.199", {}), "!Setr10.1990F\r\n");
        for (const char *frame :
             {"Flow0.0007A\r\n", ":01Flow0.00019\r\n", "Setr125.50007\r\n", ":01Flow0.0190F\r\n", "Flow0.0007a\r\n"})
            QCOMPARE(sierra::dialect().check(frame).state, Verdict::Good);
        QCOMPARE(sierra::decode("Setr125.50007\r\n")->value, "125.500");
        QCOMPARE(sierra::dialect().check("Flow0.0017A\r\n").expected, "79");
    }

    void ebamFrames()
    {
        QCOMPARE(ebam::encodeCommand("RV 1"), "\x1bRV 1*00249\r");
        QCOMPARE(ebam::checkLine("ES-405, 83904, R1.2.0.0a*01278\r\n").state, Verdict::Good);
        QCOMPARE(ebam::checkLine("RV 1 E-BAM PLUS, 82102, R1.0.0*01563\r\n").state,
                 Verdict::Bad); // the manual's is wrong
        QCOMPARE(ebam::checkLine("*00000\r\n").state, Verdict::Good);
        const auto record = ebam::decodeRecord(
            "2017-01-17 15:14:39,+000010,+099999,+16.7,00.0,000,+020.7,028, 725,+023.0,020,12.3,0,00000,",
            ebam::standardDescriptors());
        const Reading reading = ebam::ReadingMaker().make(record.value(), ebam::standardDescriptors());
        QCOMPARE(reading.value("conc_rt"), 10);
        QCOMPARE(reading.value("conc_hr"), std::nullopt);
        QCOMPARE(reading.value("bp"), 725);
        QCOMPARE(ebam::decodeDescriptor("DS 3,ConcHR,CONC,ug/m3,0,S,10000,-15", 3)->minimum, -15);
    }

    void ebamChoicesGoByTheirLabel()
    {
        const auto decoded = [](const char *key, const char *text) {
            return rowOf(ebam::parameters(), key).decode(text).value_or(Value());
        };
        QCOMPARE(decoded("conc_offset", "0--15 ug/m3"), Value(-15));
        QCOMPARE(decoded("conc_offset", "1-0 ug/m3"), Value(0)); // the manual's example, against its table
        QCOMPARE(decoded("analog1_range", "2-0-5.0 V"), Value("0-5v"));
        QCOMPARE(decoded("sample_time", "1-5 Min"), Value(5));
        QCOMPARE(decoded("inlet", "3-PM1"), Value("PM1"));
        QCOMPARE(decoded("time_zone", "UTC -01:00"), Value("-01:00"));
        QCOMPARE(ebam::decodeZone("UTC -00:30"), -30);
    }

    void ebamAlarms()
    {
        const Table table =
            ebam::alarmTable({"Time,Alarm,", "2019-06-07 16:49:00,MAINTENANCE,", "2019-06-20 15:00:10,TAPE BREAK,0,",
                              "2016-01-25 17:10:02, POWER OUTAGE, Off, 0.00:03:30, On, 0.01:33:09"})
                .value();
        QCOMPARE(table.columns.at(0).texts, QStringList({"MAINTENANCE", "TAPE BREAK", "POWER OUTAGE"}));
        QCOMPARE(table.cellText(2, 1), "Off for 3 min 30 s, after running for 1 h 33 min");
        QCOMPARE(table.isoTime(1), "2019-06-20T15:00:10");
        QCOMPARE(keysOf(ebam::statusNotices(1 + 128 + 1024)), QStringList({"tape_break", "power_failure", "bit_1024"}));
    }

    void thorntonDataLine()
    {
        const QByteArray line = "D 513.67 Ko-cm  30.637 DegC   1.0178 Mo-cm  14.511 DegC  01C7";
        QCOMPARE(thornton::rulesFitting(line), QList{thornton::Rule::Sum});
        const auto measurements = thornton::decodeData(line).value();
        QCOMPARE(thornton::encodeData(measurements, thornton::Rule::Sum), line);
        QCOMPARE(thornton::steadyQuantity(measurements[0]).value, 0.51367);
        QCOMPARE(thornton::steadyQuantity(measurements[2]).unit, "MΩ·cm");
        QCOMPARE(thornton::steadyQuantity({' ', "1.25", "mS/cm"}).value, 1250);
        QCOMPARE(thornton::steadyQuantity({'S', "****", "Mo-cm"}).value, std::nullopt);
        QCOMPARE(thornton::steadyQuantity({' ', "7", "furlo"}).unit, "furlo");
        QCOMPARE(thornton::decodeError("ERROR #1"), 1);
        QCOMPARE(thornton::failedTests(0x12), QStringList({"timer", "ROM"}));
        QCOMPARE(thornton::decodeDisplay("KSp1 on signal a:02")->cursor, 2);
        QCOMPARE(thornton::uspLimit(24.9), 1.1);
        QCOMPARE(thornton::uspLimit(25), 1.3);
        QCOMPARE(thornton::uspLimit(-0.1), std::nullopt);
    }

    void thorntonNumbers()
    {
        QCOMPARE(*thornton::encodeNumber(0.001125), "1.125000m");
        QCOMPARE(*thornton::encodeNumber(1.125e6), "1.125000M");
        QCOMPARE(*thornton::encodeNumber(-999.99999), "-1000.00");
        QCOMPARE(thornton::decodeNumber("1.000000K"), 1000);
        QCOMPARE(thornton::decodeNumber("25.00000 "), 25);
        VERIFY_FAILS(thornton::encodeNumber(1e13), InvalidValue, "eight characters");
        QVERIFY(holds(
            [] {
                const double value = *rc::gen::resize(100, rc::gen::inRange(-99'999'999, 99'999'999)) *
                                     std::pow(10.0, *rc::gen::resize(100, rc::gen::inRange(-11, 4)));
                const QByteArray text = thornton::encodeNumber(value).value();
                RC_ASSERT(text.size() - int(text.back() > '9') <= 8);
                const double back = thornton::decodeNumber(text).value();
                RC_ASSERT(std::abs(back - value) <= 0.5001 * thornton::lastDigitOf(text));
                RC_ASSERT(thornton::decodeNumber(thornton::encodeNumber(back).value()).value() == back);
            },
            3000));
    }

    void thorntonPackedBytesChangeOneFieldOnly()
    {
        const auto row = [](const char *key) { return rowOf(thornton::parameters(), key); };
        QCOMPARE(*row("sp2_signal").decode("65"), Value("b_primary")); // S0B=65 in the manual
        QCOMPARE(*row("sp2_relay").decode("65"), Value(1));
        QCOMPARE(*row("sp2_type").decode("65"), Value("high"));
        QCOMPARE(*row("a_comp_method").encode("linear", 0x11), "21");
        QCOMPARE(*row("a_mave_n").encode("high", 0x11), "12");
        QCOMPARE(*row("r1_hyster").encode(99, 0), "63");
        QCOMPARE(*row("r1_delay").encode(99, 0), "99");
        // Every field of every packed byte, with every choice, over every earlier content.
        for (const thornton::Parameter &field : thornton::parameters()) {
            for (int packed = 0; field.bits > 0 && packed < 256; ++packed) {
                for (const Choice &choice : field.setting.choices) {
                    const QByteArray text = *field.encode(choice.value, packed);
                    QCOMPARE(*field.decode(text), choice.value);
                    QCOMPARE(field.withField(text.toInt(nullptr, 16), field.field(packed)), packed);
                }
            }
        }
    }

    void framesAreExplainedInTheInstrumentsTerms()
    {
        const QByteArray request = modbus::withCrc(hex("01 03 03 F4 00 01"));
        const Explanation reply = matis::dialect().explain(modbus::withCrc(hex("01 03 02 00 C8")), false, request);
        QCOMPARE(reply.summary, "Read Ir1, long-time current → 200 A");
        QCOMPARE(reply.fields.at(3).offset, 3);
        QCOMPARE(thornton::dialect().explain("S0E=1.125000m\r", true, {}).summary, "Set Setpoint 1 value to 1.125 m");
        QCOMPARE(ebam::dialect().explain(ebam::encodeCommand("SB 6"), true, {}).summary, "Set Baud rate to 19200");
        QCOMPARE(sierra::dialect().explain(":01Flow0.00019\r\n", false, {}).summary, "flow → 0.000");
    }

    void dangerousFramesAreKnown()
    {
        QVERIFY(matis::dialect().hazard(modbus::withCrc(hex("01 06 03 F3 00 DE")))->contains("becomes live"));
        QVERIFY(matis::dialect().hazard(hex("01 03 00 00 00 02 C4 0B 01 05 00 01 FF 00 DD FA")));
        QVERIFY(!matis::dialect().hazard(hex("01 03 00 00 00 02 C4 0B")));
        for (const char *bytes : {"R*\r", "R*", "\r", "D01\rR*\r", "S0E=1\r", "O112.125\r"})
            QVERIFY2(thornton::dialect().hazard(bytes), bytes);
        for (const char *command : {"C Y", "K 1.1", "3", "4 -1", "PR 1 -1", "OP 0", "UN 2 2", "ZAP"})
            QVERIFY2(ebam::dialect().hazard(ebam::encodeCommand(command)), command);
        for (const char *command : {"K", "4 2026-01-01 00:00:00", "UN 2 0", "AR 0", "DS 3", "RV 1"})
            QVERIFY2(!ebam::dialect().hazard(ebam::encodeCommand(command)), command);
        QVERIFY(ebam::dialect().hazard("c y\r"));
        QVERIFY(sierra::dialect().hazard(sierra::encode("!Setf1", 2)));
        QCOMPARE(matis::dialect()
                     .check(*composeFrame("01 03 00 00 00 02", true, Framing::WrongChecksum, matis::dialect(), 1))
                     .state,
                 Verdict::Bad);
    }

    void xmodemCrcOfTheUsualCheckString() { QCOMPARE(crc16Xmodem("123456789"), 0x31C3); }
};

FB_TEST(CodecTest)

} // namespace fb::test

#include "codec_test.moc"
