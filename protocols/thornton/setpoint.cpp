#include "protocols/thornton/setpoint.h"

#include "protocols/core/text.h"
#include "protocols/thornton/thornton_settings.h"

#include <cmath>

namespace fb::thornton {

std::optional<Setpoint> Setpoint::in(const Values &settings, int number)
{
    const QString prefix = QString("sp%1_").arg(number);
    const std::optional<Threshold> level = setpointLevel(settings, number);
    if (!level)
        return std::nullopt;
    const int relay = settings.value(prefix + "relay").toInt();
    return Setpoint{number,
                    level->channel,
                    settings.value(prefix + "type") == "high",
                    level->value,
                    level->unit,
                    relay,
                    settings.value(QString("r%1_hyster").arg(relay)).number(),
                    settings.value(QString("r%1_delay").arg(relay)).toInt()};
}

QStringList Setpoint::keysFor(const Values &settings, int number)
{
    const QString prefix = QString("sp%1_").arg(number);
    QStringList keys{prefix + "value"};
    if (const QString signal = settings.value(prefix + "signal", "none").toString();
        signal.contains("_primary") || signal.contains("_secondary"))
        keys << modeKeyOf(signal);
    if (const int relay = settings.value(prefix + "relay").toInt(); relay > 0)
        keys << QString("r%1_hyster").arg(relay) << QString("r%1_delay").arg(relay);
    return keys;
}

std::optional<double> Setpoint::signalIn(const Reading &reading) const
{
    const Sample *sample = reading.find(signal);
    return sample && sample->channel.unit == unit ? sample->value : std::nullopt;
}

std::optional<double> Setpoint::releasePoint() const
{
    if (!hysteresisPercent)
        return std::nullopt;
    return level + (isHigh ? -1 : 1) * std::abs(level) * *hysteresisPercent / 100;
}

QString Setpoint::shown(double value) const
{
    return withUnit(formatNumber(roundTo(value, 6)), unit);
}

QStringList relayWarnings(const Values &before, const Values &after, int number, const Reading &reading)
{
    const std::optional<Setpoint> old = Setpoint::in(before, number);
    const std::optional<Setpoint> next = Setpoint::in(after, number);
    if (old == next)
        return {};
    const auto isActing = [&reading](const std::optional<Setpoint> &setpoint) {
        const std::optional<double> value =
            setpoint && setpoint->relay > 0 ? setpoint->signalIn(reading) : std::nullopt;
        return value && setpoint->actsAt(*value);
    };
    QStringList warnings;
    const bool keepsRelay = old && next && old->relay == next->relay;
    if (isActing(old) && !(keepsRelay && (isActing(next) || !next->signalIn(reading))))
        warnings << Text::tr(
                        "Setpoint %1 holds relay %2 now, and will no longer be exceeded: the relay may let go at once.")
                        .arg(number)
                        .arg(old->relay);
    if (!next || next->relay == 0)
        return warnings;
    const std::optional<double> value = next->signalIn(reading);
    if (!value) {
        warnings << Text::tr("There is no reading to compare setpoint %1 with, so relay %2 may switch at once.")
                        .arg(number)
                        .arg(next->relay);
    } else if (isActing(next) && !(keepsRelay && isActing(old))) {
        const QString text =
            next->delaySeconds > 0
                ? Text::tr("Relay %1 will switch after its delay of %2 s.").arg(next->relay).arg(next->delaySeconds)
                : Text::tr("Relay %1 will switch at once.").arg(next->relay);
        warnings << text + ' ' +
                        (next->isHigh ? Text::tr("The reading of %1 is above the new setpoint of %2.")
                                      : Text::tr("The reading of %1 is below the new setpoint of %2."))
                            .arg(next->shown(*value), next->shown(next->level));
    }
    if (const std::optional<double> release = next->releasePoint())
        warnings << (next->isHigh ? Text::tr("Relay %1 switches above %2, and releases below %3.")
                                  : Text::tr("Relay %1 switches below %2, and releases above %3."))
                        .arg(QString::number(next->relay), next->shown(next->level), next->shown(*release));
    return warnings;
}

} // namespace fb::thornton
