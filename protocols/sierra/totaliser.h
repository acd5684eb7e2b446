#pragma once

#include "protocols/core/clock.h"
#include "protocols/model/reading.h"

namespace fb::sierra {

/// Adds up the flow between readings. Time without readings is counted apart, and never filled in.
class Totaliser
{
public:
    /// `now` is monotonic. Readings more than `longestStep` apart have a gap between them.
    void add(Duration now, const Reading &reading, Duration longestStep);

    /// Nothing if the time in the unit of flow is not known.
    [[nodiscard]] std::optional<double> total() const;
    /// "12.345 sl in 3 min 5 s", and what is missing from it. Empty without a total.
    [[nodiscard]] QString text() const;

private:
    QString m_unit;
    int m_decimals = 3;
    std::optional<Duration> m_lastTime;
    std::optional<double> m_lastFlow;
    double m_flowSeconds = 0;
    Duration m_counted = 0s;
    Duration m_missed = 0s;
};

} // namespace fb::sierra
