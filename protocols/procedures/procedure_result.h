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

/// What a check gave before the instrument was adjusted.
struct AsFound
{
    std::optional<double> reading;
    std::optional<double> reference;
    Judgement verdict = Judgement::None;
    QString remark;
};

/// One check of a procedure's result.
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
    Values details;                  ///< More figures for scripts.
    bool informative = false;        ///< It is not meant to have a verdict.
    std::optional<double> tolerance; ///< The largest error that passes, in `unit`.
    bool showsPercent = false;       ///< People want its error in percent too.
    /// Set where the check was made again after an adjustment. The figures above are then as left.
    std::optional<AsFound> asFound;
    bool isOutdated = false; ///< The instrument has been adjusted since, and the check was not made again.

    /// The same row with the figures from before any adjustment.
    [[nodiscard]] CheckRow found() const;
    /// Its error as a share of the tolerance, so that 1 is just at the limit. Without a reference, of its reading.
    [[nodiscard]] std::optional<double> shareOfTolerance() const;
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
    Standards standards;
    Table limits; ///< Each with where it comes from.
    TestPlot plot;
    QString extent; ///< "2/3" if checks were left out.
    Values figures; ///< Of the whole test, for scripts.

    /// A failed row is evidence whatever else happened. A pass needs all of it.
    [[nodiscard]] Judgement verdict() const;
    /// For people. It tells a pass with checks left out from a whole one.
    [[nodiscard]] QString verdictText() const;
    /// The rows in words, without the columns that none of them uses. As found and as left get a line each.
    [[nodiscard]] Table table() const;
    /// As a job keeps it.
    [[nodiscard]] TestResult record(const QString &recordKey) const;
};

/// The errors of the rows that have a tolerance, as found and as left, in their bands.
TestPlot errorPlot(const QList<CheckRow> &rows);

} // namespace fb
