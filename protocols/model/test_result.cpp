#include "protocols/model/test_result.h"

namespace fb {

QList<Severity> rowSeverities(const Table &details)
{
    const Column *verdicts = details.column("verdict");
    QList<Severity> severities;
    for (qsizetype row = 0; row < details.rowCount(); ++row) {
        const QString verdict = verdicts ? verdicts->texts.value(row) : QString();
        severities << (verdict == Text::tr("Pass")   ? Severity::Good
                       : verdict == Text::tr("Fail") ? Severity::Fault
                                                     : Severity::Info);
    }
    return severities;
}

} // namespace fb
