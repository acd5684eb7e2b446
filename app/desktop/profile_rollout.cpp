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
        .then(this, [this](const QList<Rollout::Target> &targets) { return write(targets, Rollout::Purpose::Apply); })
        .always(this, [this](const Result<Done> &result) {
            if (const auto ending = std::exchange(m_ending, std::nullopt))
                ending->finish(Done{});
            return result;
        });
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

Task<Done> ProfileRollout::write(QList<Rollout::Target> targets, Rollout::Purpose purpose)
{
    targets.removeIf([](const Rollout::Target &target) { return target.instrument.isNull(); });
    if (targets.isEmpty())
        return cancelled();
    m_running = new Rollout(targets, Rollout::IfUnready::WriteTheOthers, purpose);
    const auto start = [this](const ProgressPtr &progress) { return m_running->run(*m_attendant, progress); };
    return m_banner.track(m_running->result().title, start).then(this, &ProfileRollout::showResult);
}

Task<Done> ProfileRollout::showResult(const ProcedureResult &result)
{
    const QList<Rollout::Target> rest = m_running->rest();
    const QList<Rollout::Target> wayBack = m_running->wayBack();
    const Rollout::Purpose purpose = m_running->purpose();
    m_running = nullptr;
    if (result.error && !result.agreed &&
        (result.error->kind == ErrorKind::Cancelled || result.error->kind == ErrorKind::Rejected))
        return fail(*result.error);
    const Severity severity = !rest.isEmpty()                      ? Severity::Fault
                              : purpose == Rollout::Purpose::Apply ? Severity::Good
                                                                   : Severity::Warning;
    m_banner.showNotice({severity, {}, result.summary, result.error.value_or(Error()).message});

    QStringList answers;
    if (!rest.isEmpty())
        answers << tr("Try the rest again…");
    if (!wayBack.isEmpty())
        answers << tr("Put back what was half written…");
    QDialog *dialog = makeResultDialog(m_page->window(), severity, result.title, m_banner.text(), answers,
                                       makeDialogTable("results", result.table()));
    return showDialog(dialog).always(this, [this, rest, wayBack, purpose](const Result<int> &answer) -> Task<Done> {
        if (!answer)
            return Done{};
        return *answer == 1 ? write(rest, purpose) : write(wayBack, Rollout::Purpose::PutBack);
    });
}

Task<Done> ProfileRollout::end()
{
    if (!m_running)
        return Done{};
    const auto cancel = [this]() -> Task<Done> {
        if (!m_running)
            return cancelled(); // it has ended meanwhile, and its result is showing
        m_running->cancel();
        return m_ending.emplace().task();
    };
    return askQuestion(m_page->window(), tr("End “%1”?").arg(m_running->result().title),
                       tr("It is still running. The instruments that it has not reached keep their values."),
                       {tr("End it")})
        .then(this, cancel);
}

} // namespace fb
