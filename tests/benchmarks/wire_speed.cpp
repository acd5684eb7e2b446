#include "protocols/modbus/modbus_client.h"
#include "tests/benchmarks/measuring.h"
#include "tests/benchmarks/paced_port.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"

#include <QModbusRtuSerialClient>
#include <QSerialPort>
#include <QVariant>

#include <modbus/modbus.h>

namespace fb::bench {
namespace {

constexpr int registers = 16;
constexpr int exchanges = 150;

double pollWithFieldbench(const QString &port, int baud)
{
    SystemClock clock;
    Bench bench(clock);
    Connection connection = test::factoryConnection("matis", {}, 1, port);
    connection.line = {baud};
    connection.gap = 0s;
    modbus::Client client(bench.add(connection).value()->station());
    finish(client.read(modbus::Space::Holding, 0, registers));
    return millisecondsOf([&client] {
        for (int count = 0; count < exchanges; ++count)
            finish(client.read(modbus::Space::Holding, 0, registers));
    });
}

double pollWithQt(const QString &port, int baud)
{
    QModbusRtuSerialClient client;
    client.setConnectionParameter(QModbusDevice::SerialPortNameParameter, port);
    client.setConnectionParameter(QModbusDevice::SerialBaudRateParameter, baud);
    client.setConnectionParameter(QModbusDevice::SerialParityParameter, QSerialPort::NoParity);
    require(client.connectDevice(), client.errorString());
    return millisecondsOf([&client] {
        for (int count = 0; count < exchanges; ++count) {
            QEventLoop loop;
            QModbusReply *reply = client.sendReadRequest({QModbusDataUnit::HoldingRegisters, 0, registers}, 1);
            QObject::connect(reply, &QModbusReply::finished, &loop, &QEventLoop::quit);
            loop.exec();
            require(reply->error() == QModbusDevice::NoError, reply->errorString());
        }
    });
}

double pollWithLibmodbus(const QString &port, int baud)
{
    const std::unique_ptr<modbus_t, void (*)(modbus_t *)> client(modbus_new_rtu(qPrintable(port), baud, 'N', 8, 1),
                                                                 [](modbus_t *done) {
                                                                     modbus_close(done);
                                                                     modbus_free(done);
                                                                 });
    require(modbus_set_slave(client.get(), 1) == 0 && modbus_connect(client.get()) == 0, "libmodbus cannot connect");
    std::array<quint16, registers> words{};
    return millisecondsOf([&] {
        for (int count = 0; count < exchanges; ++count)
            require(modbus_read_registers(client.get(), 0, registers, words.data()) == registers,
                    "libmodbus cannot read");
    });
}

/// Compares the time that `work` takes with that of its bytes on the wire, and of the protocol's gap before each
/// request.
void compareWithWire(const QString &what, const QString &type, std::optional<int> baud, const QStringList &extra,
                     const std::function<void(Instrument &)> &work)
{
    Connection connection = test::factoryConnection(type);
    connection.line.baud = baud.value_or(connection.line.baud);
    connection.line.parity = Parity::None; // a pseudo-terminal has none
    const test::PtySimulator simulator(type, extra + QStringList{"--baud", QString::number(connection.line.baud)});
    connection.port = simulator.port;
    SystemClock clock;
    Bench bench(clock);
    Instrument &instrument = *bench.add(connection).value();
    finish(instrument.monitor().identify());
    Duration floor = 0s;
    QObject::connect(&instrument.link().trace(), &Trace::appended, &instrument, [&](const Frame &frame) {
        floor += connection.line.wireTime(frame.bytes.size());
        if (frame.role == Frame::Role::Request)
            floor += std::max(connection.gap, frame.dialect->minimumGap(connection.line));
    });
    const double seconds = millisecondsOf([&] { work(instrument); }) / 1000;
    report(what + ", " + connection.line.text(),
           fixed(seconds, 2) + " s, " + fixed(seconds / toSeconds(floor), 2) + " × the wire");
}

} // namespace

void modbusPolling()
{
    const QByteArray reply = test::rtu::encodeReply({.count = registers}, modbus::Words(registers, 7));
    for (const int baud : {9600, 38400}) {
        for (const auto &[name, poll] : {std::pair{"Fieldbench", &pollWithFieldbench},
                                         {"QModbusRtuSerialClient", &pollWithQt},
                                         {"libmodbus", &pollWithLibmodbus}}) {
            const std::chrono::nanoseconds silence = baud > 19200 ? 1750us : 35'000'000'000ns / baud;
            PacedPort::Moment replyEnd;
            std::atomic<int> tooEarly = 0;
            const PacedPort port(baud, [&](PacedPort &line) {
                const QByteArray request = line.receive();
                const PacedPort::Moment now = std::chrono::steady_clock::now();
                if (request.isEmpty())
                    return;
                tooEarly += now - replyEnd < silence ? 1 : 0;
                replyEnd = line.send(reply, now + line.wireTime(double(request.size())) + silence);
            });
            const double limit =
                std::chrono::duration<double, std::milli>(port.wireTime(double(8 + reply.size())) + 2 * silence)
                    .count();
            const double each = poll(port.name(), baud) / exchanges;
            report(QString("Modbus polling at %1, %2").arg(baud).arg(name),
                   QString("%1 ms, %2 % of the wire limit; %3 requests cut the silence short")
                       .arg(fixed(each, 2), fixed(100 * limit / each))
                       .arg(tooEarly));
        }
    }
}

void settingsAndDownload()
{
    for (const QString type : {"ebam", "matis", "thornton", "sierra"})
        compareWithWire("All settings, " + type, type, {}, {},
                        [](Instrument &instrument) { finish(instrument.readSettings()); });
    compareWithWire("2,000 E-BAM records", "ebam", 115200, {"--set", "log_records=2000"}, [](Instrument &instrument) {
        require(finish(instrument.download("data")).rowCount() >= 2000, "records are missing");
    });
}

} // namespace fb::bench
