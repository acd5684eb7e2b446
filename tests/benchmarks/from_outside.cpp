#include "protocols/core/text.h"
#include "tests/benchmarks/measuring.h"
#include "tests/benchmarks/paced_port.h"
#include "tests/support/programs.h"

#include <QDir>

// Whole programs, watched through /proc.
namespace fb::bench {
namespace {

struct Home : QTemporaryDir
{
    Home()
    {
        for (const char *variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"})
            qputenv(variable, path().toLocal8Bit());
    }
};

void watch(const QString &what, const QProcess &program, std::chrono::seconds warmUp, std::chrono::seconds span = 20s)
{
    pass(warmUp);
    require(program.state() == QProcess::Running, what + " has ended");
    const double cpu = cpuSecondsOf(program.processId());
    const double memory = residentMegabytesOf(program.processId());
    pass(span);
    report(what, QString("%1 % of a core; %2 MB, then %3 MB")
                     .arg(fixed(100 * (cpuSecondsOf(program.processId()) - cpu) / toSeconds(span)), fixed(memory),
                          fixed(residentMegabytesOf(program.processId()))));
}

/// A Thornton's data lines without a break. Their values change, so that nothing can be reused.
std::function<void(PacedPort &)> endlessReadings(int packet)
{
    return [packet, count = 0, next = std::chrono::steady_clock::now()](PacedPort &line) mutable {
        const QByteArray text = "D 5" + QByteArray::number(10 + ++count % 9000 / 100.0, 'f', 2).left(5) +
                                " Ko-cm  30.637 DegC   1.0178 Mo-cm  14.511 DegC  01";
        const int checksum = std::accumulate(text.begin(), text.end(), 0, std::bit_xor());
        next = line.send(text + hexDigits(uint(checksum), 2) + "\r\n", next, packet);
    };
}

} // namespace

void costOfDemo()
{
    const Home home;
    watch("The demo: four instruments at 1 Hz, recording", test::Daemon(PROGRAM_DIR "/fieldbench", {"--demo"}, {}),
          15s);
}

void saturatedConsole()
{
    // The console and the job are full after 137 s, and from then on drop old frames every half minute.
    constexpr auto untilFull = 140s;
    constexpr auto steadySpan = 60s;
    for (const int packet : {63, 8}) { // a line at a time, about as a USB adapter delivers; and a UART's buffer
        const QString what = QString("Saturated 115200 line in packets of %1, ").arg(packet);
        const Home home;
        {
            const PacedPort port(115200, endlessReadings(packet));
            const test::Daemon program(
                PROGRAM_DIR "/fieldbench",
                {"--instrument", "thornton", "--port", port.name(), "--baud", "115200", "--listen-only", "on"}, {});
            watch(what + "Fieldbench", program, untilFull, steadySpan);
        }
        const PacedPort port(115200, endlessReadings(packet));
        QDir(home.path()).mkpath("CuteCom");
        test::writeTo(
            home.filePath("CuteCom/CuteCom5.conf"),
            "[CuteCom]\nsession=Default\n[sessions]\nsize=1\n1\\name=Default\n1\\BaudRate=115200\n1\\DataBits="
            "8\n1\\Parity=0\n1\\StopBits=1\n1\\FlowControl=0\n1\\OpenMode=3\n1\\Device=" +
                port.name().toLocal8Bit() + '\n');
        const test::Daemon program("cutecom", {}, {});
        pass(3s);
        test::runProgram("xdotool",
                         {"search", "--onlyvisible", "--name", "CuteCom", "windowfocus", "--sync", "key", "alt+o"});
        watch(what + "CuteCom", program, untilFull, steadySpan);
    }
}

} // namespace fb::bench
