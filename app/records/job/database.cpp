#include "app/records/job/database.h"

#include "app/records/job/sqlite_tuning.h"

#include <QFileInfo>
#include <QSqlError>
#include <QSqlQuery>
#include <QUrl>
#include <QUuid>

#include <mutex>

namespace fb {
namespace {

Failure sqlFailure(const QSqlError &error)
{
    return fail({ErrorKind::Storage,
                 (error.databaseText().isEmpty() ? error.text() : error.databaseText()) + '.',
                 {},
                 error.nativeErrorCode().toInt()});
}

} // namespace

bool isDamage(const Error &error)
{
    enum SqliteCode { Generic = 1, Corrupt = 11, NoDatabase = 26 }; // a missing table is a generic error

    const int code = error.code & 0xFF;
    return code == Generic || code == Corrupt || code == NoDatabase;
}

Database::Database() : m_name(QUuid::createUuid().toString()) {}

Database::~Database()
{
    m_prepared.clear();
    QSqlDatabase::removeDatabase(m_name);
}

Result<std::unique_ptr<Database>> Database::open(const QString &path, Access access)
{
    static std::once_flag tuned;
    std::call_once(tuned, platform::stopSqliteCountingMemory);
    std::unique_ptr<Database> database(new Database);
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", database->m_name);
    const QString file = QFileInfo(path).absoluteFilePath();
    QStringList options{"QSQLITE_BUSY_TIMEOUT=2000"};
    if (access != Access::Write)
        options << "QSQLITE_OPEN_READONLY";
    if (access == Access::ReadAlone)
        options << "QSQLITE_OPEN_URI";
    connection.setDatabaseName(
        access == Access::ReadAlone ? QUrl::fromLocalFile(file).toString(QUrl::FullyEncoded) + "?immutable=1" : file);
    connection.setConnectOptions(options.join(';'));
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
