#include "tests/support/agreeing.h"

namespace fb::test {

Task<Plan> applyAgreed(Instrument &instrument, const Plan &plan)
{
    return instrument.apply(plan, instrument.consentForPlan(plan).grant(Consent::Level::Service));
}

Task<Done> setAgreed(Instrument &instrument, const Values &values)
{
    return instrument.prepare(values)
        .then(&instrument, [&instrument](const Plan &plan) { return applyAgreed(instrument, plan); })
        .then(&instrument, [](const Plan &plan) { return plan.error ? fail(*plan.error) : Result<Done>(); });
}

Task<Outcome> performAgreed(Instrument &instrument, const QString &key, const Values &arguments)
{
    return instrument.perform(key, arguments, instrument.consentForWorks({}, {Work::action(key)}).grant());
}

Task<Reply> sendAgreed(Instrument &instrument, const QByteArray &bytes)
{
    return instrument.sendRaw(bytes, instrument.consentForFrame(bytes).grant());
}

Task<QList<Consent>> ScriptedAttendant::confirm(const Confirmation &confirmation)
{
    confirmations << confirmation;
    if (!agrees)
        return cancelled();
    QList<Consent> consents;
    for (const ConsentRequest &request : confirmation.requests)
        consents << request.grant();
    return consents;
}

Task<Answer> ScriptedAttendant::ask(const Question &question)
{
    questions << question;
    if (answerer)
        return answerer(question);
    if (!answers.isEmpty())
        return answers.takeFirst();
    m_open = {};
    return m_open.task();
}

Task<ProcedureResult> ScriptedAttendant::run(Instrument &instrument, const QString &name, const Values &inputs,
                                             const ProgressPtr &progress)
{
    const QList<ProcedureKind> kinds = proceduresOf(instrument.type());
    const ProcedureKind *kind = findByKey(kinds, name);
    if (!kind)
        return unknownKey(name, keysOf(kinds));
    const Result<Values> accepted = kind->accept(inputs);
    if (!accepted)
        return fail(accepted.error());
    return kind->create(instrument, *accepted, standards)->run(*this, progress);
}

QStringList verdictsOf(const ProcedureResult &result)
{
    QStringList verdicts;
    for (const CheckRow &row : result.rows)
        verdicts << row.check + ':' + nameOf(row.verdict);
    return verdicts;
}

} // namespace fb::test
