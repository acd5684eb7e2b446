#include "protocols/model/instrument_type.h"

#include "protocols/core/text.h"

namespace fb {

Connection InstrumentType::connectionTo(const QString &port, const QMap<QString, QString> &chosen) const
{
    Connection connection = factory(chosen);
    connection.port = port;
    connection.type = key;
    connection.options = chosen;
    // A gateway sends nothing until it has the whole reply, and may have other clients to serve first.
    if (connection.isModbusTcp())
        connection.timeout = std::max<Duration>(connection.timeout, 1500ms);
    return connection;
}

Result<Done> InstrumentType::check(const Connection &connection) const
{
    const auto refuse = [](const QString &message) { return fail(ErrorKind::InvalidValue, message); };
    if (connection.line.baud < 50 || connection.line.baud > 4'000'000)
        return refuse(Text::tr("The baud rate must be from 50 to 4000000."));
    if (connection.timeout < 1ms || connection.timeout > 600s || connection.gap < 0s || connection.gap > 600s)
        return refuse(Text::tr("The time-out must be from 1 to 600000 ms, and the gap from 0 to 600000 ms."));
    if (connection.isModbusTcp() && !speaksModbus)
        return fail(ErrorKind::InvalidValue, Text::tr("The type “%1” does not speak Modbus TCP.").arg(key),
                    Text::tr("Choose a Modbus type, or reach it through a device server with tcp:// or rfc2217://."));
    if (connection.isModbusTcp() && connection.listenOnly)
        return fail(ErrorKind::InvalidValue,
                    Text::tr("There is nothing to listen to: a Modbus TCP server answers each client alone."),
                    Text::tr("Connect read-only instead, or listen on the gateway's serial side."));
    if (connection.line.dataBits == 7 && speaksModbus && addressing)
        return refuse(Text::tr("Modbus RTU needs 8 data bits."));
    if (connection.address && !addressing)
        return refuse(Text::tr("%1 has no address.").arg(name));
    if (addressing && (connection.address || !addressing->optional)) {
        const int address = connection.address.value_or(-1);
        const bool isServerItself = connection.isModbusTcp() && address == 255;
        if (!isServerItself && (address < addressing->minimum || address > addressing->maximum))
            return refuse(
                Text::tr("The address must be from %1 to %2.").arg(addressing->minimum).arg(addressing->maximum));
    }
    for (auto chosen = connection.options.begin(); chosen != connection.options.end(); ++chosen) {
        const Setting *option = findByKey(options, chosen.key());
        if (!option)
            return refuse(Text::tr("%1 has no option “%2”.").arg(name, chosen.key()));
        if (!option->choiceFor(chosen.value()))
            return fail(ErrorKind::InvalidValue,
                        Text::tr("%1: “%2” is not one of its choices.").arg(option->label, chosen.value()),
                        Text::tr("Allowed: %1.").arg(option->allowed()));
    }
    return Done{};
}

} // namespace fb
