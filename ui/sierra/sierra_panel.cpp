#include "ui/sierra/sierra_panel.h"

#include "ui/common/widgets.h"
#include "ui/sierra/bus_table.h"
#include "ui/sierra/programme_tab.h"
#include "ui/sierra/setpoint_bar.h"

#include <QScrollArea>

namespace fb::sierra {

FlowPanel::FlowPanel(const PageContext &context) : Panel(context)
{
    Instrument &instrument = context.instrument;
    connect(&instrument.monitor(), &Monitor::reading, this, [this, &instrument](const Reading &reading) {
        m_total.add(instrument.station().clock().now(), reading, 2 * instrument.monitor().interval() + 3s);
    });
}

QWidget *FlowPanel::makeLiveControls()
{
    return boxed(column({new SetpointBar(context()), makeTotal()}));
}

QLayout *FlowPanel::makeTotal()
{
    QLabel *total = named(label(), "total", tr("Total"));
    const auto show = [this, total] { total->setText(m_total.total() ? m_total.text() : tr("No total yet.")); };
    connect(&context().instrument.monitor(), &Monitor::reading, total, show);
    show();
    return row({toolButton("resetTotal", "rotate-ccw", tr("Start the total afresh"),
                           [this, show] {
                               m_total = {};
                               show();
                           }),
                total, Stretch{}});
}

QList<Tab> FlowPanel::tabs()
{
    QList<Tab> list{{"programme", tr("Programme"), [this] { return makeProgrammeTab(context()); }}};
    if (context().instrument.connection().address)
        list << Tab{"bus", tr("All on this port"), [this] { return new BusTable(context()); }};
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

} // namespace fb::sierra
