#include "app/cli/commands.h"
#include "app/cli/rollout_setup.h"
#include "app/cli/standards_command.h"
#include "app/cli/terminal_attendant.h"
#include "app/options/terminal.h"
#include "app/records/capture/capture_recorder.h"
#include "app/records/standards_file.h"
#include "protocols/catalog.h"
#include "protocols/procedures/first_contact.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {

namespace {

QList<ProcedureKind> proceduresOnCommandLine(const InstrumentType &type)
{
    return type.settings({}).isEmpty() ? proceduresOf(type) : proceduresOf(type) << rolloutKind();
}

void describeProcedure(const InstrumentType &type, const ProcedureKind &kind, QJsonArray &json, QStringList &paragraphs)
{
    QJsonArray inputs;
    QList<QStringList> rows;
    for (const ProcedureInput &input : kind.inputs) {
        const Setting &setting = input.setting;
        inputs << QJsonObject{{"key", setting.key},
                              {"label", setting.label},
                              {"unit", setting.unit},
                              {"allowed", setting.allowed()},
                              {"default", input.initial.toJson()},
                              {"source", input.source}};
        rows << QStringList{"    " + setting.key + '=' + (input.initial.isNull() ? "…" : input.initial.toString()),
                            setting.label,
                            setting.allowed() + (input.source.isEmpty() ? QString() : " (" + input.source + ')')};
    }
    json << QJsonObject{{"key", kind.key},   {"instrument", type.key},  {"title", kind.title},
                        {"help", kind.help}, {"guarded", kind.guarded}, {"inputs", inputs}};
    paragraphs
        << QString("%1 (%2)%3: %4\n%5").arg(kind.key, type.key, kind.guarded ? " --yes" : "", kind.help, aligned(rows));
}

Task<Exit> listProcedures(const Session &session)
{
    const Result<const InstrumentType *> chosen = session.options().isSet("instrument") ? session.type() : nullptr;
    if (!chosen)
        return fail(chosen.error());
    QJsonArray json;
    QStringList paragraphs;
    for (const InstrumentType &type : catalog()) {
        const QList<ProcedureKind> kinds =
            !*chosen || *chosen == &type ? proceduresOnCommandLine(type) : QList<ProcedureKind>();
        for (const ProcedureKind &kind : kinds)
            describeProcedure(type, kind, json, paragraphs);
    }
    session.print(json, paragraphs.join("\n\n"));
    return Exit::Done;
}

QJsonObject figuresJson(const CheckRow &row)
{
    return {{"reading", Value(row.reading).toJson()}, {"reference", Value(row.reference).toJson()},
            {"error", Value(row.error()).toJson()},   {"error_percent", Value(row.errorPercent()).toJson()},
            {"verdict", nameOf(row.verdict)},         {"remark", row.remark}};
}

QJsonObject withValues(QJsonObject object, const Values &values)
{
    for (auto entry = values.begin(); entry != values.end(); ++entry)
        object[entry.key()] = entry->toJson();
    return object;
}

QJsonObject resultJson(const ProcedureResult &result)
{
    QJsonArray rows;
    for (const CheckRow &row : result.rows) {
        QJsonObject object =
            withValues(figuresJson(row), {{"check", row.check}, {"unit", row.unit}, {"tolerance", row.tolerance}});
        if (row.asFound)
            object["as_found"] = figuresJson(row.found());
        if (row.isOutdated)
            object["adjusted_since"] = true;
        rows << withValues(object, row.details);
    }
    return withValues({{"test", result.key},
                       {"verdict", nameOf(result.verdict())},
                       {"rows", rows},
                       {"summary", result.summary},
                       {"standards", standardsJson(result.standards)}},
                      result.figures);
}

class ProcedureRun : public QObject
{
public:
    ProcedureRun(Session &session, ProcedureKind kind, Values inputs, Standards standards)
        : QObject(&session), m_session(session), m_attendant(session), m_kind(std::move(kind)),
          m_inputs(std::move(inputs)), m_standards(std::move(standards))
    {
    }

    Task<Exit> run()
    {
        platform::outliveClosedPipes(); // the clean-up must happen whatever becomes of the output
        return (m_kind.make ? setUp() : setUpRollout(m_session, m_inputs))
            .then(this, [this](Procedure *procedure) { return procedure->run(m_attendant, m_session.progress()); })
            .then(this, &ProcedureRun::recordAsLeft)
            .always(this, &ProcedureRun::completeCapture)
            .then(this, &ProcedureRun::print);
    }

private:
    [[nodiscard]] Instrument &instrument() const { return **m_session.instrument(); }

