#pragma once

#include <QLockFile>

#include <memory>

namespace fb {

/// The file's own name, past any links. It need not exist.
QString resolvedPath(const QString &path);

/// Held by the program that records into a file. It lies among the temporary files, since job folders are often synced.
std::unique_ptr<QLockFile> recordingLock(const QString &path);
/// Whether this very program holds that lock.
bool isRecordedHere(const QString &path);
/// Takes the lock if it can. True if another recorder has it.
bool isHeldByAnother(QLockFile &lock);

} // namespace fb
