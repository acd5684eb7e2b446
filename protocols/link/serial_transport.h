#pragma once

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

private:
    /// False while an adapter with a USB identity is away.
    bool followAdapter();
    [[nodiscard]] Error openError() const;
    void lose();

    QString m_name;
    std::optional<QString> m_usbIdentity; ///< Looked up when the port first opens.
    QSerialPort *m_port;
    bool m_wasLost = false;
    QTimer m_presence;
};

} // namespace fb
