#include "protocols/model/setting_store.h"

namespace fb {

SettingStore::SettingStore(Driver &driver) : m_driver(driver), m_table(driver.settings({})) {}

Settings SettingStore::tableWith(const Values &staged) const
{
    Values values = m_values;
    values.insert(staged);
    return m_driver.settings(values);
}

void SettingStore::forget()
{
    m_values.clear();
    m_gaps.clear();
    m_complete = false;
    store({});
}

void SettingStore::store(const Values &values)
{
    m_values.insert(values);
    m_gaps.removeIf([&values](const QMap<QString, Error>::iterator &gap) { return !values.value(gap.key()).isNull(); });
    m_table = m_driver.settings(m_values);
    for (const Setting &setting : std::as_const(m_table)) {
        if (setting.secret)
            m_values.remove(setting.key);
        else if (m_asFound.value(setting.key).isNull())
            m_asFound[setting.key] = m_values.value(setting.key);
    }
    emit changed();
}

Task<Values> SettingStore::read(const QStringList &keys, const ProgressPtr &progress)
{
    const QStringList wanted = keys.isEmpty() ? keysOf(m_table) : keys;
    QStringList open;
    for (const QString &key : wanted) {
        const Setting *setting = findByKey(m_table, key);
        if (!setting)
            return unknownKey(key, keysOf(m_table));
        if (!setting->secret)
            open << key;
    }
    // One key at a time, for progress and Cancel. Whatever came along with an earlier key is not asked for again.
    const auto fresh = std::make_shared<Values>();
    return forEach(this, open,
                   [this, fresh, open, progress](const QString &key) -> Task<Done> {
                       if (progress && progress->isCancelled())
                           return cancelled();
                       if (progress)
                           progress->report(int(open.indexOf(key)), int(open.size()), tr("Reading settings"));
                       if (fresh->contains(key))
                           return Done{};
                       return readOne(key).then(this, [fresh](const Values &values) { fresh->insert(values); });
                   })
        .always(this, [this, fresh, wanted, all = keys.isEmpty()](const Result<Done> &result) -> Result<Values> {
            m_complete = m_complete || (all && result);
            store(*fresh);
            if (!result)
                return fail(result.error());
            Values values;
            for (const QString &key : wanted)
                values[key] = m_values.value(key);
            return values;
        });
}

Task<Values> SettingStore::readOne(const QString &key)
{
    return m_driver.readSetting(key).always(this, [this, key](Result<Values> values) -> Result<Values> {
        if (values || !(values.error().replyLost() || values.error().isLack()))
            return values;
        Error &error = values.error();
        error.message = tr("%1 (%2) could not be read.").arg(findByKey(m_table, key)->label, key) + ' ' + error.message;
        if (!error.isLack())
            return values;
        if (!m_gaps.contains(key))
            emit m_driver.noticed({Severity::Warning, "setting_refused", error.message});
        m_gaps[key] = error;
        return Values{{key, {}}};
    });
}

Result<Done> SettingStore::checkNoGap(const QStringList &keys) const
{
    for (const QString &key : keys) {
        if (m_gaps.contains(key))
            return fail(m_gaps.value(key));
    }
    return Done{};
}

Task<Value> SettingStore::readBack(const QString &key)
{
    m_values.remove(key); // whatever happens next, the old value can no longer be trusted
    return m_driver.readSetting(key).always(this, [this, key](const Result<Values> &values) -> Result<Value> {
        store(values.value_or(Values()));
        if (!values)
            return fail(values.error());
        return values->value(key);
    });
}

Result<Values> SettingStore::accept(const Values &wanted) const
{
    for (auto entry = wanted.begin(); entry != wanted.end(); ++entry) {
        if (!findByKey(m_table, entry.key()))
            return unknownKey(entry.key(), keysOf(m_table));
    }
    // In table order, since what a row allows may depend on the new values of earlier rows.
    Values accepted;
    for (const Setting &row : m_table) {
        if (!wanted.contains(row.key))
            continue;
        const Settings table = accepted.isEmpty() ? m_table : tableWith(accepted);
        const Result<Value> value = findByKey(table, row.key)->accept(wanted.value(row.key));
        if (!value)
            return fail(value.error());
        accepted[row.key] = *value;
    }
    return accepted;
}

QMap<QString, QString> SettingStore::objections(const Values &accepted) const
{
    Values after = m_values;
    after.insert(accepted);
    QMap<QString, QString> found;
    for (const Setting &setting : m_table) {
        const Value value = after.value(setting.key);
        if (!setting.objection || value == m_values.value(setting.key))
            continue;
        if (const std::optional<QString> objection = setting.objection(value, after))
            found[setting.key] = setting.label + ": " + *objection;
    }
    return found;
}

Result<Values> SettingStore::validate(const Values &wanted) const
{
    return accept(wanted).and_then([this](const Values &accepted) {
        const QMap<QString, QString> found = objections(accepted);
        return found.isEmpty() ? Result<Values>(accepted) : fail(ErrorKind::InvalidValue, found.first());
    });
}

Result<Plan> SettingStore::plan(const Values &wanted) const
{
    const Result<Values> accepted = validate(wanted);
    if (!accepted)
        return fail(accepted.error());
    Plan plan;
    const Settings table = tableWith(*accepted);
    for (const Setting &setting : table) {
        if (!accepted->contains(setting.key))
            continue;
        Change change{setting, m_values.value(setting.key), accepted->value(setting.key)};
        if (change.from == wanted.value(setting.key))
            change.to = change.from; // the instrument may hold more digits than can be written
        if (change.from == change.to && setting.scope != Setting::Scope::Runtime)
            change.status = ChangeStatus::Unchanged;
        plan.changes << change;
    }
    // Line settings go last: if following one fails, everything else is done.
    std::stable_partition(plan.changes.begin(), plan.changes.end(),
                          [](const Change &change) { return change.setting.scope != Setting::Scope::Line; });
    for (const Change &change : std::as_const(plan.changes)) {
        if (change.status != ChangeStatus::Unchanged)
            plan.steps << Plan::Step{change.setting.key, change.to};
    }
    m_driver.refine(plan, m_values);
    for (Change &change : plan.changes)
        change.shownFrom = findByKey(m_table, change.setting.key)->display(change.from);
    return plan;
}

Task<Plan> SettingStore::prepare(const Values &wanted)
{
    if (wanted.isEmpty())
        return Plan{};
    QStringList keys = wanted.keys();
    for (const Setting &setting : std::as_const(m_table)) {
        if (wanted.contains(setting.key))
            keys << setting.dependsOn;
    }
    keys.removeDuplicates();
    // What cannot be read back is not written.
    const auto readMore = [this, wanted] { return m_driver.readForReview(accept(wanted).value_or(Values())); };
    return read(keys).then(this, readMore).then(this, [this, wanted](const Values &more) -> Result<Plan> {
        store(more);
        const Result<Done> readable = checkNoGap(wanted.keys());
        return readable ? plan(wanted) : nothingSent(readable.error());
    });
}

} // namespace fb
