#include "ui/sierra/bus_table.h"

#include "protocols/procedures/procedure.h"
#include "protocols/procedures/stop_all.h"
#include "protocols/sierra/sierra_settings.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"

#include <QTimer>

namespace fb::sierra {

BusTable::BusTable(const PageContext &context)
    : TableView(context.host, "controllers", {}), m_context(context), m_outcome(new Banner("busBanner"))
{
    layout()->addWidget(m_outcome);
    addTool(label(tr("Type a setpoint into its cell, and press Enter.")));
    addTool(button("stopAll", "octagon-x", tr("Stop all"),
                   [this] { stopAll(this, controllers()).then(m_outcome, &Banner::showNotice).detach(); }));
    setEditableColumn("setpoint");
    connect(this, &TableView::cellEntered, this, &BusTable::setFlow);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (isVisible() && !isBeingEdited())
            refresh();
    });
    timer->start(500);
    refresh();
}

QList<Instrument *> BusTable::controllers() const
{
    QList<Instrument *> list = m_context.host.instruments();
    list.removeIf([own = &m_context.instrument](const Instrument *other) {
        return &other->link() != &own->link() || &other->type() != &own->type();
    });
    return list;
}

void BusTable::refresh()
{
    Table table{.columns = {{"address", tr("Address"), {}, 0},
                            Column::text("name", tr("Name")),
                            Column::text("gas", tr("Gas")),
                            {"flow", tr("Flow"), {}, 3},
                            {"setpoint", tr("Setpoint"), {}, 3},
                            Column::text("unit", tr("Unit")),
                            {"flow_percent", tr("Share of full scale"), "%", 1},
                            Column::text("state", tr("State"))}};
    const QList<Instrument *> all = controllers();
    for (const Instrument *each : all) {
        const Reading &reading = each->monitor().latest();
        table.append(0, {each->connection().address.value_or(0), each->name(), each->settings().values().value("gas"),
                         reading.value("flow"), reading.value("setpoint"), reading.samples.value(0).channel.unit,
                         reading.value("flow_percent"),
                         !each->isOnline()              ? tr("Not connected")
                         : reading.conditions.isEmpty() ? tr("Connected")
                                                        : reading.conditions.first().text});
    }
    const qsizetype selected = currentRow();
    setTable(table);
    if (selected >= 0)
        selectCell(selected, "setpoint");
}

void BusTable::setFlow(qsizetype row, const QString &text)
{
    const QList<Instrument *> all = controllers();
    const auto found = std::ranges::find(all, shown().cell(row, 0).toInt(),
                                         [](const Instrument *each) { return each->connection().address.value_or(0); });
    if (found == all.end() || text.trimmed().isEmpty())
        return;
    Instrument &controller = **found;
    const Procedure *running = Procedure::runningOn(controller);
    const Task<Done> written =
        running && running->takesOver()
            ? fail(ErrorKind::Rejected, tr("“%1” sets its flow now.").arg(running->result().title))
            : controller.set({{"setpoint", text}});
    written.finally(this, [this, name = controller.fullName()](const Result<Done> &result) {
        if (result)
            m_outcome->showSuccess(tr("%1: the setpoint was written and read back.").arg(name));
        else
            m_outcome->showError({result.error().kind, name + ": " + result.error().message, result.error().advice});
    });
}

} // namespace fb::sierra
