#include "protocols/procedures/steadiness.h"

#include <cmath>
#include <numeric>

namespace fb {
namespace {

constexpr qsizetype fewestReadings = 3;

double meanOf(const QList<double> &values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / double(values.size());
}

} // namespace

void Steadiness::add(Duration time, std::optional<double> value)
{
    if (!value) {
        *this = Steadiness(m_window);
        return;
    }
    m_times << time;
    m_values << *value;
    while (m_times.size() > fewestReadings && time - m_times.at(1) >= m_window) {
        m_times.removeFirst();
        m_values.removeFirst();
    }
}

bool Steadiness::isSteady(double tolerance, double digit) const
{
    if (m_values.size() < fewestReadings || m_times.last() - m_times.first() < m_window)
        return false;
    const qsizetype half = m_values.size() / 2;
    const double drift = std::abs(meanOf(m_values.last(half)) - meanOf(m_values.first(half)));
    const double flicker = 1.001 * digit;
    return spread() <= std::max(tolerance / 2, flicker) && drift <= std::max(tolerance / 10, flicker);
}

std::optional<double> Steadiness::mean() const
{
    return m_values.isEmpty() ? std::nullopt : std::optional(meanOf(m_values));
}

double Steadiness::spread() const
{
    return m_values.isEmpty() ? 0 : std::ranges::max(m_values) - std::ranges::min(m_values);
}

} // namespace fb
