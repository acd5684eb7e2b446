#include "protocols/core/text.h"
#include "protocols/link/port_platform.h"

#include <QFileInfo>

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

namespace fb::platform {

QString portLocation(const QString &name)
{
    const QFileInfo file(name.contains('/') || QFileInfo::exists(name) ? name : "/dev/" + name);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
}

bool portExists(const QString &name)
{
    return QFileInfo::exists(portLocation(name));
}

bool portHasParity(const QString &name)
{
    return !portLocation(name).startsWith("/dev/pts/");
}

QString portAccessAdvice(const QString &name)
{
    const QFileInfo file(portLocation(name));
    if (file.isReadable() && file.isWritable())
        return {};
    const QString group = file.group().isEmpty() ? QString::number(file.groupId()) : file.group();
    if (file.groupId() == 0 || !file.permission(QFile::ReadGroup | QFile::WriteGroup))
        return Text::tr("It belongs to the user “%1” and the group “%2”. Ask an administrator for access.")
            .arg(file.owner(), group);
    return Text::tr("It belongs to the group “%1”. Join it with “sudo usermod -aG %1 $USER”, then log in again.")
        .arg(group);
}

bool resetOnClose(qintptr socket)
{
    const linger none{1, 0};
    return setsockopt(int(socket), SOL_SOCKET, SO_LINGER, &none, sizeof none) == 0;
}

void keepAlive(qintptr socket)
{
    const auto set = [socket](int level, int option, int value) {
        setsockopt(int(socket), level, option, &value, sizeof value);
    };
    set(SOL_SOCKET, SO_KEEPALIVE, 1);
    set(IPPROTO_TCP, TCP_KEEPIDLE, 4);
    set(IPPROTO_TCP, TCP_KEEPINTVL, 2);
    set(IPPROTO_TCP, TCP_KEEPCNT, 3);
}

} // namespace fb::platform
