#pragma once

#include "ui/panel/panel.h"

namespace fb::sierra {

/// The view of the programme, with a table for its rows and a picture of them.
QWidget *makeProgrammeTab(const PageContext &context);

} // namespace fb::sierra
