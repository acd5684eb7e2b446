#pragma once

#include "ui/panel/panel.h"

namespace fb {

/// The panel for the context's instrument. A type that has none gets one that adds nothing.
std::unique_ptr<Panel> makePanel(const PageContext &context);

QString iconNameOf(const QString &type);

} // namespace fb
