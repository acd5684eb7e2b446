#include "app/options/connection_options.h"

#include "protocols/catalog.h"
#include "protocols/core/text.h"

namespace fb {
namespace {

/// The options of all types by name, with their descriptions.
QMap<QString, QStringList> typeOptions()
{
    QMap<QString, QStringList> options;
    for (const InstrumentType &type : catalog()) {
        for (const Setting &option : type.options)
            options[option.key] << type.key + ": " + option.allowed();
    }
    return options;
}

QStringList commonFields()
{
    return {"port", "instrument", "baud",      "parity", "stop-bits", "address",    "timeout",
            "gap",  "tag",        "data-bits", "dtr",    "rts",       "listen-only"};
}

/// Those that are nearly always at their defaults.
Result<Done> takePortFields(const ConnectionFields &fields, Connection &connection)
{
    const QString dataBits = fields.value("data-bits", "8");
    if (dataBits != "7" && dataBits != "8")
        return fail(ErrorKind::InvalidValue, Text::tr("The data bits must be 7 or 8."));
    connection.line.dataBits = dataBits.toInt();
    for (const auto &[name, flag] : {std::pair<QString, bool *>{"dtr", &connection.controls.dtr},
                                     {"rts", &connection.controls.rts},
                                     {"listen-only", &connection.listenOnly}}) {
        const QString text = fields.value(name, *flag ? "on" : "off").toLower();
        if (text != "on" && text != "off")
            return fail(ErrorKind::InvalidValue, Text::tr("%1 must be on or off.").arg(name));
        *flag = text == "on";
    }
    return Done{};
}

} // namespace

Result<int> parseWhole(const QString &name, const QString &text, int minimum, int maximum)
{
    bool ok = false;
    const int value = text.startsWith("0x", Qt::CaseInsensitive) ? text.toInt(&ok, 16) : text.toInt(&ok);
    if (ok && value >= minimum && value <= maximum)
        return value;
    return fail(
        ErrorKind::InvalidValue,
        Text::tr("%1: “%2” is not a whole number from %3 to %4.").arg(name, text.left(40)).arg(minimum).arg(maximum));
}

ConnectionFields fieldsOf(const Connection &connection)
{
    ConnectionFields fields = connection.options;
    fields.insert({{"port", connection.port},
                   {"instrument", connection.type},
                   {"baud", QString::number(connection.line.baud)},
                   {"parity", nameOf(connection.line.parity)},
                   {"stop-bits", nameOf(connection.line.stopBits)},
                   {"timeout", QString::number(toMilliseconds(connection.timeout))},
                   {"gap", QString::number(toMilliseconds(connection.gap))}});
    if (connection.address)
        fields["address"] = QString::number(*connection.address);
    if (!connection.name.isEmpty())
        fields["name"] = connection.name;
    if (!connection.tag.isEmpty())
        fields["tag"] = connection.tag;
    if (connection.readOnly)
        fields["read-only"] = "on";
    if (connection.listenOnly)
        fields["listen-only"] = "on";
    if (connection.line.dataBits != 8)
        fields["data-bits"] = QString::number(connection.line.dataBits);
    if (!connection.controls.dtr)
        fields["dtr"] = "off";
    if (!connection.controls.rts)
        fields["rts"] = "off";
    return fields;
}

Result<Connection> portSettingsFrom(const ConnectionFields &fields)
{
    Connection connection{.port = fields.value("port")};
    return takePortFields(fields, connection).map([&connection](Done) { return connection; });
}

Result<Connection> connectionFrom(const ConnectionFields &fields)
{
    if (!fields.contains("instrument"))
        return fail(ErrorKind::InvalidValue, Text::tr("The type of instrument is missing."),
                    Text::tr("Give --instrument with one of: %1.").arg(keysOf(catalog()).join(", ")));
    const auto type = instrumentType(fields.value("instrument"));
    if (!type)
        return fail(type.error());
    ConnectionFields options = fields;
    for (const QString &name : commonFields() + QStringList{"name", "read-only"})
        options.remove(name);
    Connection connection = (*type)->connectionTo(fields.value("port"), options);
    connection.name = fields.value("name");
    connection.tag = fields.value("tag").simplified();
    if (connection.tag.size() > Connection::nameLimit)
        return fail(ErrorKind::InvalidValue, Text::tr("A tag has at most %1 characters.").arg(Connection::nameLimit));
    connection.readOnly = fields.value("read-only") == "on";

    const QStringList numbers{"baud", "address", "timeout", "gap"};
    for (const QString &name : numbers) {
        if (!fields.contains(name))
            continue;
        const Result<int> value = parseWhole(name, fields.value(name), 0, name == "address" ? 255 : 4'000'000);
        if (!value)
            return fail(value.error());
        if (name == "baud")
            connection.line.baud = *value;
        else if (name == "address")
            connection.address = *value;
        else
            (name == "gap" ? connection.gap : connection.timeout) = std::chrono::milliseconds(*value);
    }
    const auto parity = parityNamed(fields.value("parity", nameOf(connection.line.parity)));
    const auto stopBits =
        stopBitsNamed(fields.value("stop-bits", nameOf((*type)->stopBitsFor(parity.value_or(Parity::None)))));
    if (!parity)
        return fail(ErrorKind::InvalidValue, Text::tr("The parity must be none, even or odd."));
    if (!stopBits)
        return fail(ErrorKind::InvalidValue, Text::tr("The stop bits must be 1, 1.5 or 2."));
    connection.line.parity = *parity;
    connection.line.stopBits = *stopBits;
    return takePortFields(fields, connection)
        .and_then([&](Done) { return (*type)->check(connection); })
        .map([&connection](Done) { return connection; });
}

QCommandLineOption verboseOption()
{
    return {"verbose", Text::tr("Log frames and decisions on standard error.")};
}

QList<QCommandLineOption> connectionOptions()
{
    QList<QCommandLineOption> list(
        {{"port", Text::tr("A serial port, tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT]."),
          "DEVICE"},
         {"instrument", keysOf(catalog()).join(", "), "TYPE"},
         {"baud", Text::tr("Baud rate"), "N"},
         {"parity", "none, even, odd", "PARITY"},
         {"stop-bits", "1, 1.5, 2", "N"},
         {"data-bits", "7, 8", "N"},
         {"dtr", "on, off", "STATE"},
         {"rts", "on, off", "STATE"},
         {"listen-only", Text::tr("on: send nothing, and take the values from another master's traffic."), "STATE"},
         {"address", Text::tr("Decimal, or hex with 0x."), "N"},
         {"timeout", Text::tr("How long to wait for a reply."), "MS"},
         {"gap", Text::tr("The pause before a request."), "MS"},
         {"tag", Text::tr("Its name in the plant, by which it is known across visits."), "TEXT"},
         {"read-only", Text::tr("Block every write.")}});
    const auto options = typeOptions();
    for (auto option = options.begin(); option != options.end(); ++option)
        list << QCommandLineOption(option.key(), option.value().join("; "), "CHOICE");
    return list;
}

ConnectionFields connectionFields(const QCommandLineParser &parser)
{
    ConnectionFields fields;
    const QStringList names = commonFields() + typeOptions().keys();
    for (const QString &name : names) {
        if (parser.isSet(name))
            fields[name] = parser.value(name);
    }
    if (parser.isSet("read-only"))
        fields["read-only"] = "on";
    return fields;
}

} // namespace fb
