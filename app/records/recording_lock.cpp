#include "app/records/recording_lock.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>

namespace fb {

QString resolvedPath(const QString &path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath()
                         : QDir(file.absoluteDir().canonicalPath()).filePath(file.fileName());
}

std::unique_ptr<QLockFile> recordingLock(const QString &path)
{
    const QByteArray owner = (QDir::homePath() + '|' + resolvedPath(path)).toUtf8();
    auto lock = std::make_unique<QLockFile>(QDir::temp().filePath(
        "fieldbench-" + QCryptographicHash::hash(owner, QCryptographicHash::Sha1).toHex() + ".lock"));
    lock->setStaleLockTime(0); // it is stale only when its program has gone
    return lock;
}

bool isRecordedHere(const QString &path)
{
    qint64 holder = 0;
    return recordingLock(path)->getLockInfo(&holder, nullptr, nullptr) && holder == QCoreApplication::applicationPid();
}

bool isHeldByAnother(QLockFile &lock)
{
    return !lock.isLocked() && !lock.tryLock(0) && lock.error() == QLockFile::LockFailedError;
}

} // namespace fb
