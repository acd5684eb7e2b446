#pragma once

#include "protocols/core/error.h"
#include "protocols/link/connection.h"

#include <QDateTime>
#include <QObject>

namespace fb {

/// The modem lines that the other side drives.
struct ModemStatus
{
    bool cts = false;
    bool dsr = false;
    bool dcd = false;
    bool ring = false;
};

/// Moves bytes, and knows nothing of what they mean.
class Transport : public QObject
{
    Q_OBJECT
public:
    /// Ends in opened() or failed(), possibly before it returns. Line settings change by opening again.
    virtual void open(const LineSettings &line) = 0;
    /// Bytes that have not left yet are thrown away.
    virtual void close() = 0;
    virtual void write(const QByteArray &bytes) = 0;

    enum class AfterDiscard { StillOpen, Closed };

    /// Makes sure that nothing which has been written can still go out.
    virtual AfterDiscard discardUnsent() { return AfterDiscard::StillOpen; }

    /// False where the line settings belong to a device server.
    [[nodiscard]] virtual bool controlsLine() const { return true; }

    /// Whether it is a connection, which can die without a sign.
    [[nodiscard]] virtual bool isNetwork() const { return false; }

    /// Whether the far end has shown itself to be a Telnet server, although the port's name does not say so.
    [[nodiscard]] virtual bool hasMetTelnet() const { return false; }

    /// From the next open() on, not a byte may reach the line.
    virtual void setListenOnly(bool) {}

    /// Now, and after each open(). A port without such lines ignores it.
    virtual void setControls(const ControlLines &) {}

    /// Nothing where they cannot be read.
    [[nodiscard]] virtual std::optional<ModemStatus> modemStatus() const { return std::nullopt; }

    /// Of a replay: when the bytes that came last were recorded, in the zone of that place.
    [[nodiscard]] virtual std::optional<QDateTime> recordedMoment() const { return std::nullopt; }

    /// False if it cannot.
    virtual bool setBreak(bool) { return false; }

signals:
    void opened();
    /// The transport is closed when this is emitted.
    void failed(const fb::Error &error);
    /// The far end has closed an open connection, and may well take a new one.
    void dropped(const fb::Error &error);
    void received(const QByteArray &bytes);
};

} // namespace fb
