#include "protocols/sierra/flow_findings.h"

#include "protocols/model/assessment.h"

namespace fb::sierra {
namespace {

Remedy stoppingFlow()
{
    return {Remedy::Kind::Action, "stop_flow", Text::tr("Stop flow")};
}

QList<Finding> flowFindings(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    const Sample *flow = reading.find("flow");
    const bool isOn = reading.value("setpoint") > 0;
    const QString measured = shownSample(reading, "flow");
    const QString setpoint = shownSample(reading, "setpoint");
    QList<Finding> findings;
    if (flow && flow->flags.contains("not_following") && (isOn || flow->value > 0))
        findings << Finding{Severity::Fault, "flow_not_following",
                            Text::tr("The flow is %1 at a setpoint of %2.").arg(measured, setpoint),
                            flow->value < reading.value("setpoint")
                                ? Text::tr("Is the gas supply on, and is the unit configured for digital control? A "
                                           "setpoint left on without gas can damage it.")
                                : Text::tr("Is the unit configured for digital control? Otherwise the valve leaks, or "
                                           "the zero has drifted."),
                            isOn ? stoppingFlow() : Remedy()};
    else if (isOn)
        findings << Finding{.severity = Severity::Info,
                            .key = "flow_on",
                            .text = Text::tr("The flow is on, at a setpoint of %1.").arg(setpoint),
                            .advice = Text::tr("The controller keeps its setpoint when Fieldbench has gone."),
                            .remedy = stoppingFlow(),
                            .subject = setpoint,
                            .goesOn = true};
    if (unit.fact(offZeroFact) == 1)
        findings << Finding{Severity::Warning,
                            "zero_drift",
                            Text::tr("It reads %1 where there should be no flow.").arg(measured),
                            Text::tr("Shut the gas off. If the reading stays, the zero has drifted."),
                            {Remedy::Kind::Action, "zero", Text::tr("Zero") + "…"}};
    return findings;
}

} // namespace

Assessment assessController(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    QList<Finding> findings = flowFindings(unit) + conditionFindings(reading, {"not_following"});
    if (unit.settings.value("power_on_setpoint").number() > 0)
        findings << Finding{Severity::Warning,
                            "power_on_setpoint",
                            Text::tr("The power-on setpoint is %1.").arg(unit.shown("power_on_setpoint")),
                            Text::tr("Gas flows after every power-up, with nobody present."),
                            remedyBySetting("power_on_setpoint", 0),
                            unit.settings.value("power_on_setpoint").toString()};
    const std::optional<double> setpoint = reading.value("setpoint");
    const QString state = setpoint                ? Text::tr("Setpoint at %1").arg(shownSample(reading, "setpoint"))
                          : reading.value("flow") ? Text::tr("Measuring")
                                                  : QString();
    return {state,
            shownSample(reading, "flow"),
            {},
            findings,
            unlessRead(reading, {"flow"}, Text::tr("Flow")) +
                (reading.find("setpoint") ? unlessRead(reading, {"setpoint"}, Text::tr("Setpoint")) : QStringList())};
}

} // namespace fb::sierra
