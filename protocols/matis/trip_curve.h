#pragma once

#include "protocols/model/finding.h"

#include <QList>
#include <QPointF>
#include <QStringList>

namespace fb::matis {

/// The time-current characteristic. The manual gives none: formula and tolerances are those of a related breaker with
/// the same ranges.
struct TripCurve
{
    enum class Band { Earliest, Nominal, Latest };

    /// No source gives the instantaneous time, so one cycle stands in for it.
    static constexpr double instantaneousSeconds = 0.02;
    static constexpr double ir2Tolerance = 0.10;
    static constexpr double ir3Tolerance = 0.15;

    double ir1 = 0;
    std::optional<double> ir1Delay; ///< Nothing, here and below, where the stage is off.
    std::optional<double> ir2;
    std::optional<double> ir2Delay;
    std::optional<double> ir3;
    double multiple = 6; ///< The long-time delay is the trip time at this many times Ir1.

    /// Nothing unless all five settings are known in amperes and seconds.
    static std::optional<TripCurve> from(const Values &values, double multiple = 6);

    /// Nothing where it never trips.
    [[nodiscard]] std::optional<double> tripTime(double amperes, Band band = Band::Nominal) const;
    /// The corners from the top left to `maximumAmperes`, as amperes and seconds. They join by straight lines on log
    /// scales.
    [[nodiscard]] QList<QPointF> outline(Band band, double maximumAmperes, double maximumSeconds) const;
    /// The currents at which one of its stages sets in, or its long-time curve passes one of these times.
    [[nodiscard]] QList<double> corners(Band band, const QList<double> &seconds) const;
    /// The least current at which that stage may act. Nothing if it is off.
    [[nodiscard]] std::optional<double> shortTimeFrom() const;
    [[nodiscard]] std::optional<double> instantaneousFrom() const;
    [[nodiscard]] QString assumption() const;

    friend bool operator==(const TripCurve &, const TripCurve &) = default;
};

/// What is odd or dangerous about these settings.
QList<Finding> protectionFindings(const Values &values);
QStringList protectionWarnings(const Values &values);

} // namespace fb::matis
