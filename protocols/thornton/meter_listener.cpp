#include "protocols/thornton/meter_listener.h"

#include "protocols/thornton/thornton_dialect.h"

#include <QRegularExpression>

namespace fb::thornton {

Gleaning MeterListener::take(const Overheard &exchange)
{
    const QByteArray line = lineOf(exchange.reply);
    if (decodeData(line))
        return {.reading = m_readings.takeUnasked(line), .isTypical = true};
    if (const std::optional<Greeting> banner = decodeGreeting(line))
        m_identity = {"Thornton 2000 (" + banner->model + ')', {}, banner->version};
    if (line == "Ready")
        m_onRestart(line);
    Values settings = forgetWritten(lineOf(exchange.request).toUpper());
    settings.insert(takeParameter(line));
    return {.settings = settings};
}

// These replies have no checksum, so one counts only when the next is the same.
Values MeterListener::takeParameter(const QByteArray &line)
{
    static const QRegularExpression shape(R"(\AG([0-9A-F]{2}) ?=(.+)\z)", QRegularExpression::CaseInsensitiveOption);
    const auto match = shape.match(QString::fromLatin1(line));
    if (!match.hasMatch() || dialect().concernsSecret(line))
        return {};
    const int code = match.capturedView(1).toInt(nullptr, 16);
    const QByteArray text = match.captured(2).toLatin1();
    return std::exchange(m_lastTexts[code], text) == text ? fieldsIn(code, text) : Values();
}

Values MeterListener::forgetWritten(const QByteArray &request)
{
    const bool isFactoryReset = request == "R*";
    if (!isFactoryReset && !request.startsWith('S'))
        return {};
    Values unknown;
    for (const Parameter &row : parameters()) {
        if (isFactoryReset || row.code == request.mid(1, 2).toInt(nullptr, 16)) {
            m_lastTexts.remove(row.code);
            unknown[row.setting.key] = Value();
        }
    }
    return unknown;
}

} // namespace fb::thornton
