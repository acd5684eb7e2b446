#include "ui/matis/curve_editor.h"

#include "protocols/core/text.h"
#include "protocols/matis/matis_settings.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace fb::matis {
namespace {

bool isDelay(const QString &key)
{
    return key.endsWith("_delay");
}

/// Where a setting's handle sits on a curve, in amperes and seconds.
std::optional<QPointF> handleOn(const TripCurve &curve, const QString &key)
{
    using Band = TripCurve::Band;
    const auto onStep = [&curve](double amperes) {
        return QPointF(amperes, std::sqrt(curve.tripTime(amperes * 0.999).value_or(1000) *
                                          curve.tripTime(amperes * 1.001).value_or(1)));
    };
    const bool shortTime = curve.ir2 && curve.ir2Delay;
    if (key == "ir1")
        return QPointF(1.175 * curve.ir1, 2500);
    if (key == "ir1_delay" && curve.ir1Delay)
        return QPointF(1.7 * curve.ir1, curve.tripTime(1.7 * curve.ir1, Band::Nominal).value_or(1));
    if (key == "ir2" && shortTime)
        return onStep(*curve.ir2);
    if (key == "ir2_delay" && shortTime)
        return QPointF(std::sqrt(*curve.ir2 * std::max(*curve.ir2 * 1.3, curve.ir3.value_or(0))), *curve.ir2Delay);
    if (key == "ir3" && curve.ir3)
        return onStep(*curve.ir3);
    return std::nullopt;
}

} // namespace

CurveEditor::CurveEditor(Draft &draft) : m_draft(draft)
{
    setObjectName("curveEditor");
    setAccessibleName(tr("Trip curve"));
    setMouseTracking(true);
    setMinimumSize(360, 220);
    connect(&draft, &Draft::changed, this, &CurveEditor::refresh);
}

void CurveEditor::setSurroundings(const TripPlot &plot, double multiple)
{
    m_plot = plot;
    m_multiple = multiple;
    refresh();
}

void CurveEditor::refresh()
{
    const bool online = m_draft.instrument().isOnline();
    const std::optional<TripCurve> present = TripCurve::from(m_draft.instrument().settings().values(), m_multiple);
    const std::optional<TripCurve> staged = TripCurve::from(m_draft.effective(), m_multiple);
    m_plot.main.reset();
    m_plot.earlier.reset();
    if (online && staged)
        m_plot.main = {*staged, staged == present ? tr("In the breaker") : tr("Staged")};
    if (online && present && staged != present)
        m_plot.earlier = {*present, tr("In the breaker")};
    m_plot.referenceIr1 = present ? present->ir1 : 100;
    update();
}

std::optional<QPointF> CurveEditor::handlePosition(const QString &key) const
{
    const std::optional<QPointF> point = m_plot.main ? handleOn(m_plot.main->curve, key) : std::nullopt;
    return point ? std::optional(frame().toScreen(*point)) : std::nullopt;
}

QString CurveEditor::handleNear(QPointF position) const
{
    QString nearest;
    double distance = 14;
    const QStringList keys = tripKeys();
    for (const QString &key : keys) {
        const std::optional<QPointF> handle = handlePosition(key);
        if (handle && QLineF(*handle, position).length() < distance) {
            distance = QLineF(*handle, position).length();
            nearest = key;
        }
    }
    return nearest;
}

void CurveEditor::dragTo(QPointF position)
{
    const Setting setting = *findByKey(m_draft.table(), m_dragged);
    Value best;
    double distance = std::numeric_limits<double>::infinity();
    // "Off" has no handle, so a drag can never switch protection off.
    for (const Choice &choice : setting.choices) {
        Values values = m_draft.effective();
        values[m_dragged] = choice.value;
        const std::optional<TripCurve> curve = TripCurve::from(values, m_multiple);
        const std::optional<QPointF> handle = curve ? handleOn(*curve, m_dragged) : std::nullopt;
        if (!handle)
            continue;
        const QPointF offset = frame().toScreen(*handle) - position;
        const double along = std::abs(isDelay(m_dragged) ? offset.y() : offset.x());
        if (along < distance) {
            distance = along;
            best = choice.value;
        }
    }
    if (!best.isNull() && best != m_draft.effective().value(m_dragged))
        m_draft.stage(m_dragged, best);
}

