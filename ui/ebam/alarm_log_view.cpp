#include "ui/ebam/alarm_log_view.h"

#include "ui/chart/trend_view.h"
#include "ui/ebam/data_log_view.h"
#include "ui/logs/table_view.h"

namespace fb::ebam {

AlarmLogView::AlarmLogView(DataSet &data, Host &host, const QString &empty)
    : QSplitter(Qt::Vertical), m_data(data), m_table(new TableView(host, "alarms", empty)),
      m_chart(makeDataChart(data, host))
{
    addWidget(m_table);
    addWidget(m_chart);
    setSizes({1000, 1000});
    m_chart->hide();
    connect(m_table, &TableView::rowSelected, this, &AlarmLogView::onSelected);
}

void AlarmLogView::setAlarms(const Table &alarms)
{
    m_table->setEmptyText(tr("No entries."));
    m_table->setTable(alarms);
}

void AlarmLogView::showMoment(qint64 time)
{
    m_chart->show();
    m_chart->showMoment(time, 24 * hourMs);
}

void AlarmLogView::onSelected(qint64 time)
{
    const auto span = m_data.trend().span();
    if (span && time >= span->first - hourMs && time <= span->second + hourMs)
        return showMoment(time);
    m_chart->hide(); // it would show another alarm's hours
    if (time != Table::noTime)
        emit recordsMissing(time);
}

} // namespace fb::ebam
