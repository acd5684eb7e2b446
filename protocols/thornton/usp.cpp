#include "protocols/thornton/usp.h"

#include "protocols/core/text.h"
#include "protocols/thornton/thornton_codec.h"
#include "protocols/thornton/thornton_settings.h"

namespace fb::thornton {

namespace {

struct UspInputs
{
    Sample conductivity;
    std::optional<double> celsius;
};

std::optional<UspInputs> uspInputs(const Reading &reading, const Values &settings, const QString &channel)
{
    const Sample *conductivity = nullptr;
    const Sample *temperature = nullptr;
    for (const QString &key : {channel + "_primary", channel + "_secondary"}) {
        const Sample *sample = reading.find(key);
        const Value mode = settings.value(modeKeyOf(key));
        if (sample->channel.unit == "µS/cm" &&
            (mode == "uncompensated" || (mode == "conductivity" && settings.value(channel + "_comp_method") == "none")))
            conductivity = sample;
        else if (sample->channel.unit == "°C" || sample->channel.unit == "°F")
            temperature = sample;
    }
    if (!conductivity || !temperature || settings.value(channel + "_temp_state") != "normal")
        return std::nullopt;
    const bool fahrenheit = temperature->value && temperature->channel.unit == "°F";
    return UspInputs{*conductivity, fahrenheit ? roundTo((*temperature->value - 32) / 1.8, 6) : temperature->value};
}

/// Why these readings cannot be those of water, if they cannot.
std::optional<QString> whyImpossible(const UspInputs &inputs, const Values &settings, const QString &channel)
{
    for (const QString &key : {channel + "_sig1_mult", channel + "_sig2_mult"}) {
        if (const auto multiplier = settings.value(key).number(); multiplier && *multiplier <= 0)
            return Text::tr("%1 is %2, so the readings mean nothing.")
                .arg(rowOf(parameters(), key).setting.label, formatNumber(*multiplier));
    }
    // Pure water has 0.055 µS/cm at 25 °C, more when it is warmer, and 0.012 at 0 °C. A fifth is left for the meter's
    // error.
    const double least = 0.8 * (inputs.celsius >= 25 ? 0.055 : 0.012);
    if (inputs.conductivity.value && *inputs.conductivity.value < least)
        return Text::tr("%1 µS/cm is less than pure water has.").arg(inputs.conductivity.text());
    return std::nullopt;
}

void addUspOfChannel(Reading &reading, const Values &settings, const QString &channel)
{
    const std::optional<UspInputs> inputs = uspInputs(reading, settings, channel);
    if (!inputs)
        return;
    const QString name = channel.toUpper();
    const std::optional<double> limit = inputs->celsius ? uspLimit(*inputs->celsius) : std::nullopt;
    reading.samples << Sample{{channel + "_usp_limit", Text::tr("%1 USP <645> limit").arg(name), "µS/cm", 1},
                              limit,
                              {},
                              limit ? QString() : Text::tr("No temperature from 0 to 100 °C")};

    const int decimals = std::max(1, inputs->conductivity.channel.decimals);
    Sample margin{{channel + "_usp_margin", Text::tr("%1 USP <645> margin").arg(name), "µS/cm", decimals}};
    if (const std::optional<QString> why = whyImpossible(*inputs, settings, channel)) {
        for (Sample &sample : reading.samples) {
            if (sample.channel == inputs->conductivity.channel)
                sample = {sample.channel, std::nullopt, sample.flags + QStringList{"impossible"}, *why};
        }
        margin.flags << "impossible";
        margin.note = *why;
        reading.conditions << Notice{Severity::Warning, "impossible_reading",
                                     Text::tr("Channel %1 has an impossible reading.").arg(name), *why};
    } else if (!limit || !inputs->conductivity.value) {
        margin.note = Text::tr("No value");
    } else {
        margin.value = roundTo(*limit - *inputs->conductivity.value, decimals);
    }
    if (margin.value.value_or(0) < 0) {
        margin.flags << "stage_2";
        margin.note = Text::tr("Go to stage 2");
        reading.conditions << Notice{Severity::Warning, "usp_stage_2",
                                     Text::tr("Channel %1 is above the USP <645> stage 1 limit.").arg(name),
                                     Text::tr("This is not a failure: go on to stage 2.")};
    }
    reading.samples << margin;
}

/// The one that gave the channel's limit.
std::optional<double> uspTemperature(const Reading &reading, const QString &channel)
{
    std::optional<double> celsius;
    for (const QString &key : {channel + "_primary", channel + "_secondary"}) {
        const Sample *sample = reading.find(key);
        if (sample->value && sample->channel.unit == "°C")
            celsius = sample->value;
        else if (sample->value && sample->channel.unit == "°F")
            celsius = roundTo((*sample->value - 32) / 1.8, 3);
    }
    return celsius;
}

/// Nothing for a channel that has a verdict, or to which the test does not apply.
std::optional<Error> whyNoVerdict(const Reading &reading, const QString &channel, const QStringList &unread)
{
    const QString name = channel.toUpper();
    const Sample *margin = reading.find(channel + "_usp_margin");
    if (margin && margin->flags.contains("impossible"))
        return Error{ErrorKind::Rejected,
                     Text::tr("Channel %1 has an impossible reading, so there is no verdict.").arg(name) + ' ' +
                         margin->note,
                     Text::tr("Check the cell constants, and that the cell is immersed.")};
    if (margin && !margin->value)
        return Error{
            ErrorKind::Rejected,
            Text::tr("Channel %1 has no conductivity, or no temperature from 0 to 100 °C, so there is no verdict.")
                .arg(name),
            Text::tr("Check the cell, its cable and that it is immersed.")};
    QStringList needed = unread;
    needed.removeIf([&channel](const QString &key) {
        return !key.startsWith(channel) && key != "a_comp_method";
    }); // one byte for both
    const bool showsConductivity = reading.find(channel + "_primary")->channel.unit == "µS/cm" ||
                                   reading.find(channel + "_secondary")->channel.unit == "µS/cm";
    if (!margin && showsConductivity && !needed.isEmpty())
        return Error{ErrorKind::Rejected,
                     Text::tr("Channel %1 has no verdict, since these settings could not be read: %2.")
                         .arg(name, needed.join(", "))};
    return std::nullopt;
}

} // namespace

QStringList uspSetupKeys()
{
    return {"ap_mode", "as_mode", "bp_mode", "bs_mode", "a_comp_method", "a_temp_state", "b_temp_state"};
}

QStringList multiplierKeys()
{
    return {"a_sig1_mult", "a_sig2_mult", "b_sig1_mult", "b_sig2_mult"};
}

void addUsp(Reading &reading, const Values &settings)
{
    addUspOfChannel(reading, settings, "a");
    addUspOfChannel(reading, settings, "b");
}

Result<Outcome> judgeUsp(const Reading &reading, const QStringList &unread)
{
    Outcome outcome{.test = Text::tr("USP <645> stage 1")};
    QStringList lines;
    QList<Error> gaps;
    for (const QString &channel : {QString("a"), QString("b")}) {
        const Sample *margin = reading.find(channel + "_usp_margin");
        if (const std::optional<Error> gap = whyNoVerdict(reading, channel, unread))
            gaps << *gap;
        if (!margin || !margin->value)
            continue;
        const double limit = *reading.value(channel + "_usp_limit");
        const bool meets = *margin->value >= 0;
        outcome.details[channel + "_usp_limit"] = limit;
        outcome.details[channel + "_usp_margin"] = margin->value;
        const std::optional<double> celsius = uspTemperature(reading, channel);
        outcome.details[channel + "_usp_temperature"] = celsius;
        outcome.passed = outcome.passed && meets;
        lines << (meets ? Text::tr("Channel %1: %2 µS/cm meets the limit of %3 µS/cm.")
                        : Text::tr("Channel %1: %2 µS/cm is above the limit of %3 µS/cm. Go on to stage 2."))
                     .arg(channel.toUpper(), formatNumber(limit - *margin->value), formatNumber(limit))
              << Text::tr("The water was at %1 °C.").arg(Value(celsius).toString());
    }
    if (lines.isEmpty() && !gaps.isEmpty())
        return fail(gaps.first());
    if (lines.isEmpty())
        return fail(ErrorKind::Rejected,
                    Text::tr("No channel measures uncompensated conductivity together with temperature."),
                    Text::tr("Set the measurement modes first."));
    outcome.text = lines.join(' ');
    if (!outcome.passed)
        outcome.verdict = Text::tr("Go to stage 2");
    if (!gaps.isEmpty()) {
        outcome.text += ' ' + gaps.first().text();
        outcome.verdict = outcome.passed ? Text::tr("Incomplete") : outcome.verdict;
        outcome.passed = false;
    }
    return outcome;
}

} // namespace fb::thornton
