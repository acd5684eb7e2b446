#include "app/cli/commands.h"
#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "protocols/core/text.h"
#include "protocols/diagnosis/heard_traffic.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

class ListenRun : public QObject
{
public:
    ListenRun(Session &session, Instrument &instrument)
        : QObject(&session), m_session(session), m_instrument(instrument)
    {
        connect(&instrument.link().trace(), &Trace::appended, this, &ListenRun::print);
        connect(&instrument, &Instrument::noticed, this, [this](const Notice &notice) {
            if (notice.key == "foreign_write")
                m_writes << notice.text;
        });
        connect(&session, &Session::interrupted, this, &ListenRun::end);
    }

    Task<Exit> run(std::optional<Duration> length)
    {
        return m_instrument.link().listen(m_instrument.connection()).then(this, [this, length] {
            m_instrument.monitor().start(1s);
            if (length || m_session.isInterrupted())
                m_instrument.station().clock().after(length.value_or(0s)).finally(this, &ListenRun::end);
            return m_promise.task();
        });
    }

private:
    void print(const Frame &frame)
    {
        if (m_session.wantsJson() || m_promise.isFinished())
            return;
        const bool isReply = frame.role == Frame::Role::Reply;
        QStringList cells{QDateTime::fromMSecsSinceEpoch(frame.time).toString("HH:mm:ss.zzz"),
                          frame.role == Frame::Role::Request ? ">" : "<",
                          frame.text(),
                          frame.isError() ? frame.verdictText() : QString(),
                          frame.explain().summary,
                          isReply ? QString("(%1 ms)").arg(toMilliseconds(frame.replyTime)) : QString()};
        cells.removeAll(QString());
        m_session.print(QJsonValue(), cells.join("  "));
        if (!outputIsIntact())
            end();
    }

    void end()
    {
        if (m_promise.isFinished())
            return;
        m_instrument.monitor().stop();
        m_session.acceptInterruption();
        const Link &link = m_instrument.link();
        const Table addresses = addressTable(link.eavesdropper()->addresses());
        const Notice verdict = diagnoseHeard(link);
        m_session.print(QJsonObject{{"diagnosis", verdict.key},
                                    {"addresses", rowsJson(addresses, Times::Without)},
                                    {"writes", QJsonArray::fromStringList(m_writes)}},
                        '\n' + alignedTable(addresses) + '\n' + verdict.fullText());
        m_promise.finish(verdict.severity == Severity::Fault ? Exit::Failed : Exit::Done);
    }

    Session &m_session;
    Instrument &m_instrument;
    QStringList m_writes;
    Promise<Exit> m_promise;
};

Task<Exit> listen(Session &session)
{
    const QCommandLineParser &options = session.options();
    const Result<int> seconds =
        options.isSet("seconds") ? parseWhole("seconds", options.value("seconds"), 1, 31'000'000) : 0;
    const Result<Instrument *> instrument = session.connection().and_then([&session](Connection connection) {
        connection.listenOnly = true;
        return session.addInstrument(connection);
    });
    if (!seconds || !instrument)
        return fail(seconds ? instrument.error() : seconds.error());
    if (const auto started = session.startRecords(); !started)
        return fail(started.error());
    return (new ListenRun(session, **instrument))
        ->run(*seconds > 0 ? std::optional<Duration>(std::chrono::seconds(*seconds)) : std::nullopt);
}

} // namespace

Command listenCommand()
{
    return {"listen",
            "[--seconds N]",
            Text::tr("Another master's traffic, then each address; sends nothing"),
            0,
            0,
            Options{{"seconds", Text::tr("Stop after this long, and not only at Ctrl+C."), "N"}} + instrumentOptions(),
            listen};
}

} // namespace fb::cli
