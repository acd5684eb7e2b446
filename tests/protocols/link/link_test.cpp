#include "protocols/link/station.h"
#include "protocols/sierra/sierra_codec.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class LinkTest : public QObject
{
    Q_OBJECT

    /// A port whose bytes never leave, as under stuck flow control.
    struct StuckPort : Transport
    {
        void open(const LineSettings &) override { emit opened(); }

        void close() override { unsent.clear(); }

        void write(const QByteArray &bytes) override { unsent += bytes; }

        AfterDiscard discardUnsent() override
        {
            unsent.clear();
            return AfterDiscard::StillOpen;
        }

        QByteArray unsent;
    };

    struct Stuck
    {
        Stuck() { station.setIdentified(true); }

        Task<Reply> ask(const QByteArray &bytes, Effect effect, Priority priority = Priority::User)
        {
            return station.ask(
                {.bytes = bytes, .effect = effect, .priority = priority, .match = [](const QByteArray &, qsizetype) {
                     return Match::Complete;
                 }});
        }

        VirtualClock clock;
        StuckPort *port = new StuckPort;
        Station station{std::make_shared<Link>(clock, "stuck", std::unique_ptr<Transport>(port)),
                        sierra::dialect(),
                        {.timeout = 5s}};
    };

private slots:

    void anUnansweredWriteIsDiscardedBeforeItIsReported()
    {
        for (const Effect effect : {Effect::Write, Effect::Command}) {
            Stuck line;
            const Task<QByteArray> left = line.ask("write", effect).always(this, [&line] { return line.port->unsent; });
            line.clock.run(1s);
            QCOMPARE(line.port->unsent, "write");
            QCOMPARE(line.clock.await(left).value(), "");
        }
    }

    void goingOfflineDiscardsWhatIsUnsent()
    {
        Stuck line;
        VERIFY_FAILS(line.clock.await(line.ask("read", Effect::Read)), Timeout, "No reply");
        QCOMPARE(line.port->unsent, "readreadread");
        line.station.setIdentified(false);
        QCOMPARE(line.port->unsent, "");
    }

    void aSilentReadGivesWayToAStopAndKeepsItsAttempts()
    {
        Stuck line;
        const Task<Reply> read = line.ask("read", Effect::Read);
        line.clock.run(10ms);
        line.ask("stop", Effect::Write, Priority::Urgent).detach();
        line.clock.run(250ms);
        QCOMPARE(line.port->unsent, "readstop");
        VERIFY_FAILS(line.clock.await(read), Timeout, "No reply");
        QCOMPARE(line.port->unsent, "readreadread");
    }

    void aWriteNeverGivesWay()
    {
        Stuck line;
        line.ask("write", Effect::Write).detach();
        line.clock.run(10ms);
        line.ask("stop", Effect::Write, Priority::Urgent).detach();
        line.clock.run(4s);
        QCOMPARE(line.port->unsent, "write");
    }
};

FB_TEST(LinkTest)

} // namespace fb::test

#include "link_test.moc"
