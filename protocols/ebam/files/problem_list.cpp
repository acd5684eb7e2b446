#include "protocols/ebam/files/problem_list.h"

namespace fb::ebam {
namespace {

constexpr qsizetype mostInSummary = 20;

} // namespace

ProblemList::ProblemList()
    : m_table{.columns = {Column::text("file", tr("File")),
                          {"line", tr("Line"), {}, 0},
                          Column::text("problem", tr("Problem"))}}
{
}

void ProblemList::addText(qsizetype line)
{
    if (++m_textCount <= mostInSummary / 2)
        m_textLines.append({m_file, line});
}

QString ProblemList::sentence(qsizetype index, bool withFile) const
{
    const QString line = m_table.cellText(index, 1);
    const QString problem = m_table.cellText(index, 2);
    return (withFile ? m_table.cellText(index, 0) + ": " : QString()) +
           (line.isEmpty() ? problem : tr("Line %1: %2").arg(line, problem));
}

QStringList ProblemList::summary(bool withFile) const
{
    QStringList sentences;
    for (qsizetype index = 0; index < std::min(m_count, mostInSummary); ++index)
        sentences << sentence(index, withFile);
    if (m_count > mostInSummary)
        sentences << tr("More lines or cells that were passed over: %1.").arg(m_count - mostInSummary);
    QStringList places;
    for (const auto &[file, line] : m_textLines)
        places << (withFile ? file + ':' : QString()) + QString::number(line);
    if (m_textCount > 0)
        sentences << tr("Lines between the records that hold no values were passed over: %1 (line %2).")
                         .arg(m_textCount)
                         .arg(places.join(", ") + (m_textCount > places.size() ? ", …" : ""));
    return sentences;
}

} // namespace fb::ebam
