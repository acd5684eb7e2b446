#pragma once

#include "ui/ebam/data_set.h"

#include <QSplitter>

namespace fb {
class Host;
class TableView;
class TrendView;
} // namespace fb

namespace fb::ebam {

/// The alarms, and below them the chart of the records around the one that is selected.
class AlarmLogView : public QSplitter
{
    Q_OBJECT

public:
    /// `empty` is shown until there is a log.
    AlarmLogView(DataSet &data, Host &host, const QString &empty);

    void setAlarms(const Table &alarms);
    void showMoment(qint64 time);

signals:
    /// The data log does not reach this alarm.
    void recordsMissing(qint64 time);

private:
    void onSelected(qint64 time);

    DataSet &m_data;
    TableView *m_table;
    TrendView *m_chart;
};

} // namespace fb::ebam
