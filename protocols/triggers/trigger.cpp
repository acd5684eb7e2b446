#include "protocols/triggers/trigger.h"

#include "protocols/core/text.h"
#include "protocols/model/setting.h"

#include <QRegularExpression>

namespace fb {

Result<Trigger> Trigger::parse(const QString &text)
{
    static const QRegularExpression onValue(R"(^(\w+)\s*([<>])\s*([-+]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.{0,20})$)");
    static const QRegularExpression onFinding(R"(^finding(?::\s*(\w+))?$)");
    const QString plain = text.trimmed();
    if (plain == "line-error")
        return Trigger{.kind = Kind::LineError};
    if (const auto match = onFinding.match(plain); match.hasMatch())
        return Trigger{.kind = Kind::Finding, .subject = match.captured(1)};
    if (plain.startsWith("frame:") && plain.size() > 6 && plain.size() <= 1000)
        return Trigger{.kind = Kind::Frame, .subject = plain.mid(6).trimmed()};
    const auto match = onValue.match(plain);
    const std::optional<double> limit = parseNumber(match.captured(3));
    if (limit && !readAsThousands(match.captured(3)))
        return Trigger{match.captured(2) == ">" ? Kind::Above : Kind::Below, match.captured(1), *limit,
                       match.captured(4)};
    return fail(ErrorKind::InvalidValue, tr("“%1” is not a trigger.").arg(plain.left(60)),
                tr("For example: %1").arg("finding, finding:tripped, voltage_a<207.5, line-error, frame:exception"));
}

QString Trigger::text() const
{
    if (isOnValue())
        return subject + (kind == Kind::Above ? '>' : '<') + withUnit(formatNumber(limit), unit);
    if (kind == Kind::Finding)
        return subject.isEmpty() ? "finding" : "finding:" + subject;
    return kind == Kind::Frame ? "frame:" + subject : "line-error";
}

QString Trigger::label(const Reading &reading) const
{
    if (isOnValue()) {
        const Sample *sample = reading.find(subject);
        return (kind == Kind::Above ? tr("%1 above %2") : tr("%1 below %2"))
            .arg(sample ? sample->channel.label : subject, withUnit(formatNumber(limit), unit));
    }
    if (kind == Kind::Finding)
        return subject.isEmpty() ? tr("A new warning or fault") : tr("The finding “%1”").arg(subject);
    return kind == Kind::Frame ? tr("A frame with “%1”").arg(subject) : tr("A line error");
}

Result<Done> Trigger::checkAgainst(const Reading &reading) const
{
    if (!isOnValue())
        return Done{};
    const Sample *sample = reading.find(subject);
    if (!sample) {
        QStringList keys;
        for (const Sample &each : reading.samples)
            keys << each.channel.key;
        return unknownKey(subject, keys);
    }
    if (!unit.isEmpty() && unit != sample->channel.unit)
        return fail(ErrorKind::InvalidValue, tr("%1 is in “%2”, but the trigger's limit is in “%3”.")
                                                 .arg(sample->channel.label, sample->channel.unit, unit));
    return Done{};
}

} // namespace fb
