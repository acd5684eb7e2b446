#pragma once

#include "protocols/core/clock.h"

#include <QMap>
#include <QString>

namespace fb {

enum class Parity { None, Even, Odd };
enum class StopBits { One, OneAndHalf, Two };

/// "none", "even", "odd"; "1", "1.5", "2". These names are used on the command line and in files.
QString nameOf(Parity parity);
QString nameOf(StopBits stopBits);
std::optional<Parity> parityNamed(const QString &name);
std::optional<StopBits> stopBitsNamed(const QString &name);

struct LineSettings
{
    int baud = 9600;
    Parity parity = Parity::None;
    StopBits stopBits = StopBits::One;
    int dataBits = 8; ///< 7 or 8. All four instruments use eight.

    /// How long this many bytes occupy the wire.
    [[nodiscard]] Duration wireTime(qsizetype bytes) const;
    /// "9600 8N1".
    [[nodiscard]] QString text() const;

    friend bool operator==(const LineSettings &, const LineSettings &) = default;
};

/// The modem lines that we drive. Both are on, since port-powered converters live on them.
struct ControlLines
{
    bool dtr = true;
    bool rts = true;

    friend bool operator==(const ControlLines &, const ControlLines &) = default;
};

/// Everything that is needed to reach one instrument.
struct Connection
{
    static constexpr int nameLimit = 40; ///< Of the name, and of the tag.

    /// A device name; tcp://, rfc2217:// or modbus-tcp://HOST:PORT; or sim://NAME for a simulator in this process.
    QString port;
    QString type;
    LineSettings line;
    std::optional<int> address;
    Duration timeout = 1s;
    Duration gap = 0s;              ///< The pause before a request. The protocol's own minimum applies as well.
    QMap<QString, QString> options; ///< What the type declares, such as the register map.
    QString name;                   ///< The user's name for the instrument.
    QString tag;                    ///< Its name in the plant, by which it is known across visits.
    bool readOnly = false;
    bool listenOnly = false; ///< Nothing is ever transmitted. Values come from another master's traffic.
    ControlLines controls;

    [[nodiscard]] bool mayWrite() const { return !readOnly && !listenOnly; }

    [[nodiscard]] bool hasTag(const QString &other) const
    {
        return !tag.isEmpty() && tag.compare(other, Qt::CaseInsensitive) == 0;
    }

    [[nodiscard]] bool isNetwork() const { return port.contains("://") && !isSimulated() && !isFiles(); }

    /// False where the line settings belong to a device server or a gateway.
    [[nodiscard]] bool setsLine() const { return !port.startsWith("tcp://") && !isModbusTcp(); }

    /// The replay of such a connection has a sim:// port that ends in /modbus-tcp.
    [[nodiscard]] bool isModbusTcp() const
    {
        return port.startsWith("modbus-tcp://") || (isSimulated() && port.endsWith("/modbus-tcp"));
    }

    [[nodiscard]] bool isSimulated() const { return port.startsWith("sim://"); }

    /// In a job, of a unit that is known from its files only.
    [[nodiscard]] bool isFiles() const { return port.startsWith("file://"); }

    /// For a server that has never given a sound reply, and so may not be what the port's name says. Otherwise empty.
    [[nodiscard]] QString adviceOnMode() const;
    /// The tag and the name, or else `typeName`.
    [[nodiscard]] QString title(const QString &typeName) const;
    /// Port, line settings and address in a few words.
    [[nodiscard]] QString summary() const;

    friend bool operator==(const Connection &, const Connection &) = default;
};

} // namespace fb
