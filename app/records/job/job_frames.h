#pragma once

#include "app/records/job/job_file.h"
#include "protocols/simulation/replay.h"

namespace fb {

/// The ports of which the job has frames, the one with the most first.
QStringList jobPorts(JobFile &job);
/// The first of those ports if none is named. Where it served several types in turn, that which came last.
Result<Capture> jobCapture(JobFile &job, const QString &port, const QString &type = {});
/// One for each port, and for each of the types that it served in turn.
Result<QList<Capture>> jobCaptures(JobFile &job);
/// From a capture file, or as above from a job.
Result<Capture> loadFrames(const QString &path, const QString &port = {}, const QString &type = {});

} // namespace fb
