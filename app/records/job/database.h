#pragma once

#include "protocols/core/error.h"

#include <QVariantList>

#include <functional>
#include <map>
#include <memory>

class QSqlQuery;

namespace fb {

/// One SQLite connection, for the thread that opened it. Values are always bound, never put into the SQL.
class Database
{
public:
    enum class Access {
        Read,
        ReadAlone, ///< Without locks or side files, for a file that nothing can be writing to.
        Write,
    };
    using Row = std::function<void(const QSqlQuery &)>;

    static Result<std::unique_ptr<Database>> open(const QString &path, Access access);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    Result<Done> run(const QString &sql, const QVariantList &values = {}, const Row &row = {});
    /// The first column of the first row.
    Result<QVariant> scalar(const QString &sql, const QVariantList &values = {});

private:
    Database();

    QString m_name;
    std::map<QString, std::unique_ptr<QSqlQuery>> m_prepared;
};

/// Whether an error of a Database is due to the file's content, rather than to permissions, locks or the disk.
bool isDamage(const Error &error);

} // namespace fb
