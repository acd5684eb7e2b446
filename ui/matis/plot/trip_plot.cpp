#include "ui/matis/plot/trip_plot.h"

#include "protocols/core/text.h"
#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/selectivity.h"

#include <QPainter>

#include <cmath>

namespace fb::matis {
namespace {

using Band = TripCurve::Band;

QPolygonF outlineIn(const PlotFrame &frame, const TripCurve &curve, Band band)
{
    return frame.toScreen(QPolygonF(curve.outline(band, frame.x.high, frame.y.high)));
}

void paintRegions(QPainter &painter, const PlotFrame &frame, const TripCurve &curve, const PlotColors &colors)
{
    QList<std::pair<double, QString>> starts;
    if (curve.ir1Delay)
        starts.append({1.05 * curve.ir1, Text::tr("Long-time")});
    if (curve.ir2 && curve.ir2Delay && *curve.ir2 < curve.ir3.value_or(frame.x.high))
        starts.append({*curve.ir2, Text::tr("Short-time")});
    if (curve.ir3)
        starts.append({*curve.ir3, Text::tr("Instantaneous")});
    for (qsizetype index = 0; index < starts.size(); ++index) {
        const double end = index + 1 < starts.size() ? starts.at(index + 1).first : frame.x.high;
        const QRectF region(frame.toScreen(QPointF(starts.at(index).first, frame.y.high)),
                            frame.toScreen(QPointF(end, frame.y.low)));
        QColor tint = colors.text;
        tint.setAlpha(index % 2 == 0 ? 8 : 20);
        painter.fillRect(region, tint);
        painter.setPen(colors.text);
        painter.drawText(
            region.adjusted(2, 2, -2, 0), Qt::AlignHCenter | Qt::AlignTop,
            painter.fontMetrics().elidedText(starts.at(index).second, Qt::ElideRight, int(region.width()) - 4));
    }
}

/// From the time at which the upstream may trip to that by which the downstream must.
void paintOverlaps(QPainter &painter, const PlotFrame &frame, const Selectivity &selectivity, const TripCurve &up,
                   const TripCurve &down, const PlotColors &colors)
{
    QColor tint = colors.bad();
    tint.setAlpha(80);
    for (const Selectivity::Range &range : selectivity.overlaps) {
        const auto corner = [&frame](const TripCurve &curve, Band band, double amperes) {
            return frame.toScreen(QPointF(amperes, curve.tripTime(amperes, band).value_or(frame.y.high)));
        };
        const double from = range.from * (1 + 1e-9);
        const double to = range.to * (1 - 1e-9);
        // A little higher and lower, so that two equal delays show too.
        const QPointF rim(0, 2);
        const QPolygonF area({corner(up, Band::Earliest, from) + rim, corner(up, Band::Earliest, to) + rim,
                              corner(down, Band::Latest, to) - rim, corner(down, Band::Latest, from) - rim});
        painter.setPen(Qt::NoPen);
        for (const QBrush &brush : {QBrush(tint), QBrush(colors.bad(), Qt::BDiagPattern)}) {
            painter.setBrush(brush);
            painter.drawPolygon(area);
        }
    }
}

void paintVerdict(QPainter &painter, const PlotFrame &frame, const Selectivity &selectivity, const PlotColors &colors)
{
    const QString amperes = formatNumber(std::floor(selectivity.upTo.value_or(0)));
    const QString text = !selectivity.isSelective ? "✗ " + Text::tr("Not selective from %1 A").arg(amperes)
                         : selectivity.upTo       ? "✓ " + Text::tr("Selective up to %1 A").arg(amperes)
                                                  : "✓ " + Text::tr("Selective at any current.");
    const QString all =
        selectivity.isLeakageSelective == false ? text + "\n✗ " + Text::tr("Leakage levels not selective") : text;
    const QRectF room = frame.area.adjusted(0, 1.8 * painter.fontMetrics().height(), -10, 0);
    painter.setPen(selectivity.reasons.isEmpty() ? colors.good() : colors.bad());
    const QRectF box = painter.boundingRect(room, Qt::AlignRight | Qt::AlignTop, all);
    painter.setBrush(colors.background);
    painter.drawRoundedRect(box.adjusted(-5, -3, 5, 3), 3, 3);
    painter.drawText(box, Qt::AlignLeft, all);
}

/// Nothing unless the job has the breaker that feeds it.
std::optional<Figure> selectivityFigure(const Visit &visit, const TripCurve &own, double fallbackMultiple)
{
    const std::optional<Peer> feeder = BreakerNotes(visit.annotations).feederAmong(visit.peers);
    if (!feeder)
        return std::nullopt;
    const Protection upstream{feeder->settings, BreakerNotes(feeder->annotations).multiple(fallbackMultiple)};
    const Result<Selectivity> verdict = judgeSelectivity(upstream, {visit.left, own.multiple});
    const QString feeding = Text::tr("%1 feeds this breaker.").arg(feeder->name);
    if (!verdict)
        return Figure{Text::tr("Selectivity"), {}, feeding + ' ' + verdict.error().text()};
    const TripPlot plot{.main = {{own, Text::tr("As left")}},
                        .other = {{*TripCurve::from(upstream.settings, upstream.multiple), feeder->name}},
                        .selectivity = *verdict};
    QStringList sentences = QStringList{feeding, verdict->verdict, verdict->assumption};
    for (const QString &reason : verdict->reasons) {
        if (!verdict->verdict.contains(reason))
            sentences.insert(sentences.size() - 1, reason);
    }
    return Figure{Text::tr("Selectivity"), plot.picture(), sentences.join(' ')};
}

} // namespace

PlotFrame TripPlot::frameIn(const QRectF &rect, double lineHeight) const
{
    const double reference = std::max(1.0, referenceIr1 > 0 || !main ? referenceIr1 : main->curve.ir1);
    double low = 0.3 * reference;
    double high = 30 * reference;
    for (const auto &drawn : {main, earlier, other}) {
        if (drawn) {
            low = std::min(low, std::max(0.5, 0.8 * drawn->curve.ir1));
            high = std::max(high, 1.3 * drawn->curve.ir3.value_or(0));
        }
    }
    return {rect.adjusted(4.4 * lineHeight, 1.7 * lineHeight, -1.5 * lineHeight, -4.5 * lineHeight),
            Axis::log(low, high, Text::tr("Current (A)")), Axis::log(0.01, 10000, Text::tr("Trip time (s)"))};
}

void TripPlot::paint(QPainter &painter, const QRectF &rect, const PlotColors &colors) const
{
    const double line = painter.fontMetrics().height();
    const PlotFrame frame = frameIn(rect, line);
    painter.fillRect(rect, colors.background);
    frame.paintAxes(painter, colors);
    if (!main)
        return;
    painter.drawText(QRectF(rect.left() + 8, rect.bottom() - 2.15 * line, rect.width() - 16, 2.1 * line),
                     Qt::AlignCenter | Qt::TextWordWrap, main->curve.assumption());
    painter.setRenderHint(QPainter::Antialiasing);
    paintRegions(painter, frame, main->curve, colors);

    double legend = frame.area.left();
    const auto addLegend = [&](const QString &label, const std::function<void(QPointF)> &symbol) {
        symbol({legend, rect.top() + 0.8 * line});
        painter.setPen(colors.text);
        painter.drawText(QRectF(legend + 26, rect.top() + 0.3 * line, rect.width(), line), Qt::AlignVCenter, label);
        legend += 42 + painter.fontMetrics().horizontalAdvance(label);
    };
    const auto draw = [&](const Curve &drawn, const QPen &pen, bool withBand) {
        painter.save();
        painter.setClipRect(frame.area);
        if (withBand) {
            QPolygonF latest = outlineIn(frame, drawn.curve, Band::Latest);
            std::reverse(latest.begin(), latest.end());
            QColor fill = pen.color();
            fill.setAlpha(45);
            painter.setPen(Qt::NoPen);
            painter.setBrush(fill);
            painter.drawPolygon(QPolygonF(outlineIn(frame, drawn.curve, Band::Earliest) + latest));
        }
        painter.setPen(pen);
        painter.drawPolyline(outlineIn(frame, drawn.curve, Band::Nominal));
        painter.restore();
        addLegend(drawn.label, [&](QPointF at) {
            painter.setPen(pen);
            painter.drawLine(at, at + QPointF(20, 0));
        });
    };
    if (earlier)
        draw(*earlier, QPen(colors.text, 1.5, Qt::DashLine), false);
    draw(*main, QPen(colors.series(0), 2.4), true);
    if (other)
        draw(*other, QPen(colors.series(3), 1.8, Qt::DashDotLine), true);
    if (other && selectivity) {
        painter.save();
        painter.setClipRect(frame.area);
        paintOverlaps(painter, frame, *selectivity, (isOtherUpstream ? other : main)->curve,
                      (isOtherUpstream ? main : other)->curve, colors);
        paintVerdict(painter, frame, *selectivity, colors);
        painter.restore();
    }

    const auto triangle = [&](QPointF tip) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colors.series(1));
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(5, 9), tip + QPointF(-5, 9)}));
    };
    for (const double amperes : faultCurrents)
        triangle(frame.toScreen(QPointF(std::clamp(amperes, frame.x.low, frame.x.high), frame.y.low)) - QPointF(0, 9));
    if (!faultCurrents.isEmpty())
        addLegend(Text::tr("Logged faults"), [&](QPointF at) { triangle(at + QPointF(12, -5)); });
    if (liveCurrent)
        frame.paintMark(painter, std::clamp(*liveCurrent, frame.x.low, frame.x.high),
                        Text::tr("Now %1 A").arg(formatNumber(*liveCurrent, 0)), colors.series(2), 1);
    painter.setBrush(Qt::NoBrush);
}

