#include "protocols/sierra/flow_listener.h"

#include "protocols/core/text.h"
#include "protocols/sierra/sierra_codec.h"

namespace fb::sierra {

Gleaning FlowListener::take(const Overheard &exchange)
{
    const Message request = decode(exchange.request).value_or(Message());
    // The power-on setpoint becomes the active one too.
    if (request.prefix == '!' && request.tag.startsWith("Set"))
        m_setpoint = {};
    const std::optional<Message> reply = decode(exchange.reply);
    if (!reply)
        return {.settings = request.prefix == '!' ? takeSetting(request.tag, {}) : Values()};

    const QByteArray tag = reply->tag == "Gass" ? "Span" : reply->tag.left(1).toUpper() + reply->tag.mid(1).toLower();
    const QByteArray text = reply->value.trimmed();
    Gleaning gleaning{.settings = takeSetting(tag, text), .isTypical = true};
    if (tag != "Flow" && tag != "Setr" && !(tag == "Setf" && request.prefix == '!'))
        return gleaning;
    const Result<double> number = m_client.takeNumber(tag, text);
    if (!number)
        return gleaning;
    const Timed heard{*number, m_client.clock().now() + exchange.lifetime};
    if (tag == "Flow") {
        m_flow = heard;
        m_judged = m_makeReading(*number, current(m_setpoint));
        gleaning.reading = m_judged;
    } else {
        m_setpoint = heard;
        gleaning.reading = withSetpoint(m_judged.value("setpoint") != *number);
    }
    return gleaning;
}

// A flow from before the setpoint is not judged against it.
Reading FlowListener::withSetpoint(bool hasChanged) const
{
    const QString unit = m_client.scale().unit;
    Reading reading = m_judged;
    if (!current(m_flow))
        reading = {.samples = {Sample::lacking({"flow", Text::tr("Flow"), unit, 3, Channel::Role::Main}),
                               {},
                               Sample::lacking({"flow_percent", Text::tr("Share of full scale"), "%", 1})}};
    if (hasChanged) {
        reading.conditions.removeIf([](const Notice &condition) { return condition.key != "unit_unknown"; });
        reading.samples.first().flags.removeAll("not_following");
    }
    reading.samples[1] = {{"setpoint", Text::tr("Setpoint"), unit, m_client.decimals("Setr", 3), Channel::Role::Main},
                          m_setpoint.value};
    return reading;
}

Values FlowListener::takeSetting(const QByteArray &tag, const QByteArray &text)
{
    const QString words = FlowClient::takeText(tag, text).value_or(QString());
    const std::optional<double> number = parseWireNumber(text);
    if (tag == "Srnm" && std::ranges::any_of(words, [](QChar c) { return c.isDigit(); }))
        m_identity.serial = words;
    else if (tag == "Vern")
        m_identity.firmware = words;
    else if (tag == "Unts" && !words.isEmpty())
        m_client.setScale(m_client.scale().full, words);
    else if (tag == "Fscl" && m_client.takeNumber(tag, text))
        m_client.setScale(number, m_client.scale().unit);
    const QList<Parameter> rows = parameters(m_client.scale());
    const auto row = std::ranges::find(rows, tag, &Parameter::tag);
    if (row == rows.end())
        return {};
    return {{row->setting.key, !row->isText ? Value(number) : words.isEmpty() ? Value() : Value(words)}};
}

} // namespace fb::sierra
