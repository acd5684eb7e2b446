#include "ui/chart/trend_canvas.h"

#include "protocols/core/text.h"
#include "ui/common/theme.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <cmath>

namespace fb {
namespace {

void styleAxis(QAbstractAxis *axis, const QColor &text, const QFont &font)
{
    if (axis->labelsColor() == text && axis->gridLineColor() == plotColors().grid)
        return;
    axis->setLabelsFont(font);
    axis->setTitleFont(font);
    axis->setLabelsColor(text);
    axis->setTitleBrush(text);
    axis->setGridLineColor(plotColors().grid);
    axis->setLinePenColor(plotColors().grid);
    axis->setTruncateLabels(false);
}

/// The newest get their labels first. One that finds no free row has only its line.
void paintMarks(QPainter &painter, const PlotFrame &frame, const QList<TrendData::Mark> &marks, const QColor &color)
{
    constexpr int rows = 4;
    QList<QRectF> labels;
    for (qsizetype index = marks.size() - 1; index >= 0; --index) {
        const TrendData::Mark &mark = marks.at(index);
        const auto at = double(mark.time);
        if (at < frame.x.low || at > frame.x.high)
            continue;
        const double x = frame.toScreen(QPointF(at, frame.y.low)).x();
        const double width =
            std::min<double>(painter.fontMetrics().horizontalAdvance(mark.text), frame.area.width() / 3) + 4;
        QRectF place(x + width < frame.area.right() ? x : x - width, 1, width, 0.5);
        while (place.top() <= rows && std::ranges::any_of(labels, std::bind_front(&QRectF::intersects, &place)))
            place.translate(0, 1);
        const bool hasRoom = place.top() <= rows;
        frame.paintMark(painter, at, hasRoom ? mark.text : QString(), color, int(place.top()));
        if (hasRoom)
            labels << place;
    }
}

} // namespace

TrendCanvas::TrendCanvas(TrendData &data) : m_data(data), m_timeAxis(new QCategoryAxis)
{
    setObjectName("trendCanvas");
    setAccessibleName(tr("Chart"));
    setAccessibleDescription(tr("Drag or use the arrow keys to pan. Use the wheel, + and − to zoom."));
    setMouseTracking(true);
    setMinimumSize(240, 110);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    chart()->legend()->hide();
    chart()->setMargins({2, 8, 14, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(0);
    m_timeAxis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    chart()->addAxis(m_timeAxis, Qt::AlignBottom);
}

void TrendCanvas::setView(qint64 from, qint64 to)
{
    m_from = from;
    m_to = std::max(to, from + 1000);
    refresh();
}

void TrendCanvas::zoom(double factor, double anchor)
{
    constexpr double twentyYears = 6.3e11;
    const auto span = double(m_to - m_from);
    const double wanted = std::clamp(span * factor, 2000.0, twentyYears);
    const qint64 from = m_from + qint64((span - wanted) * anchor);
    setView(from, from + qint64(wanted));
    emit zoomed();
}

void TrendCanvas::pan(qint64 by)
{
    setView(m_from + by, m_to + by);
    emit panned();
}

void TrendCanvas::setCursorTime(std::optional<qint64> time)
{
    m_cursor = time;
    viewport()->update();
    emit cursorMoved();
}

void TrendCanvas::refresh()
{
    if (!isVisible())
        return;
    chart()->setBackgroundBrush(plotColors().background);
    updateTimeAxis();
    updateScales();
    viewport()->update();
}

void TrendCanvas::updateTimeAxis()
{
    const Axis axis = Axis::time(m_from, m_to, width() / 120, m_data.isUtc());
    QStringList labels;
    for (const Tick &tick : axis.ticks)
        labels << tick.label;
    const QStringList before = m_timeAxis->categoriesLabels();
    if (labels != before || (!labels.isEmpty() && m_timeAxis->endValue(labels.first()) != axis.ticks.first().value)) {
        for (const QString &label : before)
            m_timeAxis->remove(label);
        m_timeAxis->setStartValue(-1e18);
        for (const Tick &tick : axis.ticks)
            m_timeAxis->append(tick.label, tick.value);
    }
    m_timeAxis->setRange(axis.low, axis.high);
    m_timeAxis->setLabelsVisible(m_data.span().has_value());
    styleAxis(m_timeAxis, plotColors().text, font());
}

std::optional<size_t> TrendCanvas::traceOf(const Threshold &threshold) const
{
    const auto &traces = m_data.traces();
    const auto found = std::ranges::find_if(traces, [&threshold](const TrendData::Trace &trace) {
        return trace.shown && trace.channel.key == threshold.channel && trace.channel.unit == threshold.unit;
    });
    return found == traces.end() ? std::nullopt : std::optional(size_t(found - traces.begin()));
}

void TrendCanvas::updateScales()
{
    QStringList units;
    QMap<QString, Series::Extent> extents;
    QMap<QString, QColor> colors; // an axis with one trace takes its colour
    qsizetype index = 0;
    for (const TrendData::Trace &trace : m_data.traces()) {
        const QString &unit = trace.channel.unit;
        const QColor color = plotColors().series(index++);
        if (!trace.shown)
            continue;
        colors[unit] = units.contains(unit) ? plotColors().text : color;
        if (!units.contains(unit))
            units << unit;
        Series::Extent extent = trace.series.extent(m_from, m_to);
        // A flicker of the last digit must not fill the chart.
        if (!extent.isEmpty() && trace.channel.decimals >= 0)
            extent.add(extent.low + 10 * std::pow(10.0, -trace.channel.decimals));
        extents[unit].add(extent);
    }
    for (const Threshold &threshold : m_data.thresholds()) {
        if (traceOf(threshold))
            extents[threshold.unit].add(threshold.value);
    }

    while (m_scales.size() > units.size()) {
        chart()->removeAxis(m_scales.last().drawn);
        delete m_scales.takeLast().drawn;
    }
    while (m_scales.size() < units.size()) {
        m_scales << Scale{{}, {}, new QValueAxis};
        m_scales.last().drawn->setGridLineVisible(m_scales.size() == 1);
        chart()->addAxis(m_scales.last().drawn, m_scales.size() % 2 == 1 ? Qt::AlignLeft : Qt::AlignRight);
    }
    const int intervals = std::clamp(height() / 48, 3, 8);
    for (index = 0; index < units.size(); ++index) {
        Scale &scale = m_scales[index];
        scale.unit = units.at(index);
        scale.axis = Axis::around(extents.value(scale.unit), intervals, scale.unit);
        scale.drawn->setTitleText("<span>" + scale.unit.toHtmlEscaped() + "</span>");
        const QString format = "%." + QString::number(decimalsOf(scale.axis.ticks.first().label.toLatin1())) + 'f';
        if (format != scale.drawn->labelFormat())
            scale.drawn->setLabelFormat(format);
        scale.drawn->setTickCount(intervals + 1);
        scale.drawn->setRange(scale.axis.low, scale.axis.high);
        styleAxis(scale.drawn, colors.value(scale.unit), font());
    }
}

PlotFrame TrendCanvas::frameFor(const QString &unit) const
{
    const auto scale = std::ranges::find(m_scales, unit, &Scale::unit);
    return {chart()->plotArea(), {double(m_from), double(m_to)}, scale == m_scales.end() ? Axis() : scale->axis};
}

void TrendCanvas::drawForeground(QPainter *painter, const QRectF &)
{
    const PlotColors colors = plotColors();
    const PlotFrame whole = frameFor({});
    painter->setFont(font());
    painter->setPen(colors.text);
    if (whole.area.width() < 10 || whole.area.height() < 10)
        return;
    if (!m_data.span() || m_scales.isEmpty()) {
        painter->drawText(whole.area, Qt::AlignCenter,
                          m_data.span() ? tr("Tick a channel to chart it.") : tr("No readings yet."));
        return;
    }

    double labelled = whole.area.left() - 1;
    for (const TrendData::Period &period : m_data.periods()) {
        if (period.to < m_from || period.from > m_to)
            continue;
        const QRectF band = QRectF(whole.toScreen(QPointF(double(period.from), whole.y.high)),
                                   whole.toScreen(QPointF(double(period.to), whole.y.low)))
                                .adjusted(0, 0, 1, 0) &
                            whole.area;
        QColor tint = stateColor(Severity::Warning);
        tint.setAlpha(50);
        painter->fillRect(band, tint);
        const double end = band.left() + fontMetrics().horizontalAdvance(period.text) + 6;
        if (band.left() > labelled && end < whole.area.right()) {
            painter->drawText(QPointF(band.left() + 2, band.bottom() - 4), period.text);
            labelled = end;
        }
    }
    qsizetype index = 0;
    for (const TrendData::Trace &trace : m_data.traces()) {
        if (trace.shown)
            frameFor(trace.channel.unit).paintSeries(*painter, trace.series, colors.series(index));
        ++index;
    }
    for (const Threshold &threshold : m_data.thresholds()) {
        const std::optional<size_t> trace = traceOf(threshold);
        if (!trace)
            continue;
        const double y = frameFor(threshold.unit).toScreen(QPointF(0, threshold.value)).y();
        painter->setPen(QPen(colors.series(qsizetype(*trace)), 1, Qt::DashLine));
        painter->drawLine(QLineF(whole.area.left(), y, whole.area.right(), y));
        painter->drawText(QPointF(whole.area.left() + 4, y - 3 < whole.area.top() + fontMetrics().ascent()
                                                             ? y + fontMetrics().ascent()
                                                             : y - 3),
                          threshold.label);
    }
    paintMarks(*painter, whole, m_data.marks(), palette().color(QPalette::Text));
    if (m_cursor)
        whole.paintMark(*painter, double(*m_cursor),
                        QDateTime::fromMSecsSinceEpoch(*m_cursor, m_data.isUtc() ? Qt::LocalTime : Qt::UTC)
                            .toString("yyyy-MM-dd HH:mm:ss"),
                        palette().color(QPalette::Text));
}

qint64 TrendCanvas::timeAt(double x) const
{
    return chart()->plotArea().width() < 1 ? m_from : qint64(frameFor({}).toValue({x, 0}).x());
}

void TrendCanvas::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(0.8, event->angleDelta().y() / 120.0),
         std::clamp(double(timeAt(event->position().x()) - m_from) / double(m_to - m_from), 0.0, 1.0));
}

void TrendCanvas::mousePressEvent(QMouseEvent *event)
{
    m_dragX = event->position().x();
}

void TrendCanvas::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (event->buttons() & Qt::LeftButton)
        pan(timeAt(std::exchange(m_dragX, x)) - timeAt(x));
    setCursorTime(chart()->plotArea().contains(event->position()) ? std::optional(timeAt(x)) : std::nullopt);
}

void TrendCanvas::mouseDoubleClickEvent(QMouseEvent *)
{
    emit doubleClicked();
}

void TrendCanvas::keyPressEvent(QKeyEvent *event)
{
    const qint64 direction = event->key() == Qt::Key_Left ? -1 : event->key() == Qt::Key_Right ? 1 : 0;
    if (direction != 0 && (event->modifiers() & Qt::ShiftModifier))
        setCursorTime(std::clamp(m_cursor.value_or(m_to) + direction * (m_to - m_from) / 100, m_from, m_to));
    else if (direction != 0)
        pan(direction * (m_to - m_from) / 10);
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        zoom(event->key() == Qt::Key_Plus ? 0.5 : 2);
    else
        event->ignore();
}

void TrendCanvas::leaveEvent(QEvent *)
{
    setCursorTime(std::nullopt);
}

void TrendCanvas::resizeEvent(QResizeEvent *event)
{
    QChartView::resizeEvent(event);
    refresh();
}

} // namespace fb