    Task<Procedure *> setUp()
    {
        if (const auto idle = m_session.instrument(); !idle)
            return fail(idle.error());
        if (m_kind.savesCapture)
            m_session.captureByDefault(m_kind.key + '_' + instrument().type().key +
                                       QDateTime::currentDateTimeUtc().toString("_yyyyMMdd_HHmmss") + ".fbcap");
        // First contact is to show the unit as it was found, and to change nothing.
        return (m_kind.savesCapture ? m_session.connectInstrument() : m_session.connectForReading())
            .always(this, &ProcedureRun::recordAsFound)
            .then(this,
                  [this] {
                      return m_session.options().isSet("history") ? addHistory(m_session, instrument())
                                                                  : Result<Done>();
                  })
            .then(this, [this] {
                instrument().monitor().start(1s); // so that a lost line is noticed while it waits
                return m_kind.create(instrument(), m_inputs, m_standards);
            });
    }

    // A missing --yes is the first thing to mend, whatever else is wrong.
    Task<Done> recordAsFound(const Result<Instrument *> &connected)
    {
        const bool isGuarded = m_kind.needsConsent(m_inputs);
        const QString consequence = m_kind.guarded ? m_kind.help : Text::tr("It may change the calibration.");
        const Result<Consent> agreed =
            m_session.consent(instrument().consentForWorks(isGuarded ? consequence : QString(), {}));
        if (!connected)
            return fail(agreed ? connected.error() : agreed.error());
        // One that asks only at its end would have been run in vain.
        if (!agreed && !m_kind.guarded)
            return fail(agreed.error());
        return isGuarded && agreed ? m_session.recordSettings() : Task<Done>(Done{});
    }

    Task<ProcedureResult> recordAsLeft(const ProcedureResult &result)
    {
        instrument().monitor().stop();
        return (m_kind.needsConsent(m_inputs) && result.agreed ? m_session.recordSettings() : Task<Done>(Done{}))
            .then(this, [result] { return result; });
    }

    // The frames of a unit that could not even be identified are evidence too.
    Result<ProcedureResult> completeCapture(const Result<ProcedureResult> &result)
    {
        if (m_kind.savesCapture && m_session.capture()) {
            m_session.capture()->addComments(
                findingsAsText(result ? *result : ProcedureResult{.key = m_kind.key, .error = result.error()}));
            printMessage(Text::tr("The result and the frames are in %1.").arg(m_session.capture()->path()));
        }
        return result;
    }

    Exit print(const ProcedureResult &result)
    {
        if (result.error && !result.agreed && result.rows.isEmpty())
            return report(*result.error);
        const bool judged = result.isTest || result.verdict() == Judgement::Fail;
        QStringList lines{result.rows.isEmpty() ? QString() : alignedTable(result.table()), result.summary,
                          judged ? result.title + ": " + result.verdictText() : QString()};
        lines.removeAll(QString());
        m_session.print(resultJson(result), lines.join('\n'));
        if (!result.error)
            return result.verdict() == Judgement::Fail ? Exit::Failed : Exit::Done;
        const Exit exit = report(*result.error);
        return result.agreed ? Exit::Failed : exit; // status 2 promises that nothing was written
    }

    Session &m_session;
    TerminalAttendant m_attendant;
    ProcedureKind m_kind;
    Values m_inputs;
    Standards m_standards;
};

Task<Exit> runProcedure(Session &session)
{
    if (session.arguments().isEmpty())
        return listProcedures(session);
    const Result<const InstrumentType *> type = session.type();
    if (!type)
        return fail(type.error());
    const QList<ProcedureKind> kinds = proceduresOnCommandLine(**type);
    const ProcedureKind *kind = findByKey(kinds, session.arguments().constFirst());
    if (!kind)
        return unknownKey(session.arguments().constFirst(), keysOf(kinds));
    const Result<Values> inputs = parseAssignments(session.arguments().mid(1)).and_then([kind](const Values &given) {
        return kind->accept(given);
    });
    if (!inputs)
        return fail(inputs.error());
    const Result<Standards> standards = chosenStandards(session);
    if (!standards)
        return fail(standards.error());
    return (new ProcedureRun(session, *kind, *inputs, *standards))->run();
}

} // namespace

Command testCommand()
{
    return {"test",
            "[NAME [KEY=VALUE…]]",
            Text::tr("Run a test or another procedure, or list them"),
            0,
            Command::anyNumber,
            Options{yesOption(), historyOption()} + standardOptions() + instrumentOptions(),
            runProcedure};
}

} // namespace fb::cli
