#include "app/records/job/job_reader.h"

#include "app/options/connection_options.h"
#include "app/records/capture/capture_file.h"
#include "app/records/job/database.h"
#include "app/records/job/job_format.h"
#include "app/records/profile/profile.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSqlQuery>
#include <QTemporaryDir>

namespace fb {
namespace {

QString textAt(const QSqlQuery &row, int column)
{
    return row.value(column).toString();
}

qint64 timeAt(const QSqlQuery &row, int column)
{
    return std::clamp<qint64>(row.value(column).toLongLong(), 0, qint64(1) << 48);
}

Result<Connection> connectionAt(const QSqlQuery &row, int column)
{
    ConnectionFields fields;
    const QJsonObject object = QJsonDocument::fromJson(row.value(column).toByteArray()).object();
    for (auto field = object.begin(); field != object.end(); ++field)
        fields[field.key()] = field.value().toString();
    return connectionFrom(fields);
}

Error damagedJob(const QString &path, const QString &cause)
{
    return inFile(path, {ErrorKind::InvalidFile, Text::tr("The job file is damaged: %1").arg(cause)});
}

} // namespace

Settings jobDetailFields()
{
    return {{"site", Text::tr("Site")},
            {"customer", Text::tr("Customer")},
            {"engineer", Text::tr("Engineer")},
            {"reference", Text::tr("Order or ticket")},
            {"remarks", Text::tr("Remarks")}};
}

JobReader::JobReader(QString path, std::unique_ptr<Database> database)
    : m_path(std::move(path)), m_database(std::move(database))
{
}

JobReader::~JobReader() = default;

bool JobReader::looksLikeJob(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

Result<std::unique_ptr<JobReader>> JobReader::open(const QString &path)
{
    const auto foreign = fail(
        inFile(path, {ErrorKind::InvalidFile, QFileInfo::exists(path) ? Text::tr("This is not a Fieldbench job file.")
                                                                      : Text::tr("There is no such file.")}));
    if (!looksLikeJob(path))
        return foreign;
    auto database = Database::open(path, Database::Access::Read);
    const Result<QVariant> owner = database ? (*database)->scalar("PRAGMA application_id") : fail(database.error());
    if (!owner)
        return fail(damagedJob(path, owner.error().message));
    if (owner->toInt() != job::applicationId)
        return foreign;
    if (const int version = (*database)->scalar("PRAGMA user_version").value_or(0).toInt(); version > job::version)
        return fail(inFile(path, newerFormat(version, job::version).value()));
    // Checking every page takes too long for a large job. There, damage shows when it is read.
    const Result<QVariant> check = (*database)->scalar(
        QFileInfo(path).size() < (32 << 20) ? "PRAGMA quick_check(1)" : "SELECT 'ok' FROM sqlite_schema");
    if (!check || check->toString() != "ok")
        return fail(damagedJob(path, check ? check->toString().simplified() : check.error().message));
    std::unique_ptr<JobReader> reader(new JobReader(path, std::move(*database)));
    reader->instruments();
    if (reader->m_error)
        return fail(*reader->m_error);
    return reader;
}

Result<Done> JobReader::status() const
{
    return m_error ? fail(*m_error) : Result<Done>();
}

void JobReader::query(const QString &sql, const QVariantList &values, const std::function<void(const QSqlQuery &)> &row)
{
    if (const auto done = m_database->run(sql, values, row); !done)
        m_error = damagedJob(m_path, done.error().message);
}

JobDetails JobReader::details()
{
    JobDetails details;
    query("SELECT key, value FROM details", {},
          [&](const QSqlQuery &row) { details[textAt(row, 0)] = textAt(row, 1); });
    return details;
}

QList<RecordedInstrument> JobReader::instruments()
{
    QList<RecordedInstrument> list;
    query("SELECT id, name, model, serial, firmware, connection, simulated, type FROM instruments ORDER BY rowid", {},
          [&](const QSqlQuery &row) {
              list << RecordedInstrument{textAt(row, 0),
                                         textAt(row, 1),
                                         {textAt(row, 2), textAt(row, 3), textAt(row, 4)},
                                         connectionAt(row, 5).value_or(Connection{.type = textAt(row, 7)}),
                                         row.value(6).toBool()};
          });
    return list;
}

QList<RecordedSetting> JobReader::settings(const QString &instrument)
{
    QList<RecordedSetting> list;
    query("SELECT key, label, section, as_found, as_left, found_text, left_text FROM settings WHERE instrument = ? "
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
    query("SELECT id, time, kind, key, label, unit, old, new, status, detail FROM changes WHERE instrument = ? ORDER "
          "BY id",
          {instrument}, [&](const QSqlQuery &row) {
              const auto kind = textAt(row, 2) == "setting"  ? JournalEntry::Kind::Setting
                                : textAt(row, 2) == "action" ? JournalEntry::Kind::Action
                                                             : JournalEntry::Kind::Frame;
              const ChangeStatus status = changeStatusNamed(textAt(row, 8)).value_or(ChangeStatus::Sending);
              list << JournalEntry{row.value(0).toLongLong(),
                                   QDateTime::fromMSecsSinceEpoch(timeAt(row, 1), Qt::UTC),
                                   kind,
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

QList<RecordedLog> JobReader::logs(const QString &instrument)
{
    QList<RecordedLog> list;
    query("SELECT time, key, label, content FROM logs WHERE instrument = ? ORDER BY id", {instrument},
          [&](const QSqlQuery &row) {
              list << RecordedLog{timeAt(row, 0), textAt(row, 1), textAt(row, 2), job::decodeTable(textAt(row, 3))};
          });
    return list;
}

QList<TestResult> JobReader::tests(const QString &instrument)
{
    QList<TestResult> list;
    query("SELECT key, title, passed, summary, content, time, verdict FROM tests WHERE instrument = ? ORDER BY id",
          {instrument}, [&](const QSqlQuery &row) {
              list << TestResult{textAt(row, 0),
                                 textAt(row, 1),
                                 row.value(2).toBool(),
                                 textAt(row, 3),
                                 job::decodeTable(textAt(row, 4)),
                                 QDateTime::fromMSecsSinceEpoch(timeAt(row, 5), Qt::UTC),
                                 textAt(row, 6)};
          });
    return list;
}

Table JobReader::events(const QString &instrument)
{
    Table table{Table::Stamps::Utc,
                {Column::text("event", Text::tr("Event")), Column::text("advice", Text::tr("What to check"))}};
    query("SELECT time, text, advice FROM events WHERE instrument = ? ORDER BY id", {instrument},
          [&](const QSqlQuery &row) {
              table.append(timeAt(row, 0), {textAt(row, 1), textAt(row, 2)});
          });
    return table;
}

Table JobReader::notes(const QString &instrument)
{
    Table table{Table::Stamps::Utc, {Column::text("note", Text::tr("Note"))}};
    query("SELECT time, text FROM notes WHERE instrument = ? ORDER BY time", {instrument},
          [&](const QSqlQuery &row) { table.append(timeAt(row, 0), {textAt(row, 1)}); });
    return table;
}

QStringList JobReader::ports()
{
    QStringList list;
    query("SELECT port FROM frames GROUP BY port ORDER BY count(*) DESC", {},
          [&](const QSqlQuery &row) { list << textAt(row, 0); });
    return list;
}

Result<Capture> JobReader::capture(const QString &port, const QString &type)
{
    const QString chosen = port.isEmpty() ? ports().value(0) : port;
    QMap<QString, QList<Connection>> buses;
    QString bus;
    query("SELECT connection, bus FROM ports WHERE port = ? ORDER BY rowid", {chosen}, [&](const QSqlQuery &row) {
        const auto connection = connectionAt(row, 0);
        if (!connection)
            return;
        buses[textAt(row, 1)] << *connection;
        if (type.isEmpty() || connection->type == type)
            bus = textAt(row, 1);
    });
    Capture capture{.connections = buses.value(bus)};
    query("SELECT time, role, bytes, polling FROM frames WHERE port = ? AND bus = ? ORDER BY id", {chosen, bus},
          [&](const QSqlQuery &row) {
              capture.frames << Frame{.time = timeAt(row, 0),
                                      .role =
                                          Frame::Role(std::clamp(row.value(1).toInt(), 0, int(Frame::Role::Silence))),
                                      .bytes = row.value(2).toByteArray(),
                                      .polling = row.value(3).toBool()};
          });
    if (m_error)
        return fail(*m_error);
    if (capture.connections.isEmpty())
        return fail(inFile(m_path, {ErrorKind::InvalidFile, Text::tr("The job has no frames of that port."),
                                    Text::tr("It has: %1.").arg(ports().join(", "))}));
    completeFrames(capture);
    return capture;
}

Result<Done> JobReader::saveCopy(const QString &path)
{
    if (QFileInfo(path) == QFileInfo(m_path))
        return fail(ErrorKind::InvalidValue, Text::tr("That is the job file itself."));
    const QTemporaryDir scratch(path + ".XXXXXX");
    QFile packed(scratch.filePath("job"));
    const Result<Done> made = scratch.isValid() ? m_database->run("VACUUM INTO ?", {packed.fileName()})
                                                : fail(ErrorKind::Storage, scratch.errorString() + '.');
    if (!made || !packed.open(QIODevice::ReadOnly))
        return fail(inFile(path, made ? Error{ErrorKind::Storage, packed.errorString()} : made.error()));
    return writeFile(path, [&packed](QIODevice &out) {
        for (QByteArray piece; !(piece = packed.read(1 << 20)).isEmpty();)
            out.write(piece);
        return Result<Done>();
    });
}

qint64 JobReader::lastId()
{
    qint64 last = 0;
    for (const char *table : {"layouts", "changes", "logs", "tests", "events", "notes"})
        query(QString("SELECT max(id) FROM ") + table, {},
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

Table changeTable(const QList<JournalEntry> &changes, const RecordedInstrument &instrument)
{
    const Settings settings = Profile{instrument.connection.type}.table();
    Table table = changeTable({});
    for (const JournalEntry &entry : changes) {
        const Setting *setting = entry.kind == JournalEntry::Kind::Setting ? findByKey(settings, entry.key) : nullptr;
        const auto worded = [setting](const Value &value) {
            const Choice *choice = setting && !value.number() ? setting->choiceFor(value) : nullptr;
            return choice ? Value(choice->label) : value;
        };
        table.append(entry.time.toMSecsSinceEpoch(), {entry.label, worded(entry.from), worded(entry.to), entry.unit,
                                                      labelOf(entry.status), entry.detail});
    }
    return table;
}

} // namespace fb
