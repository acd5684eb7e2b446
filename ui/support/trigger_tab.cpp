#include "ui/support/trigger_tab.h"

#include "protocols/model/instrument.h"
#include "ui/common/banner.h"
#include "ui/logs/table_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace fb {

TriggerTab::TriggerTab(Instrument &instrument, Host &host)
    : m_instrument(instrument), m_watch(TriggerWatch::of(instrument)), m_kinds(comboBox("triggerKind", tr("When"), {})),
      m_channels(comboBox("triggerChannel", tr("Value"), {})),
      m_text(named(new QLineEdit, "triggerText", tr("Limit or text"))),
      m_remove(button("removeTrigger", "trash-2", tr("Remove"), [this] { m_watch.remove(m_rows->currentRow()); })),
      m_banner(new Banner("triggerBanner")),
      m_rows(new TableView(host, "triggers", tr("No trigger is armed."), TableView::Tools::None))
{
    using Kind = Trigger::Kind;
    if (instrument.type().assess) {
        m_kinds->addItem(tr("A finding appears"), int(Kind::Finding));
        m_kinds->addItem(tr("A value rises above"), int(Kind::Above));
        m_kinds->addItem(tr("A value falls below"), int(Kind::Below));
    }
    m_kinds->addItem(tr("A line error occurs"), int(Kind::LineError));
    m_kinds->addItem(tr("A frame contains"), int(Kind::Frame));
    m_channels->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_text->setFixedWidth(fontMetrics().averageCharWidth() * 46);
    fill(this,
         column(
             {hint(tr("Each hit keeps all frames and readings from a minute before to a minute after in the job, marks "
                      "the chart, and notifies you. Nothing is sent for it.")),
              row({m_kinds, m_channels, m_text, button("armTrigger", "plus", tr("Arm"), [this] { arm(); }), Stretch{},
                   m_remove}),
              m_banner, Grow{m_rows}}),
         0);

    m_redraw.setSingleShot(true);
    m_redraw.setInterval(500);
    connect(&m_redraw, &QTimer::timeout, this, &TriggerTab::refresh);
    connect(&m_watch, &TriggerWatch::hit, this, [this] {
        if (isVisible() && !m_redraw.isActive())
            m_redraw.start();
    });
    connect(&m_watch, &TriggerWatch::armedChanged, this, &TriggerTab::refresh);
    connect(m_kinds, &QComboBox::currentIndexChanged, this, &TriggerTab::showFields);
    connect(m_text, &QLineEdit::returnPressed, this, &TriggerTab::arm);
    connect(m_rows, &TableView::rowSelected, m_remove, [this] { m_remove->setEnabled(true); });
}

void TriggerTab::showEvent(QShowEvent *)
{
    showFields();
    refresh();
}

Trigger::Kind TriggerTab::kind() const
{
    return Trigger::Kind(m_kinds->currentData().toInt());
}

void TriggerTab::showFields()
{
    const QVariant chosen = m_channels->currentData();
    m_channels->clear();
    for (const Sample &sample : m_instrument.monitor().latest().samples) {
        if (sample.channel.role != Channel::Role::State)
            m_channels->addItem(Column{.label = sample.channel.label, .unit = sample.channel.unit}.title(),
                                sample.channel.key);
    }
    m_channels->setCurrentIndex(std::max(0, m_channels->findData(chosen)));
    const bool isOnValue = Trigger{kind()}.isOnValue();
    m_channels->setVisible(isOnValue);
    m_text->setHidden(kind() == Trigger::Kind::LineError);
    m_text->setPlaceholderText(isOnValue                        ? tr("Limit")
                               : kind() == Trigger::Kind::Frame ? tr("Part of its bytes or of its meaning")
                                                                : tr("Any warning or fault, or a finding's key"));
}

Result<Trigger> TriggerTab::entered() const
{
    const QString text = m_text->text().trimmed();
    if (kind() == Trigger::Kind::LineError)
        return Trigger{kind()};
    if (kind() == Trigger::Kind::Finding)
        return Trigger::parse(Trigger{kind(), text}.text());
    if (text.isEmpty())
        return fail(ErrorKind::InvalidValue, tr("Fill in the field first."));
    if (kind() == Trigger::Kind::Frame)
        return Trigger::parse(Trigger{kind(), text}.text());
    const Sample *sample = m_instrument.monitor().latest().find(m_channels->currentData().toString());
    if (!sample)
        return fail(ErrorKind::Offline, tr("No values have been read yet."));
    const Setting limit{.key = "limit", .label = tr("Limit"), .unit = sample->channel.unit};
    return limit.accept(text).map([&](const Value &value) {
        return Trigger{kind(), sample->channel.key, value.number().value_or(0), sample->channel.unit};
    });
}

void TriggerTab::arm()
{
    const Result<Done> armed = entered().and_then([this](const Trigger &trigger) { return m_watch.add(trigger); });
    if (!armed)
        return m_banner->showError(armed.error());
    m_banner->clear();
    m_text->clear();
}

void TriggerTab::refresh()
{
    Table table{.columns = {Column::text("trigger", tr("Trigger")),
                            {"hits", tr("Hits")},
                            Column::text("last", tr("Last hit")),
                            Column::text("cause", tr("Cause"))}};
    QList<Severity> severities;
    for (const TriggerWatch::Armed &armed : m_watch.armed()) {
        table.append(0, {armed.trigger.label(m_instrument.monitor().latest()), double(armed.hits),
                         armed.lastHit.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"), armed.lastCause});
        severities << (armed.hits > 0 ? Severity::Warning : Severity::Info);
    }
    const qsizetype selected = std::min(m_rows->currentRow(), table.rowCount() - 1);
    m_rows->setTable(table, severities);
    m_remove->setEnabled(false);
    if (table.rowCount() > 0)
        m_rows->selectCell(std::max<qsizetype>(0, selected), "trigger");
}

} // namespace fb
