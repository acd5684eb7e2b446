#include "ui/sierra/programme_tab.h"

#include "protocols/sierra/flow_programme.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/plot/test_picture.h"
#include "ui/procedures/procedure_view.h"
#include "ui/sierra/programme_editor.h"

#include <QPainter>

namespace fb::sierra {

namespace {

/// The setpoint over time, with the flow that the last run has measured.
class ProgrammePreview : public Surface
{
public:
    ProgrammePreview(Instrument &instrument, ProgrammeEditor &editor) : m_instrument(instrument), m_editor(editor)
    {
        connect(&editor, &ProgrammeEditor::edited, this, [this] {
            m_measured.reset();
            refresh();
        });
        connect(&instrument.monitor(), &Monitor::reading, this, &ProgrammePreview::refresh);
        connect(&instrument, &Instrument::occupantChanged, this, &ProgrammePreview::refresh);
        refresh();
    }

protected:
    void paintEvent(QPaintEvent *event) override
    {
        Surface::paintEvent(event);
        QPainter painter(this);
        if (!m_segments)
            return painter.drawText(rect().adjusted(12, 12, -12, -12), Qt::AlignCenter | Qt::TextWordWrap,
                                    m_segments.error().text());
        TestPlot::Trace planned{
            ProgrammeEditor::tr("Setpoint"), TestPlot::Trace::Style::Dashed, {QPointF(0, m_initial)}};
        for (const Segment &segment : std::as_const(*m_segments)) {
            const double reached = planned.points.last().x() + segment.rampSeconds;
            planned.points << QPointF(reached, segment.setpoint)
                           << QPointF(reached + segment.holdSeconds, segment.setpoint);
        }
        TestPlot plot{.xTitle = ProgrammeEditor::tr("Time (s)"), .yTitle = m_unit, .traces = {planned}};
        if (m_measured)
            plot.traces << *m_measured;
        paintTestPlot(painter, rect(), plot, plotColors());
    }

private:
    [[nodiscard]] const FlowProgramme *running() const
    {
        return qobject_cast<const FlowProgramme *>(m_instrument.occupant());
    }

    void refresh()
    {
        const Setting setpoint = setpointIn(m_instrument.settings().table());
        const Values inputs = m_editor.inputs();
        m_segments = parseSegments(inputs.value("rows").toString(), setpoint, inputs.value("repeat").toInt());
        m_editor.setUnit(m_unit = setpoint.unit);
        const QList<TestPlot::Trace> traces = running() ? running()->result().plot.traces : QList<TestPlot::Trace>();
        if (running())
            m_measured = traces.isEmpty() ? std::nullopt : std::optional(traces.first());
        if (!m_measured && (!running() || running()->elapsedSeconds() == 0))
            m_initial = m_instrument.monitor().latest().value("setpoint").value_or(0);
        update();
    }

    Instrument &m_instrument;
    ProgrammeEditor &m_editor;
    Result<QList<Segment>> m_segments;
    std::optional<TestPlot::Trace> m_measured;
    double m_initial = 0;
    QString m_unit;
};

} // namespace

QWidget *makeProgrammeTab(const PageContext &context)
{
    auto *editor = new ProgrammeEditor(context.host);
    const auto inputs = [editor] { return editor->inputs(); };
    return new ProcedureView(context, FlowProgramme::kind(),
                             {{editor, inputs, new ProgrammePreview(context.instrument, *editor)}});
}

} // namespace fb::sierra
