#include "ui/page/leave_taking.h"

#include "protocols/procedures/procedure.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/settings/draft.h"

namespace fb {

Task<Done> LeaveTaking::run()
{
    return askAboutEdits()
        .then(this, &LeaveTaking::askAboutProcedure)
        .then(this, &LeaveTaking::askAboutWhatIsLeftOn)
        .then(&m_panel, &Panel::prepareToLeave);
}

Task<Done> LeaveTaking::runAfterList()
{
    const auto askIfUnlisted = [this] {
        const std::optional<LeftOn> left = m_context.instrument.driver().leftOn();
        const auto endsIt = [&left](const Finding &finding) { return finding.remedy.key == left->action; };
        return !left || std::ranges::any_of(m_context.instrument.checkUp().assessment().findings, endsIt)
                   ? Task<Done>(Done{})
                   : askAboutWhatIsLeftOn();
    };
    return endProcedure().then(this, askIfUnlisted).then(&m_panel, &Panel::prepareToLeave);
}

Task<int> LeaveTaking::ask(const QString &title, const QString &text, const QStringList &answers)
{
    return askQuestion(m_context.banner.window(), title, m_context.instrument.fullName() + "\n\n" + text, answers);
}

Task<Done> LeaveTaking::askAboutEdits()
{
    const qsizetype staged = m_context.draft.staged().size();
    if (staged == 0)
        return Done{};
    return ask(tr("Discard the staged edits?"), tr("Staged, not yet written: %1").arg(staged), {tr("Discard")})
        .ignoreValue();
}

Task<Done> LeaveTaking::askAboutProcedure()
{
    const Procedure *running = Procedure::runningOn(m_context.instrument);
    if (!running)
        return Done{};
    return ask(tr("End “%1”?").arg(running->result().title),
               withUnit(
                   tr("It is still running. Ending it puts back what it has switched on, and records how far it got."),
                   running->leftIfEnded()),
               {tr("End it")})
        .then(this, &LeaveTaking::endProcedure);
}

// If its clean-up fails, the instrument stays, so that the message is seen.
Task<Done> LeaveTaking::endProcedure()
{
    Procedure *running = Procedure::runningOn(m_context.instrument);
    if (!running)
        return Done{};
    return running->cancelAndWait().then(this, [](const ProcedureResult &result) {
        return !result.error || result.error->kind == ErrorKind::Cancelled ? Result<Done>() : fail(*result.error);
    });
}

Task<Done> LeaveTaking::askAboutWhatIsLeftOn()
{
    Instrument &instrument = m_context.instrument;
    const std::optional<LeftOn> left = instrument.driver().leftOn();
    if (!left)
        return Done{};
    if (!instrument.station().mayWrite())
        return ask(left->question, left->text + ' ' + tr("That cannot be changed from here now."), {tr("Leave it so")})
            .ignoreValue();
    const Action action = *instrument.action(left->action);
    const ConsentRequest request = instrument.consentForWorks(action.guard, {Work::action(action.key)});
    const QString text =
        request.isNeeded() ? left->text + "\n\n" + action.label + ": " + request.consequence : left->text;
    return ask(left->question, text, {tr("Leave it so"), action.label}).then(this, [this, action, request](int answer) {
        return answer == 0 ? Task<Done>(Done{}) : switchOff(action, request.grant());
    });
}

// The job takes the settings as left from the last time that they were read.
Task<Done> LeaveTaking::switchOff(const Action &action, const Consent &consent)
{
    return m_context.perform(action, {}, consent).then(this, [this, reread = action.changesSettings] {
        return reread ? m_context.instrument.readSettings().always(this, [] {}) : Task<Done>(Done{});
    });
}

} // namespace fb
