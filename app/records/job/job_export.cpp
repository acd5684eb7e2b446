#include "app/records/job/job_export.h"

#include "app/records/job/job_trends.h"

namespace fb {

namespace {

Table withLeadingText(Table table, const QString &key, const QString &text)
{
    table.columns.prepend({.key = key, .isText = true, .texts = QStringList(table.rowCount(), text)});
    return table;
}

Table ofInstrument(const Table &table, const RecordedInstrument &instrument)
{
    const Connection &connection = instrument.connection;
    const QString place =
        withUnit(connection.port, connection.address ? QString::number(*connection.address) : QString());
    return withLeadingText(table, "instrument",
                           connection.type + ' ' +
                               (instrument.identity.serial.isEmpty() ? place : instrument.identity.serial));
}

/// Every column of every instrument, and no row.
Table shapeOfReadings(JobReader &job)
{
    Table shape{Table::Stamps::Utc, {Column::text("instrument", {})}};
    const QList<RecordedInstrument> all = job.instruments();
    for (const RecordedInstrument &instrument : all) {
        const QList<JobTrends::Layout> layouts = JobTrends(job.file(), instrument.id).layouts();
        for (const JobTrends::Layout &layout : layouts)
            appendTable(shape, layout.columns);
    }
    shape.columns << Column::text("flags", {});
    return shape;
}

// In slices, so that a week of readings needs no more memory than an hour does.
void writeReadings(JobFile &job, const RecordedInstrument &instrument, const Table &shape, QIODevice &out,
                   CsvDialect dialect)
{
    constexpr int sliceSize = 5000;
    JobTrends trends(job, instrument.id);
    const QList<JobTrends::Layout> layouts = trends.layouts();
    for (const JobTrends::Layout &layout : layouts) {
        for (qint64 after = -1;;) {
            Table wide = shape;
            appendTable(wide, ofInstrument(trends.slice(layout, after, sliceSize), instrument));
            for (qsizetype row = 0; row < wide.rowCount(); ++row)
                out.write(csvRow(wide, row, dialect));
            if (wide.rowCount() < sliceSize || wide.times.last() <= after)
                break;
            after = wide.times.last();
        }
    }
}

Table allChanges(JobReader &job)
{
    Table table = withLeadingText(changeTable({}), "instrument", {});
    const QList<RecordedInstrument> all = job.instruments();
    for (const RecordedInstrument &instrument : all)
        appendTable(table, ofInstrument(changeTable(job.changes(instrument.id)), instrument));
    return table.sortedByTime();
}

Table allLogs(JobReader &job)
{
    Table table{Table::Stamps::Wall, {Column::text("instrument", {}), Column::text("log", {})}};
    const QList<RecordedInstrument> all = job.instruments();
    for (const RecordedInstrument &instrument : all) {
        const QList<RecordedLog> logs = job.logs(instrument.id);
        for (const RecordedLog &log : logs)
            appendTable(table, ofInstrument(withLeadingText(log.table, "log", log.key), instrument));
    }
    return table;
}

} // namespace

Result<Done> exportJobCsv(JobReader &job, const QString &what, QIODevice &out, CsvDialect dialect)
{
    if (what == "readings") {
        const Table shape = shapeOfReadings(job);
        out.write(csvHeader(shape, dialect));
        const QList<RecordedInstrument> all = job.instruments();
        for (const RecordedInstrument &instrument : all)
            writeReadings(job.file(), instrument, shape, out, dialect);
        return job.file().status();
    }
    if (what != "changes" && what != "logs")
        return unknownKey(what, {"readings", "changes", "logs", "frames"});
    const Table table = what == "changes" ? allChanges(job) : allLogs(job);
    if (job.file().status())
        writeCsv(out, table, dialect);
    return job.file().status();
}

} // namespace fb
