#include "ui/ebam/file_view.h"

#include "protocols/ebam/files/file_tools.h"
#include "ui/common/banner.h"
#include "ui/common/lazy_tabs.h"
#include "ui/ebam/alarm_log_view.h"
#include "ui/ebam/data_log_view.h"
#include "ui/ebam/settings_report_view.h"
#include "ui/ebam/zero_test_view.h"
#include "ui/logs/table_view.h"

namespace fb::ebam {
namespace {

QList<Tab> tabsFor(const UnitFiles &files, DataSet &data, FiledUnit &unit, Host &host)
{
    const auto makeAlarms = [&data, &host, alarms = files.logs.value("alarms")] {
        auto *view = new AlarmLogView(data, host, {});
        view->setAlarms(alarms);
        return view;
    };
    const auto makeReport = [&host, reports = files.reports] {
        auto *view = new SettingsReportView(host, {});
        view->setReports(reports);
        return view;
    };
    const auto makeZeroTest = [&, reported = UnitFiles{.reports = files.reports}] {
        return new ZeroTestView(data, unit, host, [reported](qint64 stamp) {
            return reported.reportedSettingsAt(stamp).value("background", 0);
        });
    };
    const auto makeProblems = [&host, problems = files.problems] {
        auto *view = new TableView(host, "problems", {});
        view->setTable(problems);
        return view;
    };
    QList<Tab> tabs;
    if (files.logs.contains("data"))
        tabs << Tab{"data", Text::tr("Data log"), [&data, &host] { return new DataLogView(data, host); }};
    if (files.logs.contains("alarms"))
        tabs << Tab{"alarms", Text::tr("Alarm log"), makeAlarms};
    if (!files.reports.isEmpty())
        tabs << Tab{"report", Text::tr("Settings report"), makeReport};
    if (files.logs.contains("data"))
        tabs << Tab{"zero", Text::tr("72-hour zero test"), makeZeroTest};
    if (files.problems.rowCount() > 0)
        tabs << Tab{"problems", Text::tr("Passed over (%1)").arg(files.problems.rowCount()), makeProblems};
    return tabs;
}

QPushButton *makeRecordButton(const UnitFiles &files, FiledUnit &unit, Banner *outcome)
{
    return button("recordLogs", "briefcase", Text::tr("Add the logs to the job"), [files, &unit, outcome] {
        recordLogs(unit, files);
        outcome->showNotice({Severity::Good, {}, Text::tr("The logs are in the job, and its report shows them.")});
    });
}

} // namespace

QWidget *makeFileView(const UnitFiles &files, FiledUnit &unit, Host &host)
{
    auto *data = new DataSet(unit.annotations());
    data->setSettings(files.reportedSettings());
    data->setTable(files.logs.value("data"));
    auto *notes = new Banner("fileNotes");
    auto *tabs = new LazyTabs("tabs", tabsFor(files, *data, unit, host));
    tabs->setTabBarAutoHide(false); // the button would go with it
    auto *outcome = new Banner("fileRecorded");
    if (!files.logs.isEmpty())
        tabs->setCornerWidget(makeRecordButton(files, unit, outcome));
    QWidget *view = boxed(column({notes, Grow{tabs}, outcome}));
    data->setParent(view); // as the last child, it outlives the views
    constexpr qsizetype most = 4;
    if (!files.notes.isEmpty())
        notes->showNotice({files.problems.rowCount() > 0 ? Severity::Warning : Severity::Info,
                           {},
                           files.notes.mid(0, most).join(' ') + (files.notes.size() > most ? " …" : "")});
    return view;
}

} // namespace fb::ebam
