#pragma once

#include "protocols/matis/matis_registers.h"
#include "protocols/matis/trip_curve.h"
#include "protocols/procedures/procedure_result.h"

/// What to inject into a breaker, what it should then do, and the verdict on what it did.
namespace fb::matis {

/// What was seen of one injection.
struct Injection
{
    double time = 0;                  ///< By the injection set. 0 if the breaker did not trip.
    std::optional<FaultRecord> fault; ///< The one that it has logged for it.
    bool isClosed = false;            ///< Afterwards.
};

struct InjectionPoint
{
    /// In `timeUnit`.
    struct Window
    {
        double earliest = 0;
        double latest = 0;
        std::optional<double> nominal;
        std::optional<double> multiple; ///< The curve convention under which it holds.

        [[nodiscard]] bool has(double time) const { return time > 0 && time >= earliest && time <= latest; }
    };

    QString key;
    QString label;
    double current = 0;
    QString currentUnit = "A";
    QString timeUnit = "s";
    QList<Window> windows; ///< Empty if it must not trip.
    QList<int> causes;     ///< The fault types of the stage that is tested.
    QList<int> excused;    ///< Those of stages that may rightly act first, or that may stand for this one.
    /// A trip sooner than this is of the stage that is tested, even if it is logged as a short circuit.
    double provenBelow = 0;
    /// A record with a current outside these is not of this point.
    double leastLogged = 0;
    double mostLogged = std::numeric_limits<double>::infinity();
    QString obstacle; ///< Why it cannot be tested with these settings.

    [[nodiscard]] QString currentText() const;
    /// "38.4 to 57.6 s".
    [[nodiscard]] QString expectation() const;
    /// Null unless exactly one has this time.
    [[nodiscard]] const Window *onlyWindowWith(double time) const;
    /// Whether the record's cause and current could be of this point.
    [[nodiscard]] bool couldHaveCaused(const FaultRecord &fault) const;
    /// Before anything has been injected.
    [[nodiscard]] CheckRow row() const;
    [[nodiscard]] CheckRow judge(const Injection &injection) const;
};

struct TripLimits
{
    double longMultiple = 3;    ///< Of Ir1.
    double shortMultiple = 1.5; ///< Of Ir2.
    double longPercent = 20;
    double shortPercent = 20;
    double openingSeconds = 0.05; ///< The instantaneous limit, which the short-time stage gets on top of its delay.
};

/// The three overcurrent stages. `multiples` are the curve conventions that the breaker may follow.
QList<InjectionPoint> tripPoints(const TripCurve &curve, const QList<double> &multiples, const TripLimits &limits);
/// Half the level, and 1, 2 and 5 times it, with the longest times for the last three in milliseconds.
QList<InjectionPoint> leakagePoints(double level, const std::array<double, 3> &limits);

} // namespace fb::matis
