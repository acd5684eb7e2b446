#include "protocols/model/table.h"

#include "protocols/core/text.h"
#include "protocols/core/wall_time.h"
#include "protocols/model/setting.h"

#include <QSet>

#include <cmath>
#include <numeric>

namespace fb {
namespace {

/// What tells a row from another of the same time. Texts may be in another language, so numbers count where there are
/// any.
QString contentOf(const Table &table, qsizetype row)
{
    QString content;
    for (qsizetype column = 0; column < table.columns.size(); ++column)
        content += table.columns.at(column).isText ? QString() : table.cellText(row, column) + '|';
    return QString::number(table.times.at(row)) + '|' +
           (content.isEmpty() && !table.columns.isEmpty() ? table.cellText(row, 0) : content);
}

/// After a change of unit, the same record has other numbers, so only the stamps can be compared.
QList<qsizetype> rowsMissingFrom(const Table &whole, const Table &other)
{
    const bool isAlike = std::ranges::equal(whole.columns, other.columns, {}, &Column::unit, &Column::unit);
    const QSet<qint64> times(whole.times.begin(), whole.times.end());
    const QSet<qint64> otherTimes(other.times.begin(), other.times.end());
    QSet<QString> known;
    for (qsizetype row = 0; isAlike && row < whole.rowCount(); ++row) {
        if (otherTimes.contains(whole.times.at(row)))
            known << contentOf(whole, row);
    }
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < other.rowCount(); ++row) {
        if (!times.contains(other.times.at(row)) || (isAlike && !known.contains(contentOf(other, row))))
            rows << row;
    }
    return rows;
}

} // namespace

const Column *Table::column(const QString &key) const
{
    return findByKey(columns, key);
}

Value Table::cell(qsizetype row, qsizetype column) const
{
    const Column &source = columns.at(column);
    if (source.isText)
        return source.texts.at(row);
    return std::isnan(source.numbers.at(row)) ? Value() : Value(source.numbers.at(row));
}

QString Table::cellText(qsizetype row, qsizetype column) const
{
    const Value value = cell(row, column);
    return value.number() ? formatNumber(*value.number(), columns.at(column).decimals) : value.toString();
}

QString Table::isoTime(qsizetype row) const
{
    if (times.at(row) == noTime)
        return {};
    if (stamps == Stamps::Utc)
        return QDateTime::fromMSecsSinceEpoch(times.at(row), Qt::UTC).toString(Qt::ISODateWithMs);
    return WallTime{times.at(row) / 1000}.text().replace(' ', 'T');
}

QString Table::shownTime(qsizetype row) const
{
    if (times.at(row) == noTime)
        return {};
    return (stamps == Stamps::Utc ? WallTime::shownBy(QDateTime::fromMSecsSinceEpoch(times.at(row)))
                                  : WallTime{times.at(row) / 1000})
        .text();
}

void Table::append(qint64 time, const QList<Value> &cells)
{
    times << time;
    for (qsizetype index = 0; index < columns.size(); ++index) {
        Column &target = columns[index];
        if (target.isText)
            target.texts << cells.value(index).toString();
        else
            target.numbers << cells.value(index).number().value_or(std::nan(""));
    }
}

Table Table::select(const QList<qsizetype> &rows) const
{
    const auto pick = [&rows](auto &list) {
        std::remove_reference_t<decltype(list)> picked;
        picked.reserve(rows.size());
        for (const qsizetype row : rows)
            picked << list.at(row);
        list = picked;
    };
    Table result = *this;
    pick(result.times);
    for (Column &target : result.columns) {
        if (target.isText)
            pick(target.texts);
        else
            pick(target.numbers);
    }
    return result;
}

void Table::addNote(const QString &sentence)
{
    note = (note + ' ' + sentence).trimmed();
}

