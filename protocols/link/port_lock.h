#pragma once

#include <QString>

#include <optional>

namespace fb::platform {

/// Shares a serial port with other programs in the two ways that they use: flock() on the device, and a LCK.. file.
/// QSerialPort writes such a file while it is open, but takes that of another program for stale, and deletes it.
class PortLock
{
public:
    /// Whatever is known of the program that has the port.
    struct Holder
    {
        QString program;
        qint64 process = 0;
    };

    PortLock() = default;

    ~PortLock() { release(); }
    Q_DISABLE_COPY_MOVE(PortLock)

    /// Yields the holder if there is one. A port that cannot be opened at all has none.
    std::optional<Holder> take(const QString &name);
    void release();

private:
    int m_descriptor = -1;
    QString m_location;
};

} // namespace fb::platform
