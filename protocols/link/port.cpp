#include "protocols/link/port.h"

#include "protocols/core/logging.h"

namespace fb {

Port::Port(Clock &clock, QString name, std::unique_ptr<Transport> transport)
    : m_name(std::move(name)), m_transport(std::move(transport)), m_reopenTimer(clock, [this] { open(); })
{
    connect(m_transport.get(), &Transport::opened, this, &Port::onOpened);
    connect(m_transport.get(), &Transport::failed, this, &Port::onFailed);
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

void Port::discardUnsent()
{
    if (m_state != State::Open)
        return;
    qCInfo(logLink).noquote() << m_name << "discards unsent bytes";
    if (m_transport->discardUnsent() == Transport::AfterDiscard::StillOpen)
        return;
    // A device server that takes one client needs a moment to notice that it is free.
    m_state = State::Opening;
    m_reopenTimer.start(100ms);
}

void Port::open()
{
    if (m_state != State::Lost)
        m_state = State::Opening;
    m_transport->open(m_line);
}

void Port::onOpened()
{
    qCInfo(logLink).noquote() << m_name << "is open at" << m_line.text();
    m_state = State::Open;
    emit ready();
    if (!std::exchange(m_announced, true))
        emit opened();
}

void Port::onFailed(const Error &error)
{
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
