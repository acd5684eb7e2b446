#pragma once

#include "app/records/csv.h"
#include "protocols/model/change.h"
#include "protocols/model/test_result.h"
#include "protocols/simulation/replay.h"

class QSqlQuery;

namespace fb {

class Database;

/// Site, customer, engineer, reference, remarks; and "started" and "demo", which the recorder sets.
using JobDetails = QMap<QString, QString>;

/// The details that people fill in: their keys and labels.
Settings jobDetailFields();

struct RecordedInstrument
{
    QString id;
    QString name;
    Identity identity;
    Connection connection;
    bool simulated = false;
};

struct RecordedSetting
{
    QString key;
    QString label;
    QString group;
    Value found;
    Value left;
    QString foundText;
    QString leftText;

    /// The same number under another unit is a change too.
    [[nodiscard]] bool isChanged() const;
};

struct RecordedLog
{
    qint64 time;
    QString key;
    QString label;
    Table table;
};

/// Reads a job file, also while it is being written. It never changes the file. A query that fails yields what it had,
/// and sets error().
class JobReader
{
public:
    static constexpr qint64 trendRowLimit = 30'000;

    static bool looksLikeJob(const QString &path);
    static Result<std::unique_ptr<JobReader>> open(const QString &path);
    ~JobReader();
    Q_DISABLE_COPY_MOVE(JobReader)

    [[nodiscard]] const QString &path() const { return m_path; }

    [[nodiscard]] Result<Done> status() const;

    JobDetails details();
    QList<RecordedInstrument> instruments();
    QList<RecordedSetting> settings(const QString &instrument);
    /// An entry that was never settled, since the program was ended, has an unknown outcome.
    QList<JournalEntry> changes(const QString &instrument);
    QList<RecordedLog> logs(const QString &instrument);
    QList<TestResult> tests(const QString &instrument);
    Table events(const QString &instrument);
    Table notes(const QString &instrument);

    /// The readings for a chart, with a gap wherever recording stopped. More than trendRowLimit of them come as the
    /// lowest and highest of each minute instead, which the table's note then says.
    Table trend(const QString &instrument, qint64 first = 0, qint64 last = std::numeric_limits<qint64>::max());
    /// The keys of the main channels.
    QStringList charted(const QString &instrument);

    /// "readings", "changes" or "logs", of all instruments.
    Result<Done> exportCsv(const QString &what, QIODevice &out, CsvDialect dialect);
    QStringList ports();
    /// The port with the most frames if none is named. Where it served several types in turn, that which came last.
    Result<Capture> capture(const QString &port, const QString &type = {});
    Result<Done> saveCopy(const QString &path);
    qint64 lastId();

private:
    struct Layout
    {
        qint64 id;
        Table columns;
    };

    JobReader(QString path, std::unique_ptr<Database> database);
    void query(const QString &sql, const QVariantList &values, const std::function<void(const QSqlQuery &)> &row);
    QList<Layout> layouts(const QString &instrument);
    void exportReadings(QIODevice &out, CsvDialect dialect);

    QString m_path;
    std::unique_ptr<Database> m_database;
    std::optional<Error> m_error;
};

/// With names for scripts.
Table changeTable(const QList<JournalEntry> &changes);
/// In words.
Table changeTable(const QList<JournalEntry> &changes, const RecordedInstrument &instrument);

} // namespace fb
