#pragma once

#include "protocols/core/text.h"
#include "protocols/model/reading.h"
#include "protocols/model/table.h"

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

    /// Pass or fail.
    [[nodiscard]] bool hasVerdict() const { return passed || verdict.isEmpty(); }

    [[nodiscard]] QString verdictText() const
    {
        return passed ? Text::tr("Pass") : verdict.isEmpty() ? Text::tr("Fail") : verdict;
    }

    [[nodiscard]] Severity severity() const
    {
        return passed ? Severity::Good : verdict.isEmpty() ? Severity::Fault : Severity::Warning;
    }
};

} // namespace fb
