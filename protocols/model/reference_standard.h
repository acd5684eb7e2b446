#pragma once

#include "protocols/model/setting.h"
#include "protocols/model/table.h"

#include <QDate>

namespace fb {

/// A meter, an injection set or a solution against which instruments are tested.
struct ReferenceStandard
{
    QString model;
    QString serial; ///< Or the lot of a solution. It identifies the standard.
    QString certificate;
    QDate due; ///< The last day on which its calibration holds.
    QString accuracy;

    static Settings fields();
    /// Validates the values of fields().
    static Result<ReferenceStandard> from(const Values &values);
    [[nodiscard]] Values values() const;

    /// "Defender 520 (114873)".
    [[nodiscard]] QString name() const { return model + " (" + serial + ')'; }

    [[nodiscard]] bool hasSerial(const QString &other) const { return serial.compare(other, Qt::CaseInsensitive) == 0; }

    [[nodiscard]] bool isOverdueOn(QDate day) const { return day > due; }

    friend bool operator==(const ReferenceStandard &, const ReferenceStandard &) = default;
};

using Standards = QList<ReferenceStandard>;

/// Fails if one of the serial numbers is not in the list.
Result<Standards> standardsWith(const Standards &all, const QStringList &serials);
/// With a column that flags those that are overdue on that day.
Table standardsTable(const Standards &standards, QDate day);
/// A sentence for each that is overdue on that day. Empty if none is.
QString overdueWarning(const Standards &standards, QDate day);

} // namespace fb
