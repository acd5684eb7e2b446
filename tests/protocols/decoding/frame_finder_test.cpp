#include "protocols/core/text.h"
#include "protocols/decoding/frame_finder.h"
#include "protocols/modbus/framing.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRandomGenerator>

namespace fb::test {

class FrameFinderTest : public QObject
{
    Q_OBJECT

    static QList<Frame> framesIn(const QString &text, const QString &type = {})
    {
        return findFrames(text, type.isEmpty() ? std::nullopt : std::optional(factoryConnection(type)))
            .value_or(FoundFrames())
            .frames;
    }

    /// "request 01 03 …" for each.
    static QStringList rowsOf(const QList<Frame> &frames)
    {
        QStringList rows;
        for (const Frame &frame : frames)
            rows << nameOf(frame.role) + ' ' + frame.text();
        return rows;
    }

    static QString sound(const char *payload) { return toHex(modbus::withCrc(hex(payload))); }

    static constexpr const char *voltages = "Read Voltage A → 228.4 V, Voltage B → 229.1 V, Voltage C → 227.7 V";

private slots:

    void eachSampleIsOneSoundExchange_data()
    {
        QTest::addColumn<QString>("path");
        const QFileInfoList files = QDir(SOURCE_DIR "/tests/samples/pasted").entryInfoList({"*.txt"});
        for (const QFileInfo &file : files)
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void eachSampleIsOneSoundExchange()
    {
        QFETCH(QString, path);
        const QList<Frame> frames = framesIn(QString::fromUtf8(contentsOf(path)), "matis");
        QCOMPARE(frames.size(), path.endsWith("retry.txt") ? 3 : 2);
        QCOMPARE(frames.at(frames.size() - 2).role, Frame::Role::Request);
        QCOMPARE(frames.last().meaning(), voltages);
    }

    void whateverStandsAroundTheBytes_data()
    {
        QTest::addColumn<QString>("text");
        const auto add = [](const char *name, const char *text) { QTest::newRow(name) << QString::fromUtf8(text); };
        add("times", "10:00:01 01 03 03 E8 00 03 85 BB\n10:00:02 01 03 06 08 EC 08\n10:00:02 F3 08 E5 85\n10:00:03 F2");
        add("colons", "10:00:01 01:03:03:e8:00:03:85:bb\n10:00:01 01:03:06:08:ec:08:f3:08\n10:00:02 e5:85:f2");
        add("short offsets", "00 01 03 03 E8 00 03 85 BB\n00 01 03 06 08 EC 08 F3 08\n08 E5 85 F2");
        add("hexdump -C", "00000000  01 03 03 e8 00 03 85 bb  01 03 06 08 ec 08 f3 08  |................|\n"
                          "00000010  e5 85 f2                                          |...|\n00000013");
        add("xxd", "00000000: 0103 03e8 0003 85bb 0103 0608 ec08 f308  ................\n00000010: e585 f2   ...");
        add("hexdump", "0000000 0301 e803 0300 bb85 0301 0806 08ec 08f3\n0000010 85e5 00f2\n0000013");
        add("packed", "TX 010303E8000385BB\nRX 01030608EC08F3\n08E585F2");
        add("by field", "Request: 01 03 03E8 0003 85BB\nResponse: 01 03 06 08EC 08F3 08E5 85F2");
        add("dashes", "Tx: 01-03-03-E8-00-03-85-BB\r\nRx: 01-03-06-08-EC-08-F3-08-E5-85-F2\r\n");
        add("unpadded", "1 3 3 E8 0 3 85 BB\n1 3 6 8 EC 8 F3 8 E5 85 F2");
        add("decimal", "sent [1, 3, 3, 232, 0, 3, 133, 187]\ngot [1, 3, 6, 8, 236, 8, 243, 8, 229, 133, 242]");
        add("signed", "[1, 3, 3, -24, 0, 3, -123, -69]\n[1, 3, 6, 8, -20, 8, -13, 8, -27, -123, -14]");
        add("forum", "01 03 [b]03 E8[/b] 00 03 [color=#FF0000]85 BB[/color]\n01 03 06 **08 EC** 08 F3 08 E5 `85 F2`");
        add("plc and basic", "[16#01, 16#03, 16#03, 16#E8, 16#00, 16#03, 16#85, 16#BB]\n"
                             "{&H1, &H3, &H6, &H8, &HEC, &H8, &HF3, &H8, &HE5, &H85, &HF2}");
        add("casts and suffixes", "{0x01u, 0x03u, 0x03u, 0xE8u, 0x00u, 0x03u, 0x85u, 0xBBu}\n"
                                  "{0x01, 0x03, 0x06, 0x08, (byte) 0xEC, 0x08, (byte) 0xF3, 0x08, 0xE5, 0x85, 0xF2}");
        add("headed dumps", "   00 01 02 03 04 05 06 07 08 09 0A 0B\n0000: 01 03 03 E8 00 03 85 BB\n"
                            "   00 01 02 03 04 05 06 07 08 09 0A 0B\n0000: 01 03 06 08 EC 08 F3 08 E5 85 F2");
        add("in IP packets", "0x10: c0a8 0114 c350 01f6 5a3b 1c2d\n0x1c: 0103 03e8 0003 85bb\n"
                             "0x10: c0a8 010a 01f6 c350 5a3b 1c2d\n0x1c: 0103 0608 ec08 f308 e585 f2");
        add("a column", "1\n3\n3\nE8\n0\n3\n85\nBB\n1\n3\n6\n8\nEC\n8\nF3\n8\nE5\n85\nF2");
        add("python", R"(w b'\x01\x03\x03\xe8\x00\x03\x85\xbb')"
                      "\n"
                      R"(r b'\x01\x03\x06\x08\xec\x08\xf3\x08\xe5\x85\xf2')");
        add("strace", R"(write(3, "\1\3\3\350\0\3\205\273", 8) = 8)"
                      "\n"
                      R"(read(3, "\1\3\6\10\354", 5) = 5)"
                      "\n"
                      R"(read(3, "\10\363\10\345\205\362", 6) = 6)");
        add("one line",
            "We send 01 03 03 E8 00 03 85 BB and get 01 03 06 08 EC 08 F3 08 E5 85 F2. Call +49 30 12 34 56 78.");
        add("pieces", "TX 8 bytes: 01 03 03 E8 00 03 85 BB\nRX 5 bytes: 01 03 06 08 EC\nwaited 20 ms\nRX 6 bytes: 08 "
                      "F3 08 E5 85 F2");
        add("analyser",
            "Time,Value\n0.001,0x01\n0.002,0x03\n0.003,0x03\n0.004,0xE8\n0.005,0x00\n0.006,0x03\n0.007,0x85\n"
            "0.008,0xBB\n0.021,0x01\n0.022,0x03\n0.023,0x06\n0.024,0x08\n0.025,0xEC\n0.026,0x08\n0.027,0xF3\n"
            "0.028,0x08\n0.029,0xE5\n0.030,0x85\n0.031,0xF2");
        add("slave's side", "RX: 01 03 03 E8 00 03 85 BB\nTX: 01 03 06 08 EC 08 F3 08 E5 85 F2");
        add("restated",
            "SEND: 0x1 0x3 0x3 0xe8 0x0 0x3 0x85 0xbb\nRECV: 0x1 0x3 0x6 0x8 0xec 0x8 0xf3 0x8 0xe5 0x85 0xf2\n"
            "Getting Frame - 0x3 0x6 0x8 0xec 0x8 0xf3 0x8 0xe5\n"
            "Processing: 0x1 0x3 0x6 0x8 0xec 0x8 0xf3 0x8 0xe5 0x85 0xf2");
        add("chinese",
            "[10:00:01.120]发→◇01 03 03 E8 00 03 85 BB □\n[10:00:01.180]收←◆01 03 06 08 EC 08 F3 08 E5 85 F2");
        add("headings", "> 2024/12/03 10:15:10.000123  length=8 from=0 to=7\n 01 03 03 e8 00 03 85 bb\n"
                        "< 2024/12/03 10:15:11.137123  length=7 from=10 to=16\n 01 03 06 08 ec 08 f3\n"
                        "< 2024/12/03 10:15:11.137123  length=4 from=17 to=20\n 08 e5 85 f2");
        add("signature",
            "01 03 03 E8 00 03 85 BB\n01 03 06 08 EC 08 F3 08 E5 85 F2\nTél. 01 03 45 67 89\nSent: Monday 2 May");
    }

    void whateverStandsAroundTheBytes()
    {
        QFETCH(QString, text);
        QCOMPARE(rowsOf(framesIn(text)),
                 QStringList({"request 01 03 03 E8 00 03 85 BB", "reply 01 03 06 08 EC 08 F3 08 E5 85 F2"}));
    }

    void randomFramesSurviveRandomWrappingAndLabels()
    {
        QRandomGenerator random(18);
        const QStringList labels{"", "> ", "0010   ", "12:30:45.123 RX: ", "2024-05-02 10:00:01,120 [3] ", "17 "};
        for (int round = 0; round < 150; ++round) {
            const int count = 1 + random.bounded(60);
            QByteArray reply = hex("11 04") + char(2 * count);
            while (reply.size() < 3 + 2 * count)
                reply += char(random.bounded(3) == 0 ? 0 : random.bounded(256));
            const modbus::Framing &framing = round % 2 == 0 ? modbus::rtu() : modbus::tcp();
            const QByteArrayList frames{framing.wrap(hex("11 04 00 10 00") + char(count)), framing.wrap(reply)};
            const int width = 8 + random.bounded(20);
            const QString &label = labels.at(random.bounded(int(labels.size())));
            QString text;
            for (const QByteArray &frame : frames) {
                for (qsizetype at = 0; at < frame.size(); at += width)
                    text += label + toHex(frame.mid(at, width)) + '\n';
            }
            QVERIFY2(rowsOf(framesIn(text)) ==
                         QStringList({"request " + toHex(frames.first()), "reply " + toHex(frames.last())}),
                     qPrintable(text));
        }
    }

    void theDatesAndTimesOfALongLogBecomeNoFrames()
    {
        QString text;
        QStringList rows;
        for (int round = 0; round < 100; ++round) {
            const QString stamp =
                QString::asprintf("25.06.2024 14:%02d:%02d.%03d ", 20 + round / 60, round % 60, round * 7);
            const QString reply = toHex(modbus::withCrc(hex("01 03 02 08") + char(round)));
            text += stamp + "[TX] - 01 03 03 E8 00 01 04 7A\n" + stamp + "[RX] - " + reply + '\n';
            rows << "request 01 03 03 E8 00 01 04 7A"
                 << "reply " + reply;
        }
        QCOMPARE(rowsOf(framesIn(text)), rows);
    }

    void aCutModbusTcpReplyIsNotCompletedByWhatFollows()
    {
        for (const char *next : {"the PLC shows 12 34 instead", "25.06.2024 14:22:08 closed", "12 34 it said"}) {
            const QList<Frame> frames = framesIn(
                QString("TX: 00 07 00 00 00 06 01 03 03 E8 00 03\nRX: 00 07 00 00 00 09 01 03 06 08 EC 08 F3\n") + next,
                "matis");
            QVERIFY2(frames.size() == 2 && frames.last().isError(), next);
        }
    }

    void aDumpsTextColumnIsNoBytes()
    {
        QCOMPARE(rowsOf(framesIn("46 6c 6f 77 30 2e 30 30  Flow0.00\n30 37  07\n41 0d 0a  A..")),
                 QStringList{R"(unasked Flow0.0007A\r\n)"});
    }

    void modbusTcpIsFoundBehindItsPacketHeaders()
    {
        const QList<Frame> frames =
            framesIn("0000   00 1b 21 3a 4c 5d 00 0c 29 6f 1e 2d 08 00 45 00   ..!:L]..)o.-..E.\n"
                     "0010   00 34 1c 46 40 00 80 06 00 00 c0 a8 00 02 c0 a8   .4.F@...........\n"
                     "0020   00 0a c3 50 01 f6 5a 1b 2c 3d 4e 5f 60 71 50 18   ...P..Z.,=N_`qP.\n"
                     "0030   01 00 81 a4 00 00 00 07 00 00 00 06 01 03 03 e8   ................\n"
                     "0040   00 03                                             ..\n");
        QCOMPARE(rowsOf(frames), QStringList{"request 00 07 00 00 00 06 01 03 03 E8 00 03"});
    }

    void decimalModbusTcpIsNotReadAsHex()
    {
        QCOMPARE(
            framesIn("[0, 7, 0, 0, 0, 6, 1, 3, 0, 10, 0, 1]\n[0, 7, 0, 0, 0, 5, 1, 3, 2, 0, 25]").value(1).meaning(),
            "Read 0x000A → 25");
    }

    void repliesGoToTheirTransaction()
    {
        const QList<Frame> frames =
            framesIn("00 01 00 00 00 06 01 03 03 E8 00 01\n00 02 00 00 00 06 01 03 03 EB 00 01\n"
                     "00 02 00 00 00 05 01 03 02 00 0C\n00 01 00 00 00 05 01 03 02 08 EC",
                     "matis");
        QCOMPARE(frames.value(2).meaning(), "Read Leakage → 12 mA");
        QCOMPARE(frames.value(3).meaning(), "Read Voltage A → 228.4 V");
    }

    void aReplyThatFitsTwoRequestsIsDoubted()
    {
        const auto found =
            findFrames(sound("01 03 03 E8 00 01") + '\n' + sound("01 03 03 EB 00 01") + '\n' + sound("01 03 02 00 0C"),
                       factoryConnection("matis"));
        QCOMPARE(found->frames.last().meaning(), "Read Leakage → 12 mA");
        QVERIFY(found->doubts.value(0).contains("line 1 too"));
    }

    void aReplyWithoutItsRequestGetsNoNames()
    {
        QCOMPARE(framesIn("01 03 06 08 EC 08 F3 08 E5 85 F2", "matis").value(0).meaning(),
                 "Reply without its request: 2284, 2291, 2277");
    }

    void aDamagedReplyIsShownWithoutValues()
    {
        const QList<Frame> frames = framesIn("01 03 03 E8 00 03 85 BB\n01 03 06 08 EC 08 F3 09\nE5 85 F2", "matis");
        QCOMPARE(rowsOf(frames).value(1), "reply 01 03 06 08 EC 08 F3 09 E5 85 F2");
        QCOMPARE(frames.last().meaning(), "Damaged frame");
    }

    void aDamagedRequestNamesNoLaterReply()
    {
        const QList<Frame> frames =
            framesIn("01 03 03 E8 00 03 85 BB\n01 03 03 E5 00 03 85 BB\n01 03 06 08 EC 08 F3 08 E5 85 F2", "matis");
        QCOMPARE(frames.value(2).role, Frame::Role::Unasked);
    }

    void aWriteThatIsSentTwiceIsNotAcknowledged()
    {
        const QString write = sound("01 06 03 F3 00 6F");
        QCOMPARE(framesIn("TX " + write + "\nTX " + write).value(1).role, Frame::Role::Request);
        QCOMPARE(framesIn("TX " + write + "\nRX " + write).value(1).meaning(), "Write acknowledged");
    }

    void anInstrumentIsOnlyPresumed()
    {
        const QString meaning = framesIn("01 03 03 E8 00 03 85 BB 01 03 06 08 EC 08 F3 08 E5 85 F2").value(1).meaning();
        QVERIFY2(meaning.startsWith("Read 0x03E8 → 2284") && meaning.contains(QString("Matis MT M5EL: ") + voltages),
                 qPrintable(meaning));
    }

    void aRequestForRegisterZeroIsNoModbusTcp()
    {
        for (int address = 1; address <= 4; ++address) {
            for (int count = 1; count <= 20; ++count) {
                const QByteArray head = QByteArray(1, char(address)) + '\x03';
                const QString request = toHex(modbus::withCrc(head + hex("00 00 00") + char(count)));
                const QString reply = toHex(modbus::withCrc(head + char(2 * count) + QByteArray(2LL * count, '\x11')));
                for (const char between : {'\n', ' '})
                    QCOMPARE(rowsOf(framesIn(request + between + reply)),
                             QStringList({"request " + request, "reply " + reply}));
            }
        }
    }

    void registerValuesAreNoModbusTcp()
    {
        const QString data = " 10 00 01 00 03 00 00 00 06 00 06 00 07 00 06 00 01";
        for (const QString &frame :
             {toHex(modbus::withCrc(hex(qPrintable("01 17" + data)))), "01 03" + data + " 12 34"})
            QCOMPARE(rowsOf(framesIn("RX: " + frame)), QStringList{"unasked " + frame});
    }

    void unitZeroAnswersOnModbusTcp()
    {
        QCOMPARE(framesIn("00 01 00 00 00 06 00 03 00 00 00 01\n00 01 00 00 00 05 00 03 02 00 2A").value(1).meaning(),
                 "Read 0x0000 → 42");
    }

    void aTimeIsNoDamagedFrame()
    {
        const QString write = sound("01 06 00 01 00 03");
        const QString read = sound("01 04 00 00 00 01");
        const QString value = sound("01 04 02 00 01");
        const auto joined = [](QString frame, char sign) { return frame.replace(' ', sign); };
        const QString text = "[18:03:27][V]: out " + joined(write, '.') + "\n[18:03:27][D]: >>> " + joined(write, ':') +
                             "\n[18:03:27][D]: >>> " + joined(read, ':') + "\n[18:03:27][D]: <<< " + joined(value, ':');
        QCOMPARE(rowsOf(framesIn(text)),
                 QStringList({"request " + write, "request " + write, "request " + read, "reply " + value}));
    }

    void modbusTcpMayBeAListOverManyLines()
    {
        const QString request = "00 01 00 00 00 06 01 03 00 10 00 02";
        QCOMPARE(
            rowsOf(framesIn("q[] = {0x00, 0x01, // transaction\n0x00, 0x00,\n0x00, 0x06, // length\n0x01, // unit\n"
                            "0x03,\n0x00, 0x10,\n0x00, 0x02};")),
            QStringList{"request " + request});
        QCOMPARE(rowsOf(framesIn(QString(request).replace(' ', '\n'))), QStringList{"request " + request});
    }

    void neitherAnotherTryNorAnEchoAcknowledgesAWrite()
    {
        const QString write = sound("01 06 00 01 00 03");
        for (const QString &line : {"10:00:00 [uart]: >>> " + write, "Modbus write: " + write, write + "\nTimed out"})
            QCOMPARE(rowsOf(framesIn(line + '\n' + line)), QStringList(2, "request " + write));
        const QString read = sound("01 03 00 10 00 01");
        const QString value = sound("01 03 02 00 01");
        QCOMPARE(
            rowsOf(framesIn(QString("TX %1\nRX %1 %2\nTX %3\nRX %3").arg(read, value, write))),
            QStringList({"request " + read, "echo " + read, "reply " + value, "request " + write, "echo " + write}));
        QCOMPARE(rowsOf(framesIn(QString("bus: %1\nbus: %2\nbus: %3\nbus: %3").arg(read, value, write))).last(),
                 "reply " + write);
    }

    void otherRegistersAreShownInEachForm()
    {
        const auto meaningOf = [](const char *request, const char *reply) {
            return framesIn(sound(request) + '\n' + sound(reply), "bare").value(1).meaning();
        };
        QVERIFY(meaningOf("05 03 00 00 00 02", "05 03 04 41 AC 00 00").contains("; float: 21.5"));
        QVERIFY(meaningOf("05 03 00 00 00 02", "05 03 04 00 00 41 AC").contains("low word first: 21.5"));
        QCOMPARE(meaningOf("05 03 00 00 00 01", "05 03 02 FF F6"), "Read 0x0000 → 65526; signed: -10");
        QVERIFY(meaningOf("05 03 00 00 00 03", "05 03 06 50 4D 35 33 30 00").endsWith("text: “PM530”"));
        QCOMPARE(meaningOf("01 01 00 00 00 14", "01 01 03 05 00 01"), "Read coils 0 to 19 → on: 0, 2, 16");
    }

    // The frames are the manuals' own, or follow the notes on them.
    void textProtocols_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("rows");
        const QStringList flow{R"(request ?Flow29\r\n)", R"(reply Flow0.0007A\r\n)"};
        QTest::newRow("sierra")
            << "Hi, I Zeroed it. Flow is odd:\n10:00:01 [TX] - ?Flow29<CR><LF>\n10:00:02 [RX] - Flow0.0007A<CR><LF>"
            << flow;
        QTest::newRow("sierra in pieces") << "TX: ?Flow29\nRX: Flow0.\nRX: 0007A" << flow;
        QTest::newRow("sierra as hex") << "0000   3f 46 6c 6f 77 32 39 0d 0a   ?Flow29..\n0000   46 6c 6f 77 30 2e 30 "
                                          "30 30 37 41 0d 0a   Flow0.0007A.."
                                       << flow;
        QTest::newRow("sierra on a bus") << R"(b':01?FlowC8\r\n' -> b':01Flow0.00019\r\n')"
                                         << QStringList{R"(request :01?FlowC8\r\n)", R"(reply :01Flow0.00019\r\n)"};
        QTest::newRow("ebam") << "we typed RV*00168\nand saw ES-405, 83904,\n> R1.2.0.0a*01278 there"
                              << QStringList{R"(request \eRV*00168\r)", R"(reply ES-405, 83904, R1.2.0.0a*01278\r\n)"};
        QTest::newRow("thornton, quoted")
            << "I send \"G0E\" and get\n| RX | `G0E=1.0K` |" << QStringList{R"(request G0E\r)", R"(reply G0E=1.0K\r)"};
        QTest::newRow("thornton")
            << "It is OK\nTX: D01\nRX: D 513.67 Ko-cm  30.637 DegC   1.0178 Mo-cm  14.511 DegC  01C7\nG0E\nG0E=1.0K"
            << QStringList{R"(request D01\r)",
                           R"(reply D 513.67 Ko-cm  30.637 DegC   1.0178 Mo-cm  14.511 DegC  01C7\r)",
                           R"(request G0E\r)", R"(reply G0E=1.0K\r)"};
    }

