#include "app/options/terminal.h"

#include <QCoreApplication>
#include <QPointer>

#include <array>
#include <atomic>
#include <cstdio>
#include <fcntl.h>
#include <io.h>
#include <iostream>
#include <thread>
#include <windows.h>

namespace fb::platform {

void prepareTerminal()
{
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdout), _O_BINARY);
}

// The ordinary platform needs no display here, and the offscreen one would find no fonts.
void prepareDrawingWithoutDisplay() {}

bool errorsGoToTerminal()
{
    return _isatty(_fileno(stderr)) != 0;
}

bool inputIsTerminal()
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) != 0;
}

// Here, a closed pipe is an error already.
void outliveClosedPipes() {}

std::unique_ptr<QObject> awaitLine(std::function<void(const std::optional<QString> &)> handler)
{
    auto wanted = std::make_unique<QObject>();
    std::thread([alive = QPointer(wanted.get()), handler = std::move(handler)] {
        std::array<wchar_t, 4096> line{};
        DWORD length = 0;
        const bool read =
            ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), line.data(), DWORD(line.size()), &length, nullptr) &&
            length > 0;
        const auto typed = read ? std::optional(QString::fromWCharArray(line.data(), length).trimmed()) : std::nullopt;
        QMetaObject::invokeMethod(QCoreApplication::instance(), [alive, handler, typed] {
            if (alive)
                handler(typed);
        });
    }).detach();
    return wanted;
}

void catchInterrupt(std::function<void()> handler)
{
    static const std::function<void()> kept = std::move(handler);
    static std::atomic_flag seen;
    // Windows calls this in a thread of its own.
    SetConsoleCtrlHandler(
        [](DWORD event) -> BOOL {
            const bool first = !seen.test_and_set();
            if (first)
                QMetaObject::invokeMethod(QCoreApplication::instance(), kept, Qt::QueuedConnection);
            // After these, the program is ended as soon as this returns, and after five seconds at the latest.
            if (event == CTRL_CLOSE_EVENT || event == CTRL_LOGOFF_EVENT || event == CTRL_SHUTDOWN_EVENT)
                Sleep(4500);
            return first;
        },
        TRUE);
}

std::optional<QString> askSecret(const QString &prompt)
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD before = 0;
    if (!GetConsoleMode(input, &before))
        return std::nullopt;
    SetConsoleMode(input, before & ~DWORD(ENABLE_ECHO_INPUT));
    printMessage(prompt);
    std::string line;
    std::getline(std::cin, line);
    SetConsoleMode(input, before);
    return QString::fromStdString(line).trimmed();
}

} // namespace fb::platform
