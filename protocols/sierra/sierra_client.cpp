#include "protocols/sierra/sierra_client.h"

#include "protocols/core/text.h"
#include "protocols/sierra/sierra_codec.h"

#include <QRegularExpression>

#include <cmath>

namespace fb::sierra {

namespace {

// A related model ignores a setpoint when another command follows within 250 ms.
constexpr Duration pauseAfterWrite = 270ms;

} // namespace

QString FlowClient::shown(double flow) const
{
    return withUnit(formatNumber(flow, m_scale.decimals), m_scale.unit);
}

FlowClient::FlowClient(Station &station) : m_station(station)
{
    station.repertoire().setFirstWitness([this] { return requestFor("?Flow", {}); });
}

double FlowClient::band(double share) const
{
    return share * m_scale.full.value_or(300 * std::pow(10.0, -std::max(3, decimals("Flow"))));
}

Request FlowClient::requestFor(const QByteArray &payload, Request request) const
{
    const std::optional<int> address = m_station.connection().address;
    request.bytes = encode(payload, address);
    request.match = [tag = payload.mid(1, 4), address](const QByteArray &frame, qsizetype) {
        const std::optional<Message> reply = decode(frame);
        return reply && reply->answers(tag, address) ? Match::Complete : Match::Unrelated;
    };
    return request;
}

Task<QByteArray> FlowClient::exchange(const QByteArray &payload, Request request)
{
    return m_station.ask(requestFor(payload, std::move(request))).then(this, [](const Reply &reply) {
        return decode(reply.first())->value.trimmed();
    });
}

Result<QString> FlowClient::takeText(const QByteArray &tag, const QByteArray &text)
{
    static const QRegularExpression refusal("^\\W*(err|invalid|unknown|fail|n/a)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (refusal.match(QString::fromLatin1(text)).hasMatch())
        return unexpectedReply(tag + text);
    return QString::fromLatin1(text);
}

Task<QString> FlowClient::readText(const QByteArray &tag, Request request)
{
    return exchange('?' + tag, std::move(request)).then(this, std::bind_front(&FlowClient::takeText, tag));
}

Result<double> FlowClient::takeNumber(const QByteArray &tag, const QByteArray &text)
{
    const std::optional<double> number = parseWireNumber(text);
    if (!number)
        return unexpectedReply(tag + text);
    m_decimals[tag] = std::min(decimalsOf(text), 9);
    return *number;
}

Task<double> FlowClient::readNumber(const QByteArray &tag, Request request)
{
    return exchange('?' + tag, std::move(request))
        .then(this, std::bind_front(&FlowClient::takeNumber, this, tag))
        .always(this, [this, tag](const Result<double> &number) {
            if (number)
                m_lacking.remove(tag);
            else if (number.error().isLack())
                m_lacking << tag;
            return number;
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
    return exchange('!' + tag, {.effect = Effect::Command,
                                .timeout = m_station.connection().timeout + 2s,
                                .pauseAfter = pauseAfterWrite})
        .ignoreValue();
}

void FlowClient::setScale(std::optional<double> full, const QString &unit)
{
    m_scale = {full > 0 ? full : std::nullopt, std::max(3, decimals("Fscl")), unit};
}

Task<Done> FlowClient::readScale(const QString &unit, Request request)
{
    return readNumber("Fscl", std::move(request))
        .always(this, unlessLacking<double>)
        .then(this, [this, unit](std::optional<double> full) {
            setScale(full, unit);
            m_scale.wasAsked = true;
        });
}

} // namespace fb::sierra
