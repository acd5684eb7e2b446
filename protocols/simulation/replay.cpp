#include "protocols/simulation/replay.h"

namespace fb {

using std::chrono::milliseconds;

Replay::Replay(Clock &clock, const Capture &capture, const Dialect &dialect, Order order)
    : Simulator(clock, capture.connections.first()), m_dialect(dialect), m_order(order),
      m_script(capture, dialect, order == Order::ByTime), m_utcOffset(capture.utcOffset),
      m_firstTime(capture.frames.value(0).time),
      m_unknownTimer(clock,
                     [this] {
                         emit remark(tr("This request was never recorded, so it gets no answer: %1")
                                         .arg(shown(std::exchange(m_input, {}))));
                     }),
      m_unaskedTimer(clock, [this] { playUnasked(); })
{
    Replay::restart();
}

std::optional<qint64> Replay::position() const
{
    return m_order == Order::ByTime ? std::optional(clock().utc().toMSecsSinceEpoch()) : std::nullopt;
}

void Replay::restart()
{
    m_input.clear();
    if (m_playing && m_order == Order::AsAsked) // a line fault
        return;
    m_playing = std::make_unique<QObject>();
    m_script.rewind();
    const qint64 start = position().value_or(m_firstTime);
    m_origin = clock().now() - milliseconds(start);
    const QList<ReplayScript::Said> &unasked = m_script.unasked();
    m_nextUnasked =
        std::ranges::find_if(unasked, [start](const auto &said) { return said.time >= start; }) - unasked.begin();
    m_unaskedTimer.start(0s);
}

std::optional<QDateTime> Replay::recordedMoment() const
{
    if (!m_saidAt)
        return std::nullopt;
    const QDateTime moment = QDateTime::fromMSecsSinceEpoch(*m_saidAt);
    return m_utcOffset ? moment.toOffsetFromUtc(*m_utcOffset) : moment;
}

void Replay::receive(const QByteArray &bytes)
{
    m_input = (m_input + bytes).right(4096);
    const ReplayScript::Choice choice = m_script.choose(m_dialect.mask(m_input), position(), clock().now());
    if (choice.isTooEarly)
        return m_input.clear();
    if (!choice.exchange) {
        m_unknownTimer.start(60ms);
        return;
    }
    m_unknownTimer.stop();
    const QByteArray request = std::exchange(m_input, {});
    if (choice.hasJustRunOut && m_order == Order::AsAsked)
        emit remark(tr("The recorded answers to %1 have run out. The last is repeated.").arg(shown(request)));
    play(*choice.exchange, m_dialect.transactionOf(request));
}

// A reply that had the number of its request gets that of the present one. One that had another must not fit now
// either.
void Replay::play(const ReplayScript::Exchange &exchange, std::optional<quint16> transaction)
{
    for (ReplayScript::Said said : exchange.answer) {
        if (transaction && m_dialect.check(said.bytes).state != Verdict::Bad) {
            const bool fitted = m_dialect.transactionOf(said.bytes) == m_dialect.transactionOf(exchange.request);
            said.bytes = m_dialect.withTransaction(said.bytes, fitted ? *transaction : quint16(*transaction - 1));
        }
        const milliseconds delay(std::clamp<qint64>(said.time - exchange.time, 0, 86'400'000));
        clock().after(delay).finally(m_playing.get(), [this, said] { say(said); });
    }
}

void Replay::playUnasked()
{
    for (; m_nextUnasked < m_script.unasked().size(); ++m_nextUnasked) {
        const ReplayScript::Said &said = m_script.unasked().at(m_nextUnasked);
        if (const Duration due = m_origin + milliseconds(said.time); due > clock().now())
            return m_unaskedTimer.startAt(due);
        say(said);
    }
}

void Replay::say(const ReplayScript::Said &said)
{
    m_saidAt = said.time;
    emit transmitted(said.bytes);
}

} // namespace fb
