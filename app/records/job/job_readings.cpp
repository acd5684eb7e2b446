#include "app/records/job/job_format.h"
#include "app/records/job/job_reader.h"
#include "protocols/core/text.h"

#include <QIODevice>
#include <QSqlQuery>

// The part of JobReader that reads readings, and exports.

namespace fb {
namespace {

void appendNumbers(Table &table, qint64 time, const QByteArray &blob)
{
    table.times << std::clamp<qint64>(time, 0, qint64(1) << 48);
    qsizetype index = 0;
    for (Column &column : table.columns) {
        if (!column.isText)
            column.numbers << job::numberAt(blob, index++);
    }
}

Table withLeadingText(Table table, const QString &key, const QString &text)
{
    table.columns.prepend({.key = key, .isText = true, .texts = QStringList(table.rowCount(), text)});
    return table;
}

QString nameInExports(const RecordedInstrument &instrument)
{
    const QString unit =
        instrument.identity.serial.isEmpty()
            ? withUnit(instrument.connection.port,
                       instrument.connection.address ? QString::number(*instrument.connection.address) : QString())
            : instrument.identity.serial;
    return instrument.connection.type + ' ' + unit;
}

} // namespace

QList<JobReader::Layout> JobReader::layouts(const QString &instrument)
{
    QList<Layout> list;
    query("SELECT id, columns FROM layouts WHERE instrument = ? ORDER BY id", {instrument}, [&](const QSqlQuery &row) {
        Table columns = job::decodeTable(row.value(1).toString()).select({});
        columns.columns.removeIf([](const Column &column) { return column.isText; });
        list << Layout{row.value(0).toLongLong(), columns};
    });
    return list;
}

QStringList JobReader::charted(const QString &instrument)
{
    QStringList keys;
    query("SELECT DISTINCT charted FROM layouts WHERE instrument = ?", {instrument},
          [&](const QSqlQuery &row) { keys += row.value(0).toString().split(' '); });
    return keys;
}

Table JobReader::trend(const QString &instrument, qint64 first, qint64 last)
{
    qint64 count = 0;
    query("SELECT total(count) FROM overview WHERE layout IN (SELECT id FROM layouts WHERE instrument = ?) AND time "
          "BETWEEN ? AND ?",
          {instrument, first - job::overviewStep, last},
          [&](const QSqlQuery &row) { count = row.value(0).toLongLong(); });
    const bool coarse = count > trendRowLimit;
    Table trend{.stamps = Table::Stamps::Utc,
                .note = coarse ? Text::tr("The lowest and the highest value of each minute.") : QString()};
    const QList<Layout> all = layouts(instrument);
    for (const Layout &layout : all) {
        Table part = layout.columns;
        query(coarse ? "SELECT time, lowest, highest FROM overview WHERE layout = ? AND time BETWEEN ? AND ?"
                     : "SELECT time, numbers FROM readings WHERE layout = ? AND time BETWEEN ? AND ?",
              {layout.id, first, last}, [&](const QSqlQuery &row) {
                  const qint64 time = std::clamp<qint64>(row.value(0).toLongLong(), 0, qint64(1) << 48);
                  if (coarse && !part.times.isEmpty() && time - part.times.last() > job::overviewStep)
                      appendNumbers(part, part.times.last() + 1, {});
                  appendNumbers(part, time, row.value(1).toByteArray());
                  if (coarse)
                      appendNumbers(part, time + job::overviewStep / 2, row.value(2).toByteArray());
              });
        if (!part.times.isEmpty())
            appendNumbers(part, part.times.last() + 1, {});
        appendTable(trend, part);
    }
    return trend.sortedByTime();
}

// In slices, so that a week of readings needs no more memory than an hour does.
void JobReader::exportReadings(QIODevice &out, CsvDialect dialect)
{
    constexpr int slice = 5000;
    const QList<RecordedInstrument> all = instruments();
    Table shape{Table::Stamps::Utc, {Column::text("instrument", {})}};
    for (const RecordedInstrument &instrument : all) {
        const QList<Layout> own = layouts(instrument.id);
        for (const Layout &layout : own)
            appendTable(shape, layout.columns);
    }
    shape.columns << Column::text("flags", {});
    out.write(csvHeader(shape, dialect));
    for (const RecordedInstrument &instrument : all) {
        const QList<Layout> own = layouts(instrument.id);
        for (const Layout &layout : own) {
            for (qint64 after = -1, rows = slice; rows == slice;) {
                Table part = layout.columns;
                Column flags = Column::text("flags", {});
                query("SELECT time, numbers, flags FROM readings WHERE layout = ? AND time > ? ORDER BY time LIMIT ?",
                      {layout.id, after, slice}, [&](const QSqlQuery &row) {
                          appendNumbers(part, after = row.value(0).toLongLong(), row.value(1).toByteArray());
                          flags.texts << row.value(2).toString();
                      });
                part.columns << flags;
                Table wide = shape;
                appendTable(wide, withLeadingText(part, "instrument", nameInExports(instrument)));
                rows = wide.rowCount();
                for (qsizetype row = 0; row < rows; ++row)
                    out.write(csvRow(wide, row, dialect));
            }
        }
    }
}

Result<Done> JobReader::exportCsv(const QString &what, QIODevice &out, CsvDialect dialect)
{
    if (what == "readings") {
        exportReadings(out, dialect);
        return status();
    }
    if (what != "changes" && what != "logs")
        return unknownKey(what, {"readings", "changes", "logs", "frames"});
    Table table = what == "changes"
                      ? withLeadingText(changeTable({}), "instrument", {})
                      : Table{Table::Stamps::Wall, {Column::text("instrument", {}), Column::text("log", {})}};
    const QList<RecordedInstrument> all = instruments();
    for (const RecordedInstrument &instrument : all) {
        if (what == "changes")
            appendTable(table,
                        withLeadingText(changeTable(changes(instrument.id)), "instrument", nameInExports(instrument)));
        const QList<RecordedLog> downloads = what == "logs" ? logs(instrument.id) : QList<RecordedLog>();
        for (const RecordedLog &log : downloads)
            appendTable(table, withLeadingText(withLeadingText(log.table, "log", log.key), "instrument",
                                               nameInExports(instrument)));
    }
    if (!m_error)
        writeCsv(out, what == "changes" ? table.sortedByTime() : table, dialect);
    return status();
}

} // namespace fb
