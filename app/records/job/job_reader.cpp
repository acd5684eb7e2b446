#include "app/records/job/job_reader.h"

#include "app/options/connection_options.h"
#include "app/records/job/job_format.h"
#include "app/records/job/seen_format.h"
#include "app/records/job/test_format.h"
#include "protocols/core/text.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSqlQuery>
#include <QTemporaryDir>

#include <cmath>

namespace fb {
namespace {

QString textAt(const QSqlQuery &row, int column)
{
    return row.value(column).toString();
}

qint64 timeAt(const QSqlQuery &row, int column)
{
    return job::boundedTime(row.value(column).toLongLong());
}

} // namespace

QString encodeConnection(const Connection &connection)
{
    QJsonObject object;
    const ConnectionFields fields = fieldsOf(connection);
    for (auto field = fields.begin(); field != fields.end(); ++field)
        object[field.key()] = field.value();
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

Result<Connection> decodeConnection(const QByteArray &json)
{
    ConnectionFields fields;
    const QJsonObject object = QJsonDocument::fromJson(json).object();
    for (auto field = object.begin(); field != object.end(); ++field)
        fields[field.key()] = field.value().toString();
    return connectionFrom(fields);
}

Annotations::Texts annotationsIn(const JobDetails &details, const QString &instrument)
{
    const QString prefix = job::annotationPrefix(instrument);
    Annotations::Texts texts;
    for (auto entry = details.lowerBound(prefix); entry != details.end() && entry.key().startsWith(prefix); ++entry)
        texts[entry.key().mid(prefix.size())] = entry.value();
    return texts;
}

Settings jobDetailFields()
{
    return {{"site", Text::tr("Site")},
            {"customer", Text::tr("Customer")},
            {"engineer", Text::tr("Engineer")},
            {"reference", Text::tr("Order or ticket")},
            {"remarks", Text::tr("Remarks")}};
}

Result<std::unique_ptr<JobReader>> JobReader::open(const QString &path, JobFile::Damage damage)
{
    auto file = JobFile::open(path, damage);
    if (!file)
        return fail(file.error());
    std::unique_ptr<JobReader> reader(new JobReader(std::move(*file)));
    if (damage == JobFile::Damage::LookFor)
        reader->instruments();
    if (const auto sound = reader->file().status(); !sound)
        return fail(sound.error());
    return reader;
}

JobDetails JobReader::details()
{
    JobDetails details;
    m_file->query("SELECT key, value FROM details WHERE key != ?", {job::recordingKey},
                  [&](const QSqlQuery &row) { details[textAt(row, 0)] = textAt(row, 1); });
    return details;
}

QList<RecordedInstrument> JobReader::instruments()
{
    QList<RecordedInstrument> list;
    m_file->query(
        "SELECT id, name, model, serial, firmware, connection, simulated, type FROM instruments ORDER BY rowid", {},
        [&](const QSqlQuery &row) {
            list << RecordedInstrument{
                textAt(row, 0),
                textAt(row, 1),
                {textAt(row, 2), textAt(row, 3), textAt(row, 4)},
                decodeConnection(row.value(5).toByteArray()).value_or(Connection{.type = textAt(row, 7)}),
                row.value(6).toBool()};
        });
    return list;
}

QList<RecordedSetting> JobReader::settings(const QString &instrument)
{
    QList<RecordedSetting> list;
    m_file->query(
        "SELECT key, label, section, as_found, as_left, found_text, left_text FROM settings WHERE instrument = ? "
        "ORDER BY position",
        {instrument}, [&](const QSqlQuery &row) {
            list << RecordedSetting{textAt(row, 0),
                                    textAt(row, 1),
                                    textAt(row, 2),
                                    job::decodeValue(textAt(row, 3)),
                                    job::decodeValue(textAt(row, 4)),
                                    textAt(row, 5),
                                    textAt(row, 6)};
        });
    return list;
}

QList<JournalEntry> JobReader::changes(const QString &instrument)
{
    QList<JournalEntry> list;
    m_file->query(
        "SELECT id, time, kind, key, label, unit, old, new, status, detail FROM changes WHERE instrument = ? ORDER "
        "BY id",
        {instrument}, [&](const QSqlQuery &row) {
            const ChangeStatus status = changeStatusNamed(textAt(row, 8)).value_or(ChangeStatus::Sending);
            list << JournalEntry{row.value(0).toLongLong(),
                                 QDateTime::fromMSecsSinceEpoch(timeAt(row, 1), Qt::UTC),
                                 journalKindNamed(textAt(row, 2)),
                                 textAt(row, 3),
                                 textAt(row, 4),
                                 textAt(row, 5),
                                 job::decodeValue(textAt(row, 6)),
                                 job::decodeValue(textAt(row, 7)),
                                 status == ChangeStatus::Sending ? ChangeStatus::Unknown : status,
                                 textAt(row, 9)};
        });
    return list;
}

QList<RecordedLog> JobReader::logs(const QString &instrument, const QString &key)
{
    QList<RecordedLog> list;
    m_file->query(
        "SELECT time, key, label, content FROM logs WHERE instrument = ? AND key GLOB ? ORDER BY id",
        {instrument, key.isEmpty() ? "*" : key}, [&](const QSqlQuery &row) {
            list << RecordedLog{timeAt(row, 0), textAt(row, 1), textAt(row, 2), job::decodeTable(textAt(row, 3))};
        });
    return list;
}

Seen JobReader::seen(const QString &instrument)
{
    Seen seen;
    if (m_file->version() >= job::firstWithChecks)
        m_file->query("SELECT content FROM checks WHERE instrument = ?", {instrument},
                      [&seen](const QSqlQuery &row) { seen = job::decodeSeen(textAt(row, 0)); });
    if (!seen.reading.samples.isEmpty())
        return seen;
    seen.reading = lastReading(instrument);
    m_file->query(
        "SELECT time FROM events WHERE instrument = ? AND key = 'restart' ORDER BY id", {instrument},
        [&seen](const QSqlQuery &row) { seen.restarted = QDateTime::fromMSecsSinceEpoch(timeAt(row, 0), Qt::UTC); });
    return seen;
}

// A gap is followed by a reading unless it is the end, so the last two are enough.
Reading JobReader::lastReading(const QString &instrument)
{
    Reading last;
    const auto take = [&last](const QSqlQuery &row) {
        Reading reading{QDateTime::fromMSecsSinceEpoch(timeAt(row, 0), Qt::UTC)};
        const QList<Column> columns = job::decodeTable(textAt(row, 3)).columns;
        for (const Column &column : columns) {
            const double number = job::numberAt(row.value(1).toByteArray(), reading.samples.size());
            QStringList flags = textAt(row, 2).split(' ');
            flags.removeIf([&column](const QString &flag) { return flag.section(':', 0, 0) != column.key; });
            reading.samples << Sample{{column.key, column.label, column.unit, -1},
                                      std::isfinite(number) ? std::optional(number) : std::nullopt,
                                      flags.replaceInStrings(column.key + ':', QString())};
        }
        if (last.samples.isEmpty() &&
            std::ranges::any_of(reading.samples, [](const Sample &sample) { return sample.value.has_value(); }))
            last = reading;
    };
    m_file->query("SELECT time, numbers, flags, columns FROM readings JOIN layouts ON id = layout WHERE layout = "
                  "(SELECT max(id) FROM layouts "
                  "WHERE instrument = ?) ORDER BY time DESC LIMIT 2",
                  {instrument}, take);
    return last;
}

QList<Photo> JobReader::photos()
{
    QList<Photo> list;
    if (m_file->version() >= job::firstWithChecks)
        m_file->query("SELECT id, caption, image FROM photos ORDER BY id", {}, [&list](const QSqlQuery &row) {
            list << Photo{row.value(0).toLongLong(), textAt(row, 1), row.value(2).toByteArray()};
        });
    return list;
}

QList<TestResult> JobReader::tests(const QString &instrument)
{
    QList<TestResult> list;
    m_file->query(
        "SELECT key, title, passed, summary, content, time, verdict FROM tests WHERE instrument = ? ORDER BY id",
        {instrument}, [&](const QSqlQuery &row) {
            list << TestResult{textAt(row, 0),
                               textAt(row, 1),
                               row.value(2).toBool(),
                               textAt(row, 3),
                               {},
                               QDateTime::fromMSecsSinceEpoch(timeAt(row, 5), Qt::UTC),
                               textAt(row, 6)};
            job::decodeTestContent(textAt(row, 4), list.last());
        });
    return list;
}

QStringList JobReader::settingGaps(const QString &instrument)
{
    QStringList reasons;
    m_file->query("SELECT text FROM events WHERE instrument = ? AND key = 'setting_refused' ORDER BY id", {instrument},
                  [&](const QSqlQuery &row) { reasons << textAt(row, 0); });
    reasons.removeDuplicates();
    return reasons;
}

Table JobReader::events(const QString &instrument, const QString &key)
{
    Table table{Table::Stamps::Utc,
                {Column::text("event", Text::tr("Event")), Column::text("advice", Text::tr("What to check"))}};
    m_file->query("SELECT time, text, advice FROM events WHERE instrument = ? AND (? OR key = ?) ORDER BY id",
                  {instrument, key.isEmpty(), key}, [&](const QSqlQuery &row) {
                      table.append(timeAt(row, 0), {textAt(row, 1), textAt(row, 2)});
                  });
    return table;
}

Table JobReader::notes(const QString &instrument)
{
    Table table{Table::Stamps::Utc, {Column::text("note", Text::tr("Note"))}};
    m_file->query("SELECT time, text FROM notes WHERE instrument = ? ORDER BY time", {instrument},
                  [&](const QSqlQuery &row) { table.append(timeAt(row, 0), {textAt(row, 1)}); });
    return table;
}

qint64 JobReader::lastId()
{
    qint64 last = 0;
    for (const char *table : {"layouts", "changes", "logs", "tests", "events", "notes"})
        m_file->query(QString("SELECT max(id) FROM ") + table, {},
                      [&last](const QSqlQuery &row) { last = std::max(last, row.value(0).toLongLong()); });
    return last;
}

bool RecordedSetting::isChanged() const
{
    // Words may be in another language after a second visit, but what follows a leading number is its unit.
    const auto unit = [](const QString &text) {
        return parseNumber(text.section(' ', 0, 0)) ? text.section(' ', 1, 1) : QString();
    };
    return found != left || (!unit(foundText).isEmpty() && unit(foundText) != unit(leftText));
}

Table changeTable(const QList<JournalEntry> &changes)
{
    Table table{Table::Stamps::Utc,
                {Column::text("key", Text::tr("What")), Column::text("old", Text::tr("Old")),
                 Column::text("new", Text::tr("New")), Column::text("unit", Text::tr("Unit")),
                 Column::text("status", Text::tr("Outcome")), Column::text("detail", Text::tr("Details"))}};
    for (const JournalEntry &entry : changes)
        table.append(entry.time.toMSecsSinceEpoch(),
                     {entry.key, entry.from, entry.to, entry.unit, nameOf(entry.status), entry.detail});
    return table;
}

} // namespace fb
