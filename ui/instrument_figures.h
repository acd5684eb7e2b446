#pragma once

#include "ui/plot/figures.h"

namespace fb {

/// What a type of instrument adds to its report. This list is apart from that of the panels, since reports have no
/// widgets.
QList<Figure> instrumentFigures(const QString &type, const Visit &visit);

/// The logs that a type shows in its own way.
LogParts instrumentLogParts(const QString &type, const Visit &visit);

} // namespace fb
