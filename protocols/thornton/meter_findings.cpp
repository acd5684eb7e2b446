#include "protocols/thornton/meter_findings.h"

#include "protocols/model/assessment.h"
#include "protocols/thornton/setpoint.h"
#include "protocols/thornton/thornton_settings.h"

#include <QRegularExpression>

namespace fb::thornton {
namespace {

// Pure water has 18.18 MΩ·cm at 25 °C, and about 86 at 0 °C. A cell constant may be 2 % off.
constexpr double purestCompensated = 18.6;
constexpr double purestAtAll = 90;

Finding alarmOf(const Observation &unit, const Choice &signal, const Sample &sample)
{
    const bool isHigh = sample.flags.contains("high");
    Finding finding{.severity = Severity::Warning,
                    .key = "setpoint_alarm",
                    .text =
                        (isHigh ? Text::tr("%1 is above its setpoint: %2.") : Text::tr("%1 is below its setpoint: %2."))
                            .arg(signal.label, withUnit(sample.text(), sample.channel.unit)),
                    .advice = Text::tr("Check the water, and that the setpoint is the intended one."),
                    .subject = sample.channel.key + (isHigh ? '>' : '<')};
    for (int number = 1; number <= 4; ++number) {
        const std::optional<Setpoint> setpoint = Setpoint::in(unit.settings, number);
        const std::optional<double> value = setpoint ? setpoint->signalIn(unit.seen.reading) : std::nullopt;
        if (!value || setpoint->signal != sample.channel.key || setpoint->isHigh != isHigh || !setpoint->actsAt(*value))
            continue;
        const QString level = setpoint->shown(setpoint->level);
        finding.advice.prepend((setpoint->relay > 0
                                    ? Text::tr("Setpoint %1 is %2, and switches relay %3.")
                                          .arg(QString::number(number), level, QString::number(setpoint->relay))
                                    : Text::tr("Setpoint %1 is %2.").arg(QString::number(number), level)) +
                               ' ');
        finding.remedy = remedyBySetting(QString("sp%1_value").arg(number));
    }
    return finding;
}

bool isImpossible(const Observation &unit, const Sample &sample)
{
    const QString mode = unit.settings.value(modeKeyOf(sample.channel.key)).toString();
    const QString method = unit.settings.value(sample.channel.key.left(2) + "comp_method").toString();
    const bool isOfPureWater =
        mode != "uncompensated" && QStringList{"standard", "cation", "light_84"}.contains(method);
    const double purest = method == "alcohol" ? 1e9 : isOfPureWater ? purestCompensated : purestAtAll;
    const QString &shownIn = sample.channel.unit;
    const double value = *sample.value;
    if (mode == "difference" || mode == "ratio")
        return false;
    if (shownIn == "MΩ·cm")
        return value <= 0 || value > purest;
    if (shownIn == "µS/cm")
        return value < 1 / purest;
    if (shownIn == "°C" || shownIn == "°F") {
        const double celsius = shownIn == "°C" ? value : (value - 32) / 1.8;
        return celsius < -20 || celsius > 200;
    }
    return mode == "ph" && (value < -1 || value > 15);
}

QList<Finding> measurementFindings(const Observation &unit)
{
    QList<Finding> findings;
    QMap<QString, QStringList> missing;
    const QList<Choice> measurements = signalChoices();
    for (const Choice &signal : measurements) {
        const QString key = signal.value.toString();
        const Sample *sample = unit.seen.reading.find(key);
        if (!sample || unit.settings.value(modeKeyOf(key)) == "none")
            continue;
        if (sample->flags.contains("high") || sample->flags.contains("low"))
            findings << alarmOf(unit, signal, *sample);
        if (sample->flags.contains("no_value"))
            missing[key.left(1)] << signal.label;
        else if (sample->value && isImpossible(unit, *sample))
            findings << Finding{
                Severity::Warning,
                "impossible_reading",
                Text::tr("%1 reads %2, which water cannot have.")
                    .arg(signal.label, shownSample(unit.seen.reading, key)),
                Text::tr("Check that the cell is immersed and free of bubbles, and its constants against its label."),
                remedyBySetting(key.left(2) + (key.endsWith("primary") ? "sig1_mult" : "sig2_mult")),
                key};
    }
    for (auto channel = missing.cbegin(); channel != missing.cend(); ++channel)
        findings << Finding{
            Severity::Warning,
            "cell_missing",
            Text::tr("No value from the cell of channel %1: %2.").arg(channel.key().toUpper(), channel->join(", ")),
            Text::tr("Check the cell, its cable and that it is immersed.") + ' ' +
                Text::tr("If the channel is not used, set its modes to “None”."),
            remedyBySetting(channel.key() + "p_mode"),
            channel.key()};
    return findings;
}

bool mayHaveActed(const JournalEntry &entry)
{
    return entry.status != ChangeStatus::NotSent && entry.status != ChangeStatus::Failed;
}

bool releasesOutputs(const JournalEntry &entry)
{
    const bool resets =
        entry.kind == JournalEntry::Kind::Frame
            ? entry.to.toString().startsWith("R*")
            : QStringList{"restart", "measurement_reset", "factory_reset", "baud_rate", "parity_enable"}.contains(
                  entry.key);
    return resets && (entry.status == ChangeStatus::Acknowledged || entry.status == ChangeStatus::Verified);
}

// The meter cannot be asked, so this goes by what was sent to it.
QList<Finding> heldOutputs(const Observation &unit)
{
    static const QRegularExpression asAction(R"(^([12]), ([\d.]+))");
    static const QRegularExpression asFrame(R"(^O([12])([\d.]+))");
    QMap<QString, Finding> held;
    const QList<JournalEntry> sent = unit.allSent();
    for (const JournalEntry &entry : sent) {
        if (releasesOutputs(entry))
            held.clear();
        const bool isFrame = entry.kind == JournalEntry::Kind::Frame;
        if ((!isFrame && entry.key != "set_output") || !mayHaveActed(entry) ||
            (unit.seen.restarted.isValid() && unit.seen.restarted > entry.time))
            continue;
        if (const auto match = (isFrame ? asFrame : asAction).match(entry.to.toString()); match.hasMatch())
            held[match.captured(1)] = {
                Severity::Fault,
                "output_held",
                (entry.status == ChangeStatus::Unknown
                     ? Text::tr("Output %1 may have been forced to %2 mA %3, and no release was seen.")
                     : Text::tr("Output %1 was forced to %2 mA %3, and no release was seen."))
                    .arg(match.captured(1), formatNumber(match.captured(2).toDouble()), unit.when(entry.time)),
                Text::tr("The plant is not getting the measurement."),
                {Remedy::Kind::Action, "measurement_reset", Text::tr("Release it…")},
                match.captured(1) + '@' + QString::number(entry.time.toMSecsSinceEpoch())};
    }
    return held.values();
}

QList<Finding> setupFindings(const Observation &unit)
{
    QList<Finding> findings;
    for (const Setting &setting : unit.table) {
        if (const std::optional<double> factor =
                setting.key.endsWith("_mult") ? unit.settings.value(setting.key).number() : std::nullopt;
            factor && *factor <= 0)
            findings << Finding{Severity::Fault,
                                "impossible_constant",
                                Text::tr("%1 is %2.").arg(setting.label, formatNumber(*factor)),
                                Text::tr("A multiplier at or below 0 makes every reading meaningless."),
                                remedyBySetting(setting.key),
                                setting.key};
    }
    if (unit.settings.value("auto_send") == "on")
        findings << Finding{
            .severity =
                unit.lastChange("start_output") || unit.lastChange("auto_send") ? Severity::Warning : Severity::Info,
            .key = "automatic_output",
            .text = Text::tr("Automatic output is on."),
            .advice =
                Text::tr("Leave it on only if a logger or a printer needs it: a master that polls may not expect it."),
            .remedy = {Remedy::Kind::Action, "stop_output", Text::tr("Stop automatic output")},
            .goesOn = true};
    return findings;
}

} // namespace

Assessment assessMeter(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    const QList<Finding> findings = heldOutputs(unit) + measurementFindings(unit) + setupFindings(unit) +
                                    conditionFindings(reading, {"output_held"});
    const auto labelled = [&reading](const QString &channel) {
        const QString value = shownSample(reading, channel + "_primary");
        return value.isEmpty() ? value : channel.toUpper() + ' ' + value;
    };
    const QString values = listOf({labelled("a"), labelled("b")});
    QStringList unjudged;
    const QList<Choice> measurements = signalChoices();
    for (const Choice &signal : measurements) {
        const Sample *sample = reading.find(signal.value.toString());
        if (sample && !sample->value && !sample->flags.contains("no_value") &&
            unit.settings.value(modeKeyOf(sample->channel.key)) != "none")
            unjudged << signal.label;
    }
    const QString state = findByKey(findings, "setpoint_alarm") ? Text::tr("In alarm")
                          : values.isEmpty()                    ? QString()
                                                                : Text::tr("Measuring");
    return {state, values, {}, findings, unjudged};
}

} // namespace fb::thornton
