#include "protocols/model/reading.h"

#include "protocols/core/text.h"

namespace fb {

QString Notice::fullText() const
{
    const bool isName = !text.isEmpty() && !advice.isEmpty() && !text.back().isPunct();
    return withUnit(isName ? text + ':' : text, advice);
}

Sample Sample::lacking(const Channel &channel)
{
    return {channel, std::nullopt, {"not_available"}, Text::tr("This unit does not give it")};
}

Sample Sample::unheard(const Channel &channel)
{
    return {channel, std::nullopt, {"not_heard"}, Text::tr("Not heard")};
}

QString Sample::text() const
{
    if (!value)
        return "—";
    return channel.role == Channel::Role::State && !note.isEmpty() ? note : formatNumber(*value, channel.decimals);
}

const Sample *Reading::find(const QString &key) const
{
    for (const Sample &sample : samples) {
        if (sample.channel.key == key)
            return &sample;
    }
    return nullptr;
}

std::optional<double> Reading::value(const QString &key) const
{
    const Sample *sample = find(key);
    return sample ? sample->value : std::nullopt;
}

Reading Reading::asGap(const QDateTime &when, const QString &flag, const QString &reason) const
{
    Reading gap{when};
    for (const Sample &sample : samples)
        gap.samples << Sample{sample.channel, std::nullopt, {flag}, reason};
    return gap;
}

} // namespace fb
