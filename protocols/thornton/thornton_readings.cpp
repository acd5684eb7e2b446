#include "protocols/core/text.h"
#include "protocols/thornton/thornton_driver.h"

namespace fb::thornton {

// One damaged line can fit the other rule by chance, so a rule counts once two lines in a row have fitted it.
Result<bool> MeterDriver::acceptData(const QByteArray &line)
{
    if (!line.startsWith('D') || line == "D01")
        return false;
    if (!decodeData(line))
        return fail(ErrorKind::BadChecksum, tr("The meter's data line was damaged."),
                    tr("Check baud rate and parity, then the cable."));
    const QString chosen = connection().options.value("checksum", "auto");
    if (chosen != "auto") {
        m_rules = {chosen == "xor" ? Rule::Xor : Rule::Sum};
        m_ruleEvidence = 2;
        if (chosen == "ignore")
            return true;
    }
    const QList<Rule> fitting = rulesFitting(line);
    QList<Rule> common = m_rules;
    common.removeIf([&fitting](Rule rule) { return !fitting.contains(rule); });
    if (fitting.isEmpty() || (common.isEmpty() && m_ruleEvidence >= 2))
        return fail(ErrorKind::BadChecksum, tr("The meter's data line has a bad checksum."),
                    tr("Check the cable. If every line fails, this meter uses an unknown rule: set the connection's "
                       "checksum to “ignore”."));
    m_ruleEvidence = common.isEmpty() ? 1 : std::min(2, m_ruleEvidence + 1);
    m_rules = common.isEmpty() ? fitting : common;
    return true;
}

Task<Reading> MeterDriver::read(Priority priority)
{
    // The measurements do not wait for a meter that will not tell its modes.
    if (!m_uspSetupDue)
        return readUspSetup().always(this, [this, priority](const Result<Done> &) { return read(priority); });
    const auto lines = std::make_shared<QByteArrayList>();
    return repeat(this,
                  [this, lines, priority] {
                      return exchange("D01", [this](const QByteArray &line) { return acceptData(line); },
                                      {.priority = priority, .acceptsDamaged = true})
                          .then(this, [this, lines](const QByteArray &line) -> Result<bool> {
                              *lines << line;
                              if (m_ruleEvidence < 2 && lines->size() > 5)
                                  return fail(ErrorKind::BadChecksum, tr("The meter's data line has a bad checksum."));
                              return m_ruleEvidence < 2;
                          });
                  })
        .then(this, [this, lines](Done) { return makeReading(lines->last()); });
}

Reading MeterDriver::makeReading(const QByteArray &line)
{
    const Measurements measurements = *decodeData(line);
    const QList<Choice> names = signalChoices();
    Reading reading;
    for (const Choice &name : names) {
        const Measurement &measurement = measurements.at(size_t(name.code - 1));
        const Quantity quantity = steadyQuantity(measurement);
        const QString flag = QChar::fromLatin1(measurement.flag);
        Sample sample{{name.value.toString(), name.label, quantity.unit, quantity.decimals, Channel::Role::Main},
                      quantity.value};
        if (flag == ">") {
            sample.flags << "high";
            sample.note = tr("Above its setpoint");
        } else if (flag == "<") {
            sample.flags << "low";
            sample.note = tr("Below its setpoint");
        } else if (flag != " ") {
            sample.flags << flag;
            sample.note = tr("Flag “%1”").arg(flag);
        }
        if (!sample.value) {
            sample.flags << "no_value";
            sample.note = tr("No value");
        }
        reading.samples << sample;
    }
    noteChanges(reading);

    addUsp(reading, "a");
    addUsp(reading, "b");
    // The compensation can be changed at the keypad, and the limit must not outlive it for long.
    if (reading.samples.size() > names.size() && clock().now() >= m_uspSetupDue)
        readUspSetup().detach();

    if (m_outputHeld)
        reading.conditions << Notice{Severity::Warning, "output_held", tr("An analog output is at a test current."),
                                     tr("Reset the measurements to release it.")};
    if (connection().options.value("checksum") == "ignore") {
        reading.conditions << Notice{Severity::Warning, "checksum_ignored",
                                     tr("Checksums are ignored on this connection."),
                                     tr("A damaged line can show as a wrong value.")};
        for (Sample &sample : reading.samples)
            sample.flags << "unchecked";
    } else if (m_rules.size() == 1) {
        const bool sum = m_rules.first() == Rule::Sum;
        reading.conditions << Notice{Severity::Info, sum ? "checksum_sum" : "checksum_xor",
                                     sum ? tr("Data checksum: two's complement of the sum.")
                                         : tr("Data checksum: exclusive or.")};
    }
    return reading;
}

void MeterDriver::addUsp(Reading &reading, const QString &channel) const
{
    if (m_known.value(channel + "_temp_state") != "normal")
        return;
    const Sample *conductivity = nullptr;
    const Sample *temperature = nullptr;
    for (const QString &key : {channel + "_primary", channel + "_secondary"}) {
        const Sample *sample = reading.find(key);
        const Value mode = m_known.value(modeKeyOf(key));
        if (sample->channel.unit == "µS/cm" &&
            (mode == "uncompensated" || (mode == "conductivity" && m_known.value(channel + "_comp_method") == "none")))
            conductivity = sample;
        else if (sample->channel.unit == "°C" || sample->channel.unit == "°F")
            temperature = sample;
    }
    if (!conductivity || !temperature)
        return;

    std::optional<double> limit;
    if (temperature->value)
        limit = uspLimit(temperature->channel.unit == "°C" ? *temperature->value
                                                           : roundTo((*temperature->value - 32) / 1.8, 6));
    const int decimals = std::max(1, conductivity->channel.decimals);
    const std::optional<double> margin =
        limit && conductivity->value ? std::optional(roundTo(*limit - *conductivity->value, decimals)) : std::nullopt;
    const QString name = channel.toUpper();
    const bool over = margin.value_or(0) < 0;
    reading.samples << Sample{{channel + "_usp_limit", tr("%1 USP <645> limit").arg(name), "µS/cm", 1},
                              limit,
                              {},
                              limit ? QString() : tr("No temperature from 0 to 100 °C")};
    reading.samples << Sample{{channel + "_usp_margin", tr("%1 USP <645> margin").arg(name), "µS/cm", decimals},
                              margin,
                              over ? QStringList{"stage_2"} : QStringList(),
                              !margin ? tr("No value")
                              : over  ? tr("Go to stage 2")
                                      : QString()};
    if (over)
        reading.conditions << Notice{Severity::Warning, "usp_stage_2",
                                     tr("Channel %1 is above the USP <645> stage 1 limit.").arg(name),
                                     tr("This is not a failure: go on to stage 2.")};
}

Task<Done> MeterDriver::readUspSetup()
{
    m_uspSetupDue = clock().now() + 30s;
    return forEach(
        this, QStringList{"ap_mode", "as_mode", "bp_mode", "bs_mode", "a_comp_method", "a_temp_state", "b_temp_state"},
        [this](const QString &key) { return readSetting(key); });
}

void MeterDriver::noteChanges(const Reading &reading)
{
    for (const Sample &sample : reading.samples) {
        const Sample *before = m_previous.find(sample.channel.key);
        const auto side = [](const Sample *each) {
            return !each ? 0 : int(each->flags.contains("high")) - int(each->flags.contains("low"));
        };
        const QString name = sample.channel.label;
        const QString shown = withUnit(sample.text(), sample.channel.unit);
        if (before && before->value && !sample.value)
            emit noticed({Severity::Warning, "value_lost", tr("%1 has no value.").arg(name),
                          tr("Check the cell, its cable and that it is immersed.")});
        else if (before && !before->value && sample.value)
            emit noticed({Severity::Good, "value_back", tr("%1 has a value again: %2.").arg(name, shown)});
        if (side(&sample) == side(before) || (side(&sample) == 0 && !sample.value))
            continue;
        if (side(&sample) == 0)
            emit noticed(
                {Severity::Good, "setpoint_cleared", tr("%1 is within its setpoints again: %2.").arg(name, shown)});
        else
            emit noticed(
                {Severity::Warning, "setpoint_crossed",
                 (side(&sample) > 0 ? tr("%1 is above its setpoint: %2.") : tr("%1 is below its setpoint: %2."))
                     .arg(name, shown)});
    }
    m_previous = reading;
}

} // namespace fb::thornton
