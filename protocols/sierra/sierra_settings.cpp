#include "protocols/sierra/sierra_settings.h"

#include "protocols/core/text.h"

namespace fb::sierra {

QList<Parameter> parameters(const Scale &scale)
{
    const auto flow = [&scale](Setting setting) {
        setting.unit = scale.unit;
        setting.minimum = 0;
        setting.maximum = scale.full.value_or(setting.maximum);
        setting.decimals = scale.full ? scale.decimals : -1;
        setting.provisional = !scale.full;
        if (scale.wasAsked && !scale.full)
            setting.objection = [](const Value &value, const Values &) {
                return value == 0
                           ? std::nullopt
                           : std::optional(Text::tr(
                                 "This unit does not give its full scale, so no flow can be checked against that."));
            };
        return setting;
    };
    QList<Parameter> rows;
    rows << Parameter{flow({.key = "setpoint",
                            .label = Text::tr("Flow setpoint"),
                            .help = Text::tr("The flow to deliver now. It is kept in RAM and lost at power-off."),
                            .scope = Setting::Scope::Runtime}),
                      "Setr"};
    rows << Parameter{
        flow({.key = "power_on_setpoint",
              .label = Text::tr("Power-on setpoint"),
              .help = Text::tr("The flow after every power-up. It is kept in flash, which wears with each write."),
              .guard = Text::tr("Gas flows at the power-on setpoint now and after every power-up, with nobody present. "
                                "The write wears the flash."),
              // A profile knows neither the gas nor the unit of flow.
              .scope = Setting::Scope::Unit}),
        "Setf"};
    closeGroup(rows, Text::tr("Flow"));
    // The maker gives no limits for the span. These only keep it positive and the frame short.
    rows << Parameter{
        {.key = "span",
         .label = Text::tr("Span"),
         .help = Text::tr("The factor on the measured flow, normally close to 1."),
         .minimum = 0.0001,
         .maximum = 99.9999,
         .decimals = 4,
         .guard = Text::tr("The span changes the calibration, and with it the flow that is really delivered."),
         .scope = Setting::Scope::Unit},
        "Span"};
    closeGroup(rows, Text::tr("Calibration"));
    rows << Parameter{{.key = "full_scale",
                       .label = Text::tr("Full scale"),
                       .help = Text::tr("The largest flow that it is calibrated for."),
                       .unit = scale.unit,
                       .decimals = scale.decimals,
                       .readOnly = true},
                      "Fscl"};
    rows << Parameter{{.key = "gas",
                       .label = Text::tr("Gas"),
                       .help = Text::tr("The gas that it is calibrated for."),
                       .readOnly = true},
                      "Gnam",
                      true};
    rows << Parameter{{.key = "unit",
                       .label = Text::tr("Unit"),
                       .help = Text::tr("The unit of flow and setpoints."),
                       .readOnly = true},
                      "Unts",
                      true};
    closeGroup(rows, Text::tr("Set at the factory"));
    return rows;
}

Setting setpointIn(const Settings &table)
{
    return *findByKey(table, "setpoint");
}

QList<Action> actionTable()
{
    return {{.key = "stop_flow",
             .label = Text::tr("Stop flow"),
             .help = Text::tr(
                 "Sets the setpoint to zero, ahead of everything that is queued, and checks that the flow stops."),
             .effect = Effect::Write,
             .urgent = true,
             .changesSettings = true},
            {.key = "zero",
             .label = Text::tr("Zero"),
             .help = Text::tr("Takes the present reading as zero flow."),
             .guard = Text::tr("Zeroing changes the calibration. The gas must be shut off, and the controller warmed "
                               "up for 15 minutes.")},
            {.key = "reset_zero",
             .label = Text::tr("Reset zero"),
             .help = Text::tr("Returns to the factory zero."),
             .guard = Text::tr("The zero that was set on site is lost, and the flow reading shifts by it.")}};
}

Result<double> spanFromReference(double span, double indicated, double reference, double fullScale)
{
    if (indicated < 0.2 * fullScale)
        return fail(ErrorKind::InvalidValue, Text::tr("The flow is too low to set the span by."),
                    Text::tr("Use at least 20 % of full scale, and better close to 100 %."));
    if (reference < indicated / 2 || reference > indicated * 2)
        return fail(ErrorKind::InvalidValue,
                    Text::tr("The reference differs from the reading by more than a factor of two."),
                    Text::tr("Check its unit, its gas and its standard conditions."));
    return roundTo(span * reference / indicated, 4);
}

} // namespace fb::sierra
