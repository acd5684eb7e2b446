#include "app/records/job/recorded_unit.h"

#include "app/options/retranslation.h"
#include "protocols/catalog.h"
#include "protocols/model/assessment.h"
#include "protocols/model/temporary_change.h"
#include "protocols/model/unit_names.h"

#include <QRegularExpression>

namespace fb {
namespace {

/// A job may have a value as it is: a code that the manual lacks, or a number whose unit was not known when it was
/// read.
QString inWords(const Settings &table, const QString &key, const Value &value, const QString &text)
{
    const Setting *setting = findByKey(table, key);
    if (text != value.toString() || value.isNull())
        return retranslated(text);
    return (setting && (!value.number() || !setting->unit.isEmpty()) ? *setting : Setting()).display(value);
}

Settings generalTable(const InstrumentType *type, const QList<RecordedSetting> &recorded, Value RecordedSetting::*which)
{
    Values values;
    for (const RecordedSetting &setting : recorded)
        values[setting.key] = setting.*which;
    return type ? type->settings(values) : Settings();
}

/// The type's table lacks what only a connected unit can tell, so the job's words for its values are added as choices.
Settings tableFor(const Settings &general, const QList<RecordedSetting> &recorded)
{
    Settings table;
    for (const RecordedSetting &row : recorded) {
        const Setting *known = findByKey(general, row.key);
        Setting &setting = table.emplace_back(known ? *known : Setting{row.key});
        setting.label = row.label;
        if (setting.unit.isEmpty() && row.left.number())
            setting.unit = row.leftText.section(' ', 1, 1);
        if (!row.left.isNull())
            setting.choices.prepend({row.left, row.leftText});
    }
    for (const Setting &setting : general) {
        if (!findByKey(table, setting.key))
            table << setting;
    }
    return table;
}

Seen inPresentLanguage(Seen seen)
{
    for (Notice &condition : seen.reading.conditions) {
        condition.text = retranslated(condition.text);
        condition.advice = retranslated(condition.advice);
    }
    for (QString &gap : seen.survey.gaps)
        gap = retranslated(gap);
    if (seen.past)
        std::ranges::for_each(seen.past->tests, [](TestResult &test) { test = retranslated(test); });
    return seen;
}

} // namespace

RecordedUnit RecordedUnit::in(JobReader &job, const RecordedInstrument &instrument)
{
    const InstrumentType *type = instrumentType(instrument.connection.type).value_or(nullptr);
    RecordedUnit unit{instrument, job.settings(instrument.id)};
    Observation &observation = unit.observation;
    const Settings asFound = generalTable(type, unit.settings, &RecordedSetting::found);
    const Settings asLeft = generalTable(type, unit.settings, &RecordedSetting::left);
    for (RecordedSetting &setting : unit.settings) {
        setting.label = retranslated(setting.label);
        setting.group = retranslated(setting.group);
        if (const Setting *known = findByKey(asLeft, setting.key); known && known->readOnly) {
            // The monitor puts a number before its words, as in "4-SAMPLING".
            static const QRegularExpression numbered(R"(^\d+-(?=.*[A-Za-z]))");
            setting.foundText.remove(numbered);
            setting.leftText.remove(numbered);
        }
        setting.foundText = inWords(asFound, setting.key, setting.found, setting.foundText);
        setting.leftText = inWords(asLeft, setting.key, setting.left, setting.leftText);
        observation.settings[setting.key] = setting.left;
    }
    observation.table = tableFor(asLeft, unit.settings);
    observation.seen = inPresentLanguage(job.seen(instrument.id));
    observation.changes = job.changes(instrument.id);
    for (JournalEntry &entry : observation.changes) {
        entry.label = retranslated(entry.label);
        entry.detail = retranslated(entry.detail);
    }
    const QList<TestResult> tests = job.tests(instrument.id);
    for (const TestResult &test : tests)
        observation.tests << retranslated(test);
    const QList<RecordedLog> logs =
        type && !type->eventLog.isEmpty() ? job.logs(instrument.id, type->eventLog) : QList<RecordedLog>();
    for (const RecordedLog &log : logs)
        observation.downloaded = withEvents(log.table, observation.downloaded);
    // What was recent then is recent in the record.
    const JobDetails details = job.details();
    observation.now = std::max({observation.seen.reading.time, observation.seen.checked,
                                QDateTime::fromString(details.value("started"), Qt::ISODate)});
    observation.annotations = annotationsIn(details, instrument.id);
    observation.forRecord = true;
    return unit;
}

namespace {

Table emptyChangeTable()
{
    return {Table::Stamps::Utc,
            {Column::text("what", Text::tr("What")), Column::text("old", Text::tr("Old")),
             Column::text("new", Text::tr("New")), Column::text("status", Text::tr("Outcome")),
             Column::text("detail", Text::tr("Details"))}};
}

/// A number stays in the unit that it was written in, even if the setting has another now.
QString shownIn(const Settings &table, const JournalEntry &entry, const Value &value)
{
    if (value.isNull())
        return {};
    const Setting *setting =
        findByKey(table, entry.kind == JournalEntry::Kind::Setting ? entry.key : temporarilyChangedKey(entry));
    if (!setting)
        return entry.kind == JournalEntry::Kind::Frame ? value.toString() : retranslated(value.toString());
    if (!value.number())
        return setting->display(value);
    Setting plain{.unit = entry.unit};
    if (entry.unit == setting->unit) {
        plain = *setting;
        plain.choices.removeIf(
            [](const Choice &choice) { return choice.label.contains('('); }); // "(5 × Ir1)" may have changed since
    }
    return plain.display(value);
}

} // namespace

QList<RecordedUnit> RecordedUnit::allIn(JobReader &job)
{
    QList<RecordedUnit> units;
    QList<NamedUnit> named;
    const QList<RecordedInstrument> instruments = job.instruments();
    for (const RecordedInstrument &instrument : instruments) {
        units << in(job, instrument);
        named << NamedUnit{instrument.name, instrument.identity.serial, instrument.connection};
    }
    const QStringList names = distinctNames(named);
    for (qsizetype index = 0; index < units.size(); ++index)
        units[index].instrument.name = names.at(index);
    QList<Peer> all;
    for (const RecordedUnit &unit : std::as_const(units))
        all << Peer{unit.instrument.name, unit.instrument.identity, unit.instrument.connection,
                    unit.observation.settings, unit.observation.allAnnotations()};
    for (qsizetype index = 0; index < units.size(); ++index) {
        units[index].observation.peers = [all, index] {
            QList<Peer> peers = all;
            const QString type = peers.takeAt(index).connection.type;
            peers.removeIf([&type](const Peer &peer) { return peer.connection.type != type; });
            return peers;
        };
    }
    return units;
}

// Files say nothing about how a unit was left.
Assessment RecordedUnit::assessment() const
{
    const auto type = instrumentType(instrument.connection.type);
    Assessment result = type ? assess(**type, observation) : Assessment();
    if (instrument.connection.isFiles()) {
        result.findings.removeIf([](const Finding &finding) { return finding.key != "test_failed"; });
        result.state = Text::tr("Known from its files only");
    }
    return result;
}

Table changesInWords(const Settings &table, const QList<JournalEntry> &changes)
{
    Table rows = emptyChangeTable();
    for (const JournalEntry &entry : changes)
        rows.append(entry.time.toMSecsSinceEpoch(),
                    {entry.label, shownIn(table, entry, entry.from), shownIn(table, entry, entry.to),
                     labelOf(entry.status), entry.detail});
    return rows;
}

Table changesInBrief(const Settings &table, const QList<JournalEntry> &changes)
{
    constexpr qsizetype fewestSteps = 3;
    QList<JournalEntry> brief;
    for (auto first = changes.begin(); first != changes.end();) {
        const Setting *setting = findByKey(table, first->key);
        const auto end = std::find_if_not(first, changes.end(), [&](const JournalEntry &entry) {
            return setting && setting->scope == Setting::Scope::Runtime && entry.key == first->key &&
                   entry.status == ChangeStatus::Verified;
        });
        JournalEntry &row = brief.emplace_back(*first);
        if (end - first < fewestSteps) {
            ++first;
            continue;
        }
        const Value highest = std::max_element(first, end, [](const JournalEntry &a, const JournalEntry &b) {
                                  return a.to.number() < b.to.number();
                              })->to;
        row.to = std::prev(end)->to;
        row.detail = Text::tr("%1 steps in %2, up to %3.")
                         .arg(QString::number(end - first), formatSpan(first->time.secsTo(std::prev(end)->time)),
                              shownIn(table, row, highest));
        first = end;
    }
    return changesInWords(table, brief);
}

} // namespace fb
