#include "app/records/support/program_log.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QStandardPaths>

#include <mutex>

namespace fb::program_log {
namespace {

constexpr qint64 fileLimit = qint64(1) << 20;

struct Log
{
    std::recursive_mutex guard; ///< QFile may log a warning of its own.
    QString path;
    bool echoes = false;
    QtMessageHandler earlier = nullptr;
};

// Never destroyed, since Qt may log until the very end.
Log &theLog()
{
    static Log *const log = new Log;
    return *log;
}

QString olderPath(const QString &path)
{
    return path + ".1";
}

void append(const QString &path, const QString &line)
{
    QFile file(path);
    if (file.size() > fileLimit) {
        QFile::remove(olderPath(path));
        QFile::rename(path, olderPath(path));
    }
    if (file.open(QIODevice::Append))
        file.write(
            (QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs) + ' ' + line.left(2000) + '\n').toUtf8());
}

void handle(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    Log &log = theLog();
    const std::lock_guard lock(log.guard);
    if (type != QtDebugMsg)
        append(log.path, QString::fromLatin1(context.category) + ": " + message);
    if (log.earlier && (log.echoes || type != QtInfoMsg))
        log.earlier(type, context, message);
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(2 * fileLimit) : QByteArray();
}

} // namespace

QString usualPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fieldbench/fieldbench.log";
}

void start(const QString &path, bool echoes)
{
    Log &log = theLog();
    const std::lock_guard lock(log.guard);
    QDir().mkpath(QFileInfo(path).absolutePath());
    log.echoes = echoes;
    if (std::exchange(log.path, path).isEmpty())
        log.earlier = qInstallMessageHandler(handle);
    append(path, "Fieldbench " FIELDBENCH_VERSION " starts");
}

QByteArray text()
{
    Log &log = theLog();
    const std::lock_guard lock(log.guard);
    return log.path.isEmpty() ? QByteArray() : contentOf(olderPath(log.path)) + contentOf(log.path);
}

} // namespace fb::program_log
