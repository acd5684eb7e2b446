#include "app/desktop/profile_rollout.h"

#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/procedures/window_attendant.h"

namespace fb {

ProfileRollout::ProfileRollout(QWidget *page, Banner &banner)
    : QObject(page), m_page(page), m_banner(banner), m_attendant(new WindowAttendant(page))
{
}

Task<Done> ProfileRollout::run(const QList<Instrument *> &candidates, const Values &settings)
{
    if (candidates.isEmpty())
        return fail(ErrorKind::Offline, tr("No instrument of this type is connected."));
    return choose(candidates)
        .then(this, [settings](const QList<Instrument *> &chosen) { return Rollout::targetsFor(chosen, settings); })
        .then(this, &ProfileRollout::write);
}

Task<QList<Instrument *>> ProfileRollout::choose(const QList<Instrument *> &candidates)
{
    if (candidates.size() == 1)
        return candidates;
    Settings choices;
    Values initial;
    for (const Instrument *instrument : candidates) {
        choices << Setting{.key = QString("target%1").arg(choices.size()),
                           .label = instrument->fullName(),
                           .choices = {{"apply", tr("Apply")}, {"skip", tr("Skip")}}};
        initial[choices.last().key] = "apply";
    }
    const QList<QPointer<Instrument>> all(candidates.begin(), candidates.end());
    return askValues(m_page->window(), tr("Apply to which instruments?"), choices, initial)
        .then(this, [all, choices](const Values &answers) {
            QList<Instrument *> chosen;
            for (qsizetype index = 0; index < all.size(); ++index) {
                if (all.at(index) && answers.value(choices.at(index).key) == "apply")
                    chosen << all.at(index);
            }
            return chosen;
        });
}

Task<Done> ProfileRollout::write(QList<Rollout::Target> targets)
{
    targets.removeIf([](const Rollout::Target &target) { return target.instrument.isNull(); });
    if (targets.isEmpty())
        return cancelled();
    m_running = new Rollout(targets, Rollout::IfUnready::WriteTheOthers);
    const auto start = [this](const ProgressPtr &progress) { return m_running->run(*m_attendant, progress); };
    return m_banner.track(m_running->result().title, start).then(this, &ProfileRollout::showResult);
}

Task<Done> ProfileRollout::showResult(const ProcedureResult &result)
{
    const QList<Rollout::Target> rest = m_running->rest();
    const QList<Rollout::Target> wayBack = m_running->wayBack();
    m_running = nullptr;
    if (result.error && !result.agreed &&
        (result.error->kind == ErrorKind::Cancelled || result.error->kind == ErrorKind::Rejected))
        return fail(*result.error);
    const Severity severity = rest.isEmpty() ? Severity::Good : Severity::Fault;
    m_banner.showNotice({severity, {}, result.summary, result.error.value_or(Error()).message});

    QStringList answers;
    if (!rest.isEmpty())
        answers << tr("Try the rest again…");
    if (!wayBack.isEmpty())
        answers << tr("Put back what was half written…");
    QDialog *dialog = makeResultDialog(m_page->window(), severity, result.title, m_banner.text(), answers,
                                       makeDialogTable("results", result.table()));
    return showDialog(dialog).always(this, [this, rest, wayBack](const Result<int> &answer) {
        return answer ? write(*answer == 1 ? rest : wayBack) : Task<Done>(Done{});
    });
}

Task<Done> ProfileRollout::end()
{
    return m_running ? m_running->cancelAndWait().ignoreValue() : Task<Done>(Done{});
}

} // namespace fb
