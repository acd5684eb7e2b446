#include "ui/plot/figures.h"

#include "ui/plot/plot_frame.h"

#include <QPainter>

namespace fb {

QImage Figure::blank(int height)
{
    constexpr double sharpness = 2.5;
    QImage image(QSize(width, height) * sharpness, QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    image.fill(Qt::white);
    return image;
}

QList<Figure> trendFigures(const Table &trend, const QStringList &keys, const Table &notes, int height)
{
    const SeriesMaker maker(trend);
    const Table &sorted = maker.table();
    QStringList units;
    for (const Column &column : sorted.columns) {
        if (keys.contains(column.key) && !column.isText)
            units << column.unit;
    }
    units.removeDuplicates();
    if (sorted.rowCount() < 3)
        return {};
    QList<Figure> figures;
    for (const QString &unit : std::as_const(units)) {
        QList<std::pair<QString, Series>> traces;
        Series::Extent extent;
        for (const Column &column : sorted.columns) {
            if (!keys.contains(column.key) || column.isText || column.unit != unit)
                continue;
            const Series series = maker.seriesOf(column);
            extent.add(series.extent(sorted.times.first(), sorted.times.last()));
            traces.append({column.label, series});
        }
        if (extent.isEmpty())
            continue;
        Figure figure{{}, Figure::blank(height)};
        QPainter painter(&figure.image);
        QFont font = painter.font();
        font.setPixelSize(11);
        painter.setFont(font);
        const PlotColors colors = PlotColors::paper();
        const PlotFrame frame{
            QRectF(70, 24, Figure::width - 104, height - 48),
            Axis::time(sorted.times.first(), sorted.times.last(), 7, sorted.stamps == Table::Stamps::Utc),
            Axis::around(extent, height < Figure::usualHeight ? 2 : 4, unit)};
        frame.paintAxes(painter, colors);
        double legend = frame.area.left();
        for (qsizetype index = 0; index < traces.size(); ++index) {
            frame.paintSeries(painter, traces.at(index).second, colors.series(index), Medium::Paper);
            painter.fillRect(QRectF(legend, 8, 14, 3), colors.series(index));
            painter.drawText(QPointF(legend + 19, 14), traces.at(index).first);
            legend += 36 + painter.fontMetrics().horizontalAdvance(traces.at(index).first);
        }
        for (qsizetype row = 0; row < notes.rowCount(); ++row)
            frame.paintMark(painter, double(notes.times.at(row)), notes.cellText(row, 0), colors.text, int(row % 3));
        painter.end();
        figures << figure;
    }
    return figures;
}

} // namespace fb
