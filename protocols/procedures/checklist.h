#pragma once

#include "protocols/procedures/procedure.h"

namespace fb {

/// A procedure that takes its attendant through a fixed list of checks, any of which can be skipped or taken again.
class Checklist : public Procedure
{
    Q_OBJECT

protected:
    using Procedure::Procedure;

    /// Asks the question of that check, unless the inputs answer it.
    virtual Task<Answer> begin(int index) = 0;
    /// Nothing leaves the check out.
    virtual Task<std::optional<CheckRow>> judge(int index, const Answer &answer) = 0;

    /// `meanwhile` is said at the end, where the attendant can go back or finish.
    Task<Done> walk(int count, const QString &meanwhile = {});
    /// As ask(), with the way back wherever there is one.
    Task<Answer> askForCheck(Question question);

private:
    Task<bool> takeStep();
    Task<bool> follow(const Answer &answer);

    QString m_meanwhile;
    int m_count = 0;
    int m_index = 0;
    QMap<int, CheckRow> m_rows;
};

} // namespace fb
