#include "app/records/job/job_trends.h"

#include "app/records/job/job_format.h"
#include "protocols/core/text.h"

#include <QSqlQuery>

namespace fb {

namespace {

void appendNumbers(Table &table, qint64 time, const QByteArray &blob)
{
    table.times << job::boundedTime(time);
    qsizetype index = 0;
    for (Column &column : table.columns)
        column.numbers << job::numberAt(blob, index++);
}

} // namespace

QList<JobTrends::Layout> JobTrends::layouts()
{
    QList<Layout> list;
    m_job.query("SELECT id, columns FROM layouts WHERE instrument = ? ORDER BY id", {m_instrument},
                [&](const QSqlQuery &row) {
                    Table columns = job::decodeTable(row.value(1).toString()).select({});
                    columns.columns.removeIf([](const Column &column) { return column.isText; });
                    list << Layout{row.value(0).toLongLong(), columns};
                });
    return list;
}

QStringList JobTrends::charted()
{
    QStringList keys;
    m_job.query("SELECT DISTINCT charted FROM layouts WHERE instrument = ?", {m_instrument},
                [&](const QSqlQuery &row) { keys += row.value(0).toString().split(' '); });
    return keys;
}

Table JobTrends::trend(qint64 first, qint64 last)
{
    qint64 count = 0;
    m_job.query("SELECT total(count) FROM overview WHERE layout IN (SELECT id FROM layouts WHERE instrument = ?) AND "
                "time BETWEEN ? AND ?",
                {m_instrument, first - job::overviewStep, last},
                [&](const QSqlQuery &row) { count = row.value(0).toLongLong(); });
    const bool coarse = count > rowLimit;
    Table trend{.stamps = Table::Stamps::Utc,
                .note = coarse ? Text::tr("The lowest and the highest value of each minute.") : QString()};
    const QList<Layout> all = layouts();
    for (const Layout &layout : all) {
        Table part = layout.columns;
        const auto addRow = [&part, coarse](const QSqlQuery &row) {
            const qint64 time = job::boundedTime(row.value(0).toLongLong());
            if (coarse && !part.times.isEmpty() && time - part.times.last() > job::overviewStep)
                appendNumbers(part, part.times.last() + 1, {});
            appendNumbers(part, time, row.value(1).toByteArray());
            if (coarse)
                appendNumbers(part, time + job::overviewStep / 2, row.value(2).toByteArray());
        };
        m_job.query(coarse ? "SELECT time, lowest, highest FROM overview WHERE layout = ? AND time BETWEEN ? AND ?"
                           : "SELECT time, numbers FROM readings WHERE layout = ? AND time BETWEEN ? AND ?",
                    {layout.id, first, last}, addRow);
        if (!part.times.isEmpty())
            appendNumbers(part, part.times.last() + 1, {});
        appendTable(trend, part);
    }
    return trend.sortedByTime();
}

Table JobTrends::slice(const Layout &layout, qint64 after, int count)
{
    Table part = layout.columns;
    Column flags = Column::text("flags", {});
    const auto addRow = [&part, &flags](const QSqlQuery &row) {
        appendNumbers(part, row.value(0).toLongLong(), row.value(1).toByteArray());
        flags.texts << row.value(2).toString();
    };
    m_job.query("SELECT time, numbers, flags FROM readings WHERE layout = ? AND time > ? ORDER BY time LIMIT ?",
                {layout.id, after, count}, addRow);
    part.columns << flags;
    return part;
}

} // namespace fb
