#include "protocols/matis/matis_plan.h"

#include "protocols/core/text.h"
#include "protocols/matis/trip_curve.h"

namespace fb::matis {
namespace {

Setting settingAt(const Traits &traits, const Values &values, const QString &key)
{
    return rowOf(parameters(traits, values), key).setting;
}

bool followsIr1(const Traits &traits, const QString &key)
{
    return traits.map == Map::Legacy && (key == "ir2" || key == "ir3");
}

/// What a register holds, as a number that grows as the breaker gets less sensitive.
double lenience(const Traits &traits, const Values &values, const QString &key)
{
    const Value value = values.value(key);
    if (value == "off")
        return std::numeric_limits<double>::infinity();
    if (value.number() && !followsIr1(traits, key))
        return *value.number();
    const Setting setting = settingAt(traits, values, key);
    return setting.choiceFor(value) ? setting.codeOf(value) : -1;
}

/// The same register content, read under other values.
Value carriedOver(const Traits &traits, const Values &from, const Values &to, const QString &key)
{
    const Setting before = settingAt(traits, from, key);
    return followsIr1(traits, key) && before.choiceFor(from.value(key))
               ? settingAt(traits, to, key).valueOfCode(before.codeOf(from.value(key)))
               : from.value(key);
}

bool isCurrent(const QString &key)
{
    return key == "ir1" || key == "ir2" || key == "ir3";
}

// Ir2 never passes Ir3 on the way back.
void planForRescaling(Plan &plan, const Values &target, bool ir1Rises)
{
    for (Plan::Step &step : plan.steps)
        step.pauseAfter = step.key == "ir1" ? 2s : 0s;
    // They go ahead of the delays, whose failure would otherwise leave the rescaled currents in force.
    const auto lastCurrent = std::find_if(plan.steps.rbegin(), plan.steps.rend(),
                                          [](const Plan::Step &step) { return isCurrent(step.key); });
    qsizetype position = plan.steps.rend() - lastCurrent;
    for (const QString &key : ir1Rises ? QStringList{"ir2", "ir3"} : QStringList{"ir3", "ir2"}) {
        if (plan.find(key))
            plan.steps.insert(position++, {.key = key, .value = target.value(key), .onlyIfMoved = true});
    }
    plan.warnings << Text::tr(
        "The breaker may rescale Ir2 and Ir3 along with Ir1, and then trip sooner or later for a moment. "
        "Those that are named here are put right afterwards, and the others read again.");
}

// Trip time grows with each register on its own. So raising first keeps every state at least as lenient as the old
// one, and lowering afterwards keeps it at least as lenient as the new one. Ir3 rises before Ir2 and falls after it.
void planTrip(Plan &plan, const Traits &traits, const Values &current, Values &target)
{
    QStringList rising;
    QStringList falling;
    const QStringList keys = tripKeys();
    for (const QString &key : keys) {
        if (!plan.find(key)) {
            target[key] = carriedOver(traits, current, target, key);
            if (target.value(key) != current.value(key))
                plan.changes << Change{settingAt(traits, target, key), current.value(key), target.value(key), true};
            continue;
        }
        const double from = lenience(traits, current, key);
        const double to = lenience(traits, target, key);
        if (to > from)
            rising.prepend(key);
        else if (to < from)
            falling << key;
        if (to != from)
            plan.find(key)->status = ChangeStatus::NotSent; // the same amperes can be another multiple
    }
    plan.steps.removeIf([&keys](const Plan::Step &step) { return keys.contains(step.key); });
    std::stable_partition(falling.begin(), falling.end(), isCurrent);
    Values state = current;
    qsizetype position = 0;
    for (const QString &key : rising + falling) {
        state[key] = carriedOver(traits, target, state, key);
        plan.steps.insert(position++, {key, state.value(key)});
    }
    if (position > 0)
        plan.recheck << keys;
    if (traits.map == Map::Modern && target.value("ir1") != current.value("ir1"))
        planForRescaling(plan, target, target.value("ir1").number() > current.value("ir1").number());
}

// Type and level share a register, and go in one write: the new type with the old step could trip the breaker.
void planLeakage(Plan &plan, const Traits &traits, const Values &current, Values &target)
{
    const QString key = "leakage_level";
    const Setting level = settingAt(traits, target, key);
    if (!plan.find(key)) {
        const auto notLower = std::ranges::find_if(
            level.choices, [&](const Choice &step) { return step.value.number() >= current.value(key).number(); });
        target[key] = (notLower == level.choices.end() ? level.choices.last() : *notLower).value;
        if (target.value(key) != current.value(key))
            plan.changes << Change{level, current.value(key), target.value(key), true};
    }
    plan.steps.removeIf([&key](const Plan::Step &step) { return step.key == key; });
    for (Plan::Step &step : plan.steps) {
        if (step.key == "leakage_type")
            step.along[key] = target.value(key);
    }
    plan.recheck << key;
}

} // namespace

void refinePlan(Plan &plan, const Traits &traits, const Values &current)
{
    Values target = current;
    for (const Change &change : std::as_const(plan.changes))
        target[change.setting.key] = change.to;
    const bool trip =
        std::ranges::any_of(tripKeys(), [&plan](const QString &key) { return plan.find(key) != nullptr; });
    if (trip)
        planTrip(plan, traits, current, target);
    if (target.value("leakage_type") != current.value("leakage_type"))
        planLeakage(plan, traits, current, target);
    else if (target.value("leakage_level") != current.value("leakage_level") && traits.map == Map::Legacy) {
        plan.recheck << "leakage_type";
        plan.untouched << "leakage_type";
    }
    if (trip || plan.find("leakage_type"))
        plan.warnings = protectionWarnings(target) + plan.warnings;
}

} // namespace fb::matis
