#include "protocols/sierra/sierra_driver.h"

#include "protocols/core/text.h"
#include "protocols/sierra/flow_findings.h"
#include "protocols/sierra/flow_listener.h"
#include "protocols/sierra/flow_stop.h"

#include <cmath>

namespace fb::sierra {
Task<Identity> FlowDriver::identify()
{
    const auto texts = std::make_shared<QMap<QByteArray, QString>>();
    const auto readText = [this, texts](const QByteArray &tag) {
        return m_client.readText(tag)
            .always(this, unlessLacking<QString>)
            .then(this,
                  [texts, tag](const std::optional<QString> &text) { texts->insert(tag, text.value_or(QString())); });
    };
    m_client.forgetLacks();
    return forEach(this, QByteArrayList{"Srnm", "Vern", "Unts"}, readText)
        .then(this, [this, texts] { return m_client.readScale(texts->value("Unts")); })
        .then(this, [this, texts] {
            m_setpoint.reset();
            m_departure.reset();
            m_offZeroSince.reset();

            const QString serial = texts->value("Srnm");
            const bool hasDigit = std::ranges::any_of(serial, [](QChar c) { return c.isDigit(); }); // unlike "Error"
            return Identity{"SmartTrak 50", hasDigit ? serial : QString(), texts->value("Vern")};
        });
}

Task<Reading> FlowDriver::read(Priority priority)
{
    return m_client.readNumber("Flow", {.priority = priority}).then(this, [this, priority](double flow) {
        return addSetpoint(flow, priority);
    });
}

Task<Reading> FlowDriver::addSetpoint(double flow, Priority priority)
{
    const Duration askedAt = clock().now();
    return m_client.readNumber("Setr", {.priority = priority})
        .always(this, unlessLacking<double>)
        .then(this, [=, this](std::optional<double> setpoint) -> Task<Reading> {
            if (clock().now() - askedAt < connection().timeout)
                return makeReading(flow, setpoint);
            // The flow is from before the wait, and would be stamped late.
            return m_client.readNumber("Flow", {.priority = priority}).then(this, [this, setpoint](double fresh) {
                return makeReading(fresh, setpoint);
            });
        });
}

// Gas does not flow backwards, nor through a valve that is shut.
void FlowDriver::watchZero(double flow, std::optional<double> setpoint)
{
    const double band = zeroBand * m_client.scale().full.value_or(0);
    const double largestDrift = 0.1 * m_client.scale().full.value_or(0);
    const bool isOff = flow < -band || (setpoint && flow > band && flow <= largestDrift);
    if (band == 0 || setpoint > 0 || !isOff)
        m_offZeroSince.reset();
    else if (!m_offZeroSince)
        m_offZeroSince = clock().now();
    m_isOffZero = m_offZeroSince && clock().now() - *m_offZeroSince > followTime;
}

Survey FlowDriver::surveyed() const
{
    Survey known{{{offZeroFact, int(m_isOffZero)}}};
    if (m_client.scale().wasAsked && !m_client.scale().full)
        known.gaps << Text::tr("This unit does not give its full scale, so no flow can be checked against that.");
    return known;
}

Reading FlowDriver::makeReading(double flow, std::optional<double> setpoint)
{
    watchZero(flow, setpoint);
    const Scale &scale = m_client.scale();
    m_gasOn = !isMeter() && (setpoint > 0 || flow > m_client.band(followBand));
    const Channel setpointChannel{"setpoint", tr("Setpoint"), scale.unit, m_client.decimals("Setr", 3),
                                  setpoint ? Channel::Role::Main : Channel::Role::Detail};
    const Channel share{"flow_percent", tr("Share of full scale"), "%", 1};
    Reading reading;
    reading.samples = {{{"flow", tr("Flow"), scale.unit, m_client.decimals("Flow"), Channel::Role::Main}, flow},
                       setpoint ? Sample{setpointChannel, setpoint} : Sample::lacking(setpointChannel),
                       scale.full ? Sample{share, roundTo(100 * flow / *scale.full, 1)} : Sample::lacking(share)};
    if (scale.full && std::abs(flow) > 10 * *scale.full) {
        for (Sample *sample : {&reading.samples.first(), &reading.samples.last()})
            *sample = {sample->channel, std::nullopt, {"invalid"}, Text::tr("Invalid value")};
    }
    if (scale.unit.isEmpty() && connection().listenOnly)
        reading.conditions << Notice{Severity::Info, "unit_unknown", tr("Its unit of flow has not been heard."),
                                     tr("Read it off its label.")};
    else if (scale.unit.isEmpty())
        reading.conditions << Notice{Severity::Warning, "unit_unknown",
                                     tr("This unit does not say in which unit it measures."),
                                     tr("Read it off its label.")};
    if (!setpoint || !scale.full)
        return reading;
    const double full = *scale.full;

    const bool tooLow = *setpoint > 0 && *setpoint < controlFloor * full;
    const double band = followBand * full;
    const bool following = std::abs(flow - *setpoint) <= band || (tooLow && std::abs(flow) <= band);
    if (tooLow)
        reading.conditions << Notice{Severity::Warning, "below_control_range",
                                     tr("The setpoint is below the control range."),
                                     tr("The valve stays shut under 5 % of full scale.")};
    m_setpoint = setpoint;
    // A flow that lags behind a moving setpoint is given more time. One that stands still is not.
    if (following)
        m_departure.reset();
    else if (!m_departure || (m_departure->setpoint != *setpoint && std::abs(flow - m_departure->flow) > band))
        m_departure = {clock().now(), flow, *setpoint};
    const bool straying = m_departure && clock().now() - m_departure->time > followTime;
    if (straying) {
        reading.samples.first().flags << "not_following";
        reading.conditions << Notice{Severity::Warning, "not_following", tr("The flow does not follow the setpoint."),
                                     *setpoint > 0 ? tr("Is the gas supply on, and is the unit configured for digital "
                                                        "control? A setpoint left on without gas can damage it.")
                                                   : tr("Is the unit configured for digital control? Otherwise the "
                                                        "valve leaks, or the zero has drifted.")};
    }
    if (straying && !m_straying)
        emit noticed(reading.conditions.last());
    else if (m_straying && following)
        emit noticed({Severity::Good, "following", tr("The flow follows the setpoint again.")});
    m_straying = straying;
    return reading;
}

Task<Values> FlowDriver::readSetting(const QString &key)
{
    const Parameter row = rowOf(parameters(m_client.scale()), key);
    if (row.isText)
        return m_client.readText(row.tag).then(this, [key](const QString &text) { return Values{{key, text}}; });
    return m_client.readNumber(row.tag).then(this, [key](double number) { return Values{{key, number}}; });
}

Task<Done> FlowDriver::write(const Setting &setting, const Value &value)
{
    m_lastWriteWasSetpoint = setting.key != "span";
    const bool startsGas = m_lastWriteWasSetpoint && value != 0;
    if (startsGas)
        emit setpointWritten();
    return m_client
        .writeNumber(rowOf(parameters(m_client.scale()), setting.key).tag,
                     formatNumber(*value.number(), setting.decimals))
        .ignoreValue()
        .always(this, [this, startsGas](const Result<Done> &sent) {
            m_gasOn = m_gasOn || startsGas;
            return sent;
        });
}

bool FlowDriver::agrees(const Setting &setting, const Value &wanted, const Value &found) const
{
    const double step = std::pow(10.0, -m_client.decimals(rowOf(parameters(m_client.scale()), setting.key).tag));
    // A setpoint may be kept in the steps of a converter.
    const double converter = setting.key == "span" || wanted == 0 ? 0 : 0.0005 * m_client.scale().full.value_or(0);
    return found.number() && std::abs(*found.number() - *wanted.number()) <= std::max(converter, step * 0.500001);
}

void FlowDriver::refine(Plan &plan, const Values &) const
{
    for (const Plan::Step &step : std::as_const(plan.steps)) {
        const double value = step.value.number().value_or(0);
        if (step.key == "span" && std::abs(value - 1) > 0.2)
            plan.warnings << tr("This span is more than 20 % from 1, which is unusual.");
        else if (step.key != "span" && value > 0 && value < controlFloor * m_client.scale().full.value_or(0))
            plan.warnings << tr("The valve stays shut under 5 % of full scale.");
    }
    // The power-on setpoint also becomes the active one, so a RAM setpoint must come after it.
    std::stable_partition(plan.steps.begin(), plan.steps.end(),
                          [](const Plan::Step &step) { return step.key != "setpoint"; });
    if (const Change *flash = plan.find("power_on_setpoint"); flash && flash->status != ChangeStatus::Unchanged)
        plan.recheck << "setpoint";
}

Task<Error> FlowDriver::explainRefusal(const Error &error)
{
    if (!m_lastWriteWasSetpoint)
        return error;
    return Error{error.kind, error.message,
                 error.advice + ' ' + tr("Setpoints work only on units that are configured for digital control.")};
}

ActionHandlers FlowDriver::handlers()
{
    return {{"stop_flow", {[this](const auto &) { return stopFlow(); }}},
            {"zero",
             {[this](const auto &) { return m_zero.zero(); },
              [this](const QString &guard) { return m_zero.describe(guard); }}},
            {"reset_zero", {[this](const auto &) { return m_zero.reset(); }}}};
}

Task<Outcome> FlowDriver::stopFlow()
{
    auto *stop = new FlowStop(m_client, &m_client);
    connect(this, &FlowDriver::setpointWritten, stop, &FlowStop::supersede);
    return deleteAfter(stop, stop->run()).then(this, [this](const Outcome &outcome) {
        m_gasOn = m_gasOn && !outcome.verified;
        return outcome;
    });
}

std::optional<QString> FlowDriver::whyNotOffered(const QString &key) const
{
    const bool movesValve = key == "setpoint" || key == "step" || key == "programme" || key == "flow_calibration";
    if ((movesValve && m_client.lacks("Setr")) || (key == "stop_flow" && isMeter()))
        return tr("This unit gives no setpoint. It may be a meter, which has no valve.");
    if ((movesValve || key == "span") && m_client.scale().wasAsked && !m_client.scale().full)
        return Text::tr("This unit does not give its full scale, so no flow can be checked against that.");
    return std::nullopt;
}

std::unique_ptr<Listener> FlowDriver::makeListener()
{
    return std::make_unique<FlowListener>(m_client, std::bind_front(&FlowDriver::makeReading, this));
}

std::optional<LeftOn> FlowDriver::leftOn() const
{
    if (!m_gasOn || connection().listenOnly) // that flow is the other master's
        return std::nullopt;
    return LeftOn{
        tr("Leave the flow on?"),
        tr("The controller keeps its setpoint when Fieldbench has gone. A setpoint left on without gas can damage it."),
        "stop_flow"};
}

} // namespace fb::sierra
