#include "ui/panel/panel.h"

#include "ui/common/banner.h"
#include "ui/common/dialogs.h"

namespace fb {
namespace {

/// Offers to download a log before it is cleared. The clearing then has to be asked for again.
Task<Done> confirmAction(const PageContext &context, const Action &action, const QString &consequence)
{
    if (consequence.isEmpty())
        return Done{};
    QStringList answers{action.label};
    if (!action.clearsLog.isEmpty())
        answers << Panel::tr("Download it first");
    return askQuestion(context.banner.window(), action.label, context.instrument.fullName() + "\n\n" + consequence,
                       answers)
        .then(&context.banner, [context, action, consequence](int answer) -> Task<Done> {
            if (answer == 0)
                return Done{};
            return context.instrument.download(action.clearsLog, {}, context.banner.begin(Panel::tr("Downloading")))
                .then(&context.banner, [context, action, consequence](const Table &table) -> Task<Done> {
                    context.banner.clear();
                    if (table.incomplete)
                        return fail(table.incomplete->kind,
                                    Panel::tr("The download is incomplete, so nothing was cleared.") + ' ' +
                                        table.incomplete->message);
                    Action again = action;
                    again.clearsLog.clear();
                    return confirmAction(
                        context, again, Panel::tr("Entries downloaded: %1.").arg(table.rowCount()) + ' ' + consequence);
                });
        });
}

} // namespace

Notice noticeOf(const Outcome &outcome)
{
    return {TestResult{.passed = outcome.passed, .verdict = outcome.verdict}.severity(), {}, outcome.text};
}

Task<Outcome> PageContext::act(const QString &key, const Values &arguments) const
{
    const Result<Action> action = instrument.action(key);
    if (!action)
        return fail(action.error());
    if (const auto allowed = instrument.station().mayWrite(); !allowed && action->effect != Effect::Read)
        return fail(allowed.error());
    const Task<Values> given = arguments.size() < action->parameters.size()
                                   ? askValues(banner.window(), action->label, action->parameters, arguments)
                                   : Task<Values>(arguments);
    // A confirmation holds for the state in which it was given, so it does not outlive a reconnection or a stop.
    return given.then(&banner, [self = *this, action, epoch = instrument.epoch()](const Values &values) {
        return self.instrument.consequence(action->key)
            .then(&self.banner,
                  [self, action](const QString &consequence) { return confirmAction(self, *action, consequence); })
            .then(&self.banner, [=](Done) -> Task<Outcome> {
                if (epoch != self.instrument.epoch() && !action->urgent)
                    return fail(ErrorKind::Cancelled,
                                Panel::tr("Dropped: the line was lost or a stop was sent in the meantime."));
                return self.instrument.perform(action->key, values, self.banner.begin(action->label));
            });
    });
}

void PageContext::actAndReport(const QString &key, const Values &arguments) const
{
    banner.report(act(key, arguments),
                  [target = &banner](const Outcome &outcome) { target->showNotice(noticeOf(outcome)); });
}

} // namespace fb
