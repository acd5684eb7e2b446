#pragma once

#include "protocols/model/reference_standard.h"

class QJsonArray;

namespace fb {

/// The user's list of reference standards, which the window and the command line share.
struct StandardsFile
{
    static constexpr int version = 1;
    static constexpr qint64 sizeLimit = 1 << 18;
    static constexpr qsizetype countLimit = 200;

    /// Among the user's settings.
    static QString usualPath();
    static Result<Standards> parse(const QByteArray &json);
    static QByteArray toJson(const Standards &standards);
    /// A file that does not exist holds none.
    static Result<Standards> load(const QString &path);
    /// It does not replace a file that cannot be read as such a list.
    static Result<Done> save(const QString &path, const Standards &standards);
};

QJsonArray standardsJson(const Standards &standards);
Result<Standards> standardsIn(const QJsonArray &array);

} // namespace fb
