#include "protocols/ebam/audit_checks.h"

#include "protocols/model/setting.h"

namespace fb::ebam {

std::optional<double> AuditCheck::liveValue(const Reading &reading) const
{
    const Sample *sample = reading.find(channel);
    // Without its digital sensor, the monitor may go on showing the last values.
    const bool fromDigitalSensor = channel == "at" || channel == "bp";
    if (!sample || !sample->value || (fromDigitalSensor && findByKey(reading.conditions, "digital_link")))
        return std::nullopt;
    static const QMap<QString, double> perMmHg{
        {"mbar", 1.333224}, {"hpa", 1.333224}, {"kpa", 0.1333224}, {"pa", 133.3224}, {"inhg", 1 / 25.4}};
    if (const QString shown = sample->channel.unit.toLower(); unit == "mmHg" && perMmHg.contains(shown))
        return roundTo(*sample->value / perMmHg.value(shown), 1);
    if (sample->channel.unit == "°F" && unit == "°C")
        return roundTo((*sample->value - 32) / 1.8, 2);
    return sample->channel.unit == unit ? sample->value : std::nullopt;
}

CheckRow AuditCheck::judge(std::optional<double> indicated, std::optional<double> reference) const
{
    CheckRow row{.check = key,
                 .label = label,
                 .unit = unit,
                 .reading = indicated,
                 .reference = reference,
                 .limit = (needsReference ? "±" : "< ") + withUnit(formatNumber(limit), relative ? "%" : unit),
                 .tolerance = relative ? limit / 100 * reference.value_or(0) : limit,
                 .showsPercent = relative || nominal};
    const std::optional<double> error = relative ? row.errorPercent() : row.error();
    if (!indicated)
        row.remark = Text::tr("The monitor gives no valid reading in this unit.");
    else if (*indicated < least)
        row.remark = Text::tr("This reading is impossible.");
    else if (!needsReference)
        row.verdict = passIf(*indicated < limit);
    else if (!error)
        row.remark = Text::tr("There is no reference.");
    else
        row.verdict = passIf(std::abs(*error) <= limit);

    if (row.verdict == Judgement::Pass && nominal && roundTo(std::abs(*reference - *nominal), 9) > limit) {
        row.verdict = Judgement::Fail;
        row.remark = Text::tr("The flow is too far from %1.").arg(withUnit(formatNumber(*nominal), unit));
    }
    return row;
}

QList<AuditCheck> auditChecks()
{
    return {{.key = "leak",
             .label = Text::tr("Leak"),
             .instruction = Text::tr("Close the inlet with the leak valve, run the pump from the monitor's leak test, "
                                     "and take the flow that remains."),
             .unit = "lpm",
             .limit = 1,
             .channel = "flow",
             .needsReference = false},
            {.key = "temperature",
             .label = Text::tr("Air temperature"),
             .instruction = Text::tr("Hold the reference thermometer beside the sensor, in the shade."),
             .unit = "°C",
             .limit = 2,
             .channel = "at",
             .least = -273.15},
            {"pressure", Text::tr("Air pressure"), Text::tr("Use station pressure, not corrected to sea level."),
             "mmHg", 10, "bp"},
            {"flow", Text::tr("Flow"),
             Text::tr("Put the reference meter on the inlet, and read actual flow. It must also be within the limit of "
                      "16.7 lpm."),
             "lpm", 0.67, "flow", 16.7},
            {"sheath_flow", Text::tr("Sheath flow"),
             Text::tr("It must also be within the limit of 3.0 lpm. Only Modbus gives it live; otherwise read it off "
                      "the monitor."),
             "lpm", 0.12, "sheath_flow", 3.0},
            {.key = "span",
             .label = Text::tr("Span"),
             .instruction =
                 Text::tr("Run the span test at the monitor, and enter its result. The reference is the span setting."),
             .unit = "mg/cm²",
             .limit = 5,
             .relative = true}};
}

} // namespace fb::ebam
