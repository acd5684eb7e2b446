#pragma once

#include "ui/plot/series.h"

#include <QColor>

class QPainter;

namespace fb {

struct Tick
{
    double value;
    QString label;
};

struct Axis
{
    double low = 0;
    double high = 1;
    bool logarithmic = false;
    QString title;
    QList<Tick> ticks;

    /// From 0 at `low` to 1 at `high`.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;

    /// Round ends around the values, in exactly `intervals` round steps, so that several axes can share a grid.
    static Axis around(const Series::Extent &extent, int intervals, const QString &title);
    /// Round times, in milliseconds. With `local`, they are shown in the computer's zone, and otherwise as they are.
    static Axis time(qint64 from, qint64 to, int mostTicks, bool local);
    static Axis log(double low, double high, const QString &title);
};

struct PlotColors
{
    QColor text;
    QColor grid;
    QColor background;

    /// Told apart also with the common kinds of colour blindness.
    [[nodiscard]] QColor series(qsizetype index) const;

    /// For what is within its limit, and for what is not.
    [[nodiscard]] QColor good() const { return series(2); }

    [[nodiscard]] QColor bad() const
    {
        return background.lightness() < 128 ? QColor(0xFF, 0x7B, 0x72) : QColor(0xB3, 0x26, 0x1E);
    }

    static PlotColors paper() { return {QColor(0x33, 0x3A, 0x44), QColor(0xDD, 0xE1, 0xE6), Qt::white}; }
};

enum class Medium { Screen, Paper };

/// A rectangle with two axes. It needs no widget, so reports draw with it too.
struct PlotFrame
{
    QRectF area;
    Axis x;
    Axis y;

    [[nodiscard]] QPointF toScreen(QPointF value) const;
    [[nodiscard]] QPointF toValue(QPointF screen) const;
    [[nodiscard]] QPolygonF toScreen(const QPolygonF &values) const;

    /// Grid, tick labels and titles. They take about five line heights on the left and three below.
    void paintAxes(QPainter &painter, const PlotColors &colors) const;
    void paintSeries(QPainter &painter, const Series &series, const QColor &color,
                     Medium medium = Medium::Screen) const;
    /// A dashed vertical line with a text at its top.
    void paintMark(QPainter &painter, double at, const QString &text, const QColor &color, int row = 0) const;
};

} // namespace fb
