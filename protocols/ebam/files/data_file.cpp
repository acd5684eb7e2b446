#include "protocols/ebam/files/data_file.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/files/file_scanner.h"
#include "protocols/ebam/files/log_merging.h"

#include <QRegularExpression>

#include <cmath>

namespace fb::ebam {
namespace {

using Kind = FilePart::Kind;

constexpr qsizetype monitorLimit = 100;

/// The parts that are of one monitor.
struct PartsOfOne
{
    QString name;
    Owner owner;
    QList<FilePart> parts;
    QStringList notes;
};

/// Among several files, one that cannot be read costs only itself.
Result<QList<FilePart>> scanAll(const QList<SourceFile> &files, DateOrder order, ProblemList &problems)
{
    QList<FilePart> parts;
    std::optional<Error> firstError;
    for (const SourceFile &file : files) {
        const ProblemList before = problems;
        problems.setFile(file.name);
        const Result<QList<FilePart>> found =
            file.failure ? fail(*file.failure) : FileScanner(file, problems).scan(order);
        if (found) {
            parts += *found;
            continue;
        }
        Error error = found.error();
        problems = before;
        problems.setFile(file.name);
        problems.add(0, [&error] { return error.message; });
        error.message.prepend(file.name + ": ");
        if (error.kind == ErrorKind::AmbiguousDate)
            return fail(error);
        firstError = firstError.value_or(error);
    }
    return parts.isEmpty() && firstError ? fail(*firstError) : Result<QList<FilePart>>(parts);
}

// Daylight saving would give one hour twice and another not at all. The lowest offset is standard time.
void settleTimes(QList<FilePart> &parts, QStringList &notes)
{
    QSet<int> offsets;
    for (const FilePart &part : std::as_const(parts))
        offsets += part.stamps.offsets();
    const int lowest = offsets.isEmpty() ? 0 : std::ranges::min(offsets);
    if (offsets.size() > 1)
        notes << Text::tr("The offset from UTC changes. All times are given in UTC%1.").arg(zoneText(lowest));
    if (std::ranges::any_of(parts, &FilePart::isUtc))
        notes << Text::tr("Times are in UTC, and so are the days of daily means.");
    for (FilePart &part : parts) {
        part.table.times = part.stamps.times(part.order, lowest);
        part.table.foreign = part.owner.isOtherModel;
        if (offsets.size() > 1) // it no longer belongs to these times
            part.table.columns.removeIf([](const Column &column) { return isOffsetKey(column.key); });
        if (part.kind == Kind::Records && part.table.times.contains(Table::noTime))
            part.table = part.table.between(Table::noTime + 1);
    }
    parts.removeIf([](const FilePart &part) { return part.kind == Kind::Records && part.table.rowCount() == 0; });
}

/// Rows by what a text column calls their source. An empty cell goes with the row before.
QMap<QString, QList<qsizetype>> rowsBySource(const Column &column)
{
    QMap<QString, QList<qsizetype>> rows;
    const auto first = std::ranges::find_if_not(column.texts, &QString::isEmpty);
    QString source = first == column.texts.end() ? QString() : *first;
    for (qsizetype row = 0; row < column.texts.size() && rows.size() <= monitorLimit; ++row) {
        source = column.texts.at(row).isEmpty() ? source : column.texts.at(row);
        rows[source] << row;
    }
    return rows.size() > monitorLimit || source.isEmpty() ? QMap<QString, QList<qsizetype>>() : rows;
}

bool hasRepeatedStamps(QList<qint64> times)
{
    std::ranges::sort(times);
    return std::ranges::adjacent_find(times) != times.end();
}

/// An export of a network may name the monitor in each row.
QList<FilePart> splitBySource(const FilePart &part)
{
    static const QRegularExpression serialKey("^(serial_?(number|no|nr)?|s_?n)_?$");
    static const QRegularExpression placeKey(
        "^(unit|monitor|instrument|device|alias|site|station|location)_?(id|name|no|code)?_?$");
    const QStringList keys = keysOf(part.table.columns);
    for (const QString &key : keys.filter(serialKey) + keys.filter(placeKey) + QStringList{"id", "name"}) {
        const Column *column = part.table.column(key);
        const QMap<QString, QList<qsizetype>> sources =
            column && column->isText ? rowsBySource(*column) : QMap<QString, QList<qsizetype>>();
        const bool isSerial = key.contains(serialKey);
        const bool repeatsSources = 2 * sources.size() <= part.table.rowCount() || sources.size() == 2;
        const bool isVague = key == "id" || key == "name";
        if (sources.isEmpty() || (!isSerial && (sources.size() < 2 || !repeatsSources)) ||
            (isVague && !hasRepeatedStamps(part.table.times)))
            continue;
        QList<FilePart> parts;
        for (auto source = sources.begin(); source != sources.end(); ++source) {
            FilePart &own = parts.emplace_back(part);
            own.table = part.table.select(source.value());
            own.owner = {isSerial ? source.key() : QString(), source.key(), part.owner.isOtherModel};
        }
        return parts;
    }
    return {part};
}

bool mayJoin(const PartsOfOne &monitor, const FilePart &part)
{
    return monitor.owner.isOtherModel == part.owner.isOtherModel &&
           std::ranges::none_of(monitor.parts,
                                [&part](const FilePart &own) { return contradict(own.table, part.table); });
}

/// The one that this part is of, or the end of the list.
QList<PartsOfOne>::iterator monitorOf(const FilePart &part, QList<PartsOfOne> &monitors)
{
    const Owner &owner = part.owner;
    const qsizetype named = std::ranges::count_if(
        monitors, [](const PartsOfOne &each) { return !each.owner.serial.isEmpty() || !each.owner.place.isEmpty(); });
    return std::ranges::find_if(monitors, [&](const PartsOfOne &each) {
        if (!owner.serial.isEmpty())
            return each.owner.serial.compare(owner.serial, Qt::CaseInsensitive) == 0;
        const bool fits = owner.place.isEmpty()
                              ? named <= 1 || (each.owner.serial.isEmpty() && each.owner.place.isEmpty())
                              : each.owner.place == owner.place;
        return fits && mayJoin(each, part);
    });
}

Result<QList<PartsOfOne>> sortByMonitor(QList<FilePart> parts)
{
    // Those that name their monitor go first, so that the others can join them.
    std::ranges::stable_sort(parts, {}, [](const FilePart &part) {
        return int(part.owner.serial.isEmpty()) + int(part.owner.serial.isEmpty() && part.owner.place.isEmpty());
    });
    QList<PartsOfOne> monitors;
    for (const FilePart &part : std::as_const(parts)) {
        auto found = monitorOf(part, monitors);
        if (found == monitors.end()) {
            const QString own = part.owner.serial.isEmpty() ? part.owner.place : part.owner.serial;
            const bool isTaken = own.isEmpty() || std::ranges::count(monitors, own, &PartsOfOne::name) > 0;
            found = monitors.insert(monitors.cend(),
                                    {isTaken ? '#' + QString::number(monitors.size() + 1) : own, part.owner});
        } else if (part.owner.serial.isEmpty() && !found->owner.serial.isEmpty() &&
                   part.file != found->parts.first().file) {
            found->notes
                << Text::tr("%1 names no serial number, and is taken to be of %2.").arg(part.file, found->name);
        }
        found->parts << part;
        found->owner.isOtherModel =
            found->owner.isOtherModel || (part.kind == Kind::Settings && part.owner.isOtherModel);
        if (monitors.size() > monitorLimit)
            return fail(ErrorKind::InvalidFile, Text::tr("The files are of more than %1 monitors.").arg(monitorLimit));
    }
    return monitors;
}

/// Whether one monitor has taken the place of the other, as at a site where it was swapped.
bool followEachOther(const QList<PartsOfOne> &monitors)
{
    QList<std::pair<qint64, qint64>> spans;
    for (const PartsOfOne &monitor : monitors) {
        QList<qint64> times;
        for (const FilePart &part : monitor.parts)
            times += part.kind == Kind::Records ? part.table.times : QList<qint64>();
        if (times.isEmpty() || monitor.owner.isOtherModel != monitors.first().owner.isOtherModel)
            return false;
        spans.append({std::ranges::min(times), std::ranges::max(times)});
    }
    std::ranges::sort(spans);
    return std::ranges::adjacent_find(spans, [](const auto &a, const auto &b) { return a.second >= b.first; }) ==
           spans.end();
}

PartsOfOne asOneSite(const QList<PartsOfOne> &monitors)
{
    PartsOfOne site{.owner = {.isOtherModel = monitors.first().owner.isOtherModel}};
    QStringList names;
    for (const PartsOfOne &monitor : monitors) {
        site.parts += monitor.parts;
        names << monitor.name;
    }
    site.name = names.join(", ");
    site.notes << Text::tr(
                      "The file has records of several monitors, one after the other: %1. They are read as one log.")
                      .arg(site.name);
    return site;
}

/// What the columns of an E-BAM PLUS's records leave in doubt.
QStringList doubtsAbout(const Table &records)
{
    QStringList doubts;
    if (!records.column("status"))
        doubts << Text::tr("No column is called Status, so faulty hours cannot be told from good ones.");
    else if (std::ranges::all_of(records.column("status")->numbers, [](double cell) { return std::isnan(cell); }))
        doubts << Text::tr("No record has a status that can be read, so faulty hours cannot be told from good ones.");
    if (records.column("conc_hr_2"))
        doubts << Text::tr("There are two columns of hourly concentrations. Means are of the first.");
    if (records.column("status_2"))
        doubts << Text::tr("There are two status columns. Both are taken to be the monitor's.");
    return doubts;
}

std::optional<WallTime> printedAt(const FilePart &part)
{
    const Stamp stamp = readStamp(part.printed.toStdString()).value_or(Stamp());
    return part.order == DateOrder::MonthFirst || !stamp.dayFirst ? stamp.monthFirst : stamp.dayFirst;
}

UnitFiles merged(const PartsOfOne &monitor)
{
    UnitFiles unit{monitor.name, {monitor.owner.isOtherModel ? QString() : "E-BAM PLUS", monitor.owner.serial}};
    unit.notes = monitor.notes;
    QMap<Kind, QList<Table>> tables;
    QList<FilePart> parts = monitor.parts;
    std::ranges::stable_sort(parts, {}, printedAt);
    for (const FilePart &part : std::as_const(parts)) {
        unit.fileNames << part.file;
        tables[part.kind] << part.table;
        tables[part.kind].last().foreign = part.table.foreign || monitor.owner.isOtherModel;
        if (part.kind == Kind::Records && !monitor.owner.isOtherModel)
            unit.notes += doubtsAbout(part.table);
        if (part.kind == Kind::Settings) {
            unit.reports << part.report.sheet();
            unit.reports.last().name = part.printed.isEmpty() ? part.file : part.file + ", " + part.printed;
            unit.reports.last().printed = printedAt(part);
            unit.identity.firmware = part.report.identity().firmware;
        }
    }
    const auto hasOtherBackground = [&unit](const SettingsSheet &report) {
        return report.values.value("background") != unit.reportedSettings().value("background");
    };
    if (std::ranges::any_of(unit.reports, hasOtherBackground))
        unit.notes << Text::tr("The settings reports have different backgrounds. A zero test takes that of the first "
                               "report after its records.");
    if (tables.contains(Kind::Records))
        unit.logs["data"] = mergeRecords(tables.value(Kind::Records), unit.notes);
    if (tables.contains(Kind::Alarms))
        unit.logs["alarms"] = mergeAlarms(tables.value(Kind::Alarms));
    if (monitor.owner.isOtherModel)
        unit.notes << Text::tr("This is not from an E-BAM PLUS, so its status stays a number. An hour with any status "
                               "or flag does not count.");
    unit.fileNames.removeDuplicates();
    unit.notes.removeDuplicates();
    return unit;
}

Result<QList<PartsOfOne>> chosenAmong(const QList<PartsOfOne> &monitors, const QString &wanted, bool isOneFile)
{
    if (wanted.isEmpty())
        return monitors.size() > 1 && isOneFile && followEachOther(monitors) ? QList{asOneSite(monitors)} : monitors;
    QStringList names;
    for (const PartsOfOne &monitor : monitors) {
        if (monitor.name.compare(wanted, Qt::CaseInsensitive) == 0)
            return QList{monitor};
        names << monitor.name;
    }
    return fail(ErrorKind::InvalidValue, Text::tr("There is no monitor “%1” in these files.").arg(wanted),
                Text::tr("They have: %1.").arg(names.join(", ")));
}

} // namespace

Result<QList<UnitFiles>> readMonitorFiles(const QList<SourceFile> &files, const ReadOptions &options)
{
    ProblemList problems;
    Result<QList<FilePart>> scanned = scanAll(files, options.order, problems);
    if (!scanned)
        return fail(scanned.error());
    QStringList notes;
    settleTimes(*scanned, notes);
    QList<FilePart> parts;
    for (const FilePart &part : std::as_const(*scanned))
        parts += splitBySource(part);
    const auto monitors = sortByMonitor(parts).and_then(
        [&](const QList<PartsOfOne> &all) { return chosenAmong(all, options.unit, files.size() == 1); });
    if (!monitors)
        return fail(monitors.error());

    QList<UnitFiles> units;
    for (const PartsOfOne &monitor : *monitors) {
        UnitFiles &unit = units.emplace_back(merged(monitor));
        unit.notes += notes + problems.summary(files.size() > 1);
        unit.problems = problems.table();
    }
    return units.isEmpty() ? fail(ErrorKind::InvalidFile, FileScanner::tr("The file has a header, but no records."))
                           : Result<QList<UnitFiles>>(units);
}

} // namespace fb::ebam
