#pragma once

#include "protocols/ebam/files/problem_list.h"
#include "protocols/ebam/files/stamp_reader.h"
#include "protocols/model/data_file_format.h"

namespace fb::ebam {

/// Finds out from all the dates of a file whether the day or the month comes first.
class DateEvidence
{
    Q_DECLARE_TR_FUNCTIONS(fb::ebam::DateEvidence)

public:
    void add(const Stamp &stamp, std::string_view text, qsizetype line);
    /// DayFirst where it makes no difference. A few dates that fit only the other order go to `problems`.
    Result<DateOrder> settle(DateOrder given, ProblemList &problems) const;

private:
    QList<qsizetype> m_notDayFirst; ///< The lines that rule the order out.
    QList<qsizetype> m_notMonthFirst;
    QString m_example; ///< Of a date that can be read both ways.
};

/// The stamps of a run of lines, until the order of day and month is known.
class StampColumn
{
public:
    void append(const Stamp &stamp);

    [[nodiscard]] qsizetype size() const { return m_dayFirst.size(); }

    /// The UTC offsets that they name, in minutes.
    [[nodiscard]] QSet<int> offsets() const;
    /// In ms; Table::noTime where the date does not fit. Those with an offset are converted to `offset`.
    [[nodiscard]] QList<qint64> times(DateOrder order, int offset) const;

private:
    QList<qint64> m_dayFirst;
    QList<qint64> m_monthFirst;
    QMap<qsizetype, std::optional<int>> m_offsetFrom; ///< By the row from which it holds.
    std::optional<int> m_offset;
};

} // namespace fb::ebam
