#include "app/cli/commands.h"
#include "app/cli/frame_output.h"
#include "app/options/connection_options.h"
#include "protocols/link/link.h"
#include "protocols/link/payload.h"
#include "protocols/model/typed_exchange.h"

#include <QJsonObject>

namespace fb::cli {

namespace {

Result<QByteArray> typedFrame(const Session &session)
{
    const QCommandLineParser &options = session.options();
    const Framing framing = options.isSet("as-is")          ? Framing::AsIs
                            : options.isSet("bad-checksum") ? Framing::WrongChecksum
                                                            : Framing::Complete;
    return session.connection().and_then([&](const Connection &connection) {
        const Dialect &dialect = (*session.type())->dialect(connection);
        return composeFrame(session.arguments().join(' '), dialect.isBinary() || options.isSet("hex"), framing, dialect,
                            connection.address);
    });
}

Task<Exit> completeFrame(Session &session)
{
    return typedFrame(session).map([&session](const QByteArray &bytes) {
        session.print(QJsonObject{{"hex", toHex(bytes)}, {"text", toEscaped(bytes)}}, toHex(bytes));
        return Exit::Done;
    });
}

class RawRun : public QObject
{
public:
    RawRun(Session &session, Instrument &instrument, QByteArray bytes)
        : QObject(&session), m_session(session), m_instrument(instrument), m_bytes(std::move(bytes)),
          m_writes(instrument.consentForFrame(m_bytes).isNeeded())
    {
    }

    Task<Exit> run()
    {
        if (const auto ready = consent().and_then([this](const Consent &) { return m_session.startRecords(); }); !ready)
            return fail(ready.error());
        return identifyIfNeeded()
            .then(this, [this] { return m_writes ? m_session.recordClock() : Task<Done>(Done{}); })
            .then(this, &RawRun::recordSettings)
            .always(this, &RawRun::send)
            .always(this, &RawRun::judge)
            .then(this, &RawRun::recordSettings)
            .then(this, [] { return Exit::Done; });
    }

private:
    [[nodiscard]] Result<Consent> consent() const { return m_session.consent(m_instrument.consentForFrame(m_bytes)); }

    // The reply to a Modbus write looks like an adapter's echo, and a read beforehand shows whether there is one. A job
    // must know whom a change was made to.
    Task<Done> identifyIfNeeded()
    {
        const bool looksLikeEcho =
            m_instrument.station().dialect().isBinary() && m_instrument.driver().rawRequest(m_bytes).mirrored;
        if (looksLikeEcho || (m_writes && m_session.options().isSet("job")))
            return m_instrument.monitor().identify().ignoreValue();
        return Done{};
    }

    Task<Done> recordSettings() { return m_writes ? m_session.recordSettings() : Task<Done>(Done{}); }

    Task<Reply> send()
    {
        if (m_session.isInterrupted())
            return cancelled();
        connect(&m_instrument.link().trace(), &Trace::appended, this,
                [this](const Frame &frame) { m_frames << frame; });
        return m_instrument.sendRaw(m_bytes, consent().value_or(Consent()));
    }

    Result<Done> judge(const Result<Reply> &reply)
    {
        printFrames(m_session, m_frames);
        return TypedExchange{reply, m_frames}.verdict();
    }

    Session &m_session;
    Instrument &m_instrument;
    QByteArray m_bytes;
    bool m_writes;
    QList<Frame> m_frames;
};

Task<Exit> sendRaw(Session &session)
{
    const Result<Instrument *> instrument = session.instrument();
    const Result<QByteArray> bytes = typedFrame(session);
    if (!instrument || !bytes)
        return fail(instrument ? bytes.error() : instrument.error());
    return (new RawRun(session, **instrument, *bytes))->run();
}

} // namespace

QList<Command> frameCommands()
{
    const Options framing{{"hex", Text::tr("TEXT is hex.")},
                          {"as-is", Text::tr("Add nothing.")},
                          {"bad-checksum", Text::tr("Add a wrong checksum.")}};
    return {{"frame", "TEXT", Text::tr("Add framing and checksum; needs only --instrument"), 1, Command::anyNumber,
             framing + connectionOptions(), completeFrame},
            {"raw", "TEXT", Text::tr("Complete a frame, send it and decode the reply"), 1, Command::anyNumber,
             framing + Options{yesOption()} + instrumentOptions(), sendRaw}};
}

} // namespace fb::cli
