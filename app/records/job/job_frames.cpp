#include "app/records/job/job_frames.h"

#include "app/records/capture/capture_file.h"
#include "app/records/job/job_format.h"
#include "app/records/job/job_reader.h"
#include "app/records/text_file.h"

#include <QSqlQuery>

namespace fb {

namespace {

/// With those that a trigger has kept. A job from before there were triggers has no such table.
QString allFramesIn(JobFile &job)
{
    QString source = "frames";
    job.query("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = 'kept_frames'", {},
              [&source](const QSqlQuery &) {
                  source = "(SELECT * FROM kept_frames UNION ALL SELECT * FROM frames WHERE id NOT IN (SELECT id FROM "
                           "kept_frames))";
              });
    return source;
}

} // namespace

QStringList jobPorts(JobFile &job)
{
    QStringList list;
    job.query("SELECT port FROM " + allFramesIn(job) + " GROUP BY port ORDER BY count(*) DESC", {},
              [&](const QSqlQuery &row) { list << row.value(0).toString(); });
    return list;
}

Result<Capture> jobCapture(JobFile &job, const QString &port, const QString &type)
{
    const QString chosen = port.isEmpty() ? jobPorts(job).value(0) : port;
    QMap<QString, QList<Connection>> buses;
    QString bus;
    job.query("SELECT connection, bus FROM ports WHERE port = ? ORDER BY rowid", {chosen}, [&](const QSqlQuery &row) {
        const auto connection = decodeConnection(row.value(0).toByteArray());
        if (!connection)
            return;
        buses[row.value(1).toString()] << *connection;
        if (type.isEmpty() || connection->type == type)
            bus = row.value(1).toString();
    });
    Capture capture{.connections = buses.value(bus)};
    job.query("SELECT value FROM details WHERE key = ?", {job::utcOffsetKey},
              [&capture](const QSqlQuery &row) { capture.utcOffset = utcOffsetIn(row.value(0).toString()); });
    const auto addFrame = [&capture](const QSqlQuery &row) {
        capture.frames << Frame{.time = job::boundedTime(row.value(0).toLongLong()),
                                .role = Frame::Role(std::clamp(row.value(1).toInt(), 0, int(Frame::Role::Silence))),
                                .bytes = row.value(2).toByteArray(),
                                .polling = row.value(3).toBool()};
    };
    job.query("SELECT time, role, bytes, polling FROM " + allFramesIn(job) + " WHERE port = ? AND bus = ? ORDER BY id",
              {chosen, bus}, addFrame);
    if (const auto sound = job.status(); !sound)
        return fail(sound.error());
    if (capture.connections.isEmpty())
        return fail(inFile(job.path(), {ErrorKind::InvalidFile, Text::tr("The job has no frames of that port."),
                                        Text::tr("It has: %1.").arg(jobPorts(job).join(", "))}));
    completeFrames(capture);
    return capture;
}

Result<QList<Capture>> jobCaptures(JobFile &job)
{
    QList<std::pair<QString, QString>> uses;
    job.query("SELECT DISTINCT port, bus FROM " + allFramesIn(job), {}, [&uses](const QSqlQuery &row) {
        uses.append({row.value(0).toString(), row.value(1).toString()});
    });
    if (uses.isEmpty())
        return fail(inFile(job.path(), {ErrorKind::InvalidFile, Text::tr("The job has no frames.")}));
    QList<Capture> captures;
    for (const auto &[port, bus] : std::as_const(uses)) {
        const Result<Capture> capture = jobCapture(job, port, bus);
        if (!capture)
            return fail(capture.error());
        captures << *capture;
    }
    return captures;
}

Result<Capture> loadFrames(const QString &path, const QString &port, const QString &type)
{
    if (!JobFile::looksLikeJob(path))
        return loadCapture(path);
    return JobFile::open(path).and_then([&](const auto &job) { return jobCapture(*job, port, type); });
}

} // namespace fb