    void textProtocols()
    {
        QFETCH(QString, text);
        QFETCH(QStringList, rows);
        QCOMPARE(rowsOf(framesIn(text)), rows);
    }

    void passwordsAreMasked()
    {
        QCOMPARE(rowsOf(framesIn("TX: S01=4711", "thornton")), QStringList{R"(request S01=####\r)"});
        QVERIFY(framesIn("TX: S01 = 4711", "thornton").value(0).text().endsWith("=#####\\r"));
        const Frame unlock = framesIn("<ESC>PW 4711*00404", "ebam").value(0);
        QCOMPARE(unlock.text() + unlock.verdict.expected, R"(\ePW ####*#####\r)");
    }

    void aTextWithoutFramesSaysSo()
    {
        VERIFY_FAILS(findFrames("Hello,\nOK\nAT 10:30 on 2024-05-02 we saw 12 34 56 78.\nRegards"), InvalidFile,
                     "No frames");
        VERIFY_FAILS(findFrames("?Flow29", factoryConnection("matis")), InvalidFile, "Sierra");
        VERIFY_FAILS(findFrames(QString(pastedTextLimit + 1, '0')), InvalidFile, "4 MiB");
    }
};

FB_TEST(FrameFinderTest)

} // namespace fb::test

#include "frame_finder_test.moc"
