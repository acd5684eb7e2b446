#include "protocols/matis/fault_story.h"

#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/matis_registers.h"

#include <cmath>

namespace fb::matis {

std::optional<double> FaultStory::number(const QString &column) const
{
    const Column *found = m_faults.column(column);
    return found && !found->isText && !std::isnan(found->numbers.at(m_row)) ? std::optional(found->numbers.at(m_row))
                                                                            : std::nullopt;
}

QString FaultStory::phase() const
{
    const Column *found = m_faults.column("phase");
    return found ? found->texts.value(m_row) : QString();
}

bool FaultStory::wasInjected() const
{
    return !BreakerNotes(m_unit.allAnnotations()).checkThatTripped(stamp()).isEmpty();
}

bool FaultStory::isTrip() const
{
    return !fault::isOnPurpose(type()) && !wasInjected();
}

std::optional<FaultStory::Stage> FaultStory::stage() const
{
    switch (type()) {
    case fault::overload:
        return Stage{"current", "A", "ir1", "Ir1"};
    case fault::shortCircuit:
        return Stage{"current", "A", "ir2", "Ir2"};
    case fault::instantaneous:
        return Stage{"current", "A", "ir3", "Ir3"};
    case fault::residualCurrent:
        return Stage{"leakage", "mA", "leakage_level", Text::tr("the leakage level")};
    case fault::overvoltage:
        return Stage{"voltage", "V", "overvoltage", Text::tr("the limit")};
    case fault::undervoltage:
        return Stage{"voltage", "V", "undervoltage", Text::tr("the limit"), true};
    case fault::phaseLoss:
        return Stage{"voltage", "V", "phase_loss", Text::tr("the limit"), true};
    default:
        return std::nullopt;
    }
}

std::optional<double> FaultStory::measured(const Stage &stage) const
{
    if (m_faults.column(stage.column))
        return number(stage.column);
    if (!phase().isEmpty())
        return number(stage.column + '_' + phase().toLower());
    QList<double> values;
    for (const char *suffix : {"_a", "_b", "_c"}) {
        if (const std::optional<double> value = number(stage.column + suffix))
            values << *value;
    }
    if (values.size() < 3)
        return std::nullopt;
    return stage.watchesLowest ? std::ranges::min(values) : std::ranges::max(values);
}

QString FaultStory::comparison() const
{
    const std::optional<Stage> watched = stage();
    if (!watched)
        return {};
    const std::optional<double> value = measured(*watched);
    const std::optional<double> level = m_unit.settingAt(watched->setting, stamp()).number();
    const QString seen = value ? withUnit(formatNumber(*value), watched->unit) : QString();
    const QString limit = level ? withUnit(formatNumber(*level), watched->unit) : QString();
    if (value && level)
        return Text::tr("%1 against %2 %3").arg(seen, watched->name, limit);
    return level ? Text::tr("%1 was set to %2").arg(watched->name, limit) : seen;
}

QString FaultStory::sentence() const
{
    const QString cause = type() == 0 ? Text::tr("Cause not recorded") : faultText(type());
    const QString what = phase().isEmpty() ? cause : Text::tr("%1 on phase %2").arg(cause, phase());
    const QString figures = comparison();
    return what + ' ' + m_unit.when(stamp()) + (figures.isEmpty() ? QString() : ": " + figures) + '.' +
           (wasInjected() ? ' ' + Text::tr("That was a test with an injection set.") : QString());
}

QString FaultStory::advice() const
{
    const QString watched = stage().value_or(Stage()).column;
    if (type() == fault::overload)
        return Text::tr("Reduce the load before you close it.");
    if (watched == "current")
        return Text::tr("Find the short circuit before you close it.");
    if (watched == "leakage")
        return Text::tr("Test the insulation before you close it.");
    return watched == "voltage" ? Text::tr("Check the supply before you close it.")
                                : Text::tr("Find the cause before you close it.");
}

} // namespace fb::matis
