#pragma once

#include "protocols/simulation/simulated_line.h"

/// The ways in which other programs reach a simulated line. Each host lives as long as the returned object.
namespace fb {

using Hosting = std::unique_ptr<QObject>;

/// Makes `link` a symbolic link to a new pseudo-terminal. With `strictBaud`, a client at another baud rate gets
/// garbage.
Result<Hosting> hostOnPseudoTerminal(SimulatedLine &line, const QString &link, bool strictBaud = false);
/// Removes the link when the process is told to end.
void removeOnTermination(const QString &link);

/// Listens on loopback. A new client replaces the one before.
Result<Hosting> hostOnTcp(SimulatedLine &line, quint16 port);

/// The same as a Modbus TCP gateway, which takes several clients. The line's simulators must speak Modbus RTU.
Result<Hosting> hostAsGateway(SimulatedLine &line, Clock &clock, quint16 port);

/// The port follows the first simulator's line settings.
Result<Hosting> hostOnPort(SimulatedLine &line, const QString &name);

} // namespace fb
