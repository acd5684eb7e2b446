#include "protocols/ebam/files/stamp_column.h"

#include "protocols/ebam/files/delimited_text.h"

namespace fb::ebam {

void DateEvidence::add(const Stamp &stamp, std::string_view text, qsizetype line)
{
    if (stamp.dayFirst == stamp.monthFirst)
        return;
    if (!stamp.dayFirst)
        m_notDayFirst << line;
    else if (!stamp.monthFirst)
        m_notMonthFirst << line;
    if (m_example.isEmpty())
        m_example = ProblemList::tr("Line %1: %2")
                        .arg(line)
                        .arg(tr("“%1” can be read day first or month first.").arg(stringOf(text)));
}

Result<DateOrder> DateEvidence::settle(DateOrder given, ProblemList &problems) const
{
    if (m_example.isEmpty())
        return DateOrder::DayFirst;
    if (given == DateOrder::Unknown && m_notDayFirst.isEmpty() && m_notMonthFirst.isEmpty())
        return fail(ErrorKind::AmbiguousDate, m_example);
    const bool monthFirst =
        given == DateOrder::Unknown ? m_notDayFirst.size() > m_notMonthFirst.size() : given == DateOrder::MonthFirst;
    const QList<qsizetype> &against = monthFirst ? m_notMonthFirst : m_notDayFirst;
    const QList<qsizetype> &inFavour = monthFirst ? m_notDayFirst : m_notMonthFirst;
    const QString misfit = tr("The date does not fit the chosen order of day and month.");
    // More than a slip of the hand means that the dates which fit both ways cannot be trusted either.
    if (20 * against.size() > inFavour.size())
        return fail(ErrorKind::InvalidFile, inFavour.isEmpty()
                                                ? ProblemList::tr("Line %1: %2").arg(against.first()).arg(misfit)
                                                : tr("Line %1 has the month first, and line %2 the day.")
                                                      .arg(m_notDayFirst.first())
                                                      .arg(m_notMonthFirst.first()));
    for (const qsizetype line : against)
        problems.add(line, [&misfit] { return QString(misfit); });
    return monthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

void StampColumn::append(const Stamp &stamp)
{
    if (std::exchange(m_offset, stamp.offset) != stamp.offset)
        m_offsetFrom[size()] = stamp.offset;
    m_dayFirst << (stamp.dayFirst ? stamp.dayFirst->seconds * 1000 : Table::noTime);
    m_monthFirst << (stamp.monthFirst ? stamp.monthFirst->seconds * 1000 : Table::noTime);
}

QSet<int> StampColumn::offsets() const
{
    QSet<int> all;
    for (const std::optional<int> &offset : m_offsetFrom) {
        if (offset)
            all << *offset;
    }
    return all;
}

QList<qint64> StampColumn::times(DateOrder order, int offset) const
{
    QList<qint64> times = order == DateOrder::MonthFirst ? m_monthFirst : m_dayFirst;
    for (auto run = m_offsetFrom.begin(); run != m_offsetFrom.end(); ++run) {
        const qsizetype end = std::next(run) == m_offsetFrom.end() ? size() : std::next(run).key();
        const qint64 shift = (offset - run->value_or(offset)) * 60'000LL;
        for (qsizetype row = run.key(); shift != 0 && row < end; ++row)
            times[row] += times.at(row) == Table::noTime ? 0 : shift;
    }
    return times;
}

} // namespace fb::ebam
