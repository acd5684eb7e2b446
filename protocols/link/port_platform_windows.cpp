#include "protocols/link/port_platform.h"

#include <QSerialPortInfo>

#include <winsock2.h>
// This one needs the one above.
#include <mstcpip.h>

namespace fb::platform {

QString portLocation(const QString &name)
{
    return name.toUpper().remove(R"(\\.\)");
}

bool portExists(const QString &name)
{
    return !QSerialPortInfo(portLocation(name)).isNull();
}

bool portHasParity(const QString &)
{
    return true;
}

// Windows refuses a port only while another program holds it.
QString portAccessAdvice(const QString &)
{
    return {};
}

bool resetOnClose(qintptr socket)
{
    const linger none{1, 0};
    return setsockopt(SOCKET(socket), SOL_SOCKET, SO_LINGER, reinterpret_cast<const char *>(&none), sizeof none) == 0;
}

// Windows always sends ten probes.
void keepAlive(qintptr socket)
{
    tcp_keepalive times{1, 4000, 600};
    DWORD returned = 0;
    WSAIoctl(SOCKET(socket), SIO_KEEPALIVE_VALS, &times, sizeof times, nullptr, 0, &returned, nullptr, nullptr);
}

} // namespace fb::platform
