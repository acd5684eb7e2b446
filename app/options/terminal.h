#pragma once

#include <QObject>
#include <QString>

#include <functional>
#include <memory>
#include <optional>

namespace fb::platform {

/// Lets UTF-8 through to the console, with line ends as they are written.
void prepareTerminal();

/// To be called before a QGuiApplication is made that will show no window.
void prepareDrawingWithoutDisplay();

bool errorsGoToTerminal();

bool inputIsTerminal();
/// The first Ctrl+C, request to terminate, or closing of the terminal calls `handler` from the event loop. Another
/// Ctrl+C ends the program.
void catchInterrupt(std::function<void()> handler);
/// Makes writing to a reader that has gone an error, rather than the end of the program.
void outliveClosedPipes();
/// Calls `handler` once, with the next line that is typed, or with nothing at the end of input. Deleting the returned
/// object withdraws that.
std::unique_ptr<QObject> awaitLine(std::function<void(const std::optional<QString> &)> handler);

/// Asks without showing what is typed. Nothing if there is no terminal to ask on.
std::optional<QString> askSecret(const QString &prompt);

} // namespace fb::platform

namespace fb {

/// Writes and flushes. False once the reader has gone.
bool printOut(const QByteArray &bytes);
/// Flushes standard output. False if anything that was written to it has been lost.
bool outputIsIntact();
/// One line on standard error.
void printMessage(const QString &text);

} // namespace fb
