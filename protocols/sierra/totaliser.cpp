#include "protocols/sierra/totaliser.h"

#include "protocols/core/text.h"

#include <QRegularExpression>

namespace fb::sierra {
namespace {

struct RateUnit
{
    QString amount;
    double seconds;
};

/// Of "sl/m", "kg/h", "sccm", "SLPM" and their like.
std::optional<RateUnit> rateUnitOf(const QString &unit)
{
    static const QRegularExpression form("^(?|(.+)/(s|sec|m|min|h|hr)|([sn]l)p?([smh])|([sn]c[cf])([smh]))$",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(unit);
    if (!match.hasMatch())
        return std::nullopt;
    const QChar time = match.captured(2).at(0).toLower();
    return RateUnit{match.captured(1), time == 's' ? 1.0 : time == 'm' ? 60.0 : 3600.0};
}

} // namespace

void Totaliser::add(Duration now, const Reading &reading, Duration longestStep)
{
    const Sample *sample = reading.find("flow");
    const std::optional<double> flow = sample ? sample->value : std::nullopt;
    if (flow && sample->channel.unit != m_unit) {
        *this = {};
        m_unit = sample->channel.unit;
        m_decimals = sample->channel.decimals < 0 ? 3 : sample->channel.decimals;
    }
    const Duration step = now - m_lastTime.value_or(now);
    if (flow && m_lastFlow && step <= longestStep) {
        m_flowSeconds += (*flow + *m_lastFlow) / 2 * toSeconds(step);
        m_counted += step;
    } else {
        m_missed += step;
    }
    m_lastTime = now;
    m_lastFlow = flow;
}

std::optional<double> Totaliser::total() const
{
    const std::optional<RateUnit> rate = rateUnitOf(m_unit);
    return rate ? std::optional(m_flowSeconds / rate->seconds) : std::nullopt;
}

QString Totaliser::text() const
{
    const std::optional<RateUnit> rate = rateUnitOf(m_unit);
    if (!rate)
        return {};
    const QString sum = Text::tr("Total: %1 in %2.")
                            .arg(withUnit(formatNumber(m_flowSeconds / rate->seconds, m_decimals), rate->amount),
                                 formatSpan(m_counted / 1s));
    return m_missed < 1s
               ? sum
               : sum + ' ' + Text::tr("Not counted, for lack of readings: %1.").arg(formatSpan(m_missed / 1s));
}

} // namespace fb::sierra