void CurveEditor::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton)
        m_dragged = handleNear(event->position());
}

void CurveEditor::mouseMoveEvent(QMouseEvent *event)
{
    m_pointer = event->position();
    if (!m_dragged.isEmpty())
        dragTo(event->position());
    const QString key = m_dragged.isEmpty() ? handleNear(event->position()) : m_dragged;
    setCursor(key.isEmpty() ? Qt::CrossCursor : isDelay(key) ? Qt::SizeVerCursor : Qt::SizeHorCursor);
    update();
}

void CurveEditor::mouseReleaseEvent(QMouseEvent *)
{
    m_dragged.clear();
    update();
}

void CurveEditor::leaveEvent(QEvent *)
{
    m_pointer.reset();
    update();
}

QString CurveEditor::readOut(double amperes) const
{
    const auto at = [&](TripCurve::Band band) {
        const std::optional<double> seconds = m_plot.main->curve.tripTime(amperes, band);
        return !seconds                                      ? tr("never")
               : *seconds <= TripCurve::instantaneousSeconds ? tr("at once")
                                                             : formatNumber(*seconds, *seconds < 1    ? 2
                                                                                      : *seconds < 20 ? 1
                                                                                                      : 0) +
                                                                   " s";
    };
    const QString earliest = at(TripCurve::Band::Earliest);
    const QString latest = at(TripCurve::Band::Latest);
    return formatNumber(amperes, 0) + " A: " +
           (earliest == latest ? earliest : at(TripCurve::Band::Nominal) + " (" + earliest + " … " + latest + ')');
}

void CurveEditor::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    const PlotColors colors = plotColors();
    m_plot.paint(painter, rect(), colors);
    const PlotFrame area = frame();
    if (!m_plot.main) {
        const Value ir1 = m_draft.effective().value("ir1");
        painter.drawText(area.area, Qt::AlignCenter | Qt::TextWordWrap,
                         m_draft.instrument().connection().listenOnly
                             ? tr("The curve shows once the other master has read all five settings.")
                         : ir1.isNull() || !m_draft.instrument().isOnline()
                             ? tr("The settings show once the instrument is connected.")
                             : tr("The curve needs all five settings in amperes and seconds.") + '\n' +
                                   findByKey(m_draft.table(), "ir1")->help);
        return;
    }
    const QString active = !m_dragged.isEmpty() ? m_dragged : m_pointer ? handleNear(*m_pointer) : QString();
    const QStringList keys = tripKeys();
    for (const QString &key : keys) {
        painter.setPen(QPen(colors.series(0), 2));
        painter.setBrush(key == active ? colors.series(0) : colors.background);
        if (const auto handle = handlePosition(key))
            painter.drawEllipse(*handle, 5.5, 5.5);
    }
    if (!m_pointer || !area.area.contains(*m_pointer))
        return;
    const Setting *setting = findByKey(m_draft.table(), active);
    const double amperes = area.toValue(*m_pointer).x();
    const QString text =
        setting ? setting->label + ": " + setting->display(m_draft.effective().value(active)) : readOut(amperes);
    if (!setting)
        area.paintMark(painter, amperes, {}, colors.text);
    QRectF box = QRectF(fontMetrics().boundingRect(text)).adjusted(-6, -3, 6, 3);
    box.moveBottomLeft({std::min(m_pointer->x() + 12, width() - box.width() - 2), m_pointer->y() - 10});
    painter.setPen(colors.grid);
    painter.setBrush(colors.background);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace fb::matis
