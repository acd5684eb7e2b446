#include "protocols/network/rfc2217_transport.h"

#include <QtEndian>

namespace fb {
namespace {

namespace comport {

constexpr quint8 baud = 1;
constexpr quint8 dataBits = 2;
constexpr quint8 parity = 3;
constexpr quint8 stopBits = 4;
constexpr quint8 control = 5;
constexpr quint8 modemState = 7;
constexpr quint8 modemStateMask = 11;
constexpr quint8 purge = 12;
/// Added to a code in what the server sends.
constexpr quint8 fromServer = 100;

constexpr quint8 noFlowControl = 1;
constexpr quint8 breakOn = 5;
constexpr quint8 breakOff = 6;
constexpr quint8 dtrOn = 8;
constexpr quint8 dtrOff = 9;
constexpr quint8 rtsOn = 11;
constexpr quint8 rtsOff = 12;
constexpr quint8 bothBuffers = 3;

quint8 codeOf(Parity wanted)
{
    return wanted == Parity::None ? 1 : wanted == Parity::Odd ? 2 : 3;
}

} // namespace comport

} // namespace

Rfc2217Transport::Rfc2217Transport(const NetworkAddress &address) : m_tcp(address)
{
    m_greeting.setSingleShot(true);
    m_deadline.setSingleShot(true);
    // Some servers wait for the client to begin. A listener must not: a raw server would put the offer on the line.
    connect(&m_greeting, &QTimer::timeout, this, [this] {
        if (!m_listenOnly)
            m_tcp.write(m_session.offers());
    });
    connect(&m_deadline, &QTimer::timeout, this, &Rfc2217Transport::onDeadline);
    connect(&m_tcp, &Transport::opened, this, &Rfc2217Transport::onConnected);
    connect(&m_tcp, &Transport::received, this, &Rfc2217Transport::onReceived);
    connect(&m_tcp, &Transport::failed, this, &Rfc2217Transport::giveUp);
    connect(&m_tcp, &Transport::dropped, this, [this](const Error &error) {
        if (m_phase == Phase::Negotiating && !m_session.hasSpoken())
            return onDeadline();
        if (m_phase != Phase::Open)
            return giveUp(error);
        close();
        emit dropped(error);
    });
}

void Rfc2217Transport::open(const LineSettings &line)
{
    m_line = line;
    if (m_phase == Phase::Open || m_phase == Phase::Setting)
        return sendSettings();
    close();
    m_phase = Phase::Connecting;
    m_tcp.open(line);
}

void Rfc2217Transport::onConnected()
{
    m_session = telnet::Session(telnet::Session::ComPort::Wanted);
    m_phase = Phase::Negotiating;
    m_unconfirmed = 0;
    m_greeting.start(m_tcp.greetingTime());
    m_deadline.start(1500ms + 2 * m_tcp.greetingTime());
}

void Rfc2217Transport::onReceived(const QByteArray &bytes)
{
    // A raw server's traffic may hold what looks like an option, but it does not begin with one.
    if (!std::exchange(m_isInGreeting, true) && m_listenOnly && telnet::leadingOptions(bytes) == 0)
        return onDeadline();
    const telnet::Session::Taken taken = m_session.take(bytes);
    if (m_session.hasSpoken())
        m_tcp.write(taken.answers + m_session.offers());
    if (m_phase == Phase::Negotiating && m_session.comPort() == telnet::Session::ComPort::Refused)
        return onDeadline();
    if (m_phase == Phase::Negotiating && m_session.comPort() == telnet::Session::ComPort::Agreed) {
        // The server may still hold a write that was given up on the connection before.
        if (!m_listenOnly)
            command(comport::purge, comport::bothBuffers);
        if (m_phase == Phase::Negotiating) // a write can find the connection closed
            sendSettings();
    }
    for (const QByteArray &message : taken.comPort)
        onComPort(message);
    if (m_phase == Phase::Open && !taken.data.isEmpty())
        emit received(taken.data);
}

// The baud rate goes last, so its confirmation stands for the others too.
void Rfc2217Transport::sendSettings()
{
    m_phase = Phase::Setting;
    m_greeting.stop();
    m_deadline.start(3s);
    command(comport::dataBits, quint8(m_line.dataBits));
    command(comport::parity, comport::codeOf(m_line.parity));
    command(comport::stopBits, m_line.stopBits == StopBits::One ? 1 : 2);
    command(comport::control, comport::noFlowControl);
    QByteArray rate(4, 0);
    qToBigEndian(quint32(m_line.baud), rate.data());
    ++m_unconfirmed;
    m_tcp.write(telnet::comPortCommand(comport::baud, rate));
    command(comport::modemStateMask, 0xFF);
    sendControls();
}

void Rfc2217Transport::onComPort(const QByteArray &message)
{
    const int code = quint8(message.front()) - comport::fromServer;
    if (code == comport::modemState && message.size() > 1) {
        const auto has = [state = quint8(message.at(1))](int bit) { return (state & bit) != 0; };
        m_modemStatus = ModemStatus{.cts = has(0x10), .dsr = has(0x20), .dcd = has(0x80), .ring = has(0x40)};
    }
    if (code != comport::baud || message.size() != 5 || m_phase != Phase::Setting || --m_unconfirmed > 0)
        return;
    const auto rate = qint64(qFromBigEndian<quint32>(message.constData() + 1));
    if (std::abs(rate - m_line.baud) * 50 > m_line.baud) // a UART's own rate may be 2 % off
        return giveUp({ErrorKind::InvalidValue,
                       tr("The device server %1 runs at %2 baud, and does not take %3.")
                           .arg(m_tcp.address().name(), QString::number(rate), QString::number(m_line.baud)),
                       tr("Choose that baud rate, or let the server's line settings be changed.")});
    m_deadline.stop();
    m_phase = Phase::Open;
    emit opened();
}

void Rfc2217Transport::onDeadline()
{
    const NetworkAddress &address = m_tcp.address();
    const QString raw = address.nameIn(NetworkAddress::Mode::Raw);
    if (m_session.hasSpoken())
        giveUp({ErrorKind::PortMissing,
                tr("%1 is in Telnet mode, but does not take line settings by RFC 2217.").arg(address.name()),
                tr("Switch RFC 2217 on in the device server, or connect to %1.").arg(raw)});
    else
        giveUp({ErrorKind::PortMissing,
                tr("%1 does not speak Telnet or RFC 2217. It may be in raw mode, or a Modbus TCP gateway.")
                    .arg(address.name()),
                tr("Use Detect on %1, which finds out.").arg(raw)});
}

void Rfc2217Transport::setControls(const ControlLines &controls)
{
    if (std::exchange(m_controls, controls) != controls && (m_phase == Phase::Open || m_phase == Phase::Setting))
        sendControls();
}

void Rfc2217Transport::sendControls()
{
    command(comport::control, m_controls.dtr ? comport::dtrOn : comport::dtrOff);
    command(comport::control, m_controls.rts ? comport::rtsOn : comport::rtsOff);
}

bool Rfc2217Transport::setBreak(bool on)
{
    if (m_phase == Phase::Open)
        command(comport::control, on ? comport::breakOn : comport::breakOff);
    return m_phase == Phase::Open;
}

void Rfc2217Transport::command(quint8 code, quint8 value)
{
    m_tcp.write(telnet::comPortCommand(code, QByteArray(1, char(value))));
}

void Rfc2217Transport::close()
{
    m_phase = Phase::Closed;
    m_isInGreeting = false;
    m_modemStatus.reset();
    m_greeting.stop();
    m_deadline.stop();
    m_tcp.close();
}

Transport::AfterDiscard Rfc2217Transport::discardUnsent()
{
    close();
    return AfterDiscard::Closed;
}

void Rfc2217Transport::giveUp(const Error &error)
{
    close();
    emit failed(error);
}

} // namespace fb
