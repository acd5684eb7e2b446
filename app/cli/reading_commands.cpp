#include "app/cli/commands.h"
#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "protocols/core/text.h"
#include "protocols/triggers/trigger_watch.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

QJsonObject readingJson(const Reading &reading)
{
    QJsonObject values;
    for (const Sample &sample : reading.samples)
        values[sample.channel.key] = QJsonObject{{"value", Value(sample.value).toJson()},
                                                 {"unit", sample.channel.unit},
                                                 {"flags", QJsonArray::fromStringList(sample.flags)}};
    return {{"time", reading.time.toString(Qt::ISODateWithMs)},
            {"values", values},
            {"conditions", QJsonArray::fromStringList(keysOf(reading.conditions))}};
}

Task<Exit> identify(Session &session)
{
    return session.connectInstrument().then(&session, [&session](Instrument *instrument) {
        const Identity identity = *instrument->monitor().identity();
        QJsonObject json;
        QList<QStringList> rows;
        for (const auto &[key, text] : {std::pair<QString, QString>{"instrument", instrument->type().key},
                                        {"model", identity.model},
                                        {"serial", identity.serial},
                                        {"firmware", identity.firmware}}) {
            json[key] = text.isEmpty() ? QJsonValue() : QJsonValue(text);
            rows << QStringList{key, text.isEmpty() ? "—" : text};
        }
        session.print(json, aligned(rows));
        return Exit::Done;
    });
}

Task<Exit> readOnce(Session &session)
{
    return session.connectForReading()
        .then(&session, [](Instrument *instrument) { return instrument->monitor().readAndPublish(); })
        .then(&session, [&session](const Reading &reading) {
            QList<QStringList> rows;
            for (const Sample &sample : reading.samples)
                rows << QStringList{sample.channel.key,
                                    sample.value ? withUnit(sample.text(), sample.channel.unit) : sample.text(),
                                    sample.text() == sample.note ? QString() : sample.note};
            session.print(readingJson(reading), aligned(rows));
            for (const Notice &condition : reading.conditions)
                printMessage(condition.fullText());
            return Exit::Done;
        });
}

class WatchRun : public QObject
{
public:
    WatchRun(Session &session, Instrument &instrument, int count)
        : QObject(&session), m_session(session), m_monitor(instrument.monitor()),
          m_triggers(TriggerWatch::of(instrument)), m_left(count)
    {
        connect(&instrument, &Instrument::noticed, this, [](const Notice &notice) {
            if (notice.key != "foreign_write") // every command prints those
                printMessage(notice.fullText());
        });
        connect(&m_monitor, &Monitor::errorChanged, this, &WatchRun::checkState);
        connect(&m_monitor, &Monitor::stateChanged, this, &WatchRun::checkState);
        connect(&m_monitor, &Monitor::reading, this, &WatchRun::print);
        connect(&session, &Session::interrupted, this, &WatchRun::end);
    }

    Task<Exit> run(Duration interval)
    {
        m_monitor.start(interval);
        if (m_session.isInterrupted())
            end();
        return m_promise.task();
    }

private:
    // An instrument that has never given a reading is a failure. One that drops out later is waited for, unless another
    // takes its place.
    void checkState()
    {
        const std::optional<Error> &error = m_monitor.error();
        if (error && (!m_monitor.age() || error->kind == ErrorKind::WrongInstrument))
            m_promise.finish(fail(*error));
        else if (error && m_monitor.state() == Monitor::State::Online)
            printMessage(error->text());
    }

    void print(const Reading &reading)
    {
        if (m_promise.isFinished())
            return;
        // A trigger on a value that the unit does not have would wait in vain.
        for (const TriggerWatch::Armed &armed : m_triggers.armed()) {
            if (const Result<Done> known = armed.trigger.checkAgainst(reading); !known && !m_hasPrinted)
                return m_promise.finish(fail(known.error()));
        }
        m_hasPrinted = true;
        const Table table = readingTable(reading);
        const QByteArray header = csvHeader(table, m_session.dialect()); // it changes with a unit
        if (m_session.wantsJson())
            m_session.print(readingJson(reading), {});
        else
            printOut((std::exchange(m_header, header) == header ? QByteArray() : header) +
                     csvRow(table, 0, m_session.dialect()));
        if ((m_left > 0 && --m_left == 0) || !outputIsIntact())
            end();
    }

    void end()
    {
        m_monitor.stop();
        m_session.acceptInterruption();
        m_promise.finish(Exit::Done);
    }

