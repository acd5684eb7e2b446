#include "ui/panel/panel.h"

#include "protocols/model/download_mark.h"
#include "protocols/simulation/simulated_line.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"

#include <QUrl>

namespace fb {
namespace {

/// One action, from its parameters through its confirmation to its outcome.
class ActionDialogue : public QObject
{
public:
    ActionDialogue(const PageContext &context, Action action)
        : QObject(&context.banner), m_context(context), m_action(std::move(action))
    {
    }

    Task<Outcome> run(const Values &arguments)
    {
        const bool complete = arguments.size() >= m_action.parameters.size();
        return (complete ? Task<Values>(arguments)
                         : askValues(m_context.banner.window(), m_action.label, m_action.parameters, arguments))
            .then(this, &ActionDialogue::requestConsent)
            .then(this, &ActionDialogue::confirm)
            .then(this, [this] { return m_context.perform(m_action, m_arguments, m_request.grant()); });
    }

private:
    Task<Done> requestConsent(const Values &arguments)
    {
        m_arguments = arguments;
        return m_context.instrument.consentForAction(m_action.key, arguments)
            .then(this, [this](const ConsentRequest &request) { m_request = request; });
    }

    Task<Done> confirm()
    {
        if (!m_request.isNeeded())
            return Done{};
        QStringList answers{m_action.label};
        if (!m_action.clearsLog.isEmpty() && m_downloaded.isEmpty())
            answers << Panel::tr("Download it first");
        return askQuestion(m_context.banner.window(), m_action.label,
                           m_request.recipient + "\n\n" + m_downloaded + m_request.consequence, answers)
            .then(this, [this](int answer) { return answer == 0 ? Task<Done>(Done{}) : downloadFirst(); });
    }

    // The clearing then has to be asked for again.
    Task<Done> downloadFirst()
    {
        return m_context.download(m_action.clearsLog).then(this, [this](const Table &table) -> Task<Done> {
            if (table.incomplete)
                return fail(table.incomplete->kind, Panel::tr("The download is incomplete, so nothing was cleared.") +
                                                        ' ' + table.incomplete->message);
            m_downloaded = Panel::tr("Entries downloaded: %1.").arg(table.rowCount()) + ' ';
            return confirm();
        });
    }

    PageContext m_context;
    Action m_action;
    Values m_arguments;
    ConsentRequest m_request;
    QString m_downloaded;
};

/// Among the preferences. Empty where nothing would show that it is the same unit next time.
QString markKey(const Instrument &instrument, const QString &log)
{
    const QString serial = instrument.monitor().identity().value_or(Identity()).serial;
    return serial.isEmpty()
               ? QString()
               : QStringList{"downloads", instrument.type().key, QUrl::toPercentEncoding(serial), log}.join('/');
}

} // namespace

Notice noticeOf(const Outcome &outcome)
{
    if (outcome.test.isEmpty() && !outcome.verified)
        return {Severity::Info, {}, outcome.text};
    return {TestResult{.passed = outcome.passed, .verdict = outcome.verdict}.severity(), {}, outcome.text};
}

Simulator *PageContext::simulator() const
{
    const SimulatedLine *line = host.simulatedLine(instrument);
    for (size_t index = 0; line && index < line->simulators().size(); ++index) {
        if (line->simulators().at(index)->address() == instrument.connection().address)
            return line->simulators().at(index).get();
    }
    return nullptr;
}

std::optional<WallTime> PageContext::downloadMark(const QString &log) const
{
    const QString key = markKey(instrument, log);
    return key.isEmpty() ? std::nullopt : WallTime::parse(host.preference(key, {}).toString());
}

Task<Table> PageContext::download(const QString &log, const LogQuery &query) const
{
    const auto moveMark = [*this, log, query](const Table &rows) {
        const std::optional<WallTime> mark = markAfter(downloadMark(log), query, rows);
        if (const QString key = markKey(instrument, log); mark && !key.isEmpty())
            host.setPreference(key, mark->text());
        return rows;
    };
    return banner
        .track(Panel::tr("Downloading"),
               [&](const ProgressPtr &progress) { return instrument.download(log, query, progress); })
        .then(&banner, moveMark);
}

Task<Outcome> PageContext::perform(const Action &action, const Values &arguments, const Consent &consent) const
{
    return banner.track(action.label, [&](const ProgressPtr &progress) {
        return instrument.perform(action.key, arguments, consent, progress);
    });
}

Task<Outcome> PageContext::act(const QString &key, const Values &arguments) const
{
    const Result<Action> action = instrument.action(key);
    if (!action)
        return fail(action.error());
    if (const auto allowed = instrument.mayPerform(*action); !allowed)
        return fail(allowed.error());
    auto *dialogue = new ActionDialogue(*this, *action);
    return deleteAfter(dialogue, dialogue->run(arguments));
}

void PageContext::actAndReport(const QString &key, const Values &arguments) const
{
    banner.report(act(key, arguments),
                  [target = &banner](const Outcome &outcome) { target->showNotice(noticeOf(outcome)); });
}

} // namespace fb
