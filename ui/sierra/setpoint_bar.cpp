#include "ui/sierra/setpoint_bar.h"

#include "protocols/core/text.h"
#include "protocols/procedures/procedure.h"
#include "protocols/sierra/sierra_settings.h"
#include "ui/common/banner.h"
#include "ui/common/value_field.h"

#include <QKeyEvent>
#include <QSlider>

namespace fb::sierra {

SetpointBar::SetpointBar(const PageContext &context)
    : m_context(context), m_field(new ValueField(setting())),
      m_slider(named(new QSlider(Qt::Horizontal), "slider", tr("Setpoint, in percent of full scale"))),
      m_hint(named(hint(), "setpointHint", tr("Remarks")))
{
    setObjectName("setpointBar");
    m_field->setFixedWidth(150);
    m_slider->setRange(0, 100);
    m_slider->setPageStep(5);
    m_slider->installEventFilter(this);
    QBoxLayout *controls =
        row({label(tr("Setpoint")), m_field,
             button("setFlow", "check", tr("Set"), [this] { request(m_field->value()); }), Grow{m_slider}});
    for (const int percent : {10, 25, 50, 75, 100}) {
        QToolButton *preset = toolButton(QString("preset%1").arg(percent), {}, QString("%1 %").arg(percent),
                                         [this, percent] { request(flowAt(percent)); });
        preset->setAutoRaise(false);
        controls->addWidget(preset);
    }
    fill(this, column({controls, m_hint}), 0);
    connect(m_field, &ValueField::entered, this, [this] { request(m_field->value()); });
    connect(m_field, &ValueField::edited, this, &SetpointBar::showHint);
    connect(m_slider, &QSlider::valueChanged, this, [this](int percent) {
        m_dragged = m_slider->isSliderDown();
        m_field->setValue(flowAt(percent));
        showHint();
    });
    connect(m_slider, &QSlider::sliderReleased, this, [this] {
        if (std::exchange(m_dragged, false))
            request(flowAt(m_slider->value()));
    });
    connect(&context.instrument, &Instrument::occupantChanged, this, &SetpointBar::refresh);
    connect(&context.instrument.monitor(), &Monitor::reading, this, &SetpointBar::refresh);
    connect(&context.instrument.monitor(), &Monitor::stateChanged, this, &SetpointBar::refresh);
    connect(&context.instrument, &Instrument::interrupted, this, [this] {
        m_next.reset();
        m_shown.reset();
        m_dragged = false;
    });
    refresh();
}

bool SetpointBar::eventFilter(QObject *, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    request(m_field->value());
    return true;
}

Setting SetpointBar::setting() const
{
    return setpointIn(m_context.instrument.settings().table());
}

double SetpointBar::flowAt(double percent) const
{
    return roundTo(setting().maximum * percent / 100, setting().decimals);
}

void SetpointBar::refresh()
{
    if (parentWidget())
        setHidden(m_context.instrument.driver().whyNotOffered("setpoint").has_value());
    // Those that move the valve themselves have it to themselves.
    const Procedure *running = Procedure::runningOn(m_context.instrument);
    const bool taken = running && running->takesOver();
    if (taken || !m_context.instrument.isOnline())
        m_dragged = false; // disabling lets the knob go
    setEnabled(m_context.instrument.isOnline() && !setting().provisional && !taken);
    m_field->setSetting(setting());
    const std::optional<double> setpoint = m_context.instrument.monitor().latest().value("setpoint");
    if (!m_writing && !m_slider->isSliderDown() && std::exchange(m_shown, setpoint) != setpoint) {
        const QSignalBlocker quiet(m_slider);
        m_field->setValue(setpoint);
        m_slider->setValue(Value(100 * setpoint.value_or(0) / setting().maximum).toInt());
    }
    showHint();
}

void SetpointBar::showHint()
{
    const Result<Value> value = m_field->accepted();
    const double flow = m_field->number().value_or(0);
    const bool pending = m_field->number() && m_field->number() != m_shown && m_shown && !m_writing;
    QStringList remarks;
    if (!value && !m_field->value().isNull())
        remarks << value.error().text();
    if (pending && !m_slider->isSliderDown())
        remarks << tr("Not written yet: press Enter or Set.");
    if (flow > 0 && flow < controlFloor * setting().maximum && m_field->number() != m_shown)
        remarks << tr("The valve stays shut under 5 % of full scale.");
    m_hint->setText(remarks.join(' '));
    m_hint->setHidden(m_hint->text().isEmpty());
}

void SetpointBar::request(const Value &value)
{
    const Result<Value> accepted = setting().accept(value);
    if (!accepted)
        return m_context.banner.showError(accepted.error());
    m_field->setValue(*accepted);
    if (std::exchange(m_writing, true)) {
        m_next = *accepted;
        return;
    }
    m_context.instrument.set({{"setpoint", *accepted}}).finally(this, [this](const Result<Done> &written) {
        m_writing = false;
        m_shown.reset();
        const std::optional<Value> next = std::exchange(m_next, std::nullopt);
        if (!written)
            m_context.banner.showError(written.error());
        else if (next)
            request(*next);
    });
}

} // namespace fb::sierra
