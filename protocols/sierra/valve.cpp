#include "protocols/sierra/valve.h"

#include "protocols/sierra/sierra_settings.h"

#include <QRegularExpression>

namespace fb::sierra {

Setting Valve::setpoint() const
{
    return setpointIn(m_instrument.settings().table());
}

double Valve::flowAt(double percent) const
{
    return roundTo(setpoint().maximum * percent / 100, setpoint().decimals);
}

Task<Done> Valve::set(double flow)
{
    m_mustStop = true;
    return m_instrument.set({{"setpoint", flow}});
}

Error Valve::noteInterruption(const Error &reason)
{
    const bool byStop = m_instrument.isOnline() && m_instrument.connection().mayWrite();
    if (byStop)
        m_mustStop = false; // whoever sent that stop learns its outcome
    return {reason.kind, byStop ? tr("It was ended by a stop.")
                                : tr("It has ended, and will not resume by itself.") + ' ' + reason.message};
}

Task<Done> Valve::stop(const ProgressPtr &progress)
{
    if (!m_mustStop)
        return Done{};
    progress->report(0, 0, tr("Stopping the flow"));
    return m_instrument.perform("stop_flow").always(this, [this](const Result<Outcome> &stopped) -> Task<Done> {
        if (stopped) // for the job, which may be closed next
            return m_instrument.readSettings({"setpoint"}).always(this, [] {});
        if (stopped.error().kind == ErrorKind::Mismatch || stopped.error().kind == ErrorKind::OutcomeUnknown)
            return fail(stopped.error());
        return fail(ErrorKind::Mismatch, tr("The flow could not be stopped."),
                    tr("The controller keeps its last setpoint: gas may still be flowing."));
    });
}

Setting percentsInput()
{
    return {.key = "points",
            .label = Valve::tr("Setpoints"),
            .unit = "% FS",
            .pattern = R"((100|\d\d?)([ ,]+(100|\d\d?))*)",
            .patternHelp = Valve::tr("whole percentages, with spaces or commas between")};
}

Result<QList<int>> percentsIn(const Value &points)
{
    static const QRegularExpression separator("[ ,]+");
    QList<int> percents;
    const QStringList texts = points.toString().split(separator);
    for (const QString &text : texts)
        percents << text.toInt();
    if (std::ranges::any_of(percents, [](int percent) { return percent > 0 && percent < 100 * controlFloor; }))
        return fail(ErrorKind::InvalidValue, Valve::tr("The valve stays shut under 5 % of full scale."));
    return percents;
}

} // namespace fb::sierra
