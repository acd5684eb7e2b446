#pragma once

#include "protocols/model/instrument_type.h"

/// Where a unit stands with its tests: which have failed, and which are due.
namespace fb {

/// Of each kind of test, the last that had a verdict. Tests of one kind differ by their titles, as those of two outputs
/// do.
/// An earlier failure stays too, with the rows that no later test has judged, while one of those has failed.
QList<TestResult> lastVerdicts(const QList<TestResult> &tests);

struct DueDate
{
    RoutineTest test;
    std::optional<TestResult> last; ///< That had a verdict.

    /// Invalid if it was never recorded. One that failed is due at once.
    [[nodiscard]] QDate due() const;
};

QList<DueDate> dueDates(const InstrumentType &type, const Observation &unit);

QList<Finding> testFindings(const InstrumentType &type, const Observation &unit);

} // namespace fb
