#include "protocols/catalog.h"
#include "protocols/matis/matis_dialect.h"
#include "protocols/network/network_address.h"
#include "protocols/network/telnet.h"
#include "protocols/simulation/uart.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "tests/support/testing.h"

namespace fb::test {

/// Modbus TCP, Telnet and the names of ports, without a network.
class FramingTest : public QObject
{
    Q_OBJECT

private slots:

    void modbusTcpFramesAreThoseOfTheSpecification()
    {
        const Dialect &dialect = matis::dialect(modbus::tcp());
        const QByteArray request = dialect.complete(hex("01 03 03 E8 00 01"), 1).value();
        const QByteArray reply = hex("00 01 00 00 00 05 01 03 02 08 FF");
        QCOMPARE(request, hex("00 01 00 00 00 06 01 03 03 E8 00 01"));
        QVERIFY(dialect.isRead(request) && !dialect.isRead(request + '\0'));
        QCOMPARE(dialect.explain(reply, false, request).summary, "Read Voltage A → 230.3 V");
        QCOMPARE(dialect.explain(reply, false, request).fields.last().offset, 9);
        QCOMPARE(dialect.split(reply.chopped(1), true), 0);
        QCOMPARE(dialect.split(reply + reply, false), reply.size());
        QCOMPARE(dialect.split("rubbish" + reply, false), 7);
        QCOMPARE(dialect.check(hex("00 01 00 01 00 05 01 03 02 08 FF")).state, Verdict::Bad);
    }

    void aWriteIsAHazardInModbusTcpWhereverItStands()
    {
        const Dialect &dialect = matis::dialect(modbus::tcp());
        const QByteArray close = dialect.complete(hex("01 06 03 F3 00 DE"), 1).value();
        const QByteArray read = dialect.complete(hex("01 03 03 E8 00 01"), 1).value();
        QVERIFY(dialect.hazard(close).value().contains("becomes live"));
        QVERIFY(dialect.hazard(read + close).value().contains("becomes live"));
        QVERIFY(dialect.hazard(modbus::withCrc(hex("01 03 03 E8 00 01"))));
    }

    void aReplyWithAnotherTransactionIsDropped()
    {
        Rig rig(factoryConnection("matis", {}, {}, "sim://test/modbus-tcp"));
        rig.tap->isHeard = [&rig](const QByteArray &request) {
            const modbus::Query query = modbus::decodeQuery(modbus::tcp().payloadOf(request)).value();
            const auto reply = [&query](quint16 frame) {
                return modbus::tcp().wrap(modbus::encodeReply(query, {1, frame})).mid(2);
            };
            rig.tap->say(hex("77 77") + reply(400) + request.left(2) + reply(250));
            return false;
        };
        QCOMPARE(rig.identify().value().model, "MT M5EL 250 A (2018 map)");
    }

    void whatCannotWorkOverModbusTcpIsRefused()
    {
        const auto check = [](const Connection &connection) {
            return (*instrumentType(connection.type))->check(connection);
        };
        VERIFY_FAILS(check(factoryConnection("sierra", {}, {}, "modbus-tcp://host")), InvalidValue, "does not speak");
        VERIFY_FAILS(check(listening(factoryConnection("matis", {}, {}, "modbus-tcp://host"))), InvalidValue,
                     "nothing to listen to");
        VERIFY_FAILS(check(factoryConnection("matis", {}, 0, "modbus-tcp://host")), InvalidValue, "address");
        VERIFY_OK(check(factoryConnection("ebam-modbus", {}, 255, "modbus-tcp://host")));
    }

    void aFunctionOfUnknownLengthIsFoundByItsCrc()
    {
        const QByteArray masked = modbus::withCrc(hex("01 16 00 04 00 F2 00 25"));
        QCOMPARE(modbus::rtu().split(masked + masked, true), masked.size());
        QVERIFY(matis::dialect().mayBeRequest(masked) && matis::dialect().isWrite(masked));
    }

    void portNamesAreParsed()
    {
        QCOMPARE(NetworkAddress::parse("modbus-tcp://plc")->name(), "modbus-tcp://plc:502");
        QCOMPARE(NetworkAddress::parse("rfc2217://[::1]:4001")->name(), "rfc2217://[::1]:4001");
        QCOMPARE(NetworkAddress::completed("10.0.0.5:4001"), "tcp://10.0.0.5:4001");
        QCOMPARE(NetworkAddress::completed("/dev/serial/by-path/usb-0:1"), "/dev/serial/by-path/usb-0:1");
        for (const char *bad : {"rfc2217://host", "udp://host:1", "tcp://:1", "modbus-tcp://host:0", "host:502"})
            VERIFY_FAILS(checkPortName(bad), InvalidValue, "not a network address");
    }

    void telnetPartsDataFromCommandsAndAnswersEachOnce()
    {
        telnet::Session session(telnet::Session::ComPort::Wanted);
        const telnet::Session::Taken taken =
            session.take(hex("FF FB 01  08 FF FF  FF FD 2C  FF FD 2C  FF FA 2C 65 00 00 FF FF 00 FF F0  0D 00 FF"));
        QCOMPARE(taken.data, hex("08 FF 0D 00"));
        QCOMPARE(taken.answers, hex("FF FE 01 FF FB 2C"));
        QCOMPARE(taken.comPort, QByteArrayList{hex("65 00 00 FF 00")});
        QCOMPARE(session.take("\xff").data, "\xff");
        QCOMPARE(session.comPort(), telnet::Session::ComPort::Agreed);
    }

    void anEndlessSubnegotiationIsBounded()
    {
        const auto taken = telnet::Session().take(hex("FF FA 2C") + QByteArray(100'000, 'x') + hex("FF F0"));
        QVERIFY(taken.comPort.first().size() < telnet::subnegotiationLimit);
    }

    void sevenDataBitsShortenTheCharacter()
    {
        const LineSettings seven{9600, Parity::Even, StopBits::One, 7};
        QCOMPARE(seven.text(), "9600 7E1");
        QCOMPARE(seven.wireTime(960), Duration(1s));
        QCOMPARE(misread("AC", seven, {}), "A\xc3"); // the parity bit takes the place of the eighth
    }
};

FB_TEST(FramingTest)

} // namespace fb::test

#include "framing_test.moc"
