#include "protocols/procedures/procedure.h"

#include "protocols/core/logging.h"

namespace fb {

namespace {

Table oldAndNew(const Plan &plan)
{
    Table table{.columns = {Column::text("setting", Procedure::tr("Setting")),
                            Column::text("old", Procedure::tr("Old")), Column::text("new", Procedure::tr("New"))}};
    for (const Change &change : plan.changes)
        table.append(0, {change.setting.label, change.fromText(), change.setting.display(change.to)});
    return table;
}

} // namespace

Procedure::Procedure(const Name &name, const QList<Instrument *> &instruments)
    : QObject(instruments.first()), m_instruments(instruments.begin(), instruments.end()),
      m_clock(instruments.first()->station().clock()),
      m_recordKey(name.recordKey), m_result{.key = name.key, .title = name.title, .isTest = name.isTest}
{
}

Task<ProcedureResult> Procedure::run(Attendant &attendant, const ProgressPtr &progress)
{
    qCInfo(logProcedure).noquote() << m_result.key << "starts";
    m_attendant = &attendant;
    m_progress = progress;
    connect(progress.get(), &Progress::cancelRequested, this, &Procedure::cancel);
    if (progress->isCancelled())
        cancel();
    return Task<Done>(occupy())
        .then(this, &Procedure::mayGoOn)
        .then(this, &Procedure::perform)
        .always(this, &Procedure::tidy)
        .always(this, &Procedure::finish);
}

Result<Done> Procedure::occupy()
{
    if (const std::optional<QString> why = instrument().driver().whyNotOffered(m_result.key))
        return fail(ErrorKind::Rejected, *why);
    for (const Instrument *each : std::as_const(m_instruments)) {
        if (each->connection().listenOnly)
            return fail(ErrorKind::ReadOnly,
                        tr("The connection to %1 only listens, so nothing was sent.").arg(each->name()));
        if (const Procedure *other = runningOn(*each))
            return fail(ErrorKind::Rejected, tr("“%1” is running on %2.").arg(other->m_result.title, each->name()),
                        tr("End that first."));
    }
    for (Instrument *each : std::as_const(m_instruments)) {
        connect(each, &Instrument::interrupted, this, &Procedure::onInterrupted);
        each->setOccupant(this);
    }
    return Done{};
}

Task<Done> Procedure::cleanUp(const Result<Done> &)
{
    return Done{};
}

Task<Done> Procedure::tidy(const Result<Done> &performed)
{
    // A step that was dropped knows less about the cause than whatever dropped it.
    if (!performed)
        m_result.error = statusAfter(performed.error()) == ChangeStatus::NotSent
                             ? m_endReason.value_or(performed.error())
                             : performed.error();
    withdrawQuestion();
    setLiveText({});
    return cleanUp(performed);
}

ProcedureResult Procedure::finish(const Result<Done> &cleaned)
{
    if (!cleaned) {
        const QString before = m_result.error ? m_result.error->message + ' ' : QString();
        m_result.error = Error{cleaned.error().kind, before + cleaned.error().message, cleaned.error().advice};
        instrument().note({Severity::Fault, "not_put_back", m_result.title + ": " + cleaned.error().message,
                           cleaned.error().advice, true});
    }
    qCInfo(logProcedure).noquote() << m_result.key << "ends:" << nameOf(m_result.verdict())
                                   << m_result.error.value_or(Error()).message;
    if (!m_recordKey.isEmpty() && (m_result.agreed || hasResults()))
        instrument().recordTest(m_result.record(m_recordKey));
    for (Instrument *each : std::as_const(m_instruments)) {
        if (each && each->occupant() == this) {
            each->disconnect(this);
            each->setOccupant(nullptr);
        }
    }
    deleteLater();
    emit finished(m_result);
    return m_result;
}

// The rows of a blank sheet are none.
bool Procedure::hasResults() const
{
    return m_result.isTest ? !std::ranges::all_of(m_result.rows, &CheckRow::informative) : !m_result.rows.isEmpty();
}

void Procedure::cancel()
{
    endEarly(cancelled().value());
}

Task<ProcedureResult> Procedure::cancelAndWait()
{
    const Promise<ProcedureResult> promise;
    connect(this, &Procedure::finished, this, [promise](const ProcedureResult &result) { promise.finish(result); });
    cancel();
    return promise.task();
}

void Procedure::endEarly(const Error &reason)
{
    if (m_endReason)
        return;
    m_endReason = reason;
    m_progress->cancel();
    breakOffStep(reason);
}

// From a fresh stack: the cause may be a stop that is about to drop whatever the clean-up would queue.
void Procedure::breakOffStep(const Error &reason)
{
    m_clock.after(0s).finally(this, [this, reason] {
        if (m_wake)
            std::exchange(m_wake, nullptr)(m_endReason.value_or(reason));
    });
}

void Procedure::addLimit(const Setting &limit, const Value &used, const Value &usual, const QString &source)
{
    Table &limits = m_result.limits;
    if (limits.columns.isEmpty())
        limits.columns = {Column::text("limit", tr("Limit")), Column::text("value", tr("Value")),
                          Column::text("source", tr("Where it comes from"))};
    limits.append(0,
                  {limit.label, limit.display(used),
                   used == usual ? source : tr("Entered by the engineer, in place of %1").arg(limit.display(usual))});
}

void Procedure::setLiveText(const QString &text)
{
    if (std::exchange(m_liveText, text) != text)
        emit liveTextChanged();
}

Result<Done> Procedure::mayGoOn() const
{
    return m_endReason ? fail(*m_endReason) : Result<Done>();
}

void Procedure::setPaused(bool paused)
{
    m_paused = paused && canPause();
    emit changed();
}

template <class T>
Task<T> Procedure::unlessEnded(const Task<T> &task)
{
    const Promise<T> promise;
    m_wake = [promise](const Error &reason) { promise.finish(fail(reason)); };
    // An open question may outlast the instrument, and with it the procedure.
    const auto ifDeleted = connect(this, &QObject::destroyed, this, [promise] { promise.finish(cancelled()); });
    task.finally(this, [this, promise, ifDeleted](const Result<T> &result) {
        disconnect(ifDeleted);
        promise.finish(m_endReason ? fail(*m_endReason) : result);
    });
    return promise.task();
}

Task<Done> Procedure::wait(Duration duration)
{
    if (m_endReason)
        return fail(*m_endReason);
    return unlessEnded(m_clock.after(duration));
}

Task<Answer> Procedure::ask(const Question &question)
{
    if (m_endReason)
        return fail(*m_endReason);
    return isAttended() ? unlessEnded(m_attendant->ask(question)) : Task<Answer>(Answer());
}

void Procedure::withdrawQuestion()
{
    if (m_attendant)
        m_attendant->withdraw();
}

Task<QList<Consent>> Procedure::confirm(const Confirmation &confirmation)
{
    if (m_endReason || !m_attendant)
        return fail(m_endReason.value_or(cancelled().value()));
    return unlessEnded(m_attendant->confirm(confirmation)).then(this, [this](const QList<Consent> &consents) {
        m_result.agreed = true;
        m_consent = consents.value(0);
        return consents;
    });
}

Task<Done> Procedure::getConsent(const QString &consequence, const QList<Work> &works)
{
    if (const auto allowed = instrument().station().mayWrite(); !allowed)
        return allowed;
    return confirm({m_result.title, {instrument().consentForWorks(consequence, works)}, tr("Run")}).then(this, [this] {
        return instrument().checkConsent(m_consent);
    });
}

Task<Done> Procedure::writeWithConsent(const Values &wanted, const QStringList &warnings,
                                       const std::function<Task<Done>(const Plan &)> &beforeWrite)
{
    if (const auto allowed = instrument().station().mayWrite(); !allowed)
        return allowed;
    const auto reviewAndApply = [this, warnings, beforeWrite](const Plan &plan) {
        return confirm({m_result.title,
                        {instrument().consentForPlan(plan)},
                        tr("Write to the instrument"),
                        oldAndNew(plan),
                        warnings + plan.warnings})
            .then(this, [beforeWrite, plan] { return beforeWrite ? beforeWrite(plan) : Task<Done>(Done{}); })
            .then(this, [this, plan] { return instrument().apply(plan, m_consent, m_progress); });
    };
    return instrument().prepare(wanted).then(this, reviewAndApply).then(this, [](const Plan &applied) {
        return applied.error ? fail(*applied.error) : Result<Done>();
    });
}

void Procedure::setRows(const QList<CheckRow> &rows)
{
    m_result.rows = rows;
    if (!m_recordKey.isEmpty() && m_result.isTest && hasResults()) {
        TestResult soFar = m_result.record(m_recordKey);
        soFar.summary = withUnit(tr("It had not ended when this was recorded."), soFar.summary);
        soFar.time = m_clock.utc();
        emit instrument().testAdvanced(soFar);
    }
    emit changed();
}

} // namespace fb
