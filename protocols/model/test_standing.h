#pragma once

#include "protocols/model/instrument_type.h"

/// Where a unit stands with its tests: which have failed, and which are due.
namespace fb {

/// Of each kind of test, the last that had a verdict. Tests of one kind differ by their titles, as those of two outputs
/// do.
/// An earlier failure stays too, with the rows that no later test has judged, while one of those has failed.
QList<TestResult> lastVerdicts(const QList<TestResult> &tests);

/// Notes when each check of these tests, which come oldest first, last passed: as "test/check", or as "test/" where the
/// record does not name its checks.
void noteChecksPassed(QMap<QString, QDateTime> &passed, const QList<TestResult> &tests);

/// The same, over this visit and the earlier ones.
QMap<QString, QDateTime> checksPassed(const Observation &unit);

struct DueDate
{
    RoutineTest test;
    std::optional<TestResult> last; ///< That had a verdict.
    QMap<QString, QDate> checks;    ///< When those of its checks fall due that have ever passed, by label.

    /// The earliest. Invalid if it was never recorded. One that failed is due at once.
    [[nodiscard]] QDate due() const;
};

QList<DueDate> dueDates(const InstrumentType &type, const Observation &unit);

QList<Finding> testFindings(const InstrumentType &type, const Observation &unit);

} // namespace fb
