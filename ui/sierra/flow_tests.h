#pragma once

#include "ui/panel/panel.h"

namespace fb::sierra {

/// Settling time, overshoot and steady error at several setpoints.
QWidget *makeStepTest(const PageContext &context);

/// Guided zero, reset zero, and the span from a reference reading.
QWidget *makeCalibration(const PageContext &context);

} // namespace fb::sierra
