#pragma once

#include "protocols/procedures/procedure_kind.h"

/// What a user gets who agrees to everything, and has service rights.
namespace fb::test {

Task<Plan> applyAgreed(Instrument &instrument, const Plan &plan);
Task<Done> setAgreed(Instrument &instrument, const Values &values);
Task<Outcome> performAgreed(Instrument &instrument, const QString &key, const Values &arguments = {});
Task<Reply> sendAgreed(Instrument &instrument, const QByteArray &bytes);

/// Attends a procedure, and notes what it is shown.
class ScriptedAttendant : public Attendant
{
public:
    [[nodiscard]] bool isPresent() const override { return present; }

    Task<QList<Consent>> confirm(const Confirmation &confirmation) override;
    /// Once `answers` have run out, a question stays open until answer() is called.
    Task<Answer> ask(const Question &question) override;

    void withdraw() override {}

    void answer(const Values &values) const { m_open.finish(Answer{Answer::Kind::Given, values}); }

    /// The procedure of this name, with the defaults for the inputs that are left out.
    Task<ProcedureResult> run(Instrument &instrument, const QString &name, const Values &inputs = {},
                              const ProgressPtr &progress = makeProgress());

    bool present = false;
    bool agrees = true;
    Standards standards;
    QList<Answer> answers;
    /// Answers in place of `answers`, if it is set.
    std::function<Answer(const Question &)> answerer;
    QList<Confirmation> confirmations;
    QList<Question> questions;

private:
    Promise<Answer> m_open;
};

/// The verdict of each row, as "check:verdict".
QStringList verdictsOf(const ProcedureResult &result);

/// The error that ended it, or else Done.
inline Result<Done> endOf(const Result<ProcedureResult> &result)
{
    return !result ? fail(result.error()) : result->error ? fail(*result->error) : Result<Done>();
}

} // namespace fb::test
