#include "app/cli/commands.h"
#include "app/options/terminal.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {

namespace {

Exit listActions(const Session &session, const InstrumentType &type)
{
    QJsonArray json;
    QList<QStringList> rows;
    const QList<Action> actions = type.actions();
    for (const Action &action : actions) {
        QString usage = action.key;
        for (const Setting &parameter : action.parameters)
            usage += parameter.secret ? QString() : ' ' + parameter.key + "=…";
        json << QJsonObject{{"key", action.key},
                            {"help", action.help},
                            {"guarded", !action.guard.isEmpty()},
                            {"parameters", QJsonArray::fromStringList(keysOf(action.parameters))}};
        rows << QStringList{usage, action.help, action.guard.isEmpty() ? QString() : "--yes"};
    }
    session.print(json, aligned(rows));
    return Exit::Done;
}

class ActionRun : public QObject
{
public:
    ActionRun(Session &session, Instrument &instrument, Action action, Values arguments)
        : QObject(&session), m_session(session), m_instrument(instrument), m_action(std::move(action)),
          m_arguments(std::move(arguments))
    {
    }

    Task<Exit> run()
    {
        if (m_action.isStop())
            return stopFirst().then(this, &ActionRun::print);
        return (m_action.effect == Effect::Read ? m_session.connectForReading() : m_session.connectInstrument())
            .then(this, [this] { return m_action.urgent ? Task<Done>(Done{}) : m_session.recordClock(); })
            .then(this, &ActionRun::recordSettings)
            .then(this, [this] { return m_instrument.consentForAction(m_action.key, m_arguments); })
            .always(this, &ActionRun::getConsent)
            .then(this, &ActionRun::unlockAndPerform)
            .then(this, &ActionRun::recordSettings)
            .then(this, &ActionRun::print);
    }

private:
    [[nodiscard]] Result<Consent> consentToGuard() const
    {
        return m_session.consent(m_instrument.consentForWorks(m_action.guard, {}));
    }

    Task<Done> recordSettings()
    {
        return m_action.changesSettings && consentToGuard() ? m_session.recordSettings() : Task<Done>(Done{});
    }

    // Without --yes, the instrument is asked only so that the refusal can say what would happen.
    Result<Done> getConsent(const Result<ConsentRequest> &request)
    {
        if (!request)
            return fail(consentToGuard() ? request.error() : consentToGuard().error());
        return m_session.consent(*request).map([&](const Consent &consent) {
            m_consent = consent;
            if (request->isNeeded())
                printMessage(request->consequence);
            return Done{};
        });
    }

    Task<Done> unlockAndPerform()
    {
        return m_action.effect == Effect::Read || m_action.unlocks ? perform()
                                                                   : m_session.withUnlock([this] { return perform(); });
    }

    Task<Done> perform()
    {
        return m_instrument.perform(m_action.key, m_arguments, m_consent, m_session.progress())
            .then(this, [this](const Outcome &outcome) { m_outcome = outcome; });
    }

    // A stop does not wait for the identification. Its entry in the job does, since that must say whom it was sent to.
    Task<Done> stopFirst()
    {
        // A record that cannot be kept is no reason to leave the gas on.
        const Result<Done> recording = m_session.startRecords();
        m_recordsFailed = !recording;
        if (!recording)
            printMessage(recording.error().text());
        m_jobJournal = m_instrument.journal();
        m_instrument.setJournal([this](const JournalEntry &entry) {
            m_stopEntry = entry;
            return Done{};
        });
        return perform().always(this, [this](const Result<Done> &stopped) {
            return recordStop().always(this, [stopped] { return stopped; });
        });
    }

    Task<Done> recordStop()
    {
        if (!m_jobJournal || !m_stopEntry)
            return Done{};
        return m_instrument.monitor()
            .identify()
            .always(this, [this] { return m_jobJournal(*m_stopEntry); })
            .always(this, &ActionRun::recordSettings);
    }

    Exit print()
    {
        QJsonObject details;
        for (auto entry = m_outcome.details.cbegin(); entry != m_outcome.details.cend(); ++entry)
            details[entry.key()] = entry.value().toJson();
        m_session.print(QJsonObject{{"action", m_action.key},
                                    {"text", m_outcome.text},
                                    {"verified", m_outcome.verified},
                                    {"passed", m_outcome.passed},
                                    {"details", details}},
                        m_outcome.text);
        return m_outcome.passed && !m_recordsFailed ? Exit::Done : Exit::Failed;
    }

    Session &m_session;
    Instrument &m_instrument;
    Action m_action;
    Values m_arguments;
    Consent m_consent;
    Outcome m_outcome;
    bool m_recordsFailed = false;
    Journal m_jobJournal;
    std::optional<JournalEntry> m_stopEntry;
};

Task<Exit> doAction(Session &session)
{
    if (session.arguments().isEmpty())
        return session.type().map([&session](const InstrumentType *type) { return listActions(session, *type); });
    const Result<Instrument *> idle = session.instrument();
    if (!idle)
        return fail(idle.error());
    const Result<Action> action = (*idle)->action(session.arguments().constFirst());
    Result<Values> arguments = parseAssignments(session.arguments().mid(1));
    if (!action || !arguments)
        return fail(action ? arguments.error() : action.error());
    for (const Setting &parameter : action->parameters) {
        if (parameter.secret && !arguments->contains(parameter.key))
            arguments->insert(parameter.key, session.password().value_or(""));
    }
    if (const auto valid = acceptComplete(action->parameters, *arguments); !valid)
        return fail(valid.error());
    return (new ActionRun(session, **idle, *action, *arguments))->run();
}

} // namespace

Command actionCommand()
{
    return {"do",    "[ACTION [KEY=VALUE…]]", Text::tr("Carry out an action, or list them"),
            0,       Command::anyNumber,      Options{yesOption()} + instrumentOptions(),
            doAction};
}

} // namespace fb::cli
