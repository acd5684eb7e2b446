#pragma once

#include "protocols/model/table.h"

#include <QList>
#include <QPolygonF>

#include <limits>
#include <optional>
#include <vector>

namespace fb {

/// The samples of one channel, with summaries that give the extremes of any span in logarithmic time.
class Series
{
public:
    struct Extent
    {
        double low = std::numeric_limits<double>::infinity();
        double high = -std::numeric_limits<double>::infinity();
        bool gap = false;

        [[nodiscard]] bool isEmpty() const { return low > high; }

        void add(double value);
        void add(const Extent &other);
    };

    /// NaN is a gap. If time has gone back, the earlier samples move back with it.
    void append(qint64 time, double value);
    /// Drops the oldest samples, some at a time, to keep at most this many.
    void trim(size_t limit);

    [[nodiscard]] bool isEmpty() const { return m_times.empty(); }

    [[nodiscard]] qint64 firstTime() const { return m_times.front(); }

    [[nodiscard]] qint64 lastTime() const { return m_times.back(); }

    [[nodiscard]] Extent extent(qint64 from, qint64 to) const { return extentOf(indexAt(from), indexAt(to + 1)); }

    /// The time and value of the nearest sample. The value is NaN in a gap. Nothing further than `reach` outside the
    /// data.
    [[nodiscard]] std::optional<std::pair<qint64, double>> nearest(qint64 time, qint64 reach) const;
    /// Unbroken runs of (time, value), with at most the lowest and the highest in each of `columns`, so no spike is
    /// lost.
    [[nodiscard]] QList<QPolygonF> reduce(qint64 from, qint64 to, int columns) const;

private:
    static constexpr size_t fanOut = 16;

    [[nodiscard]] size_t indexAt(qint64 time) const;
    [[nodiscard]] Extent extentOf(size_t begin, size_t end) const;

    std::vector<qint64> m_times;
    std::vector<double> m_values;
    std::vector<std::vector<Extent>> m_levels; ///< Each entry sums up fanOut of the level below.
};

/// Turns the numeric columns of a table into series, with a gap wherever an instrument's log has no records.
class SeriesMaker
{
public:
    explicit SeriesMaker(const Table &table);

    /// Sorted by time, without the rows that have none.
    [[nodiscard]] const Table &table() const { return m_table; }

    [[nodiscard]] Series seriesOf(const Column &column) const;

private:
    Table m_table;
    QList<bool> m_gapBefore;
};

} // namespace fb
