#include "protocols/model/assessment.h"

#include "protocols/model/temporary_change.h"

#include <cmath>

namespace fb {
namespace {

/// An entry has a detail if the unit keeps the value in steps of its own.
bool holds(const JournalEntry &write, const Value &value)
{
    const std::optional<double> wanted = write.to.number();
    const bool wasRounded = write.status == ChangeStatus::Verified && !write.detail.isEmpty();
    return value == write.to ||
           (wasRounded && wanted && value.number() && std::abs(*value.number() - *wanted) <= 0.02 * std::abs(*wanted));
}

bool isLasting(const Setting &setting)
{
    return setting.scope != Setting::Scope::Runtime && !setting.secret;
}

Remedy puttingBack(const Observation &unit, const Setting &setting, const Value &value)
{
    if (setting.readOnly)
        return {};
    return {Remedy::Kind::Setting, setting.key, Text::tr("Put back %1…").arg(unit.shown(setting.key, value)), value};
}

QList<Finding> changedSettings(const Observation &unit)
{
    QList<Finding> findings;
    for (const Setting &setting : unit.table) {
        const Value value = unit.settings.value(setting.key);
        if (value.isNull() || !isLasting(setting))
            continue;
        const JournalEntry *write = unit.lastChange(setting.key);
        const Value left = unit.seen.past ? unit.seen.past->settings.value(setting.key) : Value();
        if (write && write->status == ChangeStatus::Verified && !holds(*write, value))
            findings << Finding{
                Severity::Fault,
                "setting_changed",
                Text::tr("%1 reads %2, but %3 was verified %4.")
                    .arg(setting.label, setting.display(value), setting.display(write->to), unit.when(write->time)),
                Text::tr("The unit may have lost it in a restart, or someone else has changed it."),
                puttingBack(unit, setting, write->to),
                setting.key + '=' + value.toString()};
        else if (!write && !left.isNull() && left != value)
            findings << Finding{
                Severity::Warning,
                "setting_changed",
                Text::tr("Changed since the last visit: %1 %2.").arg(setting.label, setting.displayChange(left, value)),
                Text::tr("Ask who changed it, and why."),
                puttingBack(unit, setting, left),
                setting.key + '=' + value.toString()};
    }
    return findings;
}

Finding findingOf(const Observation &unit, const JournalEntry &write)
{
    const bool isSetting = write.kind == JournalEntry::Kind::Setting;
    const Setting *setting = isSetting ? findByKey(unit.table, write.key) : nullptr;
    const QString what = setting ? setting->label + " → " + setting->display(write.to) : write.label;
    const QString text = write.status == ChangeStatus::Failed ? Text::tr("“%1” failed %2.")
                                                              : Text::tr("The outcome of “%1” %2 is unknown.");
    return {Severity::Warning,
            "write_unresolved",
            text.arg(what, unit.when(write.time)),
            write.detail,
            setting ? remedyBySetting(write.key) : Remedy(),
            write.key + '@' + QString::number(write.time.toMSecsSinceEpoch())};
}

/// Whether a command or a setpoint went out after the unit was last read, as when a run was ended early.
bool isOutdated(const Observation &unit)
{
    const QDateTime read = std::max(unit.seen.reading.time, unit.seen.checked);
    const auto movesState = [&](const JournalEntry &entry) {
        const Setting *setting = findByKey(unit.table, entry.key);
        return entry.time > read && entry.status != ChangeStatus::NotSent &&
               (entry.kind != JournalEntry::Kind::Setting || (setting && setting->scope == Setting::Scope::Runtime));
    };
    return unit.forRecord && unit.seen.checked.isValid() && std::ranges::any_of(unit.changes, movesState);
}

QList<Finding> gapFindings(const Observation &unit, const QStringList &unjudged)
{
    QList<Finding> findings;
    if (unit.seen.isSilent)
        findings << Finding{
            .severity = Severity::Info,
            .key = "not_answering",
            .text = unit.fact(onlyListenedFact) == 1 ? Text::tr("It was no longer heard, so its state is as last seen.")
                    : unit.forRecord ? Text::tr("It had stopped answering, so its state is as last seen.")
                                     : Text::tr("It does not answer, so how it is left is not known."),
            .goesOn = true};
    if (!unjudged.isEmpty())
        findings << Finding{.severity = Severity::Info,
                            .key = "values_missing",
                            .text = Text::tr("Not checked, for lack of a valid value: %1.").arg(unjudged.join(", ")),
                            .advice = Text::tr("Look at the unit itself."),
                            .subject = QString::number(unjudged.size()),
                            .goesOn = true};
    if (unit.forRecord && !unit.seen.checked.isValid())
        findings << Finding{.severity = Severity::Info,
                            .key = "not_checked",
                            .text =
                                Text::tr("No check-up of this unit is on record, so more may be open than is listed."),
                            .goesOn = true};
    if (isOutdated(unit))
        findings << Finding{.severity = Severity::Info,
                            .key = "not_checked",
                            .text =
                                Text::tr("It was not read after the last command, so how it was left is not known."),
                            .goesOn = true};
    if (!unit.seen.survey.gaps.isEmpty())
        findings << Finding{.severity = Severity::Info,
                            .key = "partly_checked",
                            .text = Text::tr("Not everything could be checked."),
                            .advice = unit.seen.survey.gaps.join(' ')};
    return findings;
}

} // namespace

QList<JournalEntry> unresolvedWrites(const Observation &unit)
{
    QList<JournalEntry> open;
    for (const JournalEntry &entry : unit.changes) {
        // A raw frame that was refused has done nothing, and nobody wanted a particular effect of it.
        const bool inDoubt = entry.status == ChangeStatus::Unknown ||
                             (entry.status == ChangeStatus::Failed && entry.kind != JournalEntry::Kind::Frame);
        if (!inDoubt || !temporarilyChangedKey(entry).isEmpty() ||
            (entry.kind != JournalEntry::Kind::Frame && unit.lastChange(entry.key) != &entry))
            continue;
        if (entry.kind != JournalEntry::Kind::Setting || !holds(entry, unit.settings.value(entry.key)))
            open << entry;
    }
    return open;
}

Assessment assess(const InstrumentType &type, const Observation &unit)
{
    if (!type.assess)
        return {};
    Assessment assessment = type.assess(unit);
    if (isOutdated(unit)) {
        assessment.state.clear();
        assessment.values.clear();
    }
    QList<Finding> &findings = assessment.findings;
    findings += temporaryChangeFindings(unit) + changedSettings(unit);
    const QList<JournalEntry> writes = unresolvedWrites(unit);
    for (const JournalEntry &write : writes)
        findings << findingOf(unit, write);
    findings += testFindings(type, unit);
    if (const qsizetype count = unit.newEvents().rowCount())
        findings << Finding{Severity::Info,
                            "new_events",
                            Text::tr("New entries in its log since the last visit: at least %1.").arg(count),
                            {},
                            {Remedy::Kind::Log, type.eventLog, Text::tr("Download the log")}};
    findings += gapFindings(unit, assessment.unjudged);
    std::ranges::stable_sort(findings, std::greater(),
                             [](const Finding &each) { return std::pair(each.severity, each.goesOn); });
    return assessment;
}

QList<Finding> clockFindings(const Observation &unit, const QString &action)
{
    const std::optional<ClockError> &error = unit.seen.clock;
    if (!error || !error->isLarge())
        return {};
    return {{Severity::Warning,
             "clock_drift",
             error->seconds ? Text::tr("Its clock is %1.").arg(error->text())
                            : Text::tr("Its clock shows an invalid date."),
             Text::tr("Whatever it logs gets a wrong time."),
             {Remedy::Kind::Action, action, Text::tr("Set the clock") + "…"}}};
}

QList<Finding> conditionFindings(const Reading &reading, const QStringList &except)
{
    QList<Finding> findings;
    for (const Notice &condition : reading.conditions) {
        if (condition.severity >= Severity::Warning && !except.contains(condition.key))
            findings << Finding{.severity = condition.severity,
                                .key = condition.key,
                                .text = condition.text,
                                .advice = condition.advice,
                                .subject = QString::number(std::ranges::count(findings, condition.key, &Finding::key))};
    }
    return findings;
}

QStringList unlessRead(const Reading &reading, const QStringList &channels, const QString &label)
{
    const auto isMissing = [&reading](const QString &channel) { return !reading.value(channel); };
    return !reading.samples.isEmpty() && std::ranges::any_of(channels, isMissing) ? QStringList{label} : QStringList();
}

QString shownSample(const Reading &reading, const QString &channel)
{
    const Sample *sample = reading.find(channel);
    return sample && sample->value ? withUnit(sample->text(), sample->channel.unit) : QString();
}

QString listOf(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

Remedy remedyBySetting(const QString &key, const Value &proposal)
{
    return {Remedy::Kind::Setting, key, proposal.isNull() ? Text::tr("Show the setting") : Text::tr("Change it…"),
            proposal};
}

} // namespace fb
