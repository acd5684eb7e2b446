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

/// All four instruments use eight data bits.
struct LineSettings
{
    int baud = 9600;
    Parity parity = Parity::None;
    StopBits stopBits = StopBits::One;

    /// How long this many bytes occupy the wire.
    [[nodiscard]] Duration wireTime(qsizetype bytes) const;
    /// "9600 8N1".
    [[nodiscard]] QString text() const;

    friend bool operator==(const LineSettings &, const LineSettings &) = default;
};

/// Everything that is needed to reach one instrument.
struct Connection
{
    static constexpr int nameLimit = 40; ///< Of the name, and of the tag.

    QString port; ///< A device name, tcp://HOST:PORT, or sim://NAME for a simulator in this process.
    QString type;
    LineSettings line;
    std::optional<int> address;
    Duration timeout = 1s;
    Duration gap = 0s;              ///< The pause before a request. The protocol's own minimum applies as well.
    QMap<QString, QString> options; ///< What the type declares, such as the register map.
    QString name;                   ///< The user's name for the instrument.
    QString tag;                    ///< Its name in the plant, by which it is known across visits.
    bool readOnly = false;

    [[nodiscard]] bool isListenOnly() const { return options.value("listen-only") == "on"; }

    [[nodiscard]] bool hasTag(const QString &other) const
    {
        return !tag.isEmpty() && tag.compare(other, Qt::CaseInsensitive) == 0;
    }

    [[nodiscard]] bool isNetwork() const { return port.startsWith("tcp://"); }

    [[nodiscard]] bool isSimulated() const { return port.startsWith("sim://"); }

    /// In a job, of a unit that is known from its files only.
    [[nodiscard]] bool isFiles() const { return port.startsWith("file://"); }

    /// The tag and the name, or else `typeName`.
    [[nodiscard]] QString title(const QString &typeName) const;
    /// Port, line settings and address in a few words.
    [[nodiscard]] QString summary() const;

    friend bool operator==(const Connection &, const Connection &) = default;
};

} // namespace fb
