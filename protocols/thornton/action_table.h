#pragma once

#include "protocols/model/action.h"

namespace fb::thornton {

/// The keys of the front panel, as the choices of a setting.
Setting keypad();
QList<Action> actionTable();

} // namespace fb::thornton
