#pragma once

#include "protocols/core/text.h"
#include "protocols/model/reading.h"
#include "protocols/model/reference_standard.h"
#include "protocols/model/test_plot.h"

#include <QDateTime>

namespace fb {

/// The record of one audit, loop check or other test.
struct TestResult
{
    QString key;
    QString title;
    bool passed = false;
    QString summary;
    Table details;
    QDateTime time;  ///< UTC.
    QString verdict; ///< For a test that is not passed and yet no failure.
    Standards standards;
    Table limits; ///< Each with where it comes from.
    TestPlot plot;
    QStringList passedChecks; ///< By their names for scripts.
    Values settings;          ///< Those that it proves, as they were at its end.
    QString extent;           ///< "2/3" if it has passed with checks left out.

    /// Empty unless one of its standards was overdue on the day of the test.
    [[nodiscard]] QString overdueStandards() const { return overdueWarning(standards, time.toLocalTime().date()); }

    /// Pass or fail.
    [[nodiscard]] bool hasVerdict() const { return passed || verdict.isEmpty(); }

    [[nodiscard]] QString verdictText() const
    {
        const QString pass = extent.isEmpty() ? Text::tr("Pass") : Text::tr("Pass, in part (%1)").arg(extent);
        return passed ? pass : verdict.isEmpty() ? Text::tr("Fail") : verdict;
    }

    [[nodiscard]] Severity severity() const
    {
        return passed ? Severity::Good : verdict.isEmpty() ? Severity::Fault : Severity::Warning;
    }
};

/// For each row of a test's details: Good if it passed, Fault if it failed, or else Info.
QList<Severity> rowSeverities(const Table &details);

} // namespace fb
