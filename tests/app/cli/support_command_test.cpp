#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace fb::test {

/// decode, sequence, triggers and the export for Wireshark.
class SupportCommandTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString fileWith(const QByteArray &text) { return writeTo(m_folder.filePath("input"), text); }

    static QStringList onSimulated(const QString &type, const QStringList &arguments)
    {
        return arguments + QStringList{"--port", "sim://x", "--instrument", type};
    }

    /// What Debian's tshark, without any set-up, makes of the capture: a line of these fields for each packet.
    QByteArrayList inWireshark(const QByteArray &capture, const QStringList &fields)
    {
        const QString out = m_folder.filePath("out.pcapng");
        cli({"export", fileWith(capture), "pcapng", "--output", out});
        QStringList arguments{"-r", out, "-T", "fields", "-E", "separator=|"};
        for (const QString &field : fields)
            arguments << "-e" << field;
        return runProgram("tshark", arguments, {"WIRESHARK_CONFIG_DIR=" + m_folder.path()}).out.trimmed().split('\n');
    }

private slots:

    void decodeTakesAnEmail()
    {
        const QString email = SOURCE_DIR "/tests/samples/pasted/paste_email.txt";
        const Finished run = cli({"decode", email, "--instrument", "matis", "--json"});
        QVERIFY2(QJsonDocument::fromJson(run.out)[1]["meaning"].toString().contains("228.4 V"), run.errors);
    }

    void decodeNamesTheProtocolThatItHasRecognised()
    {
        QCOMPARE(cli({"decode", SOURCE_DIR "/tests/samples/pasted/paste_mbap.txt"}).errors, "Protocol: Modbus TCP.\n");
    }

    void decodeShowsCoils()
    {
        QVERIFY(cli({"decode", SOURCE_DIR "/tests/samples/pasted/coils.fbcap"}).out.contains("on: 0, 2, 16\n"));
    }

    void aSequenceGivesAResultForEachStep()
    {
        const QString file = fileWith("repeat 3\n  send ?Flow\n  expect Flow0\nend\nsend ?Gnam\nexpect Helium\n");
        const Finished run = cli(onSimulated("sierra", {"sequence", file, "--json"}));
        const QJsonDocument steps = QJsonDocument::fromJson(run.out);
        QCOMPARE(run.status, 1);
        QCOMPARE(steps.array().size(), 4);
        QVERIFY(steps[0]["replies"] == 3 && steps[0]["reply_time"]["max"].toInt() > 0 && steps[1]["verdict"] == "pass");
        QVERIFY(steps[3]["verdict"] == "fail" && steps[3]["last_failure"].toString().contains("Air"));
    }

    void aSequenceThatWritesSendsNothingWithoutYes()
    {
        const QString capture = m_folder.filePath("sent.fbcap");
        const QStringList arguments =
            onSimulated("sierra", {"sequence", fileWith("send ?Flow\nsend !Setr1.000\n"), "--capture", capture});
        const Finished refused = cli(arguments);
        QVERIFY2(refused.status == 2 && refused.errors.contains("Line 2") && !QFile::exists(capture), refused.errors);
        QCOMPARE(cli(arguments + QStringList{"--yes"}).status, 0);
        QCOMPARE(contentsOf(capture).count("!Setr1.000"), 1);
    }

    void silenceAfterAWrongChecksumIsNoFailure()
    {
        const Finished run = cli(onSimulated("sierra", {"raw", "?Flow", "--bad-checksum", "--timeout", "100"}));
        QVERIFY2(run.status == 0 && run.out.contains("as expected") && run.errors.isEmpty(), run.errors);
    }

    void watchTellsOfATrigger()
    {
        const QStringList arguments =
            onSimulated("matis", {"watch", "--count", "2", "--job", m_folder.filePath("w.fbjob")});
        const Finished hit = cli(arguments + QStringList{"--trigger", "voltage_a>200"});
        QVERIFY2(hit.status == 0 && hit.errors.contains("Voltage A above 200 V"), hit.errors);
        QCOMPARE(cli(arguments + QStringList{"--trigger", "voltage>200"}).status, 2);
    }

    void wiresharkDecodesModbusRtu()
    {
        const QByteArrayList packets =
            inWireshark("fieldbench-capture 1\nconnection instrument=matis port=COM1\n"
                        "2024-05-02T10:00:01.000Z > 01 03 03 E8 00 03 85 BB\n"
                        "2024-05-02T10:00:01.050Z < 01 03 06 08 EC 08 F3 08 E5 85 F2\n"
                        "2024-05-02T10:00:02.000Z > 01 06 03 F3 00 6F 39 91\n"
                        "2024-05-02T10:00:02.050Z < 01 06 03 F3 00 6F 39 91\n"
                        "2024-05-02T10:00:03.000Z ~ 01 03 06 08 EC 08 F3 08 E5 85 F3\n",
                        {"frame.packet_flags_direction", "modbus.func_code", "modbus.reference_num",
                         "modbus.regval_uint16", "modbus.request_frame", "frame.comment"});
        QCOMPARE(packets.size(), 5);
        QCOMPARE(packets.at(0), "0x00000002|3|1000|||Read Voltage A, Voltage B, Voltage C");
        QVERIFY2(packets.at(1).startsWith("0x00000001|3||2284,2291,2277|1|Read Voltage A → 228.4 V"), packets.at(1));
        QVERIFY2(packets.at(2).startsWith("0x00000002|6|1011|") && packets.at(2).endsWith("01 06 03 F3 00 6F 39 91]"),
                 packets.at(2));
        QVERIFY2(packets.at(3).contains("|3|Write acknowledged"), packets.at(3));
        QCOMPARE(packets.at(4), "0x00000001|||||Damaged frame");
    }

    void wiresharkDecodesModbusTcp()
    {
        QCOMPARE(inWireshark(contentsOf(SOURCE_DIR "/tests/samples/pasted/paste_mbap.txt"),
                             {"mbtcp.trans_id", "modbus.regval_uint16"}),
                 QByteArrayList({"7|", "7|2284,2291,2277"}));
    }

    void theExportReplacesNoOtherFile()
    {
        const QString other = fileWith("notes");
        const QString job = SOURCE_DIR "/tests/samples/version2.fbjob";
        QCOMPARE(cli({"export", job, "pcapng", "--output", other}).status, 2);
        QCOMPARE(contentsOf(other), "notes");
    }
};

FB_TEST(SupportCommandTest)

} // namespace fb::test

#include "support_command_test.moc"
