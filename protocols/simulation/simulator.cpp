#include "protocols/simulation/simulator.h"

namespace fb {

Simulator::Simulator(Clock &clock, const Connection &connection)
    : m_clock(clock), m_hostTimeout(connection.timeout), m_line(connection.line), m_address(connection.address)
{
    m_quirks.declare({"stray_00", tr("A byte 00 comes before each reply")});
    m_quirks.declare({"stray_ff", tr("A byte FF comes before each reply")});
    m_quirks.declare({"late_effect", tr("A write shows only 400 ms after its acknowledgement")});
    m_quirks.declare({"busy", tr("It is too busy for every fourth request")});
    addControl(
        {.key = "noise", .label = tr("Measurement noise"), .unit = "%", .minimum = 0, .maximum = 10000, .decimals = 0},
        100);
}

void Simulator::serve(const QByteArray &request, const QStringList &subjects, const std::function<QByteArray()> &answer,
                      Duration delay)
{

    if (m_quirks.has("silent", subjects))
        return;
    QByteArray reply;
    if (m_quirks.has("refused", subjects))
        reply = misreply(Misreply::Refusal, request);
    else if (m_quirks.has("words", subjects))
        reply = misreply(Misreply::Words, request);
    else if (m_quirks.has("busy") && ++m_requests % 4 == 0)
        reply = misreply(Misreply::Busy, request);
    else
        reply = answerWithLag(request, answer);
    if (reply.isEmpty())
        return;
    if (m_quirks.has("odd", subjects))
        reply = inOtherForm(reply);
    reply.prepend(QByteArray(int(m_quirks.has("stray_00")), '\0') + QByteArray(int(m_quirks.has("stray_ff")), '\xff'));
    delay += m_quirks.has("slow", subjects) ? m_hostTimeout * 3 / 2 : Duration(0);
    if (delay == 0s)
        emit transmitted(reply);
    else
        m_clock.after(delay).finally(this, [this, reply] { emit transmitted(reply); });
}

// For a moment after a write, each read gets the reply that it got before.
QByteArray Simulator::answerWithLag(const QByteArray &request, const std::function<QByteArray()> &answer)
{
    if (!m_quirks.has("late_effect"))
        return answer();
    if (m_clock.now() < m_lagsUntil && m_earlierReplies.contains(request))
        return m_earlierReplies.value(request);
    const QMap<QString, int> before = m_effects;
    QByteArray reply = answer();

    if (m_effects != before)
        m_lagsUntil = m_clock.now() + 400ms;
    else if (m_earlierReplies.size() < 1000 || m_earlierReplies.contains(request))
        m_earlierReplies[request] = reply;
    return reply;
}

Result<Done> Simulator::setControl(const QString &key, const Value &value)
{
    const Result<Values> accepted = acceptAll(m_controls, {{key, value}});
    if (!accepted)
        return fail(accepted.error());
    advance();
    m_values.insert(*accepted);
    controlChanged(key);
    return Done{};
}

void Simulator::addControl(const Setting &control, const Value &initial)
{
    m_controls.insert(std::max<qsizetype>(0, m_controls.size() - 1), control); // noise stays last
    m_values[control.key] = initial;
}

double Simulator::noise(double amplitude)
{
    return amplitude * level("noise") / 100 * (m_random.generateDouble() - m_random.generateDouble());
}

} // namespace fb
