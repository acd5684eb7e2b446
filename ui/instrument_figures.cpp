#include "ui/instrument_figures.h"

#include "ui/ebam/plot/log_report.h"
#include "ui/matis/plot/trip_plot.h"

namespace fb {

QList<Figure> instrumentFigures(const QString &type, const Visit &visit)
{
    using Maker = QList<Figure> (*)(const Visit &);
    static const QMap<QString, Maker> makers{{"matis", matis::reportFigures}};
    return makers.contains(type) ? makers.value(type)(visit) : QList<Figure>();
}

LogParts instrumentLogParts(const QString &type, const Visit &visit)
{
    using Maker = LogParts (*)(const Visit &);
    static const QMap<QString, Maker> makers{{"ebam", ebam::logParts}};
    return makers.contains(type) ? makers.value(type)(visit) : LogParts();
}

} // namespace fb