QImage TripPlot::picture() const
{
    constexpr int height = 290;
    QImage image = Figure::blank(height);
    QPainter painter(&image);
    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    paint(painter, QRectF(0, 0, Figure::width, height), PlotColors::paper());
    painter.end();
    return image;
}

QList<double> faultCurrentsIn(const Table &log)
{
    QList<double> currents;
    const Column *type = log.column("type");
    for (qsizetype row = 0; type && !type->isText && row < log.rowCount(); ++row) {
        double highest = 0;
        for (const Column &column : log.columns) {
            if (column.key.startsWith("current_") && !column.isText)
                highest = std::fmax(highest, column.numbers.at(row));
        }
        if (highest > 0 && QList<double>{5, 6, 21}.contains(type->numbers.at(row)))
            currents << highest;
    }
    return currents;
}

QList<Figure> reportFigures(const Visit &visit)
{
    const double fallback = visit.preferences.value(multiplePreference).toInt() == 2 ? 2 : 6;
    const BreakerNotes notes(visit.annotations);
    const double multiple = notes.multiple(fallback);
    const std::optional<TripCurve> now = TripCurve::from(visit.left, multiple);
    const std::optional<TripCurve> before = TripCurve::from(visit.found, multiple);
    if (!now)
        return {};
    TripPlot plot{.main = {{*now, Text::tr("As left")}}, .faultCurrents = faultCurrentsIn(visit.logs.value("faults"))};
    if (before && before != now)
        plot.earlier = {*before, Text::tr("As found")};
    QList<Figure> figures{{Text::tr("Trip curve"), plot.picture()}};
    if (notes.measuredMultiple())
        figures.first().caption =
            Text::tr("A trip test has shown that its long-time delay applies at %1 × Ir1.").arg(formatNumber(multiple));
    if (const std::optional<Figure> selectivity = selectivityFigure(visit, *now, fallback))
        figures << *selectivity;
    return figures;
}

} // namespace fb::matis
