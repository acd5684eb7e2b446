#pragma once

#include "protocols/model/test_plot.h"
#include "ui/plot/figures.h"
#include "ui/plot/plot_frame.h"

namespace fb {

void paintTestPlot(QPainter &painter, const QRectF &rect, const TestPlot &plot, const PlotColors &colors);
Figure testFigure(const TestPlot &plot);

} // namespace fb
