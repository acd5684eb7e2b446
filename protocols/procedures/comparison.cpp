#include "protocols/procedures/comparison.h"

namespace fb {

namespace {

/// A unit that lacks what it would take to work a number out gives a step's name instead.
bool isComparable(const Setting &setting, const Value &wanted, const Value &found)
{
    const bool hasNumbers =
        std::ranges::any_of(setting.choices, [](const Choice &choice) { return choice.value.number().has_value(); });
    return !found.isNull() && !(wanted.number() && setting.choiceFor(found) && !hasNumbers);
}

Result<QList<Difference>> differencesFrom(const Instrument &instrument, const Values &settings, Values current)
{
    // What a setting allows may be as unknown as its value.
    Values checkable = settings;
    for (const Setting &setting : instrument.settings().table()) {
        if (!isComparable(setting, settings.value(setting.key), current.value(setting.key)))
            current.remove(setting.key);
        if (setting.readOnly || !current.contains(setting.key))
            checkable.remove(setting.key);
    }
    const Result<Values> accepted = instrument.settings().accept(checkable);
    if (!accepted)
        return fail(accepted.error());
    QList<Difference> rows;
    const Settings table = instrument.settings().tableWith(*accepted);
    for (const Setting &setting : table) {
        if (!settings.contains(setting.key))
            continue;
        const Value wanted = accepted->value(setting.key, settings.value(setting.key));
        const Value found = current.value(setting.key);

        const bool sameAsStored = setting.quantise && instrument.driver().agrees(setting, wanted, found);
        rows << Difference{setting, found, sameAsStored ? found : wanted};
    }
    return rows;
}

} // namespace

Task<QList<Difference>> compareWithInstrument(Instrument &instrument, const Values &settings)
{
    if (settings.isEmpty())
        return QList<Difference>();
    if (instrument.connection().listenOnly) // what has not been heard would pass for a difference
        return fail(instrument.station().mayWrite().error());
    return instrument.readSettings(settings.keys()).then(&instrument, [&instrument, settings](const Values &current) {
        return differencesFrom(instrument, settings, current);
    });
}

QList<Difference> compareSheets(const Settings &table, const SettingsSheet &left, const SettingsSheet &right)
{
    QList<Difference> rows;
    for (const Setting &setting : table + left.extra) {
        const Difference row{setting, left.values.value(setting.key), right.values.value(setting.key)};
        if (!row.left.isNull() && !row.right.isNull())
            rows << row;
    }
    return rows;
}

QStringList keysLacking(const QList<Difference> &rows, const QStringList &keys)
{
    QStringList lacking;
    for (const Difference &row : rows) {
        if ((row.left.isNull() || (row.isFixed() && row.differs())) && keys.contains(row.setting.key))
            lacking << row.setting.key;
    }
    return lacking;
}

Values valuesToApply(const QList<Difference> &rows, const QStringList &keys)
{
    Values values;
    for (const Difference &row : rows) {
        if (!row.left.isNull() && !row.right.isNull() && !row.isFixed() &&
            (row.differs() ? keys.contains(row.setting.key) : !row.belongsToUnit()))
            values[row.setting.key] = row.right;
    }
    return values;
}

Values valuesToGoBack(const Plan &applied)
{
    Values values;
    for (const Change &change : applied.changes) {
        // Settings that were not written are named too where a write may have moved them.
        const bool touched = (change.status != ChangeStatus::NotSent && change.status != ChangeStatus::Unchanged) ||
                             applied.recheck.contains(change.setting.key);
        if (touched && !change.from.isNull())
            values[change.setting.key] = change.from;
    }
    return values;
}

} // namespace fb
