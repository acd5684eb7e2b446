#pragma once

#include "protocols/core/clock.h"

namespace fb {

/// The readings of the last few seconds, and whether they are steady enough to be averaged.
class Steadiness
{
public:
    explicit Steadiness(Duration window = 0s) : m_window(window) {}

    /// A reading without a value starts the window afresh.
    void add(Duration time, std::optional<double> value);

    /// They span the window, scatter by at most half the tolerance, and the means of their two halves differ by at most
    /// a tenth of it. One step of the instrument's last digit is always allowed.
    [[nodiscard]] bool isSteady(double tolerance, double digit) const;
    /// Nothing without a reading.
    [[nodiscard]] std::optional<double> mean() const;
    /// From the lowest to the highest.
    [[nodiscard]] double spread() const;

private:
    Duration m_window;
    QList<Duration> m_times;
    QList<double> m_values;
};

} // namespace fb
