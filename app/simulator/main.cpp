#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "app/records/job/job_frames.h"
#include "app/simulator/hosts.h"
#include "protocols/catalog.h"
#include "protocols/core/logging.h"
#include "protocols/core/text.h"
#include "protocols/simulation/replay.h"

#include <QCommandLineParser>

namespace fb {
namespace {

void addSimulatorOptions(QCommandLineParser &parser)
{
    parser.setApplicationDescription(Text::tr("A simulated instrument for other programs to talk to. Give --instrument "
                                              "or --replay, and one of --pty, --port, --tcp and --modbus-tcp."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions(connectionOptions() << verboseOption());
    parser.addOptions({{"replay", Text::tr("Answer as a capture or a job file recorded it."), "FILE"},
                       {"pty", Text::tr("Make this link to a new pseudo-terminal."), "LINK"},
                       {"tcp", Text::tr("Listen on this loopback port; 0 picks a free one."), "PORT"},
                       {"modbus-tcp", Text::tr("The same as a Modbus TCP gateway, for the Modbus types."), "PORT"},
                       {"fault",
                        Text::tr("Line faults, as KIND[=RATE],… with all=RATE, seed=N and late-ms=N. Kinds: %1.")
                            .arg(keysOf(faultKinds()).join(", ")),
                        "FAULTS"},
                       {"set", Text::tr("Set a control, such as load=300."), "KEY=VALUE"},
                       {"quirk", Text::tr("Depart from the manual in these ways."), "NAME,…"},
                       {"quirks", Text::tr("List the quirks, and exit.")},
                       {"controls", Text::tr("List the controls, and exit.")},
                       {"strict-baud", Text::tr("On a pseudo-terminal, garble a client that has another baud rate.")}});
}

/// Yields the connection that it was recorded on.
Result<Connection> addReplay(SimulatedLine &line, Clock &clock, const QString &path)
{
    return loadFrames(path).map([&](const Capture &capture) {
        const Connection &connection = capture.connections.first();
        auto replay = std::make_unique<Replay>(clock, capture, (*instrumentType(connection.type))->dialect(connection));
        QObject::connect(replay.get(), &Replay::remark, &line, printMessage);
        line.add(std::move(replay));
        line.setPaced(false);
        return connection;
    });
}

/// One simulator for each --address, so that a whole bus can be simulated. Yields the connection to the last.
Result<Connection> addSimulators(SimulatedLine &line, Clock &clock, const QCommandLineParser &parser)
{
    Connection last;
    const QStringList addresses = parser.values("address").join(',').split(',');
    for (const QString &address : addresses) {
        ConnectionFields fields = connectionFields(parser);
        if (parser.isSet("address"))
            fields["address"] = address;
        const Result<Connection> connection = connectionFrom(fields);
        if (!connection)
            return fail(connection.error());
        const InstrumentType &type = **instrumentType(connection->type);
        if (!type.makeSimulator)
            return fail(ErrorKind::InvalidValue, Text::tr("%1 has no simulator.").arg(type.name));
        Simulator &simulator = line.add(type.makeSimulator(clock, *connection));
        last = *connection;
        const QStringList controls = parser.values("set");
        for (const QString &control : controls) {
            if (auto set = simulator.setControl(control.section('=', 0, 0), control.section('=', 1)); !set)
                return fail(set.error());
        }
        const QStringList quirks = parser.values("quirk").join(',').split(',', Qt::SkipEmptyParts);
        for (const QString &quirk : quirks) {
            if (auto set = simulator.quirks().set(quirk.trimmed()); !set)
                return fail(set.error());
        }
        QObject::connect(&simulator, &Simulator::effectCounted, &line, [](const QString &kind, int count) {
            if (count <= 100 || count % 100 == 0)
                printMessage(kind + ": " + QString::number(count));
        });
    }
    return last;
}

Result<Hosting> startModbusTcp(SimulatedLine &line, Clock &clock, const Connection &simulated, quint16 port)
{
    if (!(*instrumentType(simulated.type))->speaksModbus)
        return fail(ErrorKind::InvalidValue, Text::tr("The type “%1” does not speak Modbus TCP.").arg(simulated.type));
    if (!simulated.isModbusTcp())
        return hostAsGateway(line, clock, port);
    // The replay of such a connection has the gateway's part in it.
    Result<Hosting> host = hostOnTcp(line, port);
    if (host)
        (*host)->setObjectName("modbus-" + (*host)->objectName());
    return host;
}

Result<Hosting> startHost(SimulatedLine &line, Clock &clock, const Connection &simulated,
                          const QCommandLineParser &parser)
{
    const QStringList hosts{"pty", "port", "tcp", "modbus-tcp"};
    if (std::ranges::count_if(hosts, [&parser](const QString &name) { return parser.isSet(name); }) != 1)
        return fail(ErrorKind::InvalidValue, Text::tr("Give exactly one of --pty, --port, --tcp and --modbus-tcp."));
    if (parser.isSet("modbus-tcp"))
        return parseWhole("modbus-tcp", parser.value("modbus-tcp"), 0, 65535).and_then([&](int port) {
            return startModbusTcp(line, clock, simulated, quint16(port));
        });
    if (parser.isSet("port"))
        return hostOnPort(line, parser.value("port"));
    if (parser.isSet("tcp"))
        return parseWhole("tcp", parser.value("tcp"), 0, 65535).and_then([&line](int port) {
            return hostOnTcp(line, quint16(port));
        });
    Result<Hosting> host = hostOnPseudoTerminal(line, parser.value("pty"), parser.isSet("strict-baud"));
    if (host)
        removeOnTermination(parser.value("pty"));
    return host;
}

int refuse(const Error &error)
{
    printMessage(error.text());
    return error.concernsPort() ? 1 : 2;
}

int simulate()
{
    QCommandLineParser parser;
    addSimulatorOptions(parser);
    if (!parser.parse(QCoreApplication::arguments()))
        return refuse({ErrorKind::InvalidValue, parser.errorText()});
    parser.process(QCoreApplication::arguments());
    if (parser.isSet("verbose"))
        enableVerboseLogging();
    SystemClock clock;
    SimulatedLine line(clock);
    const Result<Faults> faults = Faults::parse(parser.values("fault").join(','));
    if (!faults)
        return refuse(faults.error());
    line.setFaults(*faults);
    const Result<Connection> simulated =
        parser.isSet("replay") ? addReplay(line, clock, parser.value("replay")) : addSimulators(line, clock, parser);
    if (!simulated)
        return refuse(simulated.error());

    const Simulator &first = *line.simulators().front();
    if (parser.isSet("quirks")) {
        const QList<Quirk> quirks = first.quirks().all();
        for (const Quirk &quirk : quirks)
            printOut((quirk.key + '\t' + quirk.label + '\n').toUtf8());
        return 0;
    }
    if (parser.isSet("controls")) {
        for (const Setting &control : first.controls())
            printOut((control.key + '=' + first.control(control.key).toString() + "\t" + control.label + ": " +
                      control.allowed() + '\n')
                         .toUtf8());
        return 0;
    }
    const Result<Hosting> host = startHost(line, clock, *simulated, parser);
    if (!host)
        return refuse(host.error());
    printMessage(Text::tr("Simulated instrument ready on %1 at %2.").arg((*host)->objectName(), first.line().text()));
    return QCoreApplication::exec();
}

} // namespace
} // namespace fb

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("fieldbench-sim");
    QCoreApplication::setApplicationVersion(FIELDBENCH_VERSION);
    fb::platform::prepareTerminal();
    return fb::simulate();
}
