#include "protocols/thornton/thornton_readings.h"

#include "protocols/core/text.h"
#include "protocols/thornton/usp.h"

namespace fb::thornton {
namespace {

/// Only then can USP <645> apply.
bool showsConductivity(const QByteArray &line)
{
    return std::ranges::any_of(*decodeData(line),
                               [](const Measurement &each) { return steadyQuantity(each).unit == "µS/cm"; });
}

} // namespace

void MeterReadings::forget()
{
    m_uspSetupDue.reset();
    m_ruleEvidence = 0;
    m_rules.clear();
}

// One damaged line can fit the other rule by chance, so a rule counts once two lines in a row have fitted it.
Result<bool> MeterReadings::acceptData(const QByteArray &line)
{
    if (!line.startsWith('D') || line == "D01")
        return false;
    if (!decodeData(line))
        return fail(ErrorKind::BadChecksum, tr("The meter's data line was damaged."),
                    tr("Check baud rate and parity, then the cable."));
    const QString chosen = chosenRule();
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

Task<Reading> MeterReadings::read(Priority priority)
{
    return readLine(priority).then(this, [this, priority](const QByteArray &line) -> Task<Reading> {
        if (m_uspSetupDue || !showsConductivity(line))
            return makeReading(line);
        // The measurements do not fail with a meter that will not tell its modes.
        return readUspSetup().always(this, [this, priority] { return read(priority); });
    });
}

Task<QByteArray> MeterReadings::readLine(Priority priority)
{
    const auto lines = std::make_shared<QByteArrayList>();
    const auto needsAnother = [this, lines](const QByteArray &line) -> Result<bool> {
        *lines << line;
        if (m_ruleEvidence < 2 && lines->size() > 5)
            return fail(ErrorKind::BadChecksum, tr("The meter's data line has a bad checksum."));
        return m_ruleEvidence < 2;
    };
    const auto readOnce = [this, priority, needsAnother] {
        return m_client
            .exchange("D01", std::bind_front(&MeterReadings::acceptData, this),
                      {.priority = priority, .acceptsDamaged = true})
            .then(this, needsAnother);
    };
    return repeat(this, readOnce).then(this, [lines] { return lines->last(); });
}

std::optional<Reading> MeterReadings::takeUnasked(const QByteArray &line)
{
    return acceptData(line).value_or(false) && m_ruleEvidence >= 2 ? std::optional(makeReading(line)) : std::nullopt;
}

Reading MeterReadings::makeReading(const QByteArray &line)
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

    addUsp(reading, m_client.known());
    // The compensation can be changed at the keypad, and the limit must not outlive it for long.
    if (reading.samples.size() > names.size() && m_client.station().clock().now() >= m_uspSetupDue)
        readUspSetup().detach();
    if (m_client.isOutputHeld())
        reading.conditions << Notice{Severity::Warning, "output_held", tr("An analog output is at a test current."),
                                     tr("Reset the measurements to release it.")};
    if (chosenRule() == "ignore") {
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

Task<Done> MeterReadings::readUspSetup()
{
    m_uspSetupDue = m_client.station().clock().now() + 30s;
    // Each silence takes seconds, and the first measurement waits for this. Two in a row suggest a meter that tells
    // none.
    const auto lastWasSilent = std::make_shared<bool>(false);
    const auto goOn = [lastWasSilent](const Result<Values> &values) -> Result<Done> {
        const bool silent = !values && values.error().kind == ErrorKind::Unanswered;
        const bool secondSilence = std::exchange(*lastWasSilent, silent) && silent;
        return values || (values.error().isLack() && !secondSilence) ? Result<Done>() : fail(values.error());
    };
    return forEach(this, uspSetupKeys(),
                   [this, goOn](const QString &key) { return m_client.readSetting(key).always(this, goOn); });
}

void MeterReadings::noteChanges(const Reading &reading)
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
