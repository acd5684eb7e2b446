#include "protocols/model/settings_matrix.h"

namespace fb {
namespace {

constexpr qsizetype fewRows = 16;

SettingsMatrix::Row rowFor(const Setting &setting, const QList<SettingsMatrix::Unit> &units)
{
    SettingsMatrix::Row row{setting.label};
    // The same number is another value under another unit.
    QStringList forms;
    QMap<QString, int> counts;
    for (const SettingsMatrix::Unit &unit : units) {
        const Setting *own = findByKey(unit.table, setting.key);
        const Value value = own ? unit.values.value(setting.key) : Value();
        row.cells << SettingsMatrix::Cell{(own ? *own : setting).display(value)};
        forms << (value.isNull() ? QString() : withUnit(value.toString(), value.number() ? own->unit : QString()));
        if (!value.isNull())
            ++counts[forms.last()];
    }
    const int most = counts.isEmpty() ? 0 : std::ranges::max(counts);
    const bool hasUsual = std::ranges::count(counts, most) == 1;
    for (qsizetype index = 0; index < units.size(); ++index)
        row.cells[index].isOdd = !forms.at(index).isEmpty() && !(hasUsual && counts.value(forms.at(index)) == most);
    return row;
}

} // namespace

SettingsMatrix SettingsMatrix::of(const QList<Unit> &units)
{
    SettingsMatrix matrix;
    QStringList done;
    for (const Unit &unit : units) {
        matrix.names << unit.name;
        for (const Setting &setting : unit.table) {
            if (setting.scope != Setting::Scope::Shared || setting.secret || unit.values.value(setting.key).isNull() ||
                done.contains(setting.key))
                continue;
            done << setting.key;
            matrix.rows << rowFor(setting, units);
        }
    }
    return matrix;
}

QList<SettingsMatrix::Row> SettingsMatrix::rowsWorthShowing() const
{
    QList<Row> shown = rows;
    shown.removeIf([this](const Row &row) { return rows.size() > fewRows && !row.differs(); });
    return shown;
}

QString SettingsMatrix::summary() const
{
    const qsizetype differing = std::ranges::count_if(rows, &Row::differs);
    const QString counted = Text::tr("Settings that differ: %1 of %2.").arg(differing).arg(rows.size());
    return differing == 0 ? counted : counted + ' ' + Text::tr("≠ marks the odd ones out.");
}

} // namespace fb
