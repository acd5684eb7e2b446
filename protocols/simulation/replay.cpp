#include "protocols/simulation/replay.h"

namespace fb {

Replay::Replay(Clock &clock, const Capture &capture, const Dialect &dialect)
    : Simulator(clock, capture.connections.first()), m_dialect(dialect), m_unknownTimer(clock, [this] {
          emit remark(tr("This request was never recorded, so it gets no answer: %1")
                          .arg(shown(m_dialect.mask(std::exchange(m_input, {})))));
      })
{
    constexpr qint64 longestPauseInProcedure = 3000; // ms
    std::optional<qsizetype> lastAsked;
    m_exchanges << Exchange{.time = capture.frames.value(0).time};
    for (const Frame &frame : capture.frames) {
        if (frame.role == Frame::Role::Request && !capture.connections.first().listenOnly) {
            const qsizetype place = m_exchanges.size();
            m_exchanges << Exchange{frame.bytes, frame.time};
            m_queues[keyOf(frame.bytes)].places << place;
            if (frame.polling)
                continue;
            if (lastAsked && frame.time - m_exchanges.at(*lastAsked).time <= longestPauseInProcedure)
                m_exchanges[*lastAsked].sequel = place;
            lastAsked = place;
        } else if (!frame.bytes.isEmpty()) {
            const qint64 delay = std::clamp<qint64>(frame.time - m_exchanges.last().time, 0, 86'400'000);
            m_exchanges.last().frames.append({std::chrono::milliseconds(delay), frame.bytes});
        }
    }
    play(m_exchanges.first());
}

void Replay::receive(const QByteArray &bytes)
{
    m_input = (m_input + bytes).right(4096);
    const auto found = m_queues.find(keyOf(m_dialect.mask(m_input)));
    if (found == m_queues.end()) {
        m_unknownTimer.start(60ms);
        return;
    }
    m_unknownTimer.stop();
    const std::optional<quint16> transaction = m_dialect.transactionOf(std::exchange(m_input, {}));
    const qsizetype place = choose(found.key(), *found);
    Exchange &exchange = m_exchanges[place];
    exchange.played = true;
    if (exchange.sequel || m_sequel == place)
        m_sequel = exchange.sequel;
    play(exchange, transaction);
}

// A procedure may ask what polling asks too, and must get its own answers however early it is started.
qsizetype Replay::choose(const QByteArray &request, Queue &queue)
{
    if (m_sequel && !m_exchanges.at(*m_sequel).played && keyOf(m_exchanges.at(*m_sequel).request) == request)
        return *m_sequel;
    while (queue.next < queue.places.size() && m_exchanges.at(queue.places.at(queue.next)).played)
        ++queue.next;
    if (queue.next == queue.places.size() && !std::exchange(queue.ranOut, true))
        emit remark(tr("The recorded answers to %1 have run out. The last is repeated.").arg(shown(request)));
    return queue.places.value(queue.next, queue.places.last());
}

// A reply that had the number of its request gets that of the present one. One that had another must not fit now
// either.
void Replay::play(const Exchange &exchange, std::optional<quint16> transaction)
{
    for (const auto &[delay, recorded] : exchange.frames) {
        QByteArray bytes = recorded;
        if (transaction && m_dialect.check(bytes).state != Verdict::Bad) {
            const bool fitted = m_dialect.transactionOf(bytes) == m_dialect.transactionOf(exchange.request);
            bytes = m_dialect.withTransaction(bytes, fitted ? *transaction : quint16(*transaction - 1));
        }
        clock().after(delay).finally(this, [this, bytes] { emit transmitted(bytes); });
    }
}

} // namespace fb
