#include "protocols/link/serial_transport.h"

#include "protocols/link/port_platform.h"

#include <QSerialPort>
#include <QSerialPortInfo>
#include <QUrl>

namespace fb {

QList<PortInfo> availablePorts()
{
    QList<PortInfo> ports;
    const auto found = QSerialPortInfo::availablePorts();
    for (const QSerialPortInfo &info : found) {
        PortInfo port{platform::portLocation(info.systemLocation()),
                      (info.manufacturer() + ' ' + info.description()).trimmed()};
        if (info.hasVendorIdentifier() && info.hasProductIdentifier() && !info.serialNumber().isEmpty())
            port.usbIdentity = QString::asprintf("%04x:%04x:", info.vendorIdentifier(), info.productIdentifier()) +
                               info.serialNumber();
        ports << port;
    }
    // USB adapters, which have a description, are what a laptop user is looking for.
    std::stable_partition(ports.begin(), ports.end(), [](const PortInfo &port) { return !port.description.isEmpty(); });
    return ports;
}

std::optional<QString> whereIsAdapter(const PortInfo &last, QList<PortInfo> present)
{
    present.removeIf([&last](const PortInfo &port) { return port.usbIdentity != last.usbIdentity; });
    if (std::ranges::find(present, last.name, &PortInfo::name) != present.end())
        return last.name;
    // The ports of a multi-port adapter share one identity, and cannot be told apart.
    return present.size() == 1 ? std::optional(present.first().name) : std::nullopt;
}

QString canonicalPort(const QString &name)
{
    if (!name.contains("://"))
        return platform::portLocation(name);
    QUrl url(name);
    if (url.scheme() == "modbus-tcp")
        url.setPort(url.port(502));
    return url.port() > 0 ? url.toString(QUrl::StripTrailingSlash) : name;
}

SerialTransport::SerialTransport(QString name) : m_name(std::move(name)), m_port(new QSerialPort(this))
{
    connect(m_port, &QSerialPort::readyRead, this, &SerialTransport::read);
    m_readPause.setSingleShot(true);
    m_readPause.setTimerType(Qt::PreciseTimer);
    connect(&m_readPause, &QTimer::timeout, this, &SerialTransport::endReadPause);
    // A vanished port raises ReadError without end until it is closed, or nothing at all: hence both checks.
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (m_presence.isActive() && (error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
                                      error == QSerialPort::ResourceError))
            lose();
    });
    m_presence.setInterval(1s);
    connect(&m_presence, &QTimer::timeout, this, [this] {
        if (!platform::portExists(m_name))
            lose();
    });
}

// With its buffer full, QSerialPort stops watching the port, and the system's buffer takes the bytes.
void SerialTransport::read()
{
    if (m_readPause.isActive())
        return;
    const QByteArray bytes = m_port->readAll();
    if (const Duration pause = m_pacer.noteRead(bytes.size()); pause > 0s) {
        m_port->setReadBufferSize(1);
        m_readPause.start(toMilliseconds(pause));
    }
    emit received(bytes);
}

void SerialTransport::endReadPause()
{
    m_port->setReadBufferSize(0);
    if (m_port->isOpen() && m_port->bytesAvailable() > 0)
        emit received(m_port->readAll());
}

void SerialTransport::open(const LineSettings &line)
{
    closePort();
    if (!followAdapter()) {
        emit failed({ErrorKind::PortMissing, tr("The port %1 was lost.").arg(m_name),
                     tr("Plug in the adapter, or choose another port.")});
        return;
    }
    if (const auto holder = m_lock.take(m_name)) {
        emit failed(busyError(*holder));
        return;
    }
    m_port->setPortName(platform::portLocation(m_name));
    m_pacer.setLine(line);
    m_port->setBaudRate(line.baud);
    m_port->setDataBits(line.dataBits == 7 && platform::portHasParity(m_name) ? QSerialPort::Data7
                                                                              : QSerialPort::Data8);
    m_port->setParity(line.parity == Parity::None || !platform::portHasParity(m_name) ? QSerialPort::NoParity
                      : line.parity == Parity::Even                                   ? QSerialPort::EvenParity
                                                                                      : QSerialPort::OddParity);
    // Not every system has 1.5 stop bits. Two are a valid way to send them, and receivers look at the first only.
    m_port->setStopBits(line.stopBits == StopBits::One ? QSerialPort::OneStop : QSerialPort::TwoStop);
    if (!m_port->open(QIODevice::ReadWrite)) {
        m_lock.release();
        emit failed(openError());
        return;
    }
    applyControls();
    m_port->clear(); // bytes from before may be waiting
    if (!m_usbIdentity) {
        m_usbIdentity = QString();
        const auto ports = availablePorts();
        for (const PortInfo &port : ports) {
            if (port.name == platform::portLocation(m_name))
                m_usbIdentity = port.usbIdentity;
        }
    }
    m_wasLost = false;
    m_presence.start();
    emit opened();
}

