#include "protocols/procedures/comparison.h"

#include "protocols/core/text.h"

namespace fb {

namespace {

Result<QList<Difference>> differencesFrom(const Instrument &instrument, const Values &settings, const Values &current)
{
    const Result<Values> accepted = instrument.settings().accept(settings);
    if (!accepted)
        return fail(accepted.error());
    QList<Difference> rows;
    const Settings table = instrument.settings().tableWith(*accepted);
    for (const Setting &setting : table) {
        if (!accepted->contains(setting.key))
            continue;
        const Value wanted = accepted->value(setting.key);
        const Value found = current.value(setting.key);
        if (found.isNull())
            return fail(ErrorKind::InvalidFile, Text::tr("This unit does not have the setting “%1”.").arg(setting.key));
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
    return instrument.readSettings(settings.keys()).then(&instrument, [&instrument, settings](const Values &current) {
        return differencesFrom(instrument, settings, current);
    });
}

Values valuesToApply(const QList<Difference> &rows, const QStringList &keys)
{
    Values values;
    for (const Difference &row : rows) {
        if (!row.right.isNull() && (row.differs() ? keys.contains(row.setting.key) : !row.belongsToUnit()))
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
