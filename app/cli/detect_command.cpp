#include "app/cli/commands.h"
#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/diagnosis/detector.h"
#include "protocols/network/network_address.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

Result<Search> scanFrom(const Session &session)
{
    const Result<Connection> connection = session.connection();
    if (!connection)
        return fail(connection.error());
    const InstrumentType &type = **instrumentType(connection->type);
    if (!type.addressing)
        return fail(ErrorKind::InvalidValue, Text::tr("%1 has no address.").arg(type.name));
    const QString range = session.options().value("scan");
    const int highest = connection->isModbusTcp() ? 255 : type.addressing->maximum;
    const Result<int> first = parseWhole("scan", range.section('-', 0, 0), type.addressing->minimum, highest);
    const Result<int> last = first ? parseWhole("scan", range.section('-', -1), *first, highest) : first;
    return last.map([&](int) { return Search::forAddresses(*connection, *first, *last); });
}

Result<Search> detectionFrom(const Session &session)
{
    const QCommandLineParser &options = session.options();
    const Result<Connection> port = portSettingsFrom(connectionFields(options));
    if (!port)
        return fail(port.error());
    QList<InstrumentType> types = catalog();
    if (options.isSet("instrument")) {
        const Result<const InstrumentType *> type = instrumentType(options.value("instrument"));
        if (!type)
            return fail(type.error());
        types = {**type};
    }
    Search search = Search::forTypes(types, port->port);
    search.controls = port->controls;
    search.neverSends = port->listenOnly;
    search.onMaster = Search::OnMaster::ProbeUnlessRecognised;
    return search;
}

/// One for each type, and for the same server as a gateway.
QList<Connection> connectionsForCapture(const Search &search)
{
    QList<Connection> candidates = search.candidatesOn(search.port);
    if (const auto server = NetworkAddress::parse(search.port); server && server->mode == NetworkAddress::Mode::Raw)
        candidates += search.candidatesOn(server->nameIn(NetworkAddress::Mode::ModbusTcp));
    QMap<std::pair<bool, QString>, Connection> kinds;
    for (const Connection &candidate : std::as_const(candidates)) {
        const std::pair kind{candidate.isModbusTcp(), candidate.type};
        kinds.insert(kind, kinds.value(kind, candidate));
    }
    return kinds.values();
}

QString foundLine(const Detected &unit)
{
    return aligned({{unit.connection.type, unit.connection.summary(), unit.identity.model, unit.identity.serial,
                     unit.connection.listenOnly ? "--listen-only on" : ""}});
}

Exit printDetection(const Session &session, const Search &search, const Detection &detection)
{
    QJsonArray json;
    for (const auto &[connection, identity] : detection.found)
        json << QJsonObject{{"instrument", connection.type},
                            {"baud", connection.line.baud},
                            {"parity", nameOf(connection.line.parity)},
                            {"address", connection.address ? QJsonValue(*connection.address) : QJsonValue()},
                            {"model", identity.model},
                            {"port", connection.port},
                            {"mode", detection.modeName()},
                            {"listen_only", connection.listenOnly},
                            {"timeout", toMilliseconds(connection.timeout)}};
    session.print(json, {});
    if (!detection.modeText().isEmpty() &&
        (detection.port != search.port || detection.mode != Detection::Mode::ModbusTcp))
        printMessage(detection.modeText());
    if (!detection.traffic.addresses.isEmpty() && detection.hasProbed)
        printMessage(detection.hasStoodBack
                         ? Text::tr("Some probes went out before it was heard.")
                         : Text::tr("The line was probed all the same, so replies may have collided."));
    if (!detection.traffic.addresses.isEmpty())
        printMessage(Text::tr("Add --listen-only on to any command, or use the command “listen”."));
    if (detection.found.isEmpty())
        printMessage(detection.nothingText());
    if (detection.hasProbed && !detection.hasStoodBack && !search.isPatient &&
        (search.isScan || detection.found.isEmpty()))
        printMessage(Text::tr("This was the quick pass. If a unit is missing, add --patient."));
    return detection.found.isEmpty() ? Exit::Failed : Exit::Done;
}

Task<Exit> detect(Session &session)
{
    const QCommandLineParser &options = session.options();
    Result<Search> search = checkPortName(NetworkAddress::completed(options.value("port"))).and_then([&](Done) {
        return options.isSet("scan") ? scanFrom(session) : detectionFrom(session);
    });
    if (!search)
        return fail(search.error());
    search->isPatient = options.isSet("patient");
    session.catchInterrupts();
    auto *detector = new Detector(session.bench(), *search, session.progress(), &session.bench());
    if (const auto started = session.startCapture(detector->trace(), connectionsForCapture(*search)); !started)
        return fail(started.error());
    if (options.isSet("job"))
        printMessage(Text::tr("Detection is not recorded in a job. --capture keeps its frames."));
    QObject::connect(detector, &Detector::heardTraffic, &session, printMessage);
    QObject::connect(detector, &Detector::found, &session, [&session](const Detected &unit) {
        if (session.wantsJson())
            printMessage(foundLine(unit));
        else
            session.print(QJsonValue(), foundLine(unit));
    });
    return detector->run().then(&session, std::bind_front(printDetection, std::cref(session), *search));
}

} // namespace

Command detectCommand()
{
    const Options own{{"scan", Text::tr("Try these addresses for --instrument."), "FIRST-LAST"},
                      {"patient", Text::tr("Give each try its whole time-out. This takes minutes.")},
                      {"capture", Text::tr("Write the frames to this file."), "FILE"}};
    return {"detect",
            "[--scan FIRST-LAST]",
            Text::tr("Find what is on --port, which may be HOST:PORT"),
            0,
            0,
            own + connectionOptions(),
            detect};
}

} // namespace fb::cli
