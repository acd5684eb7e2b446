#include "ui/ebam/ebam_panel.h"

#include "protocols/ebam/files/settings_report.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/ebam/alarm_log_view.h"
#include "ui/ebam/data_log_view.h"
#include "ui/ebam/settings_report_view.h"

namespace fb::ebam {

DustPanel::DustPanel(const PageContext &context) : Panel(context), m_data(context.instrument.annotations())
{
    connect(&context.instrument, &Instrument::downloaded, this, [this](const QString &log, const Table &table) {
        if (log == "data")
            m_data.setTable(table.incomplete || table.partial ? joined(table, m_data.table()) : table);
        else
            m_alarms = table;
    });
    connect(&context.instrument.settings(), &SettingStore::changed, this,
            [this] { m_data.setSettings(this->context().instrument.settings().values()); });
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
    return log == "alarms" ? makeAlarmView() : new DataLogView(m_data, context().host);
}

QWidget *DustPanel::makeAlarmView()
{
    auto *view = new AlarmLogView(m_data, context().host, tr("Press Download to read it."));
    if (m_alarms)
        view->setAlarms(*m_alarms);
    connect(&context().instrument, &Instrument::downloaded, view, [view](const QString &log, const Table &rows) {
        if (log == "alarms")
            view->setAlarms(rows);
    });
    connect(view, &AlarmLogView::recordsMissing, this, [this, view](qint64 time) { offerRecords(view, time); });
    return view;
}

void DustPanel::offerRecords(AlarmLogView *view, qint64 time)
{
    Banner &banner = context().banner;
    banner.showNotice({Severity::Info, {}, tr("The records around this alarm have not been downloaded.")});
    banner.offer(tr("Download them"), [this, &banner, time, alive = QPointer(view)] {
        if (alive)
            banner.report(context()
                              .download("data", {.since = WallTime{(time - 12 * hourMs) / 1000}})
                              .then(alive.data(), [alive, time] { alive->showMoment(time); }));
    });
}

QWidget *DustPanel::makeReportView()
{
    auto *view = new SettingsReportView(
        context().host, tr("The monitor's own report, with its sensor calibrations and control gains."));
    view->addTool(button("saveReport", "save", tr("Save as text…"),
                         [this] { context().host.saveText("settings-report", m_report, {}); }));
    QPushButton *read = button("readReport", "download", tr("Read the report"), [this, view] {
        context().banner.report(context().act("settings_report").then(view, [this, view](const Outcome &outcome) {
            m_report = outcome.text + '\n';
            view->setReports({SettingsReport::of(outcome.text).sheet()});
        }));
    });
    return boxed(column({row({read, Stretch{}}), Grow{view}}));
}

} // namespace fb::ebam
