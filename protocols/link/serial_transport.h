#pragma once

#include "protocols/link/port_lock.h"
#include "protocols/link/read_pacer.h"
#include "protocols/link/transport.h"

#include <QTimer>

class QSerialPort;

namespace fb {

struct PortInfo
{
    QString name; ///< What --port takes.
    QString description;
    QString usbIdentity; ///< Vendor, product and serial number, where the adapter has all three.
};

QList<PortInfo> availablePorts();

/// Where the adapter that was last seen as `last` is now. Plugged in again, it may have another name, and another
/// adapter may have its old one.
std::optional<QString> whereIsAdapter(const PortInfo &last, QList<PortInfo> present);

/// One name for a port however it was spelled: "ttyUSB0", "/dev/ttyUSB0" or a link to it.
QString canonicalPort(const QString &name);

class SerialTransport : public Transport
{
    Q_OBJECT
public:
    explicit SerialTransport(QString name);

    void open(const LineSettings &line) override;
    void close() override;
    void write(const QByteArray &bytes) override;
    AfterDiscard discardUnsent() override;
    void setControls(const ControlLines &controls) override;
    [[nodiscard]] std::optional<ModemStatus> modemStatus() const override;
    bool setBreak(bool on) override;

private:
    /// False while an adapter with a USB identity is away.
    bool followAdapter();
    [[nodiscard]] Error openError() const;
    [[nodiscard]] Error busyError(const platform::PortLock::Holder &holder) const;
    void read();
    void endReadPause();
    void closePort();
    void applyControls();
    void lose();

    QString m_name;
    std::optional<QString> m_usbIdentity; ///< Looked up when the port first opens.
    QSerialPort *m_port;
    platform::PortLock m_lock; ///< Kept while the line settings change, so that nobody gets in between.
    ControlLines m_controls;
    bool m_hasModemLines = false;
    bool m_wasLost = false;
    QTimer m_presence;
    ReadPacer m_pacer;
    QTimer m_readPause;
};

} // namespace fb
