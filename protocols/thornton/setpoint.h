#pragma once

#include "protocols/model/reading.h"

#include <QList>

namespace fb::thornton {

/// A setpoint that acts above or below a level, in the unit of the live values.
struct Setpoint
{
    int number = 0;
    QString signal;
    bool isHigh = false;
    double level = 0;
    QString unit;
    int relay = 0; ///< 0 for none.
    std::optional<double> hysteresisPercent;
    int delaySeconds = 0;

    /// Nothing if it is off, of the USP type, or in a unit that is not known.
    static std::optional<Setpoint> in(const Values &settings, int number);
    /// The settings that in() needs, given these.
    static QStringList keysFor(const Values &settings, int number);

    /// Nothing unless the reading has its signal in its unit.
    [[nodiscard]] std::optional<double> signalIn(const Reading &reading) const;

    [[nodiscard]] bool actsAt(double value) const { return isHigh ? value > level : value < level; }

    /// Where its relay lets go. The manual gives the hysteresis in percent, which is taken to be of the level.
    [[nodiscard]] std::optional<double> releasePoint() const;
    [[nodiscard]] QString shown(double value) const;

    friend bool operator==(const Setpoint &, const Setpoint &) = default;
};

/// What the change of this setpoint does to its relay at the present reading, in sentences.
QStringList relayWarnings(const Values &before, const Values &after, int number, const Reading &reading);

} // namespace fb::thornton
