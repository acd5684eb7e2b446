#pragma once

#include "ui/ebam/data_set.h"

#include <QWidget>

namespace fb {
class Host;
class LazyTabs;
class TableView;
class TrendView;
} // namespace fb

namespace fb::ebam {

/// A data log: its summary above the chart, the records, the daily means and the lost hours. Each follows the data set.
class DataLogView : public QWidget
{
    Q_OBJECT

public:
    DataLogView(DataSet &data, Host &host);

private:
    QWidget *makeRecords();
    QWidget *makeDaily();
    QWidget *makeLostHours();
    void showPeriod(qsizetype index);
    void editRule();

    DataSet &m_data;
    Host &m_host;
    LazyTabs *m_tabs;
    TrendView *m_chart = nullptr; ///< Each is made when its tab is first shown.
    TableView *m_records = nullptr;
};

/// The chart alone.
TrendView *makeDataChart(DataSet &data, Host &host);

} // namespace fb::ebam
