#include "protocols/model/temporary_change.h"

#include "protocols/model/test_standing.h"

#include <cmath>

namespace fb {
namespace {

constexpr QLatin1String temporaryPrefix("temporary:");
constexpr QLatin1String trialPrefix("trial:");

bool isLeftMoved(const Observation &unit, const JournalEntry &change)
{
    const QString key = temporarilyChangedKey(change);
    const Value value = unit.settings.value(key);
    if (isTrialValue(change, value))
        return true;
    // Any other value is someone's choice if it was written on purpose, or if a visit has passed since.
    const JournalEntry *write = unit.lastChange(key);
    if (!write || (write->status == ChangeStatus::Verified && !isTrialValue(change, write->to)) ||
        !unit.lastChange(change.key))
        return false;
    return value != change.from || (unit.forRecord && write->status == ChangeStatus::Unknown);
}

bool isUnconfirmed(const Observation &unit, const JournalEntry &change)
{
    const QMap<QString, QDateTime> passed = checksPassed(unit);
    const auto confirms = [&](const QString &check) {
        return passed.value(change.key.section(':', 2, 2) + '/' + check) > change.time;
    };
    return isTrialValue(change, unit.settings.value(temporarilyChangedKey(change))) &&
           std::ranges::none_of(change.key.split(':').mid(3), confirms);
}

} // namespace

JournalEntry temporaryChange(const Setting &setting, const Value &original, const Value &trial)
{
    return {.kind = JournalEntry::Kind::Action,
            .key = temporaryPrefix + setting.key,
            .label = Text::tr("Moved for a test, and to be put back: %1").arg(setting.label),
            .unit = setting.unit,
            .from = original,
            .to = trial};
}

JournalEntry trialAdjustment(const Setting &setting, const Value &original, const Value &trial, const QString &test,
                             const QStringList &checks)
{
    JournalEntry entry = temporaryChange(setting, original, trial);
    entry.key = trialPrefix + setting.key + ':' + test + ':' + checks.join(':');
    entry.label = Text::tr("Adjusted, and to be confirmed: %1").arg(setting.label);
    return entry;
}

QString temporarilyChangedKey(const JournalEntry &entry)
{
    return entry.key.startsWith(temporaryPrefix) || entry.key.startsWith(trialPrefix) ? entry.key.section(':', 1, 1)
                                                                                      : QString();
}

// An instrument may keep a number in binary, and so differ in the last digit.
bool isTrialValue(const JournalEntry &change, const Value &value)
{
    const std::optional<double> trial = change.to.number();
    return trial && value.number() && std::abs(*value.number() - *trial) <= 1e-5 * std::abs(*trial);
}

QList<Finding> temporaryChangeFindings(const Observation &unit)
{
    QList<Finding> findings;
    const QList<JournalEntry> sent = unit.allSent();
    for (const JournalEntry &change : sent) {
        const Setting *setting = findByKey(unit.table, temporarilyChangedKey(change));
        if (!setting || change.status == ChangeStatus::Verified || change.status == ChangeStatus::NotSent)
            continue;
        const bool isTrial = change.key.startsWith(trialPrefix);
        if (!(isTrial ? isUnconfirmed(unit, change) : isLeftMoved(unit, change)))
            continue;
        const QString original = setting->display(change.from);
        const QString text = isTrial
                                 ? Text::tr("A test adjusted %1 from %2 to %3 %4, and no reading has confirmed that.")
                                 : Text::tr("A test moved %1 from %2 to %3 %4, and was not seen to put it back.");
        findings << Finding{isTrial ? Severity::Warning : Severity::Fault,
                            isTrial ? "not_confirmed" : "not_put_back",
                            text.arg(setting->label, original, setting->display(change.to), unit.when(change.time)),
                            isTrial ? Text::tr("Run the calibration again, or put the old value back.")
                                    : Text::tr("Until it is back, the instrument acts on the wrong value."),
                            {Remedy::Kind::Setting, setting->key, Text::tr("Put back %1…").arg(original), change.from},
                            setting->key + '@' + QString::number(change.time.toMSecsSinceEpoch())};
    }
    return findings;
}

} // namespace fb
