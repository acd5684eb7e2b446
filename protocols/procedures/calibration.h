#pragma once

#include "protocols/procedures/measured_points.h"

namespace fb {

/// A change that should bring the readings nearer to their references.
struct Adjustment
{
    Values settings;    ///< Empty if none is written.
    QStringList checks; ///< Those that it should improve. Empty for all.
    QStringList warnings;
    QStringList spared; ///< The checks that it does not touch, and that are not made again.
};

/// The calibration of any instrument: measures as found, writes each adjustment with consent, measures again as left,
/// and offers to undo an adjustment that the new readings do not bear out.
class Calibration : public MeasuredPoints
{
    Q_OBJECT

public:
    /// The input `adjust`.
    static ProcedureInput adjustInput();

    [[nodiscard]] QString leftIfEnded() const override;

protected:
    using MeasuredPoints::MeasuredPoints;

    /// Reads what it needs, and sets the points.
    virtual Task<Done> setUp() = 0;

    /// The settings that make the calibration. If one changes from outside, the test ends.
    [[nodiscard]] virtual QStringList constantKeys() const { return {}; }

    /// Leaves the last point, between one pass and the next.
    virtual Task<Done> rest() { return Done{}; }

    /// What goes on while the attendant looks over a pass.
    [[nodiscard]] virtual QString meanwhile() const { return {}; }

    /// How many adjustments it may make, one after the other.
    [[nodiscard]] virtual int rounds() const { return 1; }

    /// From the rows as they stand. An error says why there is none.
    [[nodiscard]] virtual Result<std::optional<Adjustment>> propose(int round) const = 0;

    /// What belongs to the adjustment besides its settings, and cannot be undone. Yields whether it was done.
    virtual Task<bool> adjustOtherwise() { return false; }

    /// Whether an adjustment is to stay, by the largest error before and after it as shares of the tolerance.
    [[nodiscard]] virtual bool holds(double before, double after) const;
    /// Yields whether the checks that were made are enough for a pass.
    virtual bool sumUp() = 0;

    Task<Done> resume() override;

    /// As they are now.
    [[nodiscard]] const Values &constants() const { return m_constants; }

    /// Of these checks, or of all, as a share of the tolerance. Nothing unless each was judged since the last
    /// adjustment.
    [[nodiscard]] std::optional<double> largestError(const QStringList &keys = {}) const;

    /// An error below this share of the tolerance is not worth an adjustment.
    static constexpr double negligible = 0.2;

private:
    Task<Done> perform() final;
    Task<Done> readConstants();
    Task<Done> takeRound(int round);
    Task<bool> write(const Values &values, const QStringList &warnings, bool isTrial);
    Task<Done> announceTrial(const Change &change);
    void settleTrials(ChangeStatus status, const QString &outcome);
    Task<Done> verify(bool wasWritten, bool wasAdjustedOtherwise);
    Task<Done> judgeAdjustment(bool isReversible);
    Task<Done> offerUndo(const QString &why, bool isReversible);
    Task<Done> settleOpenTrials(const Result<Done> &ended);
    void markOutdated();
    void finishUp();
    [[nodiscard]] QString changeText(const Values &from, const Values &to) const;

    Values m_constants;
    Adjustment m_adjustment;
    Values m_constantsBefore;
    Checks m_checksBefore;
    std::optional<double> m_errorBefore;
    QList<JournalEntry> m_trials; ///< Written, and neither confirmed nor undone.
    bool m_isUnconfirmed = false; ///< An adjustment stays that no reading has borne out.
    int m_adjustments = 0;        ///< That stay.
};

} // namespace fb
