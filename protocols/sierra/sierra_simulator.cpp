#include "protocols/sierra/sierra_simulator.h"

#include "protocols/core/text.h"
#include "protocols/sierra/sierra_codec.h"

namespace fb::sierra {
namespace {

constexpr double simulatedFullScale = 5;

} // namespace

FlowSimulator::FlowSimulator(Clock &clock, const Connection &connection)
    : Simulator(clock, connection), m_advancedTo(clock.now())
{
    addControl({.key = "gas_supply", .label = tr("Gas supply"), .choices = offOn()}, "on");
    addControl({.key = "digital_control", .label = tr("Configured for digital control"), .choices = offOn()}, "on");
    addControl(
        {.key = "zero_drift", .label = tr("Zero drift"), .unit = "sl/m", .minimum = -1, .maximum = 1, .decimals = 3},
        0);
    addControl({.key = "span_error", .label = tr("Span error"), .unit = "%", .minimum = -50, .maximum = 50}, 0);
    addControl({.key = "needs_pause",
                .label = tr("Forgets a setpoint if a command follows within 250 ms"),
                .choices = offOn()},
               "off");
    addControl(
        {.key = "span_tag", .label = tr("Tag in the reply to ?Span"), .choices = {{"Span", "Span"}, {"Gass", "Gass"}}},
        "Span");
    quirks().declare({"meter", tr("It is a meter, without a valve")});
    quirks().declare({"analog_control", tr("An analog signal holds the flow at 60 %")});
    quirks().declareSubjects({"Flow", "Setr", "Setf", "Fscl", "Gnam", "Unts", "Vern", "Srnm", "Span", "Zero", "Rezr"});
}

QByteArray FlowSimulator::misreply(Misreply kind, const QByteArray &request) const
{
    if (kind == Misreply::Busy)
        return {};
    return encode(kind == Misreply::Refusal ? "Err 1" : "Unknown command " + decode(request)->tag, address());
}

QByteArray FlowSimulator::inOtherForm(const QByteArray &reply) const
{
    const std::optional<Message> message = decode(reply);
    const QByteArray padded = encode(message->tag + ' ' + message->value, address());
    return padded.chopped(4) + padded.right(4).toLower().chopped(1);
}

void FlowSimulator::restart()
{
    advance();
    m_input.clear();
    m_setpoint = m_flashSetpoint;
}

// The valve loop is a lightly underdamped second-order system that settles in about a second.
void FlowSimulator::advance()
{
    constexpr double frequency = 5;
    constexpr double damping = 0.7;
    constexpr Duration step = 5ms;
    const bool open =
        control("gas_supply") == "on" && control("digital_control") == "on" && m_setpoint >= 0.049 * simulatedFullScale;
    const double controlled =
        open ? (m_setpoint / m_span - level("zero_drift") + m_offset) / (1 + level("span_error") / 100) : 0;
    const bool heldFromOutside =
        (quirks().has("analog_control") || quirks().has("meter")) && control("gas_supply") == "on";
    const double target = heldFromOutside ? 0.6 * simulatedFullScale : controlled;
    m_advancedTo = std::max(m_advancedTo, clock().now() - 10s);
    for (; m_advancedTo + step <= clock().now(); m_advancedTo += step) {
        m_slope += (frequency * frequency * (target - m_flow) - 2 * damping * frequency * m_slope) * toSeconds(step);
        m_flow = std::max(0.0, m_flow + m_slope * toSeconds(step));
    }
}

double FlowSimulator::sensed() const
{
    return m_flow * (1 + level("span_error") / 100) + level("zero_drift");
}

QString FlowSimulator::referenceText()
{
    advance();
    return tr("A reference meter would read %1 sl/m.").arg(formatNumber(m_flow, 3));
}

void FlowSimulator::receive(const QByteArray &bytes)
{
    m_input = (m_input + bytes).right(1024);
    while (const qsizetype length = lineLength(m_input, '\n')) {
        const QByteArray frame = m_input.left(length);
        m_input.remove(0, length);
        const std::optional<Message> command = decode(frame);
        if (!command || command->prefix == 0 || command->address != address() ||
            dialect().check(frame).state != Verdict::Good)
            continue;
        if (!quirks().has("meter") || !command->tag.startsWith("Set"))
            serve(frame, {QString::fromLatin1(command->tag)}, [this, &command] { return answer(*command); });
    }
}

QByteArray FlowSimulator::answer(const Message &command)
{
    advance();
    if (control("needs_pause") == "on" && clock().now() - m_setAt < 250ms)
        m_setpoint = m_earlierSetpoint;
    if (command.prefix == '!' && !carryOut(command))
        return {};
    const std::optional<QByteArray> value = valueOf(command.tag);
    const QByteArray tag =
        command.tag == "Span" && command.prefix == '?' ? control("span_tag").toString().toLatin1() : command.tag;
    return value && (command.prefix == '!' || !value->isEmpty()) ? encode(tag + *value, address()) : QByteArray();
}

bool FlowSimulator::carryOut(const Message &command)
{
    const std::optional<double> number = parseWireNumber(command.value);
    if (command.tag == "Zero" || command.tag == "Rezr") {
        m_offset = command.tag == "Zero" ? sensed() : 0;
        countEffect(command.tag == "Zero" ? "zero" : "reset_zero");
    } else if (number && command.tag == "Span" && *number > 0) {
        m_span = *number;
        countEffect("flash_write");
    } else if (number && (command.tag == "Setr" || command.tag == "Setf")) {
        m_earlierSetpoint = std::exchange(m_setpoint, std::clamp(*number, 0.0, simulatedFullScale));
        m_setAt = clock().now();
        if (command.tag == "Setf")
            m_flashSetpoint = m_setpoint;
        countEffect(command.tag == "Setf" ? "flash_write" : "setpoint");
    } else {
        return command.tag == "Flow" || command.tag == "Fscl";
    }
    return true;
}

std::optional<QByteArray> FlowSimulator::valueOf(const QByteArray &tag)
{
    const QMap<QByteArray, QString> values{
        {"Flow", formatNumber((sensed() - m_offset) * m_span + noise(m_flow > 0.01 ? 0.006 : 0.0007), 3)},
        {"Setr", formatNumber(m_setpoint, 3)},
        {"Setf", formatNumber(m_flashSetpoint, 3)},
        {"Fscl", formatNumber(simulatedFullScale, 3)},
        {"Span", formatNumber(m_span, 4)},
        {"Gnam", "Air"},
        {"Unts", "sl/m"},
        {"Vern", "1.03"},
        {"Srnm", QString("SIM%1").arg(5000 + address().value_or(0))},
        {"Zero", ""},
        {"Rezr", ""}};
    return values.contains(tag) ? std::optional(values.value(tag).toLatin1()) : std::nullopt;
}

QByteArray FlowSimulator::asOtherAddress(const QByteArray &reply) const
{
    const std::optional<Message> message = decode(reply);
    return message ? encode(message->tag + "4.444", (address().value_or(0) + 1) % 256) : QByteArray();
}

} // namespace fb::sierra
