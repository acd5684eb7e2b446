#include "protocols/ebam/analysis/record_marks.h"

#include "protocols/core/text.h"

#include <bit>
#include <cmath>

namespace fb::ebam {
namespace {

void markStatuses(QList<Marks> &marks, const Table &log)
{
    const Column *status = log.column("status");
    if (!status || status->isText)
        return;
    // A spreadsheet may show nothing for a status of 0, but then most cells are empty.
    const bool isUsuallyThere =
        2 * std::ranges::count_if(status->numbers, [](double cell) { return std::isnan(cell); }) < log.rowCount();
    for (qsizetype row = 0; row < log.rowCount(); ++row) {
        const double cell = status->numbers.at(row);
        if (std::isnan(cell))
            marks[row] |= isUsuallyThere ? noStatusMark : 0;
        else if (cell != 0)
            marks[row] |= log.foreign ? foreignMark : statusBits(cell);
    }
}

/// Other models have a column "Alarm", or one for each letter of their flags.
void markForeignFlags(QList<Marks> &marks, const Table &log)
{
    for (const Column &column : log.columns) {
        if (!log.foreign || !column.isText || (column.key != "alarm" && column.key.size() != 1))
            continue;
        for (qsizetype row = 0; row < log.rowCount(); ++row)
            marks[row] |= column.texts.at(row).toInt() != 0 ? foreignMark : 0;
    }
}

void markConflicts(QList<Marks> &marks, const Table &log, const Column &hourly)
{
    if (std::ranges::adjacent_find(log.times, std::greater_equal()) == log.times.end())
        return;
    QHash<qint64, double> first;
    QSet<qint64> conflicting;
    for (qsizetype row = 0; row < log.rowCount(); ++row) {
        const double value = hourly.numbers.at(row);
        if (std::isnan(value))
            continue;
        if (!first.contains(log.times.at(row)))
            first.insert(log.times.at(row), value);
        else if (Value(first.value(log.times.at(row))) != Value(value))
            conflicting << log.times.at(row);
    }
    for (qsizetype row = 0; row < log.rowCount(); ++row)
        marks[row] |= conflicting.contains(log.times.at(row)) ? conflictMark : 0;
}

bool covers(const Exclusion &exclusion, qint64 first, qint64 last)
{
    return exclusion.first.seconds * 1000 <= last && first <= exclusion.last.seconds * 1000;
}

} // namespace

const Column *hourlyColumn(const Table &log)
{
    const Column *column = log.column("conc_hr") ? log.column("conc_hr") : log.column("conc");
    return column && !column->isText ? column : nullptr;
}

QList<Marks> marksOf(const Table &log, const DataRule &rule)
{
    QList<Marks> marks(log.rowCount(), 0);
    markStatuses(marks, log);
    markForeignFlags(marks, log);
    const Column *hourly = hourlyColumn(log);
    if (hourly)
        markConflicts(marks, log, *hourly);
    const QList<bool> suspect = suspectRows(log);
    for (qsizetype row = 0; row < log.rowCount(); ++row) {
        const qint64 time = log.times.at(row);
        const bool excluded =
            std::ranges::any_of(rule.exclusions, [time](const Exclusion &each) { return covers(each, time, time); });
        marks[row] |= (suspect.at(row) ? suspectMark : 0) | (excluded ? excludedMark : 0) |
                      (hourly && std::isnan(hourly->numbers.at(row)) ? invalidMark : 0);
    }
    return marks;
}

Marks faultsAmong(Marks marks, const DataRule &rule)
{
    const Marks counted = (statusMarks & ~Marks(rule.leftOut)) | (rule.leavesOutSuspect ? 0 : suspectMark);
    return marks & ~counted;
}

// A power failure or a stop also cuts the sample short and lets the flow fail.
Marks mainCause(Marks faults)
{
    for (const Marks first : {excludedMark, Marks(powerFailure), Marks(maintenance)}) {
        if (faults & first)
            return first;
    }
    return faults == 0 ? 0 : Marks(1) << std::countr_zero(faults);
}

QString marksText(Marks marks)
{
    const QList<std::pair<Marks, QString>> own{{excludedMark, Text::tr("Excluded by hand")},
                                               {foreignMark, Text::tr("Flagged by the instrument")},
                                               {suspectMark, Text::tr("Suspect after a power failure")},
                                               {noStatusMark, Text::tr("Status unknown")},
                                               {conflictMark, Text::tr("Two different records")},
                                               {invalidMark, Text::tr("Invalid value")},
                                               {missingMark, Text::tr("No record")}};
    QStringList names{statusSummary(quint32(marks & statusMarks))};
    for (const auto &[mark, name] : own)
        names << ((marks & mark) ? name : QString());
    names.removeAll(QString());
    return names.join(", ");
}

QString exclusionReason(const DataRule &rule, qint64 first, qint64 last)
{
    const auto found =
        std::ranges::find_if(rule.exclusions, [=](const Exclusion &each) { return covers(each, first, last); });
    return found == rule.exclusions.end() ? QString() : found->reason;
}

MarkedLog markedLog(const Table &log, const DataRule &rule)
{
    MarkedLog marked{log, QList<Severity>(log.rowCount(), Severity::Good)};
    Column remarks = Column::text("remarks", Text::tr("Status"));
    remarks.texts.resize(log.rowCount());
    const QList<Marks> marks = marksOf(log, rule);
    QHash<Marks, QString> texts;
    for (qsizetype row = 0; row < log.rowCount(); ++row) {
        const Marks own = marks.at(row);
        if (own == 0)
            continue;
        const bool isLeftOut = faultsAmong(own, rule) != 0;
        if (!texts.contains(own))
            texts[own] = (isLeftOut ? Text::tr("Left out: %1") : Text::tr("Counts: %1")).arg(marksText(own));
        marked.severities[row] = isLeftOut ? Severity::Fault : Severity::Warning;
        remarks.texts[row] = texts.value(own);
        if (own & excludedMark)
            remarks.texts[row] += " (" + exclusionReason(rule, log.times.at(row), log.times.at(row)) + ')';
    }
    marked.records.columns.removeIf([](const Column &column) { return column.key == "remarks"; });
    for (Column &column : marked.records.columns)
        column.label = column.key == "status" ? Text::tr("Code") : column.label;
    marked.records.columns << remarks;
    return marked;
}

} // namespace fb::ebam
