#pragma once

#include "protocols/procedures/procedure.h"

namespace fb {

/// A procedure that takes its attendant through a fixed list of checks, any of which can be skipped or taken again. If
/// the line is lost, it keeps its rows, waits for the instrument, and begins the check in hand again.
class Checklist : public Procedure
{
    Q_OBJECT

public:
    /// How long a script waits for a lost line. A person can end the wait.
    static constexpr Duration scriptPatience = 20s;

protected:
    using Procedure::Procedure;
    using Checks = QMap<int, CheckRow>;

    /// Asks the question of that check, unless the inputs answer it.
    virtual Task<Answer> begin(int index) = 0;
    /// Nothing leaves the check as it was.
    virtual Task<std::optional<CheckRow>> judge(int index, const Answer &answer) = 0;

    /// Once the instrument answers again. Fails if the checks may not go on.
    virtual Task<Done> resume() { return Done{}; }

    /// Otherwise a lost line ends it.
    [[nodiscard]] virtual bool outlastsLostLine() const { return true; }

    [[nodiscard]] virtual TestPlot plotOf(const QList<CheckRow> &rows) const { return errorPlot(rows); }

    void onInterrupted(const Error &reason) override;

    /// `meanwhile` is said at the end, where the attendant can go back or finish.
    Task<Done> walk(int count, const QString &meanwhile = {});
    /// As ask(), with the way back wherever there is one.
    Task<Answer> askForCheck(Question question);
    /// Begins `step` again whenever the line fails it.
    Task<Done> despiteLostLine(const std::function<Task<Done>()> &step);

    /// By index.
    [[nodiscard]] const Checks &checks() const { return m_checks; }

    void setChecks(const Checks &checks);

private:
    Task<Done> takeStep();
    Task<Done> follow(const Answer &answer);
    Task<Done> awaitLine(const Error &cause);
    [[nodiscard]] bool mayTryAgain(const Error &error) const;

    QString m_meanwhile;
    int m_count = 0;
    int m_index = 0;
    int m_losses = 0; ///< In the step in hand.
    Checks m_checks;
};

} // namespace fb
