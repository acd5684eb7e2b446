#include "protocols/ebam/files/log_merging.h"

#include "protocols/core/text.h"
#include "protocols/ebam/analysis/record_marks.h"
#include "protocols/ebam/files/file_header.h"

#include <cmath>

namespace fb::ebam {
namespace {

/// Gives the concentrations the unit that they have in `model`, where one is in µg/m³ and the other in mg/m³.
bool convertConcentrations(Table &table, const Table &model)
{
    bool converted = false;
    for (Column &column : table.columns) {
        const Column *wanted = model.column(column.key);
        if (column.isText || !wanted || QSet{wanted->unit, column.unit} != QSet<QString>{"µg/m³", "mg/m³"})
            continue;
        const double factor = column.unit == "mg/m³" ? 1000 : 0.001;
        for (double &number : column.numbers)
            number = std::isnan(number) ? number : roundTo(number * factor, 9);
        column.unit = wanted->unit;
        column.decimals = -1;
        converted = true;
    }
    return converted;
}

/// A cell that one of them lacks is no difference.
bool agree(const Table &table, qsizetype a, qsizetype b)
{
    return std::ranges::all_of(table.columns, [a, b](const Column &column) {
        return column.isText || std::isnan(column.numbers.at(a)) || std::isnan(column.numbers.at(b)) ||
               Value(column.numbers.at(a)) == Value(column.numbers.at(b));
    });
}

void fillGaps(Table &table, qsizetype kept, qsizetype dropped)
{
    for (Column &column : table.columns) {
        if (column.isText && column.texts.at(kept).isEmpty())
            column.texts[kept] = column.texts.at(dropped);
        else if (!column.isText && std::isnan(column.numbers.at(kept)))
            column.numbers[kept] = column.numbers.at(dropped);
    }
}

Table withoutRepeats(Table table, QStringList &notes)
{
    constexpr qsizetype mostCompared = 20;
    QList<qsizetype> kept;
    QList<qsizetype> conflicts;
    qsizetype firstOfTime = 0; // within `kept`
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (row == 0 || table.times.at(row) != table.times.at(row - 1))
            firstOfTime = kept.size();
        const auto end = kept.cbegin() + std::min(kept.size(), firstOfTime + mostCompared);
        const auto same =
            std::find_if(kept.cbegin() + firstOfTime, end, [&](qsizetype other) { return agree(table, other, row); });
        if (same != end) {
            fillGaps(table, *same, row);
            continue;
        }
        if (kept.size() == firstOfTime + 1)
            conflicts << row;
        kept << row;
    }
    if (kept.size() < table.rowCount())
        notes << Text::tr("Records that were there twice count once: %1.").arg(table.rowCount() - kept.size());
    if (!conflicts.isEmpty())
        notes
            << Text::tr(
                   "Stamps that are there twice with different values: %1, the first at %2. Two monitors may share "
                   "them, or "
                   "the clock was set back. Both records are kept, and an hour with two concentrations does not count.")
                   .arg(conflicts.size())
                   .arg(table.shownTime(conflicts.first()));
    return table.select(kept);
}

} // namespace

Table mergeRecords(QList<Table> parts, QStringList &notes)
{
    Table whole = parts.takeFirst();
    bool converted = false;
    for (Table &part : parts) {
        converted = convertConcentrations(part, whole) || converted;
        appendTable(whole, part);
    }
    if (converted)
        notes << Text::tr("The unit of the concentrations changes. All are given in that of the first report.");
    numberRepeatedKeys(whole);
    const QList<qint64> &times = whole.times;
    if (std::ranges::adjacent_find(times, std::greater_equal()) != times.end())
        whole = withoutRepeats(whole.sortedByTime(), notes);
    addRemarks(whole);
    return whole;
}

// One report may hold the same alarm twice within a second, so a later one adds only what it has more often.
Table mergeAlarms(const QList<Table> &parts)
{
    Table whole = parts.first().select({});
    QHash<QString, int> known;
    for (const Table &part : parts) {
        QHash<QString, int> own;
        QList<qsizetype> fresh;
        for (qsizetype row = 0; row < part.rowCount(); ++row) {
            const QString alarm = part.isoTime(row) + part.cellText(row, 0) + part.cellText(row, 1);
            if (++own[alarm] > known.value(alarm)) {
                ++known[alarm];
                fresh << row;
            }
        }
        appendTable(whole, part.select(fresh));
    }
    return parts.size() > 1 ? whole.sortedByTime() : whole;
}

bool contradict(const Table &one, const Table &other)
{
    const Column *ours = hourlyColumn(one);
    const Column *theirs = hourlyColumn(other);
    if (!ours || !theirs || ours->unit != theirs->unit || one.rowCount() == 0 || other.rowCount() == 0)
        return false;
    const auto [ourFirst, ourLast] = std::ranges::minmax(one.times);
    const auto [theirFirst, theirLast] = std::ranges::minmax(other.times);
    if (ourLast < theirFirst || theirLast < ourFirst)
        return false;
    QHash<qint64, double> values;
    for (qsizetype row = 0; row < one.rowCount(); ++row)
        values.insert(one.times.at(row), ours->numbers.at(row));
    qsizetype shared = 0;
    qsizetype different = 0;
    for (qsizetype row = 0; row < other.rowCount(); ++row) {
        const double ourValue = values.value(other.times.at(row), std::nan(""));
        if (std::isnan(ourValue) || std::isnan(theirs->numbers.at(row)))
            continue;
        ++shared;
        different += qsizetype(Value(ourValue) != Value(theirs->numbers.at(row)));
    }
    return different >= 2 && 2 * different > shared;
}

} // namespace fb::ebam
