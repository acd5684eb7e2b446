#include "protocols/modbus/gateway.h"

#include "protocols/modbus/modbus_dialect.h"

namespace fb::modbus {
namespace {

constexpr Duration gatewayPatience = 150ms;
constexpr size_t queueLimit = 64;

} // namespace

Gateway::Gateway(Clock &clock, SimulatedLine &line, QObject *parent)
    : QObject(parent), m_line(line), m_timeout(clock, [this] {
          const QByteArray asked = tcp().payloadOf(m_current->frame);
          finish(encodeException(quint8(asked.at(0)), quint8(asked.at(1)), 11));
      })
{
    connect(&line, &SimulatedLine::toHost, this, &Gateway::onBytes);
}

void Gateway::submit(const QByteArray &frame, const QObject *client, Deliver deliver)
{
    if (m_waiting.size() < queueLimit)
        m_waiting.push_back({frame, client, std::move(deliver)});
    startNext();
}

void Gateway::startNext()
{
    std::erase_if(m_waiting, [](const Job &job) { return !job.client; });
    if (m_current || m_waiting.empty())
        return;
    m_current = std::move(m_waiting.front());
    m_waiting.pop_front();
    m_received.clear();
    const QByteArray request = rtu().wrap(tcp().payloadOf(m_current->frame));
    m_timeout.start(m_line.simulators().front()->line().wireTime(request.size()) + gatewayPatience);
    m_line.fromHost(request);
}

void Gateway::onBytes(const QByteArray &bytes)
{
    constexpr qsizetype longestWait = 1024; // bytes, on a line that never falls silent
    if (!m_current || m_received.size() > longestWait)
        return;
    m_received += bytes;
    m_timeout.start(gatewayPatience);
    const QByteArray request = rtu().wrap(tcp().payloadOf(m_current->frame));
    QByteArray rest = m_received;
    for (qsizetype length = 0; !rest.isEmpty() && (length = rtu().split(rest, false)) > 0; rest.remove(0, length)) {
        const QByteArray frame = rest.left(length);
        if (rtu().isSound(frame) && dialectIn(rtu()).answerTo(request, frame) != Pairing::None)
            return finish(rtu().payloadOf(frame));
    }
}

void Gateway::finish(const QByteArray &payload)
{
    m_timeout.stop();
    const Job job = *std::exchange(m_current, std::nullopt);
    if (job.client)
        job.deliver(job.frame.left(2) + tcp().wrap(payload).mid(2));
    startNext();
}

} // namespace fb::modbus
