#include "protocols/procedures/calibration.h"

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

Task<Done> Calibration::perform()
{
    QList<int> numbers(rounds());
    std::iota(numbers.begin(), numbers.end(), 0);
    return setUp()
        .then(this, &Calibration::readConstants)
        .then(this, [this] { return measure(Pass::AsFound, meanwhile()); })
        .then(this, [this] { return despiteLostLine([this] { return rest(); }); })
        .then(this, [this, numbers] { return forEach(this, numbers, &Calibration::takeRound); })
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
    const bool isWanted = inputs().value("adjust") != "off";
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
    return write(m_adjustment.settings, m_adjustment.warnings).then(this, [this](bool wasWritten) {
        return adjustOtherwise().then(this, std::bind_front(&Calibration::verify, this, wasWritten));
    });
}

// Yields false if consent is refused, which ends only the adjustment.
Task<bool> Calibration::write(const Values &values, const QStringList &warnings)
{
    if (values.isEmpty())
        return false;
    const QString change = changeText(m_constants, values);
    const auto settle = [this, values, change](const Result<Done> &written) -> Result<bool> {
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
        if (!written)
            return fail(written.error());
        for (auto entry = values.begin(); entry != values.end(); ++entry)
            m_constants[entry.key()] = now.value(entry.key());
        addToSummary(tr("Written: %1.").arg(change));
        return true;
    };
    return despiteLostLine([this] { return readConstants(); }).then(this, [=, this] {
        return writeWithConsent(values, warnings).always(this, settle);
    });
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
    const bool wasAdjustedBefore = std::exchange(m_wasAdjusted, true);
    return measure(Pass::AsLeft, meanwhile())
        .then(this, [this] { return despiteLostLine([this] { return rest(); }); })
        .always(this,
                [this, wasWritten](const Result<Done> &measured) {
                    m_isUnconfirmed = wasWritten && !largestError(m_adjustment.checks);
                    if (m_isUnconfirmed)
                        addToSummary(tr("The adjustment is not confirmed: not every point was measured again."));
                    return measured;
                })
        .then(this, [=, this]() -> Task<Done> {
            if (!wasWritten || m_isUnconfirmed)
                return Done{};
            return judgeAdjustment(!wasAdjustedOtherwise).then(this, [=, this] {
                m_wasAdjusted = wasAdjustedBefore || wasAdjustedOtherwise || m_constants != m_constantsBefore;
            });
        });
}

bool Calibration::holds(double before, double after) const
{
    return after <= std::max(before, negligible);
}

Task<Done> Calibration::judgeAdjustment(bool isReversible)
{
    const double before = m_errorBefore.value_or(0);
    const double after = largestError(m_adjustment.checks).value_or(0);
    if (holds(before, after))
        return Done{};
    const QString figures = tr("The largest error was %1 % of the limit before it, and %2 % after it.")
                                .arg(formatNumber(100 * before, 0), formatNumber(100 * after, 0));
    const QString finding = (after > before ? tr("The adjustment made it worse.")
                                            : tr("The second reading does not confirm the adjustment.")) +
                            ' ' + figures;
    addToSummary(finding);
    m_isUnconfirmed = true;
    Values earlier;
    for (auto key = m_adjustment.settings.keyBegin(); key != m_adjustment.settings.keyEnd(); ++key)
        earlier[*key] = m_constantsBefore.value(*key);
    return write(earlier, {finding, tr("This undoes it.")}).then(this, [this, isReversible](bool wasUndone) {
        if (!wasUndone)
            return;
        addToSummary(tr("The adjustment was undone."));
        m_constantsBefore = m_constants;
        m_isUnconfirmed = !isReversible;
        if (isReversible)
            setChecks(m_checksBefore);
    });
}

void Calibration::finishUp()
{
    const bool isComplete = sumUp();
    if (!m_wasAdjusted && !checks().isEmpty())
        addToSummary(tr("It is left as it was found."));
    else if (std::ranges::any_of(checks(), [](const CheckRow &row) { return row.found().verdict == Judgement::Fail; }))
        addToSummary(tr("As found, it was outside its limits."));
    if (isComplete && !m_isUnconfirmed)
        conclude();
}

} // namespace fb
