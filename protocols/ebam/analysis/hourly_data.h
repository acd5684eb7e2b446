#pragma once

#include "protocols/ebam/analysis/record_marks.h"

namespace fb::ebam {

constexpr qint64 hourMs = 3'600'000;

/// An hour of which the log has a record.
struct Hour
{
    qint64 stamp = 0; ///< Of its record, down to the whole hour.
    double value = 0; ///< µg/m³. It means nothing unless the hour counts.
    Marks marks = 0;
    Marks cause = 0; ///< The one reason why it does not count, or 0.
};

/// Hours by what is wrong with them.
class Tally
{
public:
    void add(Marks mark, qint64 hours = 1);

    [[nodiscard]] bool isEmpty() const { return m_hours.isEmpty(); }

    /// "Flow failure 3 h, No record 1 h", the most first.
    [[nodiscard]] QString text() const;

private:
    QMap<Marks, qint64> m_hours;
};

/// How many of some hours count, and why the others do not.
struct Completeness
{
    qint64 hours = 0;
    qint64 valid = 0;
    Tally lost;
    Tally remarks; ///< Of hours that count.

    void add(const Hour &hour);
    /// Makes it this many hours, the rest of which have no record.
    void fillTo(qint64 total);

    [[nodiscard]] double percent() const { return hours == 0 ? 0 : 100.0 * double(valid) / double(hours); }

    /// The lost hours and the remarks as sentences. Empty if there are none.
    [[nodiscard]] QString explanation() const;
    /// With the share of valid hours before it.
    [[nodiscard]] QString text() const;
};

/// Hours in a row that were lost to one cause.
struct LostPeriod
{
    qint64 first = 0; ///< The stamps of its first and last hour.
    qint64 last = 0;
    QString cause;

    [[nodiscard]] qint64 hours() const { return (last - first) / hourMs + 1; }
};

/// One concentration for each hour of a data log, judged by a rule. A log with a shorter period repeats each: the first
/// record of the next hour gives the value, and a fault in any record of the hour spoils it.
class HourlyData
{
public:
    static Result<HourlyData> of(const Table &log, const DataRule &rule);

    /// Oldest first.
    [[nodiscard]] const QList<Hour> &hours() const { return m_hours; }

    [[nodiscard]] const DataRule &rule() const { return m_rule; }

    /// When the hour with this stamp began.
    [[nodiscard]] qint64 startOf(qint64 stamp) const { return stamp - m_lag; }

    /// From its first hour to its last.
    [[nodiscard]] Completeness completeness() const;
    [[nodiscard]] QList<LostPeriod> lostPeriods() const;
    [[nodiscard]] Table lostPeriodTable() const;

private:
    QList<Hour> m_hours;
    DataRule m_rule;
    qint64 m_lag = 0;
};

/// A mean for each day with at least 18 valid hours, how complete each day is, and what it has lost. Days without any
/// record have no row.
Table dailyMeans(const HourlyData &data);

/// The log with gaps in place of the concentrations that do not count.
Table withoutFaultyValues(const Table &log, const DataRule &rule);

} // namespace fb::ebam
