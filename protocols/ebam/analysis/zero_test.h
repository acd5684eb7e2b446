#pragma once

#include "protocols/ebam/analysis/hourly_data.h"
#include "protocols/model/setting.h"
#include "protocols/procedures/procedure_result.h"

namespace fb::ebam {

/// The figures of 72 hours behind a zero filter.
struct ZeroTest
{
    static constexpr int hoursNeeded = 72;
    static constexpr double usualSigmaLimit = 5;
    static constexpr double backgroundLimit = 0.05; ///< The most that the monitor takes.

    int hours = 0;
    double mean = 0;              ///< µg/m³.
    double sigma = 0;             ///< Of the population, in µg/m³.
    double backgroundInForce = 0; ///< mg/m³.
    double background = 0;        ///< The one to set, in mg/m³.
    qint64 first = 0;             ///< The stamps of the period.
    qint64 last = 0;
    QString remarks; ///< Which hours were lost, and under which rule.
    double sigmaLimit = usualSigmaLimit;

    [[nodiscard]] double detectionLimit() const { return 2 * sigma; }

    [[nodiscard]] bool hasUsableBackground() const { return std::abs(background) <= backgroundLimit; }

    [[nodiscard]] bool passed() const { return hours >= hoursNeeded && sigma < sigmaLimit && hasUsableBackground(); }

    /// The period, and why it has not passed.
    [[nodiscard]] QString summary() const;
    [[nodiscard]] ProcedureResult result() const;
};

/// `backgroundInForce` is the BKGD under which the records were taken, in mg/m³.
Result<ZeroTest> zeroTest(const Table &log, const DataRule &rule, double backgroundInForce);
/// The input for that background.
Setting backgroundInForce();
/// The first stamp of the 72 hours that end with the stamp `last`.
qint64 zeroTestStart(qint64 last);
/// Where a test is likely to begin in a file: at its start if it is at most a day longer than a test.
qint64 likelyZeroTestStart(const Table &log);
/// Hands a test that was worked out from files, and its records, to the job.
void recordZeroTest(FiledUnit &unit, const ZeroTest &test, const Table &records);

} // namespace fb::ebam
