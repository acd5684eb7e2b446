#include "ui/ebam/ebam_panel.h"

#include "ui/chart/trend_view.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/ebam/data_views.h"
#include "ui/logs/table_view.h"

#include <QSplitter>

namespace fb::ebam {

DustPanel::DustPanel(const PageContext &context) : Panel(context)
{
    connect(&context.instrument, &Instrument::downloaded, this, [this](const QString &log, const Table &table) {
        if (log == "data")
            m_data.setTable(table.incomplete ? joined(table, m_data.table()) : table);
        else
            m_alarms = table;
    });
    connect(&context.instrument.settings(), &SettingStore::changed, this, [this] {
        const Value mode = this->context().instrument.settings().values().value("timestamp_mode");
        if (!mode.isNull())
            m_data.setStampsEnd(mode == "ending");
    });
}

QList<Tab> DustPanel::tabs()
{
    return speaks7500() ? QList<Tab>{{"report", tr("Settings report"), [this] { return makeReportView(); }}}
                        : QList<Tab>();
}

QWidget *DustPanel::makeLogView(const QString &log)
{
    if (!speaks7500())
        return nullptr;
    if (log == "alarms")
        return makeAlarmView();
    auto *views = new LazyTabs("dataTabs", dataTabs(m_data, context().host));
    views->setTabPosition(QTabWidget::South);
    return views;
}

QWidget *DustPanel::makeAlarmView()
{
    auto *table = new TableView(context().host, "alarms", tr("Press Download to read it."));
    auto *chart = qobject_cast<TrendView *>(makeDataChart(m_data, context().host));
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(table);
    splitter->addWidget(chart);
    splitter->setSizes({1000, 1000});
    chart->hide();
    table->setTable(m_alarms);
    connect(&context().instrument, &Instrument::downloaded, table, [table](const QString &log, const Table &rows) {
        if (log == "alarms") {
            table->setEmptyText(tr("No entries."));
            table->setTable(rows);
        }
    });
    connect(table, &TableView::rowSelected, chart, [this, chart](qint64 time) {
        if (time == Table::noTime)
            return;
        constexpr qint64 hour = 3'600'000;
        const auto show = [chart, time] {
            chart->show();
            chart->showMoment(time, 24 * hour);
        };
        const auto span = m_data.trend().span();
        if (span && time >= span->first - hour && time <= span->second + hour)
            return show();
        Banner &banner = context().banner;
        banner.showNotice({Severity::Info, {}, tr("The records around this alarm have not been downloaded.")});
        banner.offer(tr("Download them"), [this, &banner, show, time, alive = QPointer(chart)] {
            if (alive)
                banner.report(context()
                                  .download("data", {.since = WallTime{(time - 12 * hour) / 1000}})
                                  .then(alive.data(), show));
        });
    });
    return splitter;
}

QWidget *DustPanel::makeReportView()
{
    auto *table = new TableView(context().host, "settings-report",
                                tr("The monitor's own report, with its sensor calibrations and control gains."));
    QPushButton *save = button("saveReport", "save", tr("Save as text…"),
                               [this] { context().host.saveText("settings-report", m_report); });
    table->addTool(save);
    QPushButton *read = button("readReport", "download", tr("Read the report"), [this, table] {
        context().banner.report(
            context().act("settings_report"), [this, table = QPointer(table)](const Outcome &outcome) {
                m_report = outcome.text + '\n';
                Table rows{.columns = {Column::text("name", tr("Name")), Column::text("value", tr("Value"))}};
                const QStringList lines = outcome.text.split('\n');
                for (const QString &line : lines)
                    rows.append(0, {line.section(',', 0, 0).trimmed(), line.section(',', 1).trimmed()});
                if (table)
                    table->setTable(rows);
            });
    });
    return boxed(column({row({read, Stretch{}}), Grow{table}}));
}

} // namespace fb::ebam
