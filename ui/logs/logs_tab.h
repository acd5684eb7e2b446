#pragma once

#include "ui/panel/panel.h"

namespace fb {

/// One page for each of the instrument's logs, with its download tools, and one for the events since connecting.
QWidget *makeLogsTab(const PageContext &context, Panel &panel, const QMap<QString, Table> &downloaded);

} // namespace fb
