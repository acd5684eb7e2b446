#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/model/annotations.h"

namespace fb::ebam {

/// Records that the user has taken out, by their stamps. Both ends are included.
struct Exclusion
{
    WallTime first;
    WallTime last;
    QString reason;

    /// Fails unless it has a reason and its ends are in order.
    [[nodiscard]] Result<Done> check() const;
    /// "2019-06-29T10:00/2019-06-29T14:00/Inlet cleaned". A last day without a time counts whole.
    static Result<Exclusion> parse(const QString &text);
    friend bool operator==(const Exclusion &, const Exclusion &) = default;
};

/// Which hours count in means and in the zero test, and how.
struct DataRule
{
    quint32 leftOut = tapeBreak | betaDetector | flowFailure | powerFailure | shortSample | maintenance;
    bool leavesOutSuspect = true; ///< The two hours after a power failure.
    QList<Exclusion> exclusions;
    bool stampsEnd = true;  ///< A record carries the end of its hour, so that of 00:00 belongs to the day before.
    bool truncates = false; ///< Daily means are cut off at 0.1 µg/m³, as the US EPA does.
    QString assumedUnit;    ///< "µg/m³" or "mg/m³", for records that name none.

    /// What the user has decided for this unit, or else `usual`.
    static DataRule of(const Annotations::Texts &annotations, const DataRule &usual);
    /// The stamps go on following `usual`, unless they differ from it.
    void keepIn(Annotations &annotations, const DataRule &usual) const;

    /// The statuses that can be left out, in the order of their bits.
    static QList<Notice> statuses();
    /// From the keys of statuses and "suspect", with commas between; or "none".
    Result<Done> setLeftOut(const QString &keys);
    /// In words, for a report.
    [[nodiscard]] QString text() const;
    [[nodiscard]] Table exclusionTable() const;

    friend bool operator==(const DataRule &, const DataRule &) = default;
};

/// The rule until the user changes it: it follows the monitor's setting for its stamps, if that is among these.
DataRule usualRule(const Values &settings);
/// A job does not have the settings of a monitor that is known from its files, so this notes what the rule needs of
/// them.
void keepUsualRule(Annotations &annotations, const Values &settings);
/// The rule of a monitor in a job.
DataRule recordedRule(const Annotations::Texts &annotations, const Values &settings);

} // namespace fb::ebam
