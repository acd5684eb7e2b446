#include "ui/sierra/sierra_panel.h"

#include "protocols/core/text.h"
#include "protocols/procedures/stop_all.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/logs/table_view.h"
#include "ui/sierra/programme_tab.h"
#include "ui/sierra/setpoint_bar.h"

#include <QScrollArea>
#include <QTimer>

namespace fb::sierra {

QWidget *FlowPanel::makeLiveControls()
{
    return new SetpointBar(context());
}

QList<Tab> FlowPanel::tabs()
{
    QList<Tab> list{{"programme", tr("Programme"), [this] { return makeProgrammeTab(context()); }}};
    if (context().instrument.connection().address)
        list << Tab{"bus", tr("All on this port"), [this] { return makeOverview(); }};
    return list;
}

QList<Tab> FlowPanel::tests()
{
    return {{"zero", tr("Zero"), [this] { return makeZero(); }}};
}

QWidget *FlowPanel::makeZero()
{
    QLabel *steps =
        hint(tr("1. Let the controller warm up for 15 minutes.\n2. Stop the flow, and shut off the gas before and "
                "after it.\n3. Zero it. Fieldbench checks first that the setpoint is off and the reading steady."));
    QLayout *buttons = row(
        {button("zero", "check", tr("Zero") + "…", [this] { context().actAndReport("zero"); }),
         button("resetZero", "rotate-ccw", tr("Reset zero") + "…", [this] { context().actAndReport("reset_zero"); }),
         Stretch{}});
    return scrolling(boxed(column({card({}, column({steps, buttons})), Stretch{}})));
}

QList<Instrument *> FlowPanel::controllersOnPort() const
{
    QList<Instrument *> list = context().host.instruments();
    list.removeIf([own = &context().instrument](const Instrument *other) {
        return &other->link() != &own->link() || &other->type() != &own->type();
    });
    return list;
}

Table FlowPanel::overview() const
{
    Table table{.columns = {{"address", tr("Address"), {}, 0},
                            Column::text("name", tr("Name")),
                            Column::text("gas", tr("Gas")),
                            {"flow", tr("Flow"), {}, 3},
                            {"setpoint", tr("Setpoint"), {}, 3},
                            Column::text("unit", tr("Unit")),
                            {"flow_percent", tr("Share of full scale"), "%", 1},
                            Column::text("state", tr("State"))}};
    const QList<Instrument *> controllers = controllersOnPort();
    for (const Instrument *each : controllers) {
        const Reading &reading = each->monitor().latest();
        table.append(0, {each->connection().address.value_or(0), each->name(), each->settings().values().value("gas"),
                         reading.value("flow"), reading.value("setpoint"), reading.samples.value(0).channel.unit,
                         reading.value("flow_percent"),
                         !each->isOnline()              ? tr("Not connected")
                         : reading.conditions.isEmpty() ? tr("Connected")
                                                        : reading.conditions.first().text});
    }
    return table;
}

QWidget *FlowPanel::makeOverview()
{
    auto *view = new TableView(context().host, "controllers", {});
    view->addTool(button("stopAll", "octagon-x", tr("Stop all"), [this] {
        stopAll(this, controllersOnPort()).then(&context().banner, &Banner::showNotice).detach();
    }));
    auto *timer = new QTimer(view);
    connect(timer, &QTimer::timeout, view, [this, view] {
        if (view->isVisible())
            view->setTable(overview());
    });
    timer->start(500);
    view->setTable(overview());
    return view;
}

} // namespace fb::sierra
