#include "protocols/procedures/calibration.h"

#include "protocols/model/temporary_change.h"

#include <cmath>
#include <numeric>

namespace fb {

ProcedureInput Calibration::adjustInput()
{
    return {.setting = {.key = "adjust",
                        .label = tr("Adjust"),
                        .choices = {{"off", tr("No, only check")}, {"on", tr("Yes, after asking")}}},
            .initial = "off",
            .initialInWindow = "on"};
}

QString Calibration::leftIfEnded() const
{
    return m_trials.isEmpty() ? QString()
                              : tr("Its adjustment has not been confirmed, and would stay: %1.")
                                    .arg(changeText(m_constantsBefore, m_adjustment.settings));
}

Task<Done> Calibration::perform()
{
    QList<int> numbers(rounds());
    std::iota(numbers.begin(), numbers.end(), 0);
    return setUp()
        .then(this, &Calibration::readConstants)
        .then(this, [this] { return measure(Pass::AsFound, meanwhile()); })
        .then(this, [this] { return despiteLostLine([this] { return rest(); }); })
        .then(this, [this, numbers] { return forEach(this, numbers, &Calibration::takeRound); })
        .always(this, &Calibration::settleOpenTrials)
        .then(this, &Calibration::finishUp);
}

// They also tell one unit from another where there is no serial number.
Task<Done> Calibration::readConstants()
{
    if (constantKeys().isEmpty())
        return Done{};
    return instrument().readSettings(constantKeys()).then(this, [this](const Values &values) -> Result<Done> {
        const QStringList keys = constantKeys();
        for (const QString &key : keys) {
            const Value value = values.value(key);
            if (m_constants.contains(key) && !value.isNull() && value != m_constants.value(key))
                return fail(ErrorKind::WrongInstrument,
                            tr("The test has ended: the calibration was changed meanwhile, or this is another unit.") +
                                ' ' + changeText(m_constants, {{key, value}}) + '.');
            if (!value.isNull())
                m_constants[key] = value;
        }
        return Done{};
    });
}

Task<Done> Calibration::resume()
{
    return readConstants().then(this, &Calibration::rest);
}

std::optional<double> Calibration::largestError(const QStringList &keys) const
{
    std::optional<double> largest;
    for (const CheckRow &row : checks()) {
        if (!keys.isEmpty() && !keys.contains(row.check))
            continue;
        const std::optional<double> share = row.shareOfTolerance();
        if (!share || row.isOutdated)
            return std::nullopt;
        largest = std::max(largest.value_or(0), std::abs(*share));
    }
    return largest;
}

QString Calibration::changeText(const Values &from, const Values &to) const
{
    QStringList parts;
    for (const Setting &setting : instrument().settings().table()) {
        if (to.contains(setting.key))
            parts << setting.label + ' ' + setting.displayChange(from.value(setting.key), to.value(setting.key));
    }
    return parts.join(", ");
}

Task<Done> Calibration::takeRound(int round)
{
    const bool isWanted =
        inputs().value("adjust") != "off" && (constantKeys().isEmpty() || instrument().connection().mayWrite());
    const Result<std::optional<Adjustment>> proposal = m_isUnconfirmed ? std::nullopt : propose(round);
    if (!proposal && isWanted)
        addToSummary(tr("No adjustment is proposed.") + ' ' + proposal.error().text());
    if (!proposal || !*proposal)
        return Done{};
    m_adjustment = **proposal;
    m_constantsBefore = m_constants;
    m_checksBefore = checks();
    m_errorBefore = largestError(m_adjustment.checks);
    if (!isWanted) {
        if (m_errorBefore > 1 && !m_adjustment.settings.isEmpty())
            addToSummary(tr("Proposed, but not written: %1.").arg(changeText(m_constants, m_adjustment.settings)));
        return Done{};
    }
    return write(m_adjustment.settings, m_adjustment.warnings, true).then(this, [this](bool wasWritten) {
        return adjustOtherwise().then(this, std::bind_front(&Calibration::verify, this, wasWritten));
    });
}

// Yields false if consent is refused, which ends only the adjustment.
Task<bool> Calibration::write(const Values &values, const QStringList &warnings, bool isTrial)
{
    if (values.isEmpty())
        return false;
    const QString change = changeText(m_constants, values);
    const auto settle = [this, values, change, isTrial](const Result<Done> &written) -> Result<bool> {
        const bool wasRefused = !written && written.error().kind == ErrorKind::Cancelled && mayGoOn();
        if (wasRefused) {
            addToSummary(tr("Proposed, but not written: %1.").arg(change));
            return false;
        }
        // A write that was cut short may have arrived all the same.
        const Values now = instrument().settings().values();
        const bool mayHaveMoved = std::any_of(values.keyBegin(), values.keyEnd(), [&](const QString &key) {
            return now.value(key) != m_constants.value(key);
        });
        if (written || mayHaveMoved)
            markOutdated();
        else if (isTrial)
            settleTrials(ChangeStatus::NotSent, {});
        if (!written)
            return fail(written.error());
        for (auto entry = values.begin(); entry != values.end(); ++entry)
            m_constants[entry.key()] = now.value(entry.key());
        addToSummary(tr("Written: %1.").arg(change));
        return true;
    };
    const auto announce = [this, isTrial](const Plan &plan) {
        return forEach(this, isTrial ? plan.changes : QList<Change>(), &Calibration::announceTrial);
    };
    return despiteLostLine([this] { return readConstants(); }).then(this, [=, this] {
        return writeWithConsent(values, warnings, announce).always(this, settle);
    });
}

// With the figures that led to it, which could not be measured again after a crash.
Task<Done> Calibration::announceTrial(const Change &change)
{
    QStringList figures;
    for (const CheckRow &row : checks())
        figures << row.label + ": " + Value(row.reading).toString() + " / " +
                       withUnit(Value(row.reference).toString(), row.unit);
    // Of several points, the highest shows most of an adjustment.
    const QStringList proofs = m_adjustment.checks.isEmpty()
                                   ? QStringList{std::ranges::max(checks(), {}, &CheckRow::reference).check}
                                   : m_adjustment.checks;
    JournalEntry entry = trialAdjustment(change.setting, change.from, change.to, recordKey(), proofs);
    entry.detail = tr("Reading and reference before it: %1.").arg(figures.join("; "));
    return instrument().announce(entry).then(this, [this](const JournalEntry &entered) { m_trials << entered; });
}

void Calibration::settleTrials(ChangeStatus status, const QString &outcome)
{
    const QList<JournalEntry> trials = std::exchange(m_trials, {});
    for (JournalEntry entry : trials) {
        entry.status = status;
        entry.detail = outcome;
        instrument().settle(entry);
    }
}

Task<Done> Calibration::settleOpenTrials(const Result<Done> &ended)
{
    const QString text = tr("The adjustment stays, and is not confirmed.");
    if (!m_trials.isEmpty())
        addToSummary(text);
    settleTrials(ChangeStatus::Unknown, text);
    return ended;
}

void Calibration::markOutdated()
{
    Checks all = checks();
    for (CheckRow &row : all)
        row.isOutdated = row.isOutdated || !m_adjustment.spared.contains(row.check);
    setChecks(all);
}

Task<Done> Calibration::verify(bool wasWritten, bool wasAdjustedOtherwise)
{
    if (!wasWritten && !wasAdjustedOtherwise)
        return Done{};
    markOutdated();
    ++m_adjustments;
    return measure(Pass::AsLeft, meanwhile())
        .then(this, [this] { return despiteLostLine([this] { return rest(); }); })
        .then(this, [=, this] { return wasWritten ? judgeAdjustment(!wasAdjustedOtherwise) : Task<Done>(Done{}); });
}

bool Calibration::holds(double before, double after) const
{
    return after <= std::max(before, negligible);
}

Task<Done> Calibration::judgeAdjustment(bool isReversible)
{
    const double before = m_errorBefore.value_or(0);
    const std::optional<double> after = largestError(m_adjustment.checks);
    m_isUnconfirmed = !after || !holds(before, *after);
    if (!m_isUnconfirmed) {
        settleTrials(ChangeStatus::Verified, tr("The second reading confirms it."));
        return Done{};
    }
    if (!after) {
        const QString why = tr("Not every point has a steady reading and a reference as left.");
        addToSummary(why);
        // A script that gives no references as left has asked for just that.
        const bool wasTried =
            std::ranges::any_of(checks(), [](const CheckRow &row) { return row.asFound && !row.isOutdated; });
        return wasTried || isAttended() ? offerUndo(why, isReversible) : Task<Done>(Done{});
    }
    const QString why = (after > before ? tr("The adjustment made it worse.")
                                        : tr("The second reading does not confirm the adjustment.")) +
                        ' ' +
                        tr("The largest error was %1 % of the limit before it, and %2 % after it.")
                            .arg(formatNumber(100 * before, 0), formatNumber(100 * *after, 0));
    addToSummary(why);
    return offerUndo(why, isReversible);
}

Task<Done> Calibration::offerUndo(const QString &why, bool isReversible)
{
    Values earlier;
    for (auto key = m_adjustment.settings.keyBegin(); key != m_adjustment.settings.keyEnd(); ++key)
        earlier[*key] = m_constantsBefore.value(*key);
    return write(earlier, {why, tr("This undoes it.")}, false).then(this, [this, isReversible](bool wasUndone) {
        if (!wasUndone)
            return;
        settleTrials(ChangeStatus::Verified, tr("The adjustment was undone."));
        addToSummary(isReversible ? tr("The adjustment was undone.")
                                  : tr("The rest of the adjustment cannot be undone."));
        if (!isReversible)
            return;
        m_isUnconfirmed = false;
        --m_adjustments;
        setChecks(m_checksBefore);
    });
}

void Calibration::finishUp()
{
    const bool isComplete = sumUp();
    if (m_adjustments == 0 && !checks().isEmpty())
        addToSummary(tr("It is left as it was found."));
    else if (std::ranges::any_of(checks(), [](const CheckRow &row) { return row.found().verdict == Judgement::Fail; }))
        addToSummary(tr("As found, it was outside its limits."));
    if (isComplete && !m_isUnconfirmed)
        conclude();
}

} // namespace fb
