#pragma once

#include "protocols/model/test_result.h"

namespace fb {

enum class Judgement { None, Pass, Fail };

/// "none", "pass" or "fail"; and the words for people.
QString nameOf(Judgement judgement);
QString labelOf(Judgement judgement);

inline Judgement passIf(bool passed)
{
    return passed ? Judgement::Pass : Judgement::Fail;
}

/// One line of a procedure's result.
struct CheckRow
{
    QString check; ///< Its name for scripts.
    QString label;
    QString unit;
    int decimals = -1;
    std::optional<double> reading;
    std::optional<double> reference;
    QString limit; ///< In words.
    Judgement verdict = Judgement::None;
    QString verdictText; ///< For people, where "Pass" or "Fail" would say too much.
    QString remark;
    Values details;           ///< More figures for scripts.
    bool informative = false; ///< It is not meant to have a verdict.

    /// The reading less the reference.
    [[nodiscard]] std::optional<double> error() const;
    /// In percent of the reference.
    [[nodiscard]] std::optional<double> errorPercent() const;
};

struct ProcedureResult
{
    QString key;
    QString title;
    QList<CheckRow> rows;
    QString summary;
    bool isTest = true;         ///< Otherwise it has no verdict to give, unless something fails.
    bool concluded = false;     ///< Every check that a pass needs was made.
    bool agreed = false;        ///< Consent was given, so something may have been written.
    std::optional<Error> error; ///< Why it ended early, and what it could not put back.

    /// A failed row is evidence whatever else happened. A pass needs all of it.
    [[nodiscard]] Judgement verdict() const;
    /// The rows in words, without the columns that none of them uses.
    [[nodiscard]] Table table() const;
    /// As a job keeps it.
    [[nodiscard]] TestResult record(const QString &recordKey) const;
};

} // namespace fb
