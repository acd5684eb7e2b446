#include "ui/checkup/drift_chart.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace fb {

DriftChart::DriftChart(Drift drift) : m_drift(std::move(drift))
{
    setMinimumWidth(200);
    setFixedHeight(7 * fontMetrics().height());
    named(this, "drift",
          m_drift.label + ": " + shown(m_drift.points.first().second) + " → " + shown(m_drift.points.last().second));
    QStringList lines;
    for (const auto &[time, value] : m_drift.points.mid(std::max<qsizetype>(0, m_drift.points.size() - 24)))
        lines << time.toLocalTime().date().toString(Qt::ISODate) + "   " + shown(value);
    setToolTip(plainTip(m_drift.label + '\n' + lines.join('\n')));
}

QString DriftChart::shown(double value) const
{
    return withUnit(formatNumber(value), m_drift.unit);
}

// It has no axes: the first and the last value are written out, and the tooltip has the rest.
void DriftChart::paintEvent(QPaintEvent *event)
{
    Surface::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRect inner = rect().adjusted(10, 5, -10, -5);
    const int line = fontMetrics().height();
    const auto &[firstTime, firstValue] = m_drift.points.first();
    const auto &[lastTime, lastValue] = m_drift.points.last();
    painter.drawText(inner, Qt::AlignTop, fontMetrics().elidedText(m_drift.label, Qt::ElideRight, inner.width()));
    painter.drawText(inner.adjusted(0, 0, 0, -line), Qt::AlignBottom | Qt::AlignLeft, shown(firstValue));
    painter.drawText(inner.adjusted(0, 0, 0, -line), Qt::AlignBottom | Qt::AlignRight, shown(lastValue));
    painter.setPen(mutedColor());
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignLeft, firstTime.toLocalTime().date().toString(Qt::ISODate));
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight, lastTime.toLocalTime().date().toString(Qt::ISODate));

    const QRectF area = inner.adjusted(4, line + 6, -4, -2 * line - 6);
    const auto [lowest, highest] = std::ranges::minmax(m_drift.points, {}, &std::pair<QDateTime, double>::second);
    const double span = highest.second - lowest.second;
    const auto duration = double(std::max<qint64>(1, firstTime.msecsTo(lastTime)));
    QPolygonF points;
    for (const auto &[time, value] : std::as_const(m_drift.points))
        points << QPointF(area.left() + area.width() * double(firstTime.msecsTo(time)) / duration,
                          area.bottom() - area.height() * (span > 0 ? (value - lowest.second) / span : 0.5));
    painter.setPen(QPen(plotColors().series(0), 1.5));
    painter.drawPolyline(points);
    painter.setPen(QPen(plotColors().series(0), 6, Qt::SolidLine, Qt::RoundCap));
    painter.drawPoints(points);
}

} // namespace fb
