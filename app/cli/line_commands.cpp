#include "app/cli/commands.h"
#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "protocols/core/text.h"
#include "protocols/diagnosis/heard_traffic.h"
#include "protocols/diagnosis/line_doctor.h"
#include "protocols/link/link.h"
#include "protocols/link/serial_transport.h"
#include "protocols/model/line_break.h"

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

Task<Exit> judgeByListening(Session &session, Instrument &instrument)
{
    const auto judge = [&session, &instrument] {
        const Eavesdropper &ears = *instrument.link().eavesdropper();
        const Table addresses = addressTable(ears.addresses());
        const HeardAddress all = ears.total();
        const Notice finding = diagnoseHeard(instrument.link());
        session.print(QJsonObject{{"diagnosis", finding.key},
                                  {"requests", 0},
                                  {"timeouts", all.silences},
                                  {"bad_checksums", all.damaged},
                                  {"retries", 0},
                                  {"echo", false},
                                  {"foreign_requests", all.requests},
                                  {"addresses", rowsJson(addresses, Times::Without)}},
                      alignedTable(addresses) + '\n' + finding.fullText());
        return finding.severity == Severity::Good ? Exit::Done : Exit::Failed;
    };
    return instrument.link()
        .listen(instrument.connection())
        .then(&session, [&instrument] { return instrument.station().clock().after(5s); })
        .then(&session, judge);
}

Exit printModemLines(const Session &session, const Instrument &instrument)
{
    const ControlLines controls = instrument.connection().controls;
    const std::optional<ModemStatus> status = instrument.link().transport().modemStatus();
    const ModemStatus lines = status.value_or(ModemStatus());
    QJsonObject json;
    QList<QStringList> rows;
    for (const auto &[name, isOn] : {std::pair<QString, bool>{"dtr", controls.dtr},
                                     {"rts", controls.rts},
                                     {"cts", lines.cts},
                                     {"dsr", lines.dsr},
                                     {"dcd", lines.dcd},
                                     {"ri", lines.ring}}) {
        json[name] = status ? QJsonValue(isOn) : QJsonValue();
        rows << QStringList{name, !status ? "—" : isOn ? "on" : "off"};
    }
    session.print(json, aligned(rows));
    if (!status)
        printMessage(Text::tr("This port does not tell its modem lines."));
    return Exit::Done;
}

Task<Exit> modemLines(Session &session)
{
    const QCommandLineParser &options = session.options();
    const Result<int> length = options.isSet("break") ? parseWhole("break", options.value("break"), 1, 2000) : 0;
    const Result<Instrument *> added = session.instrument();
    if (!length || !added)
        return fail(length ? added.error() : length.error());
    Instrument &instrument = **added;
    const Result<Consent> consent = *length > 0 ? session.consent(consentForBreak(instrument)) : Consent();
    if (const auto ready = consent.and_then([&session](const Consent &) { return session.startRecords(); }); !ready)
        return fail(ready.error());
    const Task<Done> opened = *length > 0 ? sendBreak(instrument, std::chrono::milliseconds(*length), *consent)
                                          : instrument.link().listen(instrument.connection());
    // A device server tells the lines a moment later.
    return opened.then(&session, [&instrument] { return instrument.station().clock().after(300ms); })
        .then(&session, [&session, &instrument] { return printModemLines(session, instrument); });
}

Task<Exit> doctor(Session &session)
{
    const auto ready = session.instrument().and_then([&session](Instrument *) { return session.startRecords(); });
    if (!ready)
        return fail(ready.error());
    if ((*session.instrument())->connection().listenOnly)
        return judgeByListening(session, **session.instrument());
    return runLineTest(**session.instrument(), session.progress())
        .then(&session, [&session](const LineCounters &counters) {
            const Notice finding = diagnose(counters, (*session.instrument())->station());
            session.print(QJsonObject{{"diagnosis", finding.key},
                                      {"requests", counters.requests()},
                                      {"timeouts", counters.timeouts()},
                                      {"bad_checksums", counters.damaged()},
                                      {"retries", counters.retries},
                                      {"echo", counters.echoes > 0},
                                      {"telnet", (*session.instrument())->link().transport().hasMetTelnet()},
                                      {"foreign_requests", counters.foreignRequests}},
                          finding.fullText());
            return finding.severity == Severity::Good ? Exit::Done : Exit::Failed;
        });
}

} // namespace

QList<Command> lineCommands()
{
    const Options forLines{{"break", Text::tr("Send a break of this length first."), "MS"}, yesOption()};
    return {
        {"ports", "", Text::tr("List the serial ports"), 0, 0, {}, listPorts},
        {"lines", "[--break MS]", Text::tr("The modem lines"), 0, 0, forLines + instrumentOptions(), modemLines},
        {"doctor", "", Text::tr("Test the line, and say what is wrong with it"), 0, 0, instrumentOptions(), doctor}};
}

} // namespace fb::cli
