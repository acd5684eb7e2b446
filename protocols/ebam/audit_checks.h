#pragma once

#include "protocols/procedures/procedure_result.h"

namespace fb::ebam {

/// One line of a field audit.
struct AuditCheck
{
    QString key;
    QString label;
    QString instruction;
    QString unit;
    double limit = 0;
    QString channel;               ///< The live value that it compares, if there is one.
    std::optional<double> nominal; ///< A flow must also be within the limit of this.
    bool relative = false;         ///< The limit is in percent of the reference.
    bool needsReference = true;    ///< False where the reading itself must stay under the limit.
    double least = 0;              ///< No reading can be lower.

    /// The live value in this check's unit. Nothing if there is no valid one, or its unit is not known.
    [[nodiscard]] std::optional<double> liveValue(const Reading &reading) const;
    [[nodiscard]] CheckRow judge(std::optional<double> indicated, std::optional<double> reference) const;
};

/// With the limits of one operator's audit form.
QList<AuditCheck> auditChecks();

} // namespace fb::ebam