bool SerialTransport::followAdapter()
{
    if (!m_wasLost || m_usbIdentity.value_or(QString()).isEmpty())
        return true;
    const std::optional<QString> name =
        whereIsAdapter({.name = platform::portLocation(m_name), .usbIdentity = *m_usbIdentity}, availablePorts());
    m_name = name.value_or(m_name);
    return name.has_value();
}

Error SerialTransport::openError() const
{
    if (!platform::portExists(m_name))
        return {ErrorKind::PortMissing, tr("The port %1 does not exist.").arg(m_name),
                tr("Plug in the adapter, or choose another port.")};
    if (const QString advice = platform::portAccessAdvice(m_name); !advice.isEmpty())
        return {ErrorKind::PortForbidden, tr("You have no permission to open %1.").arg(m_name), advice};
    if (m_port->error() == QSerialPort::PermissionError)
        return busyError({});
    return {ErrorKind::PortMissing, tr("%1 cannot be opened as a serial port: %2.").arg(m_name, m_port->errorString()),
            tr("Check the port's name and its line settings.")};
}

Error SerialTransport::busyError(const platform::PortLock::Holder &holder) const
{
    if (holder.process <= 0)
        return {ErrorKind::PortBusy, tr("The port %1 is busy: another program is using it.").arg(m_name),
                tr("Close that program, such as a terminal or a vendor's tool.")};
    return {ErrorKind::PortBusy,
            tr("The port %1 is busy: %2 (process %3) is using it.")
                .arg(m_name, holder.program.isEmpty() ? tr("another program") : holder.program,
                     QString::number(holder.process)),
            tr("Close that program, or choose another port.")};
}

void SerialTransport::setControls(const ControlLines &controls)
{
    if (std::exchange(m_controls, controls) != controls && m_port->isOpen())
        applyControls();
}

// A pseudo-terminal and some adapters have no such lines. The error that they give is no loss of the port.
void SerialTransport::applyControls()
{
    const QSignalBlocker quiet(m_port);
    const bool hasDtr = m_port->setDataTerminalReady(m_controls.dtr);
    m_hasModemLines = m_port->setRequestToSend(m_controls.rts) && hasDtr;
    m_port->clearError();
}

std::optional<ModemStatus> SerialTransport::modemStatus() const
{
    if (!m_port->isOpen() || !m_hasModemLines)
        return std::nullopt;
    const QSignalBlocker quiet(m_port);
    const QSerialPort::PinoutSignals pins = m_port->pinoutSignals();
    return ModemStatus{pins.testFlag(QSerialPort::ClearToSendSignal), pins.testFlag(QSerialPort::DataSetReadySignal),
                       pins.testFlag(QSerialPort::DataCarrierDetectSignal),
                       pins.testFlag(QSerialPort::RingIndicatorSignal)};
}

bool SerialTransport::setBreak(bool on)
{
    const QSignalBlocker quiet(m_port);
    return m_port->isOpen() && m_port->setBreakEnabled(on);
}

void SerialTransport::close()
{
    closePort();
    m_lock.release();
}

void SerialTransport::closePort()
{
    m_presence.stop();
    if (!m_port->isOpen())
        return;
    if (m_port->isBreakEnabled())
        setBreak(false);
    m_port->clear(QSerialPort::Output); // closing would wait for the bytes to go out
    m_port->close();
}

Transport::AfterDiscard SerialTransport::discardUnsent()
{
    m_port->clear(QSerialPort::Output);
    return AfterDiscard::StillOpen;
}

void SerialTransport::write(const QByteArray &bytes)
{
    m_pacer.noteWrite();
    if (m_readPause.isActive())
        m_readPause.start(0);
    m_port->write(bytes);
    m_port->flush(); // hands the bytes to the system now, without blocking
}

void SerialTransport::lose()
{
    m_wasLost = true;
    close();
    emit failed({ErrorKind::PortLost, tr("The port %1 was lost.").arg(m_name), tr("Check the adapter and its cable.")});
}

} // namespace fb
