#include "app/cli/commands.h"
#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/diagnosis/detector.h"
#include "protocols/diagnosis/line_doctor.h"
#include "protocols/link/link.h"
#include "protocols/link/serial_transport.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

Task<Exit> listPorts(Session &session)
{
    QJsonArray json;
    QList<QStringList> rows;
    const QList<PortInfo> ports = availablePorts();
    for (const PortInfo &port : ports) {
        json << QJsonObject{{"port", port.name}, {"description", port.description}, {"usb", port.usbIdentity}};
        rows << QStringList{port.name, port.description, port.usbIdentity};
    }
    session.print(json, aligned(rows));
    if (ports.isEmpty())
        printMessage(Text::tr("No serial ports were found."));
    return Exit::Done;
}

Result<QList<Connection>> detectionCandidates(Session &session)
{
    const QCommandLineParser &options = session.options();
    if (const auto named = checkPortName(options.value("port")); !named)
        return fail(named.error());
    if (!options.isSet("scan")) {
        if (!options.isSet("instrument"))
            return Detector::candidates(catalog(), options.value("port"));
        return instrumentType(options.value("instrument")).map([&options](const InstrumentType *type) {
            return Detector::candidates({*type}, options.value("port"));
        });
    }
    const Result<Connection> connection = session.connection();
    if (!connection)
        return fail(connection.error());
    const InstrumentType &type = **instrumentType(connection->type);
    if (!type.addressing)
        return fail(ErrorKind::InvalidValue, Text::tr("%1 has no address.").arg(type.name));
    const Result<int> first = parseWhole("scan", options.value("scan").section('-', 0, 0), type.addressing->minimum,
                                         type.addressing->maximum);
    const Result<int> last =
        first ? parseWhole("scan", options.value("scan").section('-', -1), *first, type.addressing->maximum) : first;
    return last.map([&](int) { return Detector::addresses(*connection, *first, *last); });
}

Task<Exit> detect(Session &session)
{
    const Result<QList<Connection>> candidates = detectionCandidates(session);
    if (!candidates)
        return fail(candidates.error());
    const std::shared_ptr<Link> link = session.bench().link(session.options().value("port"));
    QMap<QString, Connection> types;
    for (const Connection &candidate : *candidates)
        types.insert(candidate.type, types.value(candidate.type, candidate));
    session.catchInterrupts();
    if (const auto started = session.startCapture(*link, types.values()); !started)
        return fail(started.error());
    if (session.options().isSet("job"))
        printMessage(Text::tr("Detection is not recorded in a job. --capture keeps its frames."));
    auto *detector = new Detector(link, session.progress(), &session.bench());
    QObject::connect(detector, &Detector::heardTraffic, &session, printMessage);
    return detector->run(*candidates, session.options().isSet("scan") ? Detector::Stop::AtEnd : Detector::Stop::AtFirst)
        .then(&session, [&session](const QList<Detected> &found) {
            QJsonArray json;
            QList<QStringList> rows;
            for (const auto &[connection, identity] : found) {
                json << QJsonObject{{"instrument", connection.type},
                                    {"baud", connection.line.baud},
                                    {"parity", nameOf(connection.line.parity)},
                                    {"address", connection.address ? QJsonValue(*connection.address) : QJsonValue()},
                                    {"model", identity.model}};
                rows << QStringList{connection.type, connection.summary(), identity.model, identity.serial};
            }
            session.print(json, aligned(rows));
            if (found.isEmpty())
                printMessage(Text::tr("Nothing answered. Check power and wiring, or scan the addresses."));
            return found.isEmpty() ? Exit::Failed : Exit::Done;
        });
}

Task<Exit> doctor(Session &session)
{
    const auto ready = session.instrument().and_then([&session](Instrument *) { return session.startRecords(); });
    if (!ready)
        return fail(ready.error());
    return runLineTest(**session.instrument(), session.progress())
        .then(&session, [&session](const LineCounters &counters) {
            const Notice finding = diagnose(counters);
            session.print(QJsonObject{{"diagnosis", finding.key},
                                      {"requests", counters.requests()},
                                      {"timeouts", counters.timeouts()},
                                      {"bad_checksums", counters.damaged()},
                                      {"retries", counters.retries},
                                      {"echo", counters.echoes > 0},
                                      {"foreign_requests", counters.foreignRequests}},
                          finding.fullText());
            return finding.severity == Severity::Good ? Exit::Done : Exit::Failed;
        });
}

} // namespace

QList<Command> lineCommands()
{
    const Options scan{{"scan", Text::tr("Try these addresses for --instrument."), "FIRST-LAST"},
                       {"capture", Text::tr("Write the frames to this file."), "FILE"}};
    return {
        {"ports", "", Text::tr("List the serial ports"), 0, 0, {}, listPorts},
        {"detect", "[--scan FIRST-LAST]", Text::tr("Find what is on --port"), 0, 0, scan + connectionOptions(), detect},
        {"doctor", "", Text::tr("Test the line, and say what is wrong with it"), 0, 0, instrumentOptions(), doctor}};
}

} // namespace fb::cli
