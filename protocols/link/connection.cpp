#include "protocols/link/connection.h"

#include "protocols/core/text.h"

namespace fb {

QString nameOf(Parity parity)
{
    return QStringList{"none", "even", "odd"}.at(int(parity));
}

QString nameOf(StopBits stopBits)
{
    return QStringList{"1", "1.5", "2"}.at(int(stopBits));
}

std::optional<Parity> parityNamed(const QString &name)
{
    for (const Parity parity : {Parity::None, Parity::Even, Parity::Odd}) {
        if (nameOf(parity) == name.toLower())
            return parity;
    }
    return std::nullopt;
}

std::optional<StopBits> stopBitsNamed(const QString &name)
{
    for (const StopBits bits : {StopBits::One, StopBits::OneAndHalf, StopBits::Two}) {
        if (nameOf(bits) == name)
            return bits;
    }
    return std::nullopt;
}

Duration LineSettings::wireTime(qsizetype bytes) const
{
    const int halfBits = 2 * (dataBits + 2) + (parity == Parity::None ? 0 : 2) + int(stopBits);
    return Duration(bytes * halfBits * 500'000 / baud);
}

QString LineSettings::text() const
{
    return QString::number(baud) + ' ' + QString::number(dataBits) + nameOf(parity).at(0).toUpper() + nameOf(stopBits);
}

QString Connection::adviceOnMode() const
{
    if (setsLine())
        return {};
    return isModbusTcp()
               ? Text::tr("If the server is no Modbus TCP gateway, it needs tcp://. Given HOST:PORT, Detect finds out.")
               : Text::tr("If the server is a Modbus TCP gateway, it needs modbus-tcp://. Detect finds out.");
}

QString Connection::title(const QString &typeName) const
{
    if (tag.isEmpty() || name.isEmpty())
        return tag.isEmpty() && name.isEmpty() ? typeName : tag + name;
    return tag == name ? tag : tag + " · " + name;
}

QString Connection::summary() const
{
    if (isFiles())
        return Text::tr("None: read from %1").arg(port.section("://", 1));
    QStringList parts{port};
    if (setsLine())
        parts << line.text();
    if (address)
        parts << Text::tr("address %1").arg(*address);
    return parts.join(", ");
}

} // namespace fb