std::optional<qsizetype> Table::setBackAfter(qint64 time) const
{
    qint64 before = noTime;
    for (qsizetype row = 0; row < rowCount(); ++row) {
        if (times.at(row) == noTime)
            continue;
        // Several alarms may share a second, but no two records do.
        const bool isLogOfRecords = !columns.isEmpty() && !columns.first().isText;
        if (before >= time && (times.at(row) < before || (times.at(row) == before && isLogOfRecords)))
            return row;
        before = times.at(row);
    }
    return std::nullopt;
}

Table Table::since(qint64 first, qint64 slack) const
{
    const qsizetype setBack = setBackAfter(first - slack).value_or(rowCount());
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < rowCount(); ++row) {
        if (times.at(row) >= first || times.at(row) == noTime || row >= setBack)
            rows << row;
    }
    Table wanted = select(rows);
    if (setBack < rowCount())
        wanted.addNote(
            Text::tr(
                "The clock was set back, to before %1. All that was logged after that is here, whatever its stamp.")
                .arg(shownTime(setBack)));
    return wanted;
}

Table Table::eventsSince(qint64 first) const
{
    constexpr qint64 day = 86'400'000;
    Table wanted = since(first, day);
    const std::optional<qsizetype> earlier = setBackAfter(noTime + 1);
    if (earlier && !setBackAfter(first - day))
        wanted.addNote(Text::tr("The clock was once set back, to before %1. If that was after the time that you asked "
                                "for, only the whole log has all entries.")
                           .arg(shownTime(*earlier)));
    return wanted;
}

Table Table::between(qint64 first, qint64 last) const
{
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < rowCount(); ++row) {
        if (times.at(row) >= first && times.at(row) <= last)
            rows << row;
    }
    return select(rows);
}

Table Table::sortedByTime() const
{
    if (std::ranges::is_sorted(times))
        return *this;
    QList<qsizetype> rows(rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    std::stable_sort(rows.begin(), rows.end(), [this](qsizetype a, qsizetype b) { return times.at(a) < times.at(b); });
    return select(rows);
}

void Table::removeFirstRows(qsizetype count)
{
    times.remove(0, count);
    for (Column &target : columns) {
        if (target.isText)
            target.texts.remove(0, count);
        else
            target.numbers.remove(0, count);
    }
}

bool runsBackwards(const QList<qint64> &stamps)
{
    int rises = 0;
    int falls = 0;
    qint64 before = Table::noTime;
    for (const qint64 stamp : stamps) {
        if (stamp == Table::noTime)
            continue;
        if (before != Table::noTime && stamp != before)
            ++(stamp < before ? falls : rises);
        before = stamp;
    }
    return falls > std::max(rises, 1);
}

void appendTable(Table &target, const Table &source)
{
    const auto pad = [&target] {
        for (Column &column : target.columns) {
            if (column.isText)
                column.texts.resize(target.rowCount());
            else
                column.numbers.resize(target.rowCount(), std::nan(""));
        }
    };
    for (const Column &from : source.columns) {
        auto to = std::ranges::find_if(target.columns, [&from](const Column &column) {
            return column.key == from.key && column.unit == from.unit && column.isText == from.isText;
        });
        if (to == target.columns.end()) {
            target.columns << Column{from.key, from.label, from.unit, from.decimals, from.isText};
            to = target.columns.end() - 1;
            if (from.isText)
                to->texts.resize(target.rowCount());
            else
                to->numbers.resize(target.rowCount(), std::nan(""));
        }
        to->numbers += from.numbers;
        to->texts += from.texts;
        if (to->decimals != from.decimals)
            to->decimals = -1;
    }
    target.times += source.times;
    pad();
}

Table joined(Table one, Table other)
{
    if (one.rowCount() < other.rowCount())
        std::swap(one, other);
    if (other.rowCount() == 0)
        return one;
    const QList<qsizetype> missing = rowsMissingFrom(one, other);
    if (missing.isEmpty())
        return one;
    appendTable(one, other.select(missing));
    return one.sortedByTime();
}

} // namespace fb
