#include "protocols/network/server_transport.h"

namespace fb {

ServerTransport::ServerTransport(const NetworkAddress &address) : m_tcp(address)
{
    m_greeting.setSingleShot(true);
    connect(&m_greeting, &QTimer::timeout, this, &ServerTransport::announce);
    connect(&m_tcp, &Transport::opened, this, &ServerTransport::onConnected);
    connect(&m_tcp, &Transport::received, this, &ServerTransport::onReceived);
    connect(&m_tcp, &Transport::failed, this, [this](const Error &error) {
        close();
        emit failed(error);
    });
    connect(&m_tcp, &Transport::dropped, this, [this](const Error &error) {
        close();
        emit dropped(error);
    });
}

void ServerTransport::open(const LineSettings &line)
{
    close();
    m_session = telnet::Session();
    m_speech = Speech::Undecided;
    m_early.clear();
    m_hasWritten = false;
    m_tcp.open(line);
}

// A frame that went out before the greeting would have its FF taken for a command.
void ServerTransport::onConnected()
{
    if (m_isKnownRaw)
        announce();
    else
        m_greeting.start(m_tcp.greetingTime());
}

void ServerTransport::announce()
{
    m_isOpen = true;
    m_isKnownRaw = m_speech != Speech::Telnet;
    emit opened();
    if (m_speech != Speech::Undecided)
        pass(std::exchange(m_early, {}));
}

void ServerTransport::onReceived(const QByteArray &bytes)
{
    if (m_speech == Speech::Undecided)
        return decide(std::exchange(m_early, {}) + bytes);
    if (m_speech == Speech::Raw)
        return pass(bytes);
    const telnet::Session::Taken taken = m_session.take(bytes);
    if (!m_listenOnly)
        m_tcp.write(taken.answers);
    pass(taken.data);
}

// A stray FF before a reply from address 251 to 254 looks like one option, but never like two.
void ServerTransport::decide(const QByteArray &bytes)
{
    const std::optional<int> options = telnet::leadingOptions(bytes);
    const bool mayGrow = !options || (options == 1 && bytes.size() == 3 && m_hasWritten);
    if (mayGrow) {
        m_early = bytes;
        return;
    }
    const bool isTelnet = options >= 2 || (options == 1 && bytes.size() == 3);
    m_speech = isTelnet ? Speech::Telnet : Speech::Raw;
    m_hasMetTelnet = isTelnet;
    m_isKnownRaw = !isTelnet;
    if (isTelnet && m_tcp.address().mode == NetworkAddress::Mode::ModbusTcp) {
        close();
        emit failed(
            {ErrorKind::PortMissing,
             tr("%1 is a device server in Telnet mode, and no Modbus TCP gateway.").arg(m_tcp.address().name()),
             tr("Connect to %1, or use Detect on that.").arg(m_tcp.address().nameIn(NetworkAddress::Mode::Raw))});
        return;
    }
    onReceived(bytes);
}

void ServerTransport::pass(const QByteArray &bytes)
{
    if (!m_isOpen)
        m_early = (m_early + bytes).right(65536);
    else if (!bytes.isEmpty())
        emit received(bytes);
}

void ServerTransport::close()
{
    m_isOpen = false;
    m_greeting.stop();
    m_tcp.close();
}

void ServerTransport::write(const QByteArray &bytes)
{
    m_hasWritten = true;
    m_tcp.write(m_speech == Speech::Telnet ? telnet::escaped(bytes) : bytes);
}

Transport::AfterDiscard ServerTransport::discardUnsent()
{
    close();
    return AfterDiscard::Closed;
}

} // namespace fb
