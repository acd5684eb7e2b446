#include "ui/plot/series.h"

#include <cmath>
#include <numeric>

namespace fb {

void Series::Extent::add(double value)
{
    if (std::isnan(value))
        gap = true;
    else
        add({value, value});
}

void Series::Extent::add(const Extent &other)
{
    low = std::min(low, other.low);
    high = std::max(high, other.high);
    gap = gap || other.gap;
}

void Series::append(qint64 time, double value)
{
    if (!m_times.empty() && time < m_times.back()) {
        const qint64 jump = m_times.back() - time + 1;
        for (qint64 &earlier : m_times)
            earlier -= jump;
    }
    m_times.push_back(time);
    m_values.push_back(value);
    size_t count = m_values.size();
    for (size_t level = 0; count % fanOut == 0; ++level, count /= fanOut) {
        Extent block;
        for (size_t index = count - fanOut; index < count; ++index) {
            if (level == 0)
                block.add(m_values[index]);
            else
                block.add(m_levels[level - 1][index]);
        }
        m_levels.resize(std::max(m_levels.size(), level + 1));
        m_levels[level].push_back(block);
    }
}

void Series::trim(size_t limit)
{
    if (m_times.size() <= limit)
        return;
    Series kept;
    kept.m_times.reserve(limit + 1);
    kept.m_values.reserve(limit + 1);
    for (size_t index = m_times.size() - limit * 7 / 8; index < m_times.size(); ++index)
        kept.append(m_times[index], m_values[index]);
    *this = std::move(kept);
}

size_t Series::indexAt(qint64 time) const
{
    return size_t(std::ranges::lower_bound(m_times, time) - m_times.begin());
}

Series::Extent Series::extentOf(size_t begin, size_t end) const
{
    Extent extent;
    while (begin < end && begin % fanOut != 0)
        extent.add(m_values[begin++]);
    while (begin < end && end % fanOut != 0)
        extent.add(m_values[--end]);
    for (size_t level = 0; begin < end; ++level) {
        begin /= fanOut;
        end /= fanOut;
        while (begin < end && begin % fanOut != 0)
            extent.add(m_levels[level][begin++]);
        while (begin < end && end % fanOut != 0)
            extent.add(m_levels[level][--end]);
    }
    return extent;
}

std::optional<std::pair<qint64, double>> Series::nearest(qint64 time, qint64 reach) const
{
    if (isEmpty() || time < firstTime() - reach || time > lastTime() + reach)
        return std::nullopt;
    size_t index = std::min(indexAt(time), m_times.size() - 1);
    // After a gap's marker there is no value until the next sample, however near that is.
    if (index > 0 && m_times[index] > time &&
        (time - m_times[index - 1] < m_times[index] - time ||
         (std::isnan(m_values[index - 1]) && m_times[index] - time > reach)))
        --index;
    return std::pair(m_times[index], m_values[index]);
}

QList<QPolygonF> Series::reduce(qint64 from, qint64 to, int columns) const
{
    QList<QPolygonF> runs{{}};
    const auto breakRun = [&runs] {
        if (!runs.last().isEmpty())
            runs << QPolygonF();
    };
    const auto addSample = [&](size_t index) {
        if (std::isnan(m_values[index]))
            breakRun();
        else
            runs.last() << QPointF(double(m_times[index]), m_values[index]);
    };
    size_t begin = indexAt(from);
    if (begin > 0)
        addSample(begin - 1); // the line comes in from outside the view
    for (int column = 1; column <= columns && begin < m_times.size(); ++column) {
        const size_t end = indexAt(from + qint64(double(to - from) * column / columns) + 1);
        if (end - begin <= 2) {
            for (; begin < end; ++begin)
                addSample(begin);
            continue;
        }
        const Extent extent = extentOf(begin, end);
        if (extent.gap)
            breakRun();
        if (!extent.isEmpty()) {
            const bool rising = !(m_values[begin] > m_values[end - 1]);
            runs.last() << QPointF(double(m_times[begin]), rising ? extent.low : extent.high)
                        << QPointF(double(m_times[end - 1]), rising ? extent.high : extent.low);
        }
        if (extent.gap)
            breakRun();
        begin = end;
    }
    if (begin < m_times.size())
        addSample(begin);
    if (runs.last().isEmpty())
        runs.removeLast();
    return runs;
}

SeriesMaker::SeriesMaker(const Table &table)
    : m_table((table.times.contains(Table::noTime) ? table.between(Table::noTime + 1) : table).sortedByTime()),
      m_gapBefore(m_table.rowCount(), false)
{
    // Our own readings bring their gaps along. An instrument's log has no entry for the time when it was off.
    if (m_table.stamps == Table::Stamps::Utc || m_table.rowCount() < 2)
        return;
    QList<qint64> steps(m_table.rowCount() + 1, 0); // before each row
    std::adjacent_difference(m_table.times.cbegin(), m_table.times.cend(), steps.begin());
    steps.first() = 0;
    QList<qint64> sorted = steps.sliced(1, m_table.rowCount() - 1);
    std::ranges::nth_element(sorted, sorted.begin() + (sorted.size() - 1) / 4);
    // The period may change within a log, but is never above an hour unless it is so throughout.
    const qint64 longestUsual = std::max<qint64>(3'600'000, sorted.at((sorted.size() - 1) / 4));
    for (qsizetype row = 1; row < m_table.rowCount(); ++row) {
        const qint64 around = std::max(steps.at(row - 1), steps.at(row + 1));
        m_gapBefore[row] = 2 * steps.at(row) > 3 * (around > 0 ? std::min(around, longestUsual) : 3'600'000);
    }
}

Series SeriesMaker::seriesOf(const Column &column) const
{
    Series series;
    for (qsizetype row = 0; row < m_table.rowCount(); ++row) {
        if (m_gapBefore.at(row))
            series.append(m_table.times.at(row - 1) + 1, std::nan(""));
        series.append(m_table.times.at(row), column.numbers.at(row));
    }
    return series;
}

} // namespace fb
