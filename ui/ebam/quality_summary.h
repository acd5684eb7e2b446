#pragma once

#include "ui/common/widgets.h"
#include "ui/ebam/data_set.h"

namespace fb::ebam {

/// Answers "why was my data bad?": how complete the log is, the hours lost by cause, and the longest such periods.
class QualitySummary : public Surface
{
    Q_OBJECT

public:
    explicit QualitySummary(DataSet &data);

signals:
    /// By its place among the lost periods.
    void periodChosen(qsizetype index);
    void allPeriodsWanted();
    void ruleWanted();

private:
    void refresh();
    [[nodiscard]] QString linksTo(const QList<LostPeriod> &periods) const;

    DataSet &m_data;
    QLabel *m_icon = new QLabel;
    QLabel *m_text;
    QLabel *m_periods;
};

} // namespace fb::ebam
