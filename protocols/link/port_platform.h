#pragma once

#include <QString>

namespace fb::platform {

/// The name under which the system opens this port, with links resolved.
QString portLocation(const QString &name);

bool portExists(const QString &name);

/// False for a pseudo-terminal, which may refuse to open if parity or seven data bits are asked of it.
bool portHasParity(const QString &name);

/// How to gain access, if it is permissions that keep this user out of the port. Empty otherwise.
QString portAccessAdvice(const QString &name);

/// Makes closing this socket throw away what it has not delivered (a linger time of zero). False if that fails.
bool resetOnClose(qintptr socket);

/// Has the system notice within about ten seconds that the far end of an idle connection has gone.
void keepAlive(qintptr socket);

} // namespace fb::platform
