#pragma once

#include "protocols/model/setting.h"

/// From what a reference meter reads to what the controller should read.
namespace fb::sierra {

/// The gas that flows, or "same" for the one that the controller is calibrated for.
Setting gasInput();
/// The temperature to which the reference meter refers its volumes, or "same" as the controller.
Setting conditionsInput();

struct FlowConversion
{
    double factor = 1;   ///< On the reference's reading.
    QString explanation; ///< Empty if there is nothing to convert.

    /// `calibratedGas` and `unit` are as the controller names them.
    static Result<FlowConversion> of(const Value &gas, const Value &conditions, const QString &calibratedGas,
                                     const QString &unit);
};

/// Numbers with commas between; or with spaces or semicolons, and then a comma may be the decimal mark.
Result<QList<double>> parseFlows(const QString &text);

} // namespace fb::sierra
