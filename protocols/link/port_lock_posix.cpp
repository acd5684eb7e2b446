#include "protocols/link/port_lock.h"
#include "protocols/link/port_platform.h"

#include <QFileInfo>
#include <QtEndian>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

namespace fb::platform {
namespace {

QByteArray startOf(const QString &path, qint64 limit)
{
    QFile file(path);
    return QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly) ? file.read(limit) : QByteArray();
}

PortLock::Holder holderWithId(qint64 process)
{
    return {QString::fromLocal8Bit(startOf(QString("/proc/%1/comm").arg(process), 64).trimmed()), process};
}

bool isRunning(qint64 process)
{
    if (process <= 0 || process > INT_MAX || (kill(pid_t(process), 0) != 0 && errno != EPERM))
        return false;
    const QByteArray status = startOf(QString("/proc/%1/stat").arg(process), 512);
    return !status.mid(status.lastIndexOf(')')).startsWith(") Z");
}

/// The file begins with the holder's process number, as text or, from old programs, as four bytes.
std::optional<PortLock::Holder> holderIn(const QString &path)
{
    const QByteArray content = startOf(path, 256);
    bool isText = false;
    qint64 process = content.simplified().split(' ').value(0).toLongLong(&isText);
    if (!isText && content.size() == sizeof(qint32))
        process = qFromUnaligned<qint32>(content.constData());
    if (process == getpid() || !isRunning(process))
        return std::nullopt;
    // A Qt program adds its file's name, which shows whether its number has gone to another since it crashed.
    const QByteArrayList lines = content.split('\n');
    const QString running = QFileInfo(QString("/proc/%1/exe").arg(process)).symLinkTarget();
    if (lines.size() > 3 && !running.isEmpty() && !running.contains(QString::fromLocal8Bit(lines.at(1))))
        return std::nullopt;
    return holderWithId(process);
}

std::optional<PortLock::Holder> holderOfLockFile(const QString &name)
{
    // Programs disagree on the name of a port that lies in a folder, or behind a link.
    const QString location = portLocation(name);
    const auto flattened = [](const QString &path) {
        return path.mid(path.startsWith("/dev/") ? 5 : 0).replace('/', '_');
    };
    const QStringList stems{flattened(location), flattened(name), QFileInfo(location).fileName(),
                            QFileInfo(name).fileName()};
    for (const char *folder : {"/var/lock", "/run/lock", "/run/lock/lockdev", "/etc/locks", "/var/spool/locks",
                               "/var/spool/uucp", "/tmp", "/var/tmp"}) {
        for (const QString &stem : stems) {
            if (auto holder = holderIn(folder + ("/LCK.." + stem)))
                return holder;
        }
    }
    return std::nullopt;
}

/// From lines such as "1: FLOCK ADVISORY WRITE 1234 00:05:317 0 EOF".
std::optional<PortLock::Holder> holderOfFlock(const QString &location)
{
    struct stat device = {};
    if (stat(QFile::encodeName(location).constData(), &device) != 0)
        return std::nullopt;
    const QByteArray node =
        QString::asprintf("%02x:%02x:%llu", major(device.st_dev), minor(device.st_dev), qulonglong(device.st_ino))
            .toLatin1();
    const QByteArrayList lines = startOf("/proc/locks", 1 << 20).split('\n');
    for (const QByteArray &line : lines) {
        const QByteArrayList words = line.simplified().split(' ');
        if (words.value(1) == "FLOCK" && words.value(5) == node)
            return holderWithId(words.at(4).toLongLong());
    }
    return std::nullopt;
}

/// A port that has just been opened sends back what it receives, which would talk into another master's traffic.
void stopEcho(int descriptor)
{
    termios settings = {};
    if (tcgetattr(descriptor, &settings) != 0 || (settings.c_lflag & (ECHO | ECHONL)) == 0)
        return;
    settings.c_lflag &= ~tcflag_t(ECHO | ECHONL);
    tcsetattr(descriptor, TCSANOW, &settings);
}

} // namespace

// The port is opened here first, since QSerialPort would change its settings under the program that holds it.
std::optional<PortLock::Holder> PortLock::take(const QString &name)
{
    if (auto holder = holderOfLockFile(name)) {
        release();
        return holder;
    }
    const QString location = portLocation(name);
    if (m_descriptor >= 0 && location == m_location)
        return std::nullopt;
    release();
    m_descriptor = open(QFile::encodeName(location).constData(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    const bool isHeld =
        m_descriptor < 0 ? errno == EBUSY : flock(m_descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (isHeld) {
        release();
        return holderOfFlock(location).value_or(Holder());
    }
    m_location = location;
    stopEcho(m_descriptor);
    return std::nullopt;
}

void PortLock::release()
{
    if (m_descriptor >= 0)
        close(std::exchange(m_descriptor, -1));
}

} // namespace fb::platform
