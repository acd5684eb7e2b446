#include "protocols/link/port.h"

#include "protocols/core/logging.h"

namespace fb {

Port::Port(Clock &clock, QString name, std::unique_ptr<Transport> transport)
    : m_clock(clock), m_name(std::move(name)), m_transport(std::move(transport)),
      m_reopenTimer(clock, [this] { open(); })
{
    connect(m_transport.get(), &Transport::opened, this, &Port::onOpened);
    connect(m_transport.get(), &Transport::failed, this, &Port::onFailed);
    connect(m_transport.get(), &Transport::dropped, this, &Port::onDropped);
    connect(m_transport.get(), &Transport::received, this, &Port::received);
}

Port::~Port()
{
    m_transport->disconnect(this);
    m_transport->close();
}

bool Port::openFor(const LineSettings &line)
{
    const bool changed = std::exchange(m_line, line) != line;
    if (m_state != State::Closed && !(changed && m_transport->controlsLine()))
        return false;
    open();
    return true;
}

Task<Done> Port::whenOpen()
{
    if (m_state == State::Open)
        return Done{};
    if (m_state == State::Lost && !m_isTrying)
        return fail(m_error);
    m_waiting << Promise<Done>();
    return m_waiting.last().task();
}

void Port::tellWaiting(const Result<Done> &result)
{
    // From a fresh stack, since whoever waits may delete this port.
    for (const Promise<Done> &promise : std::exchange(m_waiting, {}))
        m_clock.after(0s).finally(this, [promise, result] { promise.finish(result); });
}

void Port::discardUnsent()
{
    if (m_state != State::Open)
        return;
    qCInfo(logLink).noquote() << m_name << "discards unsent bytes";
    if (m_transport->discardUnsent() == Transport::AfterDiscard::Closed)
        reopenQuietly(100ms);
}

void Port::renew()
{
    if (m_state != State::Open || !m_transport->isNetwork())
        return;
    qCInfo(logLink).noquote() << m_name << "is silent, so the connection is renewed";
    m_transport->close();
    reopenQuietly(100ms);
}

void Port::noteAnswer()
{
    ++m_answers;
    m_patientUntil = -1h;
    m_answeredAt = m_clock.now();
}

bool Port::renewIfSpent()
{
    if (m_state != State::Open || !m_closesAfterEachReply || m_answers == 0)
        return false;
    m_transport->close();
    reopenQuietly(20ms);
    return true;
}

// A device server that takes one client needs a moment to notice that it is free.
void Port::reopenQuietly(Duration pause)
{
    m_state = State::Opening;
    m_patientUntil = m_clock.now() + 1s;
    m_reopenTimer.start(pause);
    if (!m_closesAfterEachReply) // there it is no news, and nothing could be checked before the next
        emit renewing();
}

// A server that closes idle connections takes the next. One that is taken, or has no line, closes each at once.
void Port::onDropped(const Error &error)
{
    constexpr int mostRefusals = 3;
    qCInfo(logLink).noquote() << m_name << "was closed by the far end";
    m_refusals = m_state != State::Open || (m_answers == 0 && m_clock.now() - m_openedAt < 150ms) ? m_refusals + 1 : 0;
    if (m_refusals >= mostRefusals)
        return lose(error);
    m_closesAfterEachReply = m_closesAfterEachReply || (m_answers == 1 && m_clock.now() - m_answeredAt < 150ms);
    m_dropCause = error;
    reopenQuietly(20ms);
    emit interrupted();
}

void Port::open()
{
    m_reopenTimer.stop();
    m_isTrying = true;
    if (m_state != State::Lost)
        m_state = State::Opening;
    m_transport->open(m_line);
}

void Port::onOpened()
{
    qCInfo(logLink).noquote() << m_name << "is open at" << m_line.text();
    m_state = State::Open;
    m_isTrying = false;
    m_openedAt = m_clock.now();
    m_answers = 0;
    m_dropCause.reset();
    tellWaiting(Done{});
    emit ready();
    if (!std::exchange(m_announced, true))
        emit opened();
}

void Port::onFailed(const Error &error)
{
    // A server may count the connection that has just died as its one client for a while yet.
    if (m_clock.now() < m_patientUntil + (error.kind == ErrorKind::PortBusy ? 4s : 0s)) {
        m_reopenTimer.start(150ms);
        if (std::exchange(m_state, State::Opening) == State::Open) // a raw server says so only after connecting
            emit interrupted();
        return;
    }
    const std::optional<Error> cause = std::exchange(m_dropCause, std::nullopt);
    lose(error.kind == ErrorKind::PortMissing ? cause.value_or(error) : error);
}

void Port::lose(const Error &error)
{
    m_isTrying = false;
    m_patientUntil = -1h;
    tellWaiting(fail(error));
    // Prefer the first error to the "missing" of every attempt to reopen: it names the cause.
    const bool news = m_state != State::Lost || (error.kind != m_error.kind && error.kind != ErrorKind::PortMissing);
    m_state = State::Lost;
    m_announced = false;
    m_reopenTimer.start(500ms);
    if (!news)
        return;
    qCInfo(logLink).noquote() << m_name << "is lost:" << error.message;
    m_error = error;
    emit lost(error);
}

} // namespace fb
