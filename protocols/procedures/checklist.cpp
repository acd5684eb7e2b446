#include "protocols/procedures/checklist.h"

#include "protocols/core/text.h"

namespace fb {

Task<Done> Checklist::walk(int count, const QString &meanwhile)
{
    m_meanwhile = meanwhile;
    m_count = count;
    return repeat(this, &Checklist::takeStep);
}

Task<Answer> Checklist::askForCheck(Question question)
{
    question.mayGoBack = m_index > 0;
    return ask(question);
}

Task<bool> Checklist::takeStep()
{
    if (const auto allowed = mayGoOn(); !allowed)
        return fail(allowed.error());
    progress()->report(m_index, m_count, result().title);
    const Task<Answer> answer =
        m_index < m_count
            ? begin(m_index)
            : askForCheck(
                  {.title = tr("That was the last check"),
                   .text = withUnit(tr("Go back to correct an entry, or finish to record the result."), m_meanwhile),
                   .isReview = true});
    return answer.then(this, &Checklist::follow);
}

Task<bool> Checklist::follow(const Answer &answer)
{
    if (answer.kind == Answer::Kind::Back) {
        --m_index;
        return true;
    }
    if (m_index == m_count)
        return false;
    return judge(m_index, answer).then(this, [this](const std::optional<CheckRow> &row) {
        if (row)
            m_rows[m_index] = *row;
        setRows(m_rows.values());
        ++m_index;
        return true;
    });
}

} // namespace fb
