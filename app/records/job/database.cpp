#include "app/records/job/database.h"

#include <QFileInfo>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

namespace fb {
namespace {

Failure sqlFailure(const QSqlError &error)
{
    return fail(ErrorKind::Storage, (error.databaseText().isEmpty() ? error.text() : error.databaseText()) + '.');
}

} // namespace

Database::Database() : m_name(QUuid::createUuid().toString()) {}

Database::~Database()
{
    m_prepared.clear();
    QSqlDatabase::removeDatabase(m_name);
}

Result<std::unique_ptr<Database>> Database::open(const QString &path, Access access)
{
    std::unique_ptr<Database> database(new Database);
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", database->m_name);
    connection.setDatabaseName(QFileInfo(path).absoluteFilePath());
    connection.setConnectOptions(access == Access::Read ? "QSQLITE_OPEN_READONLY;QSQLITE_BUSY_TIMEOUT=2000"
                                                        : "QSQLITE_BUSY_TIMEOUT=2000");
    if (!connection.open())
        return sqlFailure(connection.lastError());
    return database;
}

Result<Done> Database::run(const QString &sql, const QVariantList &values, const Row &row)
{
    std::unique_ptr<QSqlQuery> &query = m_prepared[sql];
    if (!query) {
        auto fresh = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_name, false));
        fresh->setForwardOnly(true);
        if (!fresh->prepare(sql))
            return sqlFailure(fresh->lastError());
        query = std::move(fresh);
    }
    for (int index = 0; index < values.size(); ++index)
        query->bindValue(index, values.at(index));
    for (const bool started = query->exec(); started && query->next();) {
        if (row)
            row(*query);
    }
    const QSqlError error = query->lastError();
    query->finish();
    return error.isValid() ? sqlFailure(error) : Result<Done>();
}

Result<QVariant> Database::scalar(const QString &sql, const QVariantList &values)
{
    std::optional<QVariant> first;
    return run(sql, values,
               [&first](const QSqlQuery &row) {
                   if (!first)
                       first = row.value(0);
               })
        .map([&first](Done) { return first.value_or(QVariant()); });
}

} // namespace fb
