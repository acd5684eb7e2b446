#include "protocols/thornton/thornton_plan.h"

#include "protocols/core/text.h"
#include "protocols/thornton/thornton_settings.h"

#include <cmath>

namespace fb::thornton {
namespace {

/// Disarming goes first, then the rest, then arming, and line settings last.
int rankOf(const Plan::Step &step)
{
    if (rowOf(parameters(), step.key).setting.scope == Setting::Scope::Line)
        return 4;
    const bool isType = step.key.startsWith("sp") && step.key.endsWith("_type");
    const bool arms = isType || step.key == "lockout" || (step.key.startsWith("sp") && step.key.endsWith("_relay"));
    if (!arms)
        return 1;
    return step.value == "off" || step.value == "none" ? 0 : isType ? 3 : 2;
}

Values valuesAfter(const Plan &plan, Values values)
{
    for (const Plan::Step &step : plan.steps)
        values[step.key] = step.value;
    return values;
}

void planSetpoint(Plan &plan, const Values &current, int number)
{
    const QString prefix = QString("sp%1_").arg(number);
    const auto switchesRelay = [&prefix](const Values &values) {
        return values.value(prefix + "type", "off") != "off" && values.value(prefix + "relay") != "none" &&
               values.value(prefix + "signal") != "none";
    };
    const Values target = valuesAfter(plan, current);
    QStringList changing;
    for (const Plan::Step &step : std::as_const(plan.steps)) {
        if (step.key.startsWith(prefix) && !step.key.endsWith("_active_on_err"))
            changing << step.key;
    }
    if (!switchesRelay(current) || changing.isEmpty())
        return;
    if (!switchesRelay(target)) {
        plan.find(changing.first())->setting.guard =
            Text::tr("Setpoint %1 no longer switches its relay, so that alarm or control stops.").arg(number);
        return;
    }
    if (changing.size() == 1)
        return;
    const QString type = prefix + "type";
    if (!plan.find(type))
        plan.changes << Change{rowOf(parameters(), type).setting, current.value(type), current.value(type), true};
    plan.find(type)->status = ChangeStatus::NotSent;
    if (!changing.contains(type))
        plan.steps << Plan::Step{type, current.value(type)};
    plan.steps << Plan::Step{type, "off"};
    plan.recheck << type;
    plan.warnings
        << Text::tr("Setpoint %1 is off while it is changed, so that no state between switches its relay.").arg(number);
}

/// Orders the two ends of an output so that they are never equal on the way.
void planScale(Plan &plan, const Values &current, int number)
{
    const QString low = QString("aout%1_min").arg(number);
    const QString high = QString("aout%1_max").arg(number);
    const auto first = std::ranges::find(plan.steps, low, &Plan::Step::key);
    const auto second = std::ranges::find(plan.steps, high, &Plan::Step::key);
    if (first == plan.steps.end() || second == plan.steps.end() || first->value != current.value(high))
        return;
    const bool reversed = second->value == current.value(low);
    const double middle = (first->value.number().value_or(0) + second->value.number().value_or(0)) / 2;
    std::iter_swap(first, second);
    if (!reversed)
        return;
    plan.steps.insert(first - plan.steps.begin(),
                      {low, rowOf(parameters(), low).setting.accept(middle).value_or(middle)});
    plan.recheck << low;
}

/// The meter keeps the bare number of a setpoint or an output scale, whatever its signal comes to measure.
void warnOfNewUnits(Plan &plan, const Values &current)
{
    const Values target = valuesAfter(plan, current);
    const Settings before = settingsFor(current);
    const Settings after = settingsFor(target);
    for (const Setting &old : before) {
        const Change *own = plan.find(old.key);
        if (!old.quantise || (own && own->status != ChangeStatus::Unchanged))
            continue;
        const Setting &now = *findByKey(after, old.key);
        const Value value = current.value(old.key);
        const QString signal = old.key.section('_', 0, 0) + "_signal";
        if (value.number() && !old.unit.isEmpty() && !now.unit.isEmpty() && old.unit != now.unit)
            plan.warnings << Text::tr("%1 keeps its number, so %2 becomes %3. Set it too.")
                                 .arg(old.label, old.display(value), now.display(value));
        else if (!own && target.value(signal) != current.value(signal) && target.value(signal) != "none" &&
                 (old.unit.isEmpty() || now.unit.isEmpty()))
            plan.warnings << Text::tr("%1 keeps its number. Check it for the new signal.").arg(old.label);
    }
}

} // namespace

void refinePlan(Plan &plan, const Values &current)
{
    warnOfNewUnits(plan, current);
    for (int number = 1; number <= 4; ++number)
        planSetpoint(plan, current, number);
    for (int number = 1; number <= 2; ++number)
        planScale(plan, current, number);
    std::stable_sort(plan.steps.begin(), plan.steps.end(),
                     [](const auto &a, const auto &b) { return rankOf(a) < rankOf(b); });
    for (const Change &change : std::as_const(plan.changes)) {
        const double from = std::abs(change.from.number().value_or(0));
        const double to = std::abs(change.to.number().value_or(0));
        if (change.setting.quantise && from > 0 && to > 0 && std::max(from / to, to / from) >= 1000)
            plan.warnings
                << Text::tr("%1 changes by a factor of a thousand or more. Check the unit.").arg(change.setting.label);
    }
}

} // namespace fb::thornton
