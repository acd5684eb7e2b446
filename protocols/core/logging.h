#pragma once

#include <QLoggingCategory>

/// Logging is for developers and support: it is never translated, and holds no password.
namespace fb {

Q_DECLARE_LOGGING_CATEGORY(logLink)
Q_DECLARE_LOGGING_CATEGORY(logInstrument)
Q_DECLARE_LOGGING_CATEGORY(logProcedure)
Q_DECLARE_LOGGING_CATEGORY(logJob)

/// Switches on all but the frames, for the program's own log.
void enableEventLogging();
/// Switches every category on, with a time in front of each line. QT_LOGGING_RULES can choose among them.
void enableVerboseLogging();

} // namespace fb
