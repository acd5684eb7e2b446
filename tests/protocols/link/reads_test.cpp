#include "protocols/catalog.h"
#include "protocols/link/payload.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

/// What each dialect lets pass as a read.
class ReadsTest : public QObject
{
    Q_OBJECT

    static const Dialect &dialectOf(const QString &type)
    {
        return instrumentType(type).value()->dialect(factoryConnection(type));
    }

    /// The reads among the console's examples, completed.
    static QByteArrayList readsOf(const Dialect &dialect, Framing framing)
    {
        QByteArrayList reads;
        const QList<Example> examples = dialect.examples();
        for (const Example &example : examples) {
            const auto frame = composeFrame(example.payload, dialect.isBinary(), framing, dialect, {});
            if (frame && example.meaning.startsWith("Read"))
                reads << *frame;
        }
        return reads;
    }

private slots:

    void onlyAWholeReadIsARead_data()
    {
        QTest::addColumn<QString>("type");
        for (const InstrumentType &type : catalog()) {
            if (type.makeSimulator)
                QTest::newRow(qPrintable(type.key)) << type.key;
        }
    }

    void onlyAWholeReadIsARead()
    {
        QFETCH(QString, type);
        const Dialect &dialect = dialectOf(type);
        const QByteArrayList reads = readsOf(dialect, Framing::Complete);
        QVERIFY(reads.size() >= 6);
        for (const QByteArray &read : reads + readsOf(dialect, Framing::WrongChecksum))
            QVERIFY2(!dialect.hazard(read), read);
        for (const QByteArray &read : reads) {
            QVERIFY2(dialect.hazard(read + read) && dialect.hazard(read.chopped(1)), read);
            for (const char stray : QByteArray("\0\1\r\n\xff", 5))
                QVERIFY2(dialect.hazard(stray + read) && dialect.hazard(read + stray), read);
        }
    }

    void aWriteIsNamedWhereverItStarts()
    {
        const Dialect &breaker = dialectOf("matis");
        QVERIFY(breaker.hazard(hex("00 01 06 03 F3 00 DE F9 E5"))->contains("becomes live"));
        QVERIFY(breaker.hazard(hex("01 03 01 05 00 01 FF 00 DD FA"))->contains("becomes live"));
        QVERIFY(breaker.hazard(hex("05 01 06 03 F3 00 DE F9"))); // the next byte on the line could complete it
        QVERIFY(dialectOf("sierra").hazard("?Flow29\r\n!Setr5.0007E\r\n")->contains("gas valve"));
    }

    void aReadWithOtherArgumentsIsNotOne()
    {
        for (const char *command : {"RQ C Y", "4 -01", "4 -2", "PR 1 -1 ", "RV 1;C Y", "UN 2 0 2", "DS 0 1", "PW"})
            QVERIFY2(dialectOf("ebam").hazard(*dialectOf("ebam").complete(command, {})), command);
        for (const char *bytes : {"G0E=1\r", "GS0E=1\r", "D01R*\r", "E12345678R*\r", "\xD2*\r", "X\r"})
            QVERIFY2(dialectOf("thornton").hazard(bytes), bytes);
        for (const char *payload : {"?Zero", "?Rezr", "?Setr5.000", "Setr5.000", " !Setr5"})
            QVERIFY2(dialectOf("sierra").hazard(*dialectOf("sierra").complete(payload, {})), payload);
    }

    void theManualsOwnReadsPass()
    {
        QVERIFY(!dialectOf("matis").hazard(hex("01 04 00 01 00 05 61 C9")));
        QVERIFY(!dialectOf("sierra").hazard(":01?FlowC8\r\n"));
        QVERIFY(!dialectOf("thornton").hazard("E12345678\r"));
        for (const char *bytes :
             {"\x1bRV 1*1234\r", "\x1bRQ*//\r", "\x1bOP*159\r", "RQ\r", "\r\r\r", "PR 1 2019-06-29 10:00:00\r"})
            QVERIFY2(!dialectOf("ebam").hazard(bytes), bytes);
    }
};

FB_TEST(ReadsTest)

} // namespace fb::test

#include "reads_test.moc"
