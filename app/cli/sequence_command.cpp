#include "app/cli/commands.h"
#include "app/cli/terminal_attendant.h"
#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"
#include "protocols/procedures/sequence_run.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

QJsonObject stepJson(const StepTally &step)
{
    const auto milliseconds = [](Duration time) { return toMilliseconds(time); };
    const QJsonValue times = step.replies == 0 ? QJsonValue()
                                               : QJsonObject{{"min", milliseconds(step.fastest)},
                                                             {"mean", milliseconds(step.total / step.replies)},
                                                             {"max", milliseconds(step.slowest)}};
    return {{"line", step.line},
            {"step", step.source},
            {"verdict", nameOf(step.verdict())},
            {"runs", step.runs},
            {"failures", step.failures},
            {"replies", step.replies},
            {"silences", step.silences},
            {"damaged", step.damaged},
            {"reply_time", times},
            {"reply", step.lastReply},
            {"meaning", step.lastMeaning},
            {"last_failure", step.failures == 0 ? QJsonValue() : QJsonValue(step.lastFailure)}};
}

Result<Sequence> sequenceFrom(const Session &session)
{
    const QCommandLineParser &options = session.options();
    const Result<int> rounds = !options.isSet("repeat") ? 1
                               : options.value("repeat") == "forever"
                                   ? Sequence::endless
                                   : parseWhole("repeat", options.value("repeat"), 1, 1'000'000'000);
    const Result<int> interval =
        options.isSet("interval") ? parseWhole("interval", options.value("interval"), 0, 86'400'000) : 0;
    if (!rounds || !interval)
        return fail(rounds ? interval.error() : rounds.error());
    if (options.isSet("interval") && !options.isSet("repeat"))
        return fail(ErrorKind::InvalidValue, Text::tr("--interval needs --repeat."));
    const QString path = session.arguments().constFirst();
    return readTextFile(path, Sequence::sizeLimit).and_then([&](const QByteArray &text) {
        return Sequence::parse(QString::fromUtf8(text))
            .map([&](const Sequence &once) { return once.repeated(*rounds, std::chrono::milliseconds(*interval)); })
            .map_error([&path](const Error &error) { return inFile(path, error); });
    });
}

class SequenceCommand : public QObject
{
public:
    SequenceCommand(Session &session, Instrument &instrument, SequenceRun &run, bool isEndless)
        : QObject(&session), m_session(session), m_instrument(instrument), m_run(run), m_attendant(session),
          m_writes(run.consentRequest().isNeeded()), m_isEndless(isEndless)
    {
        connect(&run, &SequenceRun::stepFailed, this, [](const StepTally &step) {
            printMessage(step.failedAt.toString(Qt::ISODateWithMs) + ' ' +
                         Text::tr("Line %1: %2").arg(step.line).arg(step.source + ": " + step.lastFailure));
        });
    }

    Task<Exit> run()
    {
        const auto startRecords = [this](const Consent &) { return m_session.startRecords(); };
        if (const auto ready = m_session.consent(m_run.consentRequest()).and_then(startRecords); !ready)
            return fail(ready.error());
        return prepareToWrite()
            .always(this, [this] { return m_run.run(m_attendant, m_session.progress()); })
            .then(this, &SequenceCommand::print)
            .then(this, [this](Exit exit) { return recordSettings().then(this, [exit] { return exit; }); });
    }

private:
    // A read shows whether the adapter echoes, and whom a job must name. The frames go out even if it fails.
    Task<Done> prepareToWrite()
    {
        if (!m_writes)
            return Done{};
        return m_instrument.monitor()
            .identify()
            .then(&m_session, &Session::recordClock)
            .then(this, &SequenceCommand::recordSettings);
    }

    Task<Done> recordSettings() { return m_writes ? m_session.recordSettings() : Task<Done>(Done{}); }

    Result<Exit> print(const ProcedureResult &result)
    {
        const SequenceTally &tally = m_run.tally();
        if (result.error && result.summary.isEmpty())
            return fail(*result.error);
        QJsonArray json;
        for (const StepTally &step : tally.steps) {
            if (!step.source.isEmpty())
                json << stepJson(step);
        }
        m_session.print(json, alignedTable(tally.table()) + '\n' + tally.summary());
        const bool hasEndedWell = !result.error || (m_isEndless && m_session.isInterrupted());
        if (!hasEndedWell)
            printMessage(result.error->text());
        return hasEndedWell && tally.failures() == 0 ? Exit::Done : Exit::Failed;
    }

    Session &m_session;
    Instrument &m_instrument;
    SequenceRun &m_run;
    TerminalAttendant m_attendant;
    bool m_writes;
    bool m_isEndless;
};

Task<Exit> runSequence(Session &session)
{
    const Result<Sequence> sequence = sequenceFrom(session);
    const Result<Instrument *> instrument = session.instrument();
    if (!sequence || !instrument)
        return fail(sequence ? instrument.error() : sequence.error());
    const QString path = session.arguments().constFirst();
    const Result<SequenceRun *> run = SequenceRun::create(**instrument, *sequence, QFileInfo(path).completeBaseName());
    if (!run)
        return fail(inFile(path, run.error()));
    return (new SequenceCommand(session, **instrument, **run, sequence->isEndless()))->run();
}

} // namespace

Command sequenceCommand()
{
    const Options own{{"repeat", Text::tr("Run it N times, or “forever”."), "N"},
                      {"interval", Text::tr("With --repeat, from the start of one run to that of the next."), "MS"},
                      yesOption()};
    return {"sequence", "FILE", Text::tr("Send the frames of a sequence, and check the replies"),
            1,          1,      own + instrumentOptions(),
            runSequence};
}

} // namespace fb::cli
