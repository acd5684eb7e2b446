#include "ui/settings/draft.h"

namespace fb {

Draft::Draft(Instrument &instrument, QObject *parent) : QObject(parent), m_instrument(instrument)
{
    const auto refresh = [this] {
        recompute();
        emit changed();
    };
    connect(&instrument.settings(), &SettingStore::changed, this, refresh);
    connect(&instrument.monitor(), &Monitor::stateChanged, this, refresh);
    connect(&instrument, &Instrument::changeAdvanced, this, [this, refresh](const Change &change) {
        if (change.status != ChangeStatus::Verified)
            return;
        m_staged.remove(change.setting.key);
        m_verified[change.setting.key] = m_instrument.settings().values().value(change.setting.key);
        refresh();
    });
    recompute();
}

void Draft::recompute()
{
    const SettingStore &store = m_instrument.settings();
    Values valid;
    m_problems.clear();
    for (const Setting &setting : store.table()) {
        if (!m_staged.contains(setting.key))
            continue;
        Values tried = valid;
        tried[setting.key] = m_staged.value(setting.key);
        const Result<Values> accepted = store.accept(tried);
        if (accepted)
            valid = *accepted;
        else
            m_problems[setting.key] = accepted.error().text();
    }
    const QMap<QString, QString> objections = store.objections(valid);
    m_problems.insert(objections);
    for (auto objection = objections.begin(); objection != objections.end(); ++objection)
        valid.remove(objection.key());
    m_table = valid.isEmpty() ? store.table() : store.tableWith(valid);
    m_effective = store.values();
    const QList<Change> changes = valid.isEmpty() ? QList<Change>() : store.plan(valid).value_or(Plan()).changes;
    for (const Change &change : changes)
        m_effective[change.setting.key] = change.to;
}

void Draft::stage(const QString &key, const Value &value)
{
    const Settings before = m_table;
    m_verified.remove(key);
    m_staged.remove(key);
    recompute();
    if (value != m_effective.value(key) &&
        !(value.isNull() && findByKey(before, key) && findByKey(before, key)->secret))
        m_staged[key] = value;

    // A staged step stays that step when what it stands for changes, as 5 × Ir1 does with Ir1.
    const Settings after = m_instrument.settings().tableWith(m_staged);
    for (auto entry = m_staged.begin(); entry != m_staged.end(); ++entry) {
        const Setting *old = findByKey(before, entry.key());
        const Setting *now = findByKey(after, entry.key());
        if (entry.key() == key || !old || !now)
            continue;
        if (entry->number() && old->shownScale != now->shownScale)
            entry.value() = *entry->number() * old->shownScale / now->shownScale; // it stays the number that was typed
        if (!now->relative || !old->choiceFor(entry.value()))
            continue;
        const Value carried = now->valueOfCode(old->codeOf(entry.value()));
        if (now->choiceFor(carried))
            entry.value() = carried;
    }
    recompute();
    emit changed();
}

void Draft::discard()
{
    m_staged.clear();
    recompute();
    emit changed();
}

} // namespace fb
