#include "protocols/model/finding.h"

#include "protocols/core/text.h"

namespace fb {

QList<Finding> Assessment::openPoints() const
{
    QList<Finding> open = findings;
    open.removeIf([](const Finding &finding) { return !finding.isOpenPoint(); });
    return open;
}

QString nameOf(Severity severity)
{
    return severity == Severity::Fault ? "fault" : severity == Severity::Warning ? "warning" : "note";
}

QString labelOf(Severity severity)
{
    return severity == Severity::Fault     ? Text::tr("Fault")
           : severity == Severity::Warning ? Text::tr("Warning")
                                           : QCoreApplication::translate("fb::Finding", "Note"); // not a user's note
}

} // namespace fb