    Session &m_session;
    Monitor &m_monitor;
    const TriggerWatch &m_triggers;
    int m_left; ///< Negative for no limit.
    bool m_hasPrinted = false;
    QByteArray m_header;
    Promise<Exit> m_promise;
};

Result<Done> armTriggers(Session &session)
{
    const QStringList texts = session.options().values("trigger");
    if (!texts.isEmpty() && !session.options().isSet("job"))
        return fail(ErrorKind::InvalidValue, Text::tr("--trigger needs --job, which keeps what it catches."));
    for (const QString &text : texts) {
        const Result<Trigger> trigger = Trigger::parse(text);
        const Result<Instrument *> instrument = session.instrument();
        if (!trigger || !instrument)
            return fail(trigger ? instrument.error() : trigger.error());
        if (auto armed = TriggerWatch::of(**instrument).add(*trigger); !armed)
            return armed;
        if (trigger->kind == Trigger::Kind::Finding)
            (*instrument)->checkUp().keepChecking();
    }
    return Done{};
}

Task<Exit> watch(Session &session)
{
    const QCommandLineParser &options = session.options();
    const Result<int> count =
        options.isSet("count") ? parseWhole("count", options.value("count"), 1, 2'000'000'000) : -1;
    const Result<int> interval =
        options.isSet("interval") ? parseWhole("interval", options.value("interval"), 0, 86'400'000) : 1000;
    if (!count || !interval)
        return fail(count ? interval.error() : count.error());
    if (const Result<Done> armed = armTriggers(session); !armed)
        return fail(armed.error());
    return session.connectForReading().then(&session, [=, &session](Instrument *instrument) {
        return (new WatchRun(session, *instrument, *count))->run(std::chrono::milliseconds(*interval));
    });
}

Task<Exit> downloadLog(Session &session)
{
    const auto since = session.timeOption("since");
    const Result<int> hours =
        session.options().isSet("hours") ? parseWhole("hours", session.options().value("hours"), 1, 1'000'000) : 0;
    const Result<Instrument *> idle = session.instrument();
    if (!since || !hours || !idle)
        return fail(!since ? since.error() : !hours ? hours.error() : idle.error());
    const QString log = session.arguments().constFirst();
    const LogQuery query{*since, *hours > 0 ? std::optional(*hours) : std::nullopt, session.options().isSet("binary")};
    const Task<Instrument *> ready = keysOf((*idle)->driver().logs()).contains(log)
                                         ? session.connectForReading()
                                         : Task<Instrument *>(*idle); // a wrong name is refused unconnected
    return ready
        .then(&session,
              [=, &session](Instrument *instrument) { return instrument->download(log, query, session.progress()); })
        .always(&session,
                [](Result<Table> table) {
                    if (!table && table.error().kind == ErrorKind::Locked)
                        table.error().advice += ' ' + Session::tr("Give it in FIELDBENCH_PASSWORD.");
                    return table;
                })
        .then(&session, [&session](const Table &table) {
            session.print(table);
            if (table.incomplete)
                printMessage(Text::tr("The log is incomplete.") + ' ' + table.incomplete->text());
            return table.incomplete ? Exit::Failed : Exit::Done;
        });
}

} // namespace

QList<Command> readingCommands()
{
    const Options forWatch{{"count", Text::tr("Stop after this many rows."), "N"},
                           {"interval", Text::tr("The time between readings; 0 is as fast as the line allows."), "MS"},
                           {"trigger",
                            Text::tr("With --job, keep the frames around each of these: %1. It may be repeated.")
                                .arg("finding[:KEY], KEY>N, KEY<N, line-error, frame:TEXT"),
                            "WHEN"},
                           decimalCommaOption()};
    const Options forLog{{"since", Text::tr("From this time on."), "TIME"},
                         {"hours", Text::tr("The last N hours."), "N"},
                         {"binary", Text::tr("Use the log's binary form, where it has one.")},
                         decimalCommaOption()};
    return {{"identify", "", Text::tr("Model, serial number and firmware"), 0, 0, instrumentOptions(), identify},
            {"read", "", Text::tr("One reading"), 0, 0, instrumentOptions(), readOnce},
            {"watch", "[--count N] [--interval MS]", Text::tr("Readings as they come, as CSV"), 0, 0,
             forWatch + instrumentOptions(), watch},
            {"log", "data|alarms|faults", Text::tr("Download a log as CSV"), 1, 1, forLog + instrumentOptions(),
             downloadLog}};
}

} // namespace fb::cli
