#include "ui/ebam/data_log_view.h"

#include "ui/chart/trend_view.h"
#include "ui/common/lazy_tabs.h"
#include "ui/ebam/quality_summary.h"
#include "ui/ebam/rule_dialog.h"
#include "ui/logs/table_view.h"

#include <QCheckBox>

namespace fb::ebam {

TrendView *makeDataChart(DataSet &data, Host &host)
{
    auto *view = new TrendView(data.trend(), host, TrendView::Mode::Recorded);
    QObject::connect(&data, &DataSet::tableChanged, view, &TrendView::showAll);
    return view;
}

DataLogView::DataLogView(DataSet &data, Host &host)
    : m_data(data), m_host(host),
      m_tabs(
          new LazyTabs("dataTabs", {{"chart", tr("Chart"), [this] { return m_chart = makeDataChart(m_data, m_host); }},
                                    {"records", tr("Records"), [this] { return makeRecords(); }},
                                    {"daily", tr("Daily means"), [this] { return makeDaily(); }},
                                    {"lost", tr("Hours lost"), [this] { return makeLostHours(); }}}))
{
    m_tabs->setTabPosition(QTabWidget::South);
    auto *summary = new QualitySummary(data);
    QBoxLayout *parts = column({summary, Grow{m_tabs}});
    parts->setSpacing(0);
    fill(this, parts, 0);
    connect(summary, &QualitySummary::periodChosen, this, &DataLogView::showPeriod);
    connect(summary, &QualitySummary::allPeriodsWanted, this, [this] { m_tabs->showTab("lost"); });
    connect(summary, &QualitySummary::ruleWanted, this, &DataLogView::editRule);
}

QWidget *DataLogView::makeRecords()
{
    m_records = new TableView(m_host, "data", tr("No records yet."));
    m_records->setLeadingColumns({"remarks", "status"});
    const auto refresh = [this] {
        const MarkedLog marked = markedLog(m_data.table(), m_data.rule());
        m_records->setTable(marked.records, marked.severities);
    };
    connect(&m_data, &DataSet::changed, m_records, refresh);
    refresh();
    return m_records;
}

QWidget *DataLogView::makeDaily()
{
    auto *view = new TableView(m_host, "daily", {});
    for (const auto &[name, text, choice] :
         {std::tuple{"truncate", tr("Truncate (US EPA)"), &DataRule::truncates},
          {"stampsEnd", tr("Records carry the end of their hour"), &DataRule::stampsEnd}}) {
        auto *box = named(new QCheckBox(text), name, text);
        view->addTool(box);
        box->setChecked(m_data.rule().*choice);
        connect(&m_data, &DataSet::changed, box,
                [this, box, member = choice] { box->setChecked(m_data.rule().*member); });
        connect(box, &QCheckBox::clicked, this, [this, member = choice](bool checked) {
            DataRule rule = m_data.rule();
            rule.*member = checked;
            m_data.setRule(rule);
        });
    }
    const auto refresh = [this, view] {
        const Result<HourlyData> &hourly = m_data.hourly();
        const Table days = hourly ? dailyMeans(*hourly) : Table();
        QList<Severity> severities;
        for (qsizetype day = 0; day < days.rowCount(); ++day)
            severities << (days.cell(day, 0).isNull() ? Severity::Fault
                           : days.cell(day, 1) != 24  ? Severity::Warning
                                                      : Severity::Good);
        view->setEmptyText(hourly || m_data.table().rowCount() == 0 ? tr("No records yet.") : hourly.error().text());
        view->setTable(days, severities);
    };
    connect(&m_data, &DataSet::changed, view, refresh);
    refresh();
    return view;
}

QWidget *DataLogView::makeLostHours()
{
    auto *view = new TableView(m_host, "lost", tr("No entries."));
    const auto show = [this, view] { showPeriod(view->currentRow()); };
    QPushButton *inChart = button("showPeriod", "chart-line", tr("Show in the chart"), show);
    view->addTool(inChart);
    connect(view, &TableView::rowActivated, this, show);
    connect(view, &TableView::rowSelected, inChart, [inChart] { inChart->setEnabled(true); });
    const auto refresh = [this, view, inChart] {
        view->setTable(m_data.hourly() ? m_data.hourly()->lostPeriodTable() : Table());
        inChart->setEnabled(false);
    };
    connect(&m_data, &DataSet::changed, view, refresh);
    refresh();
    return view;
}

void DataLogView::showPeriod(qsizetype index)
{
    const QList<LostPeriod> periods = m_data.hourly() ? m_data.hourly()->lostPeriods() : QList<LostPeriod>();
    if (index < 0 || index >= periods.size())
        return;
    const LostPeriod &period = periods.at(index);
    m_tabs->showTab("chart");
    m_chart->showMoment((period.first + period.last) / 2, std::max<qint64>(24, 2 * period.hours()) * hourMs);
}

// A new exclusion starts as the selected record, or else as what the chart shows.
void DataLogView::editRule()
{
    const Table &log = m_data.table();
    const qint64 last =
        log.times.isEmpty() ? WallTime::shownBy(QDateTime::currentDateTime()).seconds * 1000 : log.times.last();
    std::pair span(last, last);
    if (m_tabs->currentKey() == "records" && m_records->currentRow() >= 0)
        span = {log.times.at(m_records->currentRow()), log.times.at(m_records->currentRow())};
    else if (m_tabs->currentKey() == "chart" && m_chart && !log.times.isEmpty())
        span = m_chart->view();
    const Exclusion suggested{{span.first / 60'000 * 60}, {span.second / 60'000 * 60}};
    const bool lacksUnit = hourlyColumn(log) && hourlyColumn(log)->unit.isEmpty();
    RuleDialog::ask(this, m_data.rule(), suggested, lacksUnit).then(&m_data, &DataSet::setRule).detach();
}

} // namespace fb::ebam
