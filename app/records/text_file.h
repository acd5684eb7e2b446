#pragma once

#include "protocols/core/error.h"

#include <QByteArray>

#include <functional>

class QIODevice;
class QJsonObject;

namespace fb {

/// A terminal's log, or a file that a power failure has hit, may hold a few runs of zero bytes.
enum class Zeros { Refuse, MarkAsDamage };

/// The text as UTF-8, from UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or from a Western code page.
Result<QByteArray> toUtf8(const QByteArray &bytes, Zeros zeros = Zeros::Refuse);

/// Refuses a file of more than `limit` bytes without reading it.
Result<QByteArray> readTextFile(const QString &path, qint64 limit, Zeros zeros = Zeros::Refuse);

/// An error names the line. Any other JSON than an object gives an empty one.
Result<QJsonObject> parseJsonObject(const QByteArray &json);

/// The file is replaced in one step, and only if all of it could be written.
Result<Done> writeFile(const QString &path, const QByteArray &bytes);
Result<Done> writeFile(const QString &path, const std::function<Result<Done>(QIODevice &)> &write);

/// Fails if writing to this path would destroy a file that is not of the kind that is to be written, which `isSameKind`
/// tells from its first bytes. `refusal` is the reason that is given.
Result<Done> checkMayReplace(const QString &path, const QString &refusal, bool (*isSameKind)(const QByteArray &start));

/// Puts the file's name in front of the error's message.
Error inFile(const QString &path, Error error);

/// For a file that a later version of the program has written.
Failure newerFormat(int found, int known);

} // namespace fb
