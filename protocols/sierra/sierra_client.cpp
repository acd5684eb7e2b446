#include "protocols/sierra/sierra_client.h"

#include "protocols/core/text.h"
#include "protocols/sierra/sierra_codec.h"

namespace fb::sierra {

namespace {

// A related model ignores a setpoint when another command follows within 250 ms.
constexpr Duration pauseAfterWrite = 270ms;

} // namespace

QString FlowClient::shown(double flow) const
{
    return withUnit(formatNumber(flow, m_scale.decimals), m_scale.unit);
}

Task<QByteArray> FlowClient::exchange(const QByteArray &payload, Request request)
{
    const std::optional<int> address = m_station.connection().address;
    request.bytes = encode(payload, address);
    request.match = [tag = payload.mid(1, 4), address](const QByteArray &frame, qsizetype) {
        const std::optional<Message> reply = decode(frame);
        const bool ours = reply && reply->prefix == 0 && reply->address == address &&
                          (reply->tag == tag || (tag == "Span" && reply->tag == "Gass"));
        return ours ? Match::Complete : Match::Unrelated;
    };
    return m_station.ask(std::move(request)).then(this, [](const Reply &reply) {
        return decode(reply.first())->value.trimmed();
    });
}

Task<QString> FlowClient::readText(const QByteArray &tag, Request request)
{
    return exchange('?' + tag, std::move(request)).then(this, [](const QByteArray &text) {
        return QString::fromLatin1(text);
    });
}

Task<double> FlowClient::readNumber(const QByteArray &tag, Request request)
{
    return exchange('?' + tag, std::move(request)).then(this, [this, tag](const QByteArray &text) -> Result<double> {
        const std::optional<double> number = parseWireNumber(text);
        if (!number)
            return unexpectedReply(tag + text);
        m_decimals[tag] = std::min(decimalsOf(text), 9);
        return *number;
    });
}

Task<std::optional<double>> FlowClient::writeNumber(const QByteArray &tag, const QString &number, Request request)
{
    request.effect = Effect::Write;
    request.pauseAfter = pauseAfterWrite;
    return exchange('!' + tag + number.toLatin1(), std::move(request)).then(this, parseWireNumber);
}

Task<Done> FlowClient::command(const QByteArray &tag)
{
    return exchange('!' + tag, {.effect = Effect::Command, .pauseAfter = pauseAfterWrite}).ignoreValue();
}

Task<Done> FlowClient::readScale(const QString &unit, Request request)
{
    return readNumber("Fscl", std::move(request)).then(this, [this, unit](double full) -> Result<Done> {
        if (full <= 0)
            return unexpectedReply("Fscl" + QByteArray::number(full));
        m_scale = {full, std::max(3, decimals("Fscl")), unit};
        return Done{};
    });
}

} // namespace fb::sierra
