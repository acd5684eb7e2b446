#include "protocols/core/logging.h"

namespace fb {

Q_LOGGING_CATEGORY(logLink, "fieldbench.link", QtWarningMsg)
Q_LOGGING_CATEGORY(logInstrument, "fieldbench.instrument", QtWarningMsg)
Q_LOGGING_CATEGORY(logProcedure, "fieldbench.procedure", QtWarningMsg)
Q_LOGGING_CATEGORY(logJob, "fieldbench.job", QtWarningMsg)

void enableEventLogging()
{
    QLoggingCategory::setFilterRules("fieldbench.*.info=true");
}

void enableVerboseLogging()
{
    qputenv("QT_FORCE_STDERR_LOGGING", "1"); // and not to the system's journal
    qSetMessagePattern("%{time hh:mm:ss.zzz} %{category}: %{message}");
    QLoggingCategory::setFilterRules("fieldbench.*=true");
}

} // namespace fb
