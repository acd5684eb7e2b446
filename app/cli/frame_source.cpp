#include "app/cli/frame_source.h"

#include "app/options/terminal.h"
#include "app/records/capture/capture_file.h"
#include "app/records/job/job_frames.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"
#include "protocols/decoding/frame_finder.h"

namespace fb::cli {
namespace {

Result<QList<Capture>> framesOfJob(const Session &session, JobFile &job, Ports ports)
{
    if (ports == Ports::All && !session.options().isSet("port") && !session.options().isSet("instrument"))
        return jobCaptures(job);
    return chosenFrames(session, job).map([](const Capture &capture) { return QList{capture}; });
}

Result<Capture> framesOfText(const Session &session, const QByteArray &text)
{
    const bool isChosen = session.options().isSet("instrument");
    const Result<Connection> connection = isChosen ? session.connection() : Connection();
    if (!connection)
        return fail(connection.error());
    const auto tell = [isChosen](const FoundFrames &found) {
        if (!isChosen)
            printMessage(Text::tr("Protocol: %1.").arg(found.protocols.join(", ")));
        for (const QString &doubt : found.doubts)
            printMessage(doubt);
        return Capture{.frames = found.frames};
    };
    return findFrames(QString::fromUtf8(text), isChosen ? std::optional(*connection) : std::nullopt).map(tell);
}

} // namespace

Result<std::unique_ptr<JobReader>> openAndWarn(const QString &path)
{
    auto job = JobReader::open(path);
    if (job && (*job)->file().warning())
        printMessage(*(*job)->file().warning());
    return job;
}

Result<Capture> chosenFrames(const Session &session, JobFile &job)
{
    if (const QStringList ports = jobPorts(job); ports.size() > 1 && !session.options().isSet("port"))
        printMessage(
            Text::tr("These are the frames of %1. --port chooses among: %2.").arg(ports.first(), ports.join(", ")));
    return jobCapture(job, session.options().value("port"), session.options().value("instrument"));
}

Result<QList<Capture>> framesIn(const Session &session, const QString &path, Ports ports)
{
    if (JobFile::looksLikeJob(path))
        return openAndWarn(path).and_then([&](const auto &job) { return framesOfJob(session, job->file(), ports); });
    return readTextFile(path, captureLimit, Zeros::MarkAsDamage).and_then([&](const QByteArray &text) {
        return (looksLikeCapture(text) ? parseCapture(text) : framesOfText(session, text))
            .map([](const Capture &capture) { return QList{capture}; })
            .map_error([&path](const Error &error) { return inFile(path, error); });
    });
}

} // namespace fb::cli
