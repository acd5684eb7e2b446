#include "ui/sierra/programme_tab.h"

#include "protocols/sierra/flow_programme.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/procedures/procedure_view.h"
#include "ui/sierra/programme_editor.h"

#include <QPainter>

namespace fb::sierra {

namespace {

/// The setpoint over time, and how far a running programme has got.
class ProgrammePreview : public Surface
{
public:
    ProgrammePreview(Instrument &instrument, ProgrammeEditor &editor) : m_instrument(instrument), m_editor(editor)
    {
        connect(&editor, &ProgrammeEditor::edited, this, &ProgrammePreview::refresh);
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
        QPolygonF line{QPointF(0, m_initial)};
        Series::Extent flows{0, m_initial};
        for (const Segment &segment : std::as_const(*m_segments)) {
            const double reached = line.last().x() + segment.rampSeconds;
            line << QPointF(reached, segment.setpoint) << QPointF(reached + segment.holdSeconds, segment.setpoint);
            flows.add(segment.setpoint);
        }
        const double height = fontMetrics().height();
        const PlotFrame frame{QRectF(rect()).adjusted(4.8 * height, height, -1.5 * height, -3 * height),
                              Axis::around({0, line.last().x()}, 6, ProgrammeEditor::tr("Time (s)")),
                              Axis::around(flows, 4, m_unit)};
        frame.paintAxes(painter, plotColors());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(plotColors().series(0), 2));
        painter.drawPolyline(frame.toScreen(line));
        if (const FlowProgramme *programme = running())
            frame.paintMark(painter, programme->elapsedSeconds(), formatSpan(qint64(programme->elapsedSeconds())),
                            palette().color(QPalette::Text));
    }

private:
    [[nodiscard]] const FlowProgramme *running() const
    {
        return qobject_cast<const FlowProgramme *>(m_instrument.occupant());
    }

    void refresh()
    {
        const Setting setpoint = setpointIn(m_instrument.settings().table());
        m_segments = parseSegments(m_editor.rows(), setpoint);
        m_editor.setUnit(m_unit = setpoint.unit);
        if (!running())
            m_initial = m_instrument.monitor().latest().value("setpoint").value_or(0);
        update();
    }

    Instrument &m_instrument;
    ProgrammeEditor &m_editor;
    Result<QList<Segment>> m_segments;
    double m_initial = 0;
    QString m_unit;
};

} // namespace

QWidget *makeProgrammeTab(const PageContext &context)
{
    auto *editor = new ProgrammeEditor(context.host);
    const auto inputs = [editor] { return Values{{"rows", editor->rows()}}; };
    return new ProcedureView(context, FlowProgramme::kind(),
                             {{editor, inputs, new ProgrammePreview(context.instrument, *editor)}});
}

} // namespace fb::sierra
