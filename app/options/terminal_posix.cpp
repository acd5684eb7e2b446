#include "app/options/terminal.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include <array>
#include <atomic>
#include <chrono>
#include <csignal>
#include <iostream>
#include <termios.h>
#include <unistd.h>

namespace fb::platform {
namespace {

// A signal handler can reach only what is global.
std::array<int, 2> interruptPipe{};
std::atomic<qint64> interruptedAt = 0;

void passOnInterrupt(int number)
{
    // timeout(1) signals a program and then its group. That counts as one.
    const qint64 now = std::chrono::steady_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
    if (interruptedAt == 0) {
        interruptedAt = now;
        std::ignore = ::write(interruptPipe[1], "!", 1);
    } else if (number != SIGHUP && now - interruptedAt > 200) { // a closing terminal and its shell each send a hang-up
        std::signal(number, SIG_DFL);
        std::raise(number);
    }
}

} // namespace

void prepareTerminal() {}

void prepareDrawingWithoutDisplay()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
}

bool errorsGoToTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

bool inputIsTerminal()
{
    return isatty(STDIN_FILENO) != 0;
}

void outliveClosedPipes()
{
    std::signal(SIGPIPE, SIG_IGN);
}

std::unique_ptr<QObject> awaitLine(std::function<void(const std::optional<QString> &)> handler)
{
    auto notifier = std::make_unique<QSocketNotifier>(STDIN_FILENO, QSocketNotifier::Read);
    QObject::connect(notifier.get(), &QSocketNotifier::activated, notifier.get(),
                     [own = notifier.get(), handler = std::move(handler)] {
                         own->setEnabled(false);
                         std::array<char, 4096> line{}; // a terminal hands over one line at a time
                         const ssize_t length = ::read(STDIN_FILENO, line.data(), line.size());
                         const auto typed = length > 0 ? std::optional(QString::fromUtf8(line.data(), length).trimmed())
                                                       : std::nullopt;
                         // From a fresh stack, since the handler may delete the notifier.
                         QMetaObject::invokeMethod(
                             own, [handler, typed] { handler(typed); }, Qt::QueuedConnection);
                     });
    return notifier;
}

void catchInterrupt(std::function<void()> handler)
{
    if (::pipe(interruptPipe.data()) != 0)
        return;
    auto *notifier = new QSocketNotifier(interruptPipe[0], QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [notifier, handler = std::move(handler)] {
        notifier->setEnabled(false);
        handler();
    });
    struct sigaction action = {}; // without SA_RESTART, so that it also ends a prompt
    action.sa_handler = passOnInterrupt;
    for (const int number : {SIGINT, SIGTERM})
        sigaction(number, &action, nullptr);
    struct sigaction onHangUp = {};
    sigaction(SIGHUP, nullptr, &onHangUp);
    if (onHangUp.sa_handler != SIG_IGN) // under nohup, it is meant to go on
        sigaction(SIGHUP, &action, nullptr);
}

std::optional<QString> askSecret(const QString &prompt)
{
    termios before{};
    if (tcgetattr(STDIN_FILENO, &before) != 0)
        return std::nullopt;
    termios quiet = before;
    quiet.c_lflag &= ~tcflag_t(ECHO);
    tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
    printMessage(prompt);
    std::string line;
    std::getline(std::cin, line);
    tcsetattr(STDIN_FILENO, TCSANOW, &before);
    return QString::fromStdString(line).trimmed();
}

} // namespace fb::platform
