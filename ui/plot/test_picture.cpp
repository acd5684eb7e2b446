#include "ui/plot/test_picture.h"

#include "protocols/core/text.h"

#include <QPainter>

#include <cmath>

namespace fb {
namespace {

using TraceStyle = TestPlot::Trace::Style;

PlotFrame testFrame(const TestPlot &plot, const QRectF &rect, const QFontMetricsF &metrics)
{
    Series::Extent xs;
    Series::Extent ys;
    const auto add = [&](double x, double y) {
        xs.add(x);
        if (!std::isnan(y) && (y > 0 || !plot.logarithmic))
            ys.add(y);
    };
    for (const TestPlot::Band &band : plot.bands) {
        add(band.from, band.low);
        add(band.to, band.high);
    }
    for (const TestPlot::Trace &trace : plot.traces) {
        for (const QPointF point : trace.points)
            add(point.x(), point.y());
    }
    const double line = metrics.height();
    PlotFrame frame{
        rect.adjusted(4.8 * line, 1.8 * line, -1.5 * line, plot.xTitle.isEmpty() ? -1.7 * line : -2.8 * line),
        Axis::around(xs, 6, plot.xTitle), Axis::around(ys, 4, plot.yTitle)};
    for (const int intervals : {5, 7, 8}) {
        if (const Axis other = Axis::around(xs, intervals, plot.xTitle); other.high < frame.x.high)
            frame.x = other;
    }
    if (plot.logarithmic && !ys.isEmpty())
        frame.y = Axis::log(std::max(ys.low, 1e-6) / 5, std::max(ys.high, 1e-6) * 3, plot.yTitle);
    if (plot.logarithmic) // there is room for the decades alone
        frame.y.ticks.removeIf([](const Tick &tick) { return !tick.label.contains('1'); });
    if (plot.names.isEmpty())
        return frame;
    frame.x = {-0.5, double(plot.names.size()) - 0.5};
    const QString widest = std::ranges::max(plot.names, {}, &QString::size);
    const double room = std::max(1.0, frame.area.width()) / double(plot.names.size());
    const int every = int((metrics.horizontalAdvance(widest) + 4) / room) + 1;
    for (int index = 0; index < plot.names.size(); ++index)
        frame.x.ticks << Tick{double(index), index % every == 0 ? plot.names.at(index) : QString()};
    return frame;
}

void paintTrace(QPainter &painter, TraceStyle style, const QPolygonF &points, const PlotColors &colors)
{
    const bool isLine = style == TraceStyle::Line || style == TraceStyle::Dashed;
    const QColor color = style == TraceStyle::Crosses                                ? colors.bad()
                         : style == TraceStyle::Dashed || style == TraceStyle::Rings ? colors.text
                                                                                     : colors.series(0);
    painter.setPen(QPen(color, style == TraceStyle::Dashed ? 1.2 : 1.8,
                        style == TraceStyle::Dashed ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(style == TraceStyle::Dots ? color : colors.background);
    QPolygonF run;
    for (const QPointF point : points) {
        if (std::isnan(point.y())) {
            painter.drawPolyline(std::exchange(run, {}));
        } else if (isLine) {
            run << point;
        } else if (style == TraceStyle::Crosses) {
            painter.drawLine(point - QPointF(7, 7), point + QPointF(7, 7));
            painter.drawLine(point - QPointF(7, -7), point + QPointF(7, -7));
        } else {
            painter.drawEllipse(point, 4, 4);
        }
    }
    painter.drawPolyline(run);
}

void paintBand(QPainter &painter, const QRectF &box, const PlotColors &colors)
{
    QColor fill = colors.good();
    fill.setAlpha(45);
    painter.fillRect(box, fill);
    painter.setPen(QPen(colors.good(), 1));
    painter.drawLine(box.topLeft(), box.topRight());
    painter.drawLine(box.bottomLeft(), box.bottomRight());
}

} // namespace

void paintTestPlot(QPainter &painter, const QRectF &rect, const TestPlot &plot, const PlotColors &colors)
{
    const QFontMetricsF metrics(painter.font());
    const PlotFrame frame = testFrame(plot, rect, metrics);
    frame.paintAxes(painter, colors);
    painter.setRenderHint(QPainter::Antialiasing);
    QPointF legend(frame.area.left(), rect.top() + 0.8 * metrics.height());
    const auto addLabel = [&](const QString &label) {
        painter.setPen(colors.text);
        painter.drawText(legend + QPointF(26, metrics.ascent() / 2 - 1), label);
        legend.rx() += 42 + metrics.horizontalAdvance(label);
    };
    for (const TestPlot::Band &band : plot.bands)
        paintBand(painter,
                  QRectF(frame.toScreen(QPointF(band.from, band.high)), frame.toScreen(QPointF(band.to, band.low))) &
                      frame.area,
                  colors);
    if (!plot.bands.isEmpty()) {
        paintBand(painter, QRectF(legend - QPointF(0, 5), QSizeF(20, 10)), colors);
        addLabel(Text::tr("Within the limit"));
    }
    for (const TestPlot::Trace &trace : plot.traces) {
        if (trace.points.isEmpty())
            continue;
        const bool isLine = trace.style == TraceStyle::Line || trace.style == TraceStyle::Dashed;
        paintTrace(painter, trace.style, frame.toScreen(QPolygonF(trace.points)), colors);
        paintTrace(painter, trace.style,
                   isLine ? QList{legend, legend + QPointF(20, 0)} : QList{legend + QPointF(12, 0)}, colors);
        addLabel(trace.label);
    }
    painter.setBrush(Qt::NoBrush);
}

Figure testFigure(const TestPlot &plot)
{
    Figure figure{{}, Figure::blank(Figure::usualHeight)};
    QPainter painter(&figure.image);
    QFont font = painter.font();
    font.setPixelSize(10);
    painter.setFont(font);
    paintTestPlot(painter, QRectF(0, 0, Figure::width, Figure::usualHeight), plot, PlotColors::paper());
    painter.end();
    return figure;
}

} // namespace fb
