#include "protocols/procedures/checklist.h"

#include "protocols/core/text.h"

namespace fb {

Task<Done> Checklist::walk(int count, const QString &meanwhile)
{
    m_meanwhile = meanwhile;
    m_count = count;
    m_index = 0;
    return repeat(this, [this] {
        return despiteLostLine([this] { return takeStep(); }).then(this, [this] { return m_index <= m_count; });
    });
}

Task<Answer> Checklist::askForCheck(Question question)
{
    question.mayGoBack = m_index > 0;
    return ask(question);
}

void Checklist::setChecks(const Checks &checks)
{
    m_checks = checks;
    setPlot(plotOf(checks.values()));
    setRows(checks.values());
}

Task<Done> Checklist::takeStep()
{
    if (const auto allowed = mayGoOn(); !allowed)
        return allowed;
    progress()->report(m_index, m_count, result().title);
    setLiveText({});
    const Task<Answer> answer =
        m_index < m_count
            ? begin(m_index)
            : askForCheck({.title = tr("That was the last check"),
                           .text = withUnit(tr("Go back to correct an entry, or finish these checks."), m_meanwhile),
                           .isReview = true});
    return answer.then(this, &Checklist::follow);
}

Task<Done> Checklist::follow(const Answer &answer)
{
    if (answer.kind == Answer::Kind::Back || m_index == m_count) {
        m_index += answer.kind == Answer::Kind::Back ? -1 : 1;
        return Done{};
    }
    return judge(m_index, answer).then(this, [this](const std::optional<CheckRow> &row) {
        Checks all = m_checks;
        if (row)
            all[m_index] = *row;
        setChecks(all);
        ++m_index;
    });
}

void Checklist::onInterrupted(const Error &reason)
{
    if (outlastsLostLine() && !instrument().isOnline())
        breakOffStep(reason);
    else
        endEarly(reason);
}

Task<Done> Checklist::despiteLostLine(const std::function<Task<Done>()> &step)
{
    m_losses = 0;
    return repeat(this, [this, step] {
        const Task<Done> ready = m_losses > 0 ? resume() : Task<Done>(Done{});
        return ready.then(this, step).always(this, [this](const Result<Done> &ended) -> Task<bool> {
            if (ended)
                return false;
            if (!mayTryAgain(ended.error()))
                return fail(ended.error());
            ++m_losses;
            return awaitLine(ended.error()).then(this, [] { return true; });
        });
    });
}

bool Checklist::mayTryAgain(const Error &error) const
{
    constexpr int mostLosses = 5;
    const bool isOfLine = error.replyLost() || error.concernsPort() || error.kind == ErrorKind::Offline ||
                          error.kind == ErrorKind::LineBusy || error.kind == ErrorKind::OutcomeUnknown;
    return outlastsLostLine() && mayGoOn() && m_losses < mostLosses &&
           (!instrument().isOnline() || (isOfLine && !error.isLack()));
}

Task<Done> Checklist::awaitLine(const Error &cause)
{
    withdrawQuestion();
    const QString text = tr("The line is lost. The results so far are kept, and the test goes on when it is back.");
    setLiveText(text);
    progress()->report(m_index, m_count, text);
    return repeat(this, [this, cause, until = clock().now() + scriptPatience] {
        // The wait itself is broken off if the instrument goes offline only now.
        return wait(1s).always(this, &Checklist::mayGoOn).then(this, [this, cause, until]() -> Result<bool> {
            if (instrument().isOnline())
                return false;
            const Error why = instrument().monitor().error().value_or(cause);
            if (why.kind == ErrorKind::WrongInstrument || (!isAttended() && clock().now() >= until))
                return fail(why);
            return true;
        });
    });
}

} // namespace fb
