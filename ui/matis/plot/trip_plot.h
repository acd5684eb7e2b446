#pragma once

#include "protocols/matis/trip_curve.h"
#include "protocols/model/selectivity.h"
#include "ui/plot/figures.h"
#include "ui/plot/plot_frame.h"

namespace fb::matis {

/// The time-current plot on log scales, for the editor and for reports.
struct TripPlot
{
    struct Curve
    {
        TripCurve curve;
        QString label;
    };

    std::optional<Curve> main;    ///< Drawn with its tolerance band and regions.
    std::optional<Curve> earlier; ///< What `main` is about to replace, or has replaced.
    std::optional<Curve> other;   ///< Another breaker's.
    std::optional<double> liveCurrent;
    QList<double> faultCurrents;
    double referenceIr1 = 0;                ///< Sets the current axis, so that it holds still while Ir1 is edited.
    std::optional<Selectivity> selectivity; ///< Of `main` and `other`.
    bool isOtherUpstream = true;

    [[nodiscard]] PlotFrame frameIn(const QRectF &rect, double lineHeight) const;
    void paint(QPainter &painter, const QRectF &rect, const PlotColors &colors) const;
    [[nodiscard]] QImage picture() const;
};

/// The highest phase current of each overcurrent fault in a fault log.
QList<double> faultCurrentsIn(const Table &log);

/// The preference that gives TripCurve::multiple for a breaker whose notes have none.
inline constexpr const char *multiplePreference = "matis/multiple";

QList<Figure> reportFigures(const Visit &visit);

} // namespace fb::matis
