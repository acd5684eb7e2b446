#pragma once

#include "protocols/model/action.h"

namespace fb::sierra {

/// Below this share of full scale the valve stays shut.
constexpr double controlFloor = 0.05;
/// The maker promises ±2 % of full scale within 2 s. A reading beyond that band is flow, and not drift.
constexpr double followBand = 0.02;
constexpr Duration followTime = 5s;
/// Within this share of full scale, the flow counts as stopped. No accuracy is published, so this and the next are our
/// own.
constexpr double stoppedBand = 0.01;
/// The noise of a steady reading.
constexpr double zeroBand = 0.005;

/// What the controller says about its own range.
struct Scale
{
    std::optional<double> full;
    int decimals = 3;
    QString unit;
    bool wasAsked = false;
};

struct Parameter
{
    Setting setting;
    QByteArray tag;
    bool isText = false;
};

QList<Parameter> parameters(const Scale &scale);
/// The row of the RAM setpoint in a settings table. Its maximum is the full scale.
Setting setpointIn(const Settings &table);
QList<Action> actionTable();

/// The span that makes the controller read `reference` where it now reads `indicated`.
Result<double> spanFromReference(double span, double indicated, double reference, double fullScale);

} // namespace fb::sierra
