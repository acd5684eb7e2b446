#pragma once

#include <QList>
#include <QPointF>
#include <QStringList>

namespace fb {

/// The picture of a test, as figures. The window and the certificate draw it alike.
struct TestPlot
{
    /// What is allowed between two places on the x axis.
    struct Band
    {
        double from = 0;
        double to = 0;
        double low = 0;
        double high = 0;
    };

    struct Trace
    {
        enum class Style { Line, Dashed, Rings, Dots, Crosses };

        QString label;
        Style style = Style::Line;
        QList<QPointF> points;
    };

    QString xTitle;
    QString yTitle;
    QStringList names;        ///< If there are any, x is the index of one of these.
    bool logarithmic = false; ///< The y axis.
    QList<Band> bands;
    QList<Trace> traces;

    [[nodiscard]] bool isEmpty() const { return bands.isEmpty() && traces.isEmpty(); }
};

} // namespace fb
