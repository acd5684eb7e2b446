#include "protocols/model/plan_runner.h"

#include "protocols/link/link.h"

namespace fb {
namespace {

JournalEntry entryFor(const Setting &setting, const Value &from, const Value &to)
{
    const auto masked = [&setting](const Value &value) {
        return setting.secret ? Value(setting.display(value)) : value;
    };
    return {.key = setting.key, .label = setting.label, .unit = setting.unit, .from = masked(from), .to = masked(to)};
}

constexpr Duration readBackPause = 400ms;

/// How long a value may take to show after its write.
Duration patienceAfter(const Result<Done> &sent)
{
    if (!sent && !sent.error().replyLost())
        return 0s;
    return !sent && sent.error().kind == ErrorKind::Unfinished ? 15s : 2s;
}

} // namespace

PlanRunner::PlanRunner(Context context, Plan plan, ProgressPtr progress, QObject *parent)
    : QObject(parent), m_context(std::move(context)), m_plan(std::move(plan)), m_progress(std::move(progress))
{
}

Task<Plan> PlanRunner::run()
{
    return checkStillCurrent()
        .then(this,
              [this](Done) {
                  m_before = m_context.store.values();
                  return forEach(this, m_plan.steps, &PlanRunner::runStepIfNeeded);
              })
        .always(this,
                [this](const Result<Done> &written) {
                    if (!written)
                        m_plan.error = written.error();
                    return m_stepsDone > 0 ? recheck() : Task<Done>(Done{});
                })
        .always(this, [this](const Result<Done> &checked) {
            if (!checked && m_plan.error)
                m_plan.error->message += ' ' + checked.error().message; // where the stop has left things
            else if (!checked)
                m_plan.error = checked.error();
            return m_plan;
        });
}

// A review may have been open for minutes, while someone was at the instrument's keypad.
Task<Done> PlanRunner::checkStillCurrent()
{
    QStringList keys = m_plan.recheck;
    for (const Change &change : std::as_const(m_plan.changes)) {
        if (change.setting.scope != Setting::Scope::Runtime)
            keys << change.setting.key;
    }
    if (keys.isEmpty() || m_plan.steps.isEmpty())
        return Done{};
    return m_context.store.read(keys).then(this, [this](const Values &now) -> Result<Done> {
        for (const Change &change : std::as_const(m_plan.changes)) {
            const Value found = now.value(change.setting.key, change.from);
            if (found != change.from && m_context.store.gaps().contains(change.setting.key))
                return nothingSent(m_context.store.gaps().value(change.setting.key));
            if (found != change.from)
                return fail(ErrorKind::Mismatch,
                            tr("%1 has changed to %2 since it was reviewed, so nothing was written.")
                                .arg(change.setting.label, change.setting.display(found)),
                            tr("Review the changes again."));
        }
        return Done{};
    });
}

Task<Done> PlanRunner::runStepIfNeeded(const Plan::Step &step)
{
    if (step.pauseAfter > 0s)
        return runStep(step).then(this, [this, step] { return m_context.station.clock().after(step.pauseAfter); });
    if (!step.onlyIfMoved)
        return runStep(step);
    return m_context.store.read({step.key}).always(this, [this, step](const Result<Values> &now) {
        const Value found = now.value_or(Values()).value(step.key);
        return found.isNull() || found == step.value ? Task<Done>(Done{})
                                                     : runStep(step); // the last check tells of a gap
    });
}

Task<Done> PlanRunner::runStep(const Plan::Step &step)
{
    if (m_progress->isCancelled())
        return cancelled();
    const Setting setting = *findByKey(m_context.store.table(), step.key);
    m_progress->report(m_stepsDone, int(m_plan.steps.size()), tr("Writing %1").arg(setting.label));
    // Checked once more, since an earlier step may have changed what this one allows.
    const Result<Value> value = setting.accept(step.value);
    if (!value) {
        mark(step.key, ChangeStatus::NotSent, value.error().text());
        return fail(value.error());
    }

    return m_context.begin(entryFor(setting, m_context.store.values().value(step.key), *value))
        .then(this, [this, setting, value = *value, along = step.along](const JournalEntry &begun) {
            mark(setting.key, ChangeStatus::Sending);
            m_remark.clear();
            return writeAndVerify(setting, value, along)
                .always(this, [this, value, entry = begun](const Result<Done> &result) mutable {
                    entry.status = result ? ChangeStatus::Verified : statusAfter(result.error());
                    entry.detail = result ? m_remark : result.error().text();
                    m_context.settle(entry);
                    m_stepsDone += result ? 1 : 0;
                    const Change *change = m_plan.find(entry.key);
                    if (!result || (change && change->to == value))
                        mark(entry.key, entry.status, entry.detail);
                    return result;
                });
        });
}

Task<Done> PlanRunner::writeAndVerify(const Setting &setting, const Value &value, const Values &along)
{
    const Connection moved = m_context.driver.connectionAfter(setting.key, value);
    if (moved != m_context.station.connection())
        return checkAddressFree(setting.key, moved).then(this, [this, setting, value, moved](Done) {
            return follow(setting, value, moved);
        });
    return m_context.driver.writeAlong(setting, value, along)
        .always(this, [this, setting, value](const Result<Done> &sent) { return verify(setting, value, sent); });
}

// The read-back alone decides. A lost or refused reply only explains a disagreement.
Task<Done> PlanRunner::verify(const Setting &setting, const Value &value, const Result<Done> &sent, Duration waited)
{
    if (!sent && statusAfter(sent.error()) == ChangeStatus::NotSent)
        return sent;
    return m_context.store.readBack(setting.key).always(this, [=, this](const Result<Value> &found) -> Task<Done> {
        if (!found)
            return fail(ErrorKind::OutcomeUnknown,
                        tr("Outcome unknown: %1 was sent, but could not be read back.").arg(setting.label) + ' ' +
                            found.error().message,
                        tr("Read the settings again when the instrument answers."));
        if (m_context.driver.agrees(setting, value, *found)) {
            if (setting.display(*found) != setting.display(value))
                m_remark = tr("The instrument keeps %1 as %2.").arg(setting.display(value), setting.display(*found));
            return Done{};
        }
        if (waited >= patienceAfter(sent) || !m_context.isCurrent())
            return judgeMismatch(setting, value, *found, sent);
        return m_context.station.clock().after(readBackPause).then(this, [=, this] {
            return verify(setting, value, sent, waited + readBackPause);
        });
    });
}

Task<Done> PlanRunner::judgeMismatch(const Setting &setting, const Value &value, const Value &found,
                                     const Result<Done> &sent)
{
    if (!m_context.isCurrent())
        return fail(
            ErrorKind::OutcomeUnknown,
            tr("%1 was sent, and then interrupted. It reads %2 now.").arg(setting.label, setting.display(found)));
    const QString seen = setting.secret ? tr("%1 did not change.").arg(setting.label)
                                        : tr("%1 reads %2 after %3 was written.")
                                              .arg(setting.label, setting.display(found), setting.display(value));
    if (!sent && sent.error().kind == ErrorKind::Unfinished)
        return fail(ErrorKind::OutcomeUnknown, seen + ' ' + sent.error().message,
                    tr("Read the settings again when the instrument answers."));
    const QString why = sent                     ? tr("The instrument did not keep the value.")
                        : sent.error().code != 0 ? sent.error().message
                                                 : tr("The instrument did not acknowledge the write.");
    const Change *planned = m_plan.find(setting.key);
    const bool isThirdValue = planned && !planned->from.isNull() && planned->from != found && found != value;
    if (isThirdValue) // so no lock has held it back
        return fail(ErrorKind::Mismatch, seen, why);
    return m_context.driver.refusal<Done>({ErrorKind::Mismatch, seen, why});
}

// Two instruments on one address answer together, and the other one would confirm the read-back.
Task<Done> PlanRunner::checkAddressFree(const QString &key, const Connection &moved)
{
    const Connection old = m_context.station.connection();
    if (moved.address == old.address)
        return Done{};
    const auto taken =
        fail(ErrorKind::InvalidValue,
             tr("Address %1 is in use on this bus, so nothing was written.").arg(moved.address.value_or(0)),
             tr("Choose a free address."));
    for (const Station *other : m_context.station.link().stations()) {
        if (other->connection().address == moved.address)
            return taken;
    }
    m_context.station.setConnection(moved);
    return m_context.driver.readSetting(key).always(
        this, [this, old, taken](const Result<Values> &answer) -> Result<Done> {
            m_context.station.setConnection(old);
            if (answer || answer.error().isLack())
                return taken;
            if (answer.error().kind == ErrorKind::Timeout)
                return Done{};
            return fail(ErrorKind::Offline, answer.error().message, answer.error().advice);
        });
}

Task<Done> PlanRunner::follow(const Setting &setting, const Value &value, const Connection &moved)
{
    const Connection old = m_context.station.connection();
    return m_context.driver.write(setting, value).always(this, [=, this](const Result<Done> &sent) -> Task<Done> {
        if (!sent && statusAfter(sent.error()) == ChangeStatus::NotSent)
            return sent;
        if (!sent && statusAfter(sent.error()) == ChangeStatus::Failed)
            return verifyWhereItWas(setting, value, sent, moved);
        // The instrument gets a moment to reprogram its port.
        return m_context.station.clock()
            .after(300ms)
            .then(this,
                  [=, this](Done) {
                      m_context.station.setConnection(moved);
                      return verify(setting, value, sent);
                  })
            .always(this, [=, this](const Result<Done> &atNew) -> Task<Done> {
                if (atNew)
                    return atNew;
                m_context.station.setConnection(old);
                return verifyWhereItWas(setting, value, sent, moved);
            });
    });
}

Task<Done> PlanRunner::verifyWhereItWas(const Setting &setting, const Value &value, const Result<Done> &sent,
                                        const Connection &moved)
{
    const Connection old = m_context.station.connection();
    return verify(setting, value, sent).always(this, [this, old, moved](Result<Done> atOld) {
        if (atOld)
            m_remark =
                tr("Stored, but it still answers on %1. It may change over at its next restart.").arg(old.summary());
        else if (atOld.error().kind != ErrorKind::OutcomeUnknown)
            atOld.error().advice += ' ' + tr("It still answers on %1.").arg(old.summary());
        else if (!old.setsLine() && old.line != moved.line)
            atOld.error().advice = tr("Set the device server to %1.").arg(moved.line.text());
        else
            atOld.error().advice =
                tr("It answers neither on %1 nor on %2. Use Detect to find it.").arg(moved.summary(), old.summary());
        return atOld;
    });
}

Task<Done> PlanRunner::recheck()
{
    if (m_plan.recheck.isEmpty())
        return Done{};
    return m_context.store.read(m_plan.recheck).always(this, [this](const Result<Values> &now) -> Result<Done> {
        QStringList astray;
        QStringList unread;
        for (const QString &key : std::as_const(m_plan.recheck)) {
            const Value found = now ? now->value(key) : Value();
            const Setting &setting = *findByKey(m_context.store.table(), key);
            const bool known = now && !found.isNull();
            if (known && !m_plan.find(key) && found != m_before.value(key))
                m_plan.changes << Change{setting, m_before.value(key),
                                         m_plan.untouched.contains(key) ? m_before.value(key) : found, true};
            const Change *change = m_plan.find(key);
            if (!change)
                continue;
            if (!known) {
                if (change->status == ChangeStatus::Sending)
                    astray << tr("%1 was last set to %2.")
                                  .arg(setting.label, setting.display(m_context.store.values().value(key)));
                if (change->status == ChangeStatus::Unchanged)
                    unread << setting.label;
                if (change->status == ChangeStatus::Sending || change->status == ChangeStatus::Unchanged ||
                    change->implied)
                    mark(key, ChangeStatus::Unknown);
            } else if (found != change->to && (found != change->from || !m_plan.error)) {
                const QString text = tr("%1 reads %2 instead of %3.")
                                         .arg(setting.label, setting.display(found), setting.display(change->to));
                mark(key, ChangeStatus::Failed, text);
                astray << text;
            } else if (found == change->to && change->status != ChangeStatus::Unchanged) {
                if (change->status == ChangeStatus::NotSent && change->from != found) {
                    JournalEntry entry = entryFor(setting, change->from, found);
                    entry.status = ChangeStatus::Verified;
                    entry.detail = tr("Followed another change.");
                    m_context.settle(entry);
                }
                mark(key, ChangeStatus::Verified, change->detail);
            }
        }
        if (!now && !m_plan.error)
            return outcomeUnknown({ErrorKind::Timeout, now.error().message});
        if (astray.isEmpty() && !unread.isEmpty())
            return fail(
                ErrorKind::OutcomeUnknown,
                tr("These may have moved along with the others, and could not be read: %1.").arg(unread.join(", ")),
                tr("Read the settings again when the instrument answers."));
        return astray.isEmpty() ? Result<Done>() : fail(ErrorKind::Mismatch, astray.join(' '));
    });
}

void PlanRunner::mark(const QString &key, ChangeStatus status, const QString &detail)
{
    if (Change *change = m_plan.find(key)) {
        change->status = status;
        change->detail = detail;
        emit advanced(*change);
    }
}

} // namespace fb
