#include "ui/ebam/data_views.h"

#include "protocols/core/text.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "ui/chart/trend_view.h"
#include "ui/common/widgets.h"
#include "ui/ebam/zero_test_view.h"
#include "ui/logs/table_view.h"

#include <QCheckBox>

namespace fb::ebam {
namespace {

QWidget *recordsView(DataSet &data, Host &host)
{
    auto *view = new TableView(host, "data", Text::tr("No records yet."));
    QObject::connect(&data, &DataSet::changed, view, [view, &data] { view->setTable(data.table()); });
    view->setTable(data.table());
    return view;
}

QWidget *dailyView(DataSet &data, Host &host)
{
    auto *view = new TableView(host, "daily", {});
    auto *stampsEnd = named(new QCheckBox(Text::tr("Records carry the end of their hour")), "stampsEnd",
                            Text::tr("Records carry the end of their hour"));
    view->addTool(stampsEnd);
    const auto refresh = [view, stampsEnd, &data] {
        const Result<Table> days = dailyMeans(data.table(), data.stampsEnd());
        stampsEnd->setChecked(data.stampsEnd());
        view->setEmptyText(days || data.table().rowCount() == 0 ? Text::tr("No records yet.") : days.error().text());
        view->setTable(days.value_or(Table()));
    };
    QObject::connect(stampsEnd, &QCheckBox::clicked, &data, &DataSet::setStampsEnd);
    QObject::connect(&data, &DataSet::changed, view, refresh);
    refresh();
    return view;
}

} // namespace

QWidget *makeDataChart(DataSet &data, Host &host)
{
    auto *view = new TrendView(data.trend(), host, TrendView::Mode::Recorded);
    QObject::connect(&data, &DataSet::changed, view, &TrendView::showAll);
    return view;
}

QList<Tab> dataTabs(DataSet &data, Host &host)
{
    return {{"chart", Text::tr("Chart"), [&] { return makeDataChart(data, host); }},
            {"records", Text::tr("Records"), [&] { return recordsView(data, host); }},
            {"daily", Text::tr("Daily means"), [&] { return dailyView(data, host); }}};
}

QWidget *makeFileView(const Table &records, Host &host)
{
    auto *data = new DataSet;
    data->setTable(records);
    auto *tabs = new LazyTabs("tabs", dataTabs(*data, host) << Tab{"zero", Text::tr("72-hour zero test"),
                                                                   [records] { return new ZeroTestView(records); }});
    data->setParent(tabs); // as the last child, it outlives the views
    return tabs;
}

} // namespace fb::ebam
