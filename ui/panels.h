#pragma once

#include "ui/panel/panel.h"

namespace fb {

/// A type that is not in the list gets one that adds nothing.
TypeLook lookOf(const QString &type);

} // namespace fb
