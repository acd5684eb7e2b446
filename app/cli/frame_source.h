#pragma once

#include "app/cli/session.h"
#include "app/records/job/job_reader.h"
#include "protocols/link/capture.h"

namespace fb::cli {

/// It prints the job's warning, if it has one.
Result<std::unique_ptr<JobReader>> openAndWarn(const QString &path);

/// Those that --port and --instrument choose, or else those of the busiest port.
Result<Capture> chosenFrames(const Session &session, JobFile &job);

enum class Ports { Busiest, All };

/// The frames of a job, of a capture, or of any other text, as --port and --instrument choose them. Those of a text
/// have no connection.
Result<QList<Capture>> framesIn(const Session &session, const QString &path, Ports ports);

} // namespace fb::cli
