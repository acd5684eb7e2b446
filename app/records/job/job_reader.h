#pragma once

#include "app/records/job/job_file.h"
#include "protocols/link/connection.h"
#include "protocols/model/annotations.h"
#include "protocols/model/change.h"
#include "protocols/model/observation.h"
#include "protocols/model/test_result.h"

namespace fb {

/// Site, customer, engineer, reference, remarks; and "id", "started" and "demo", which the recorder sets, as it does
/// the annotations.
using JobDetails = QMap<QString, QString>;

/// The details that people fill in: their keys and labels.
Settings jobDetailFields();

/// What the user has decided about this instrument.
Annotations::Texts annotationsIn(const JobDetails &details, const QString &instrument);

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

struct Photo
{
    qint64 id = 0; ///< In its job.
    QString caption;
    QByteArray image; ///< JPEG.
};

/// Reads what a job holds about the visit and each instrument. JobTrends has the readings, and jobCapture() the frames.
class JobReader
{
public:
    static Result<std::unique_ptr<JobReader>> open(const QString &path,
                                                   JobFile::Damage damage = JobFile::Damage::LookFor);

    [[nodiscard]] JobFile &file() const { return *m_file; }

    JobDetails details();
    QList<RecordedInstrument> instruments();
    QList<RecordedSetting> settings(const QString &instrument);
    /// Why settings could not be read, each reason once.
    QStringList settingGaps(const QString &instrument);
    /// An entry that was never settled, since the program was ended, has an unknown outcome.
    QList<JournalEntry> changes(const QString &instrument);
    /// Those with this key, or all.
    QList<RecordedLog> logs(const QString &instrument, const QString &key = {});
    /// Of a job from before there were check-ups, its last reading and the last restart.
    Seen seen(const QString &instrument);
    QList<Photo> photos();
    QList<TestResult> tests(const QString &instrument);
    /// Those of this kind, or all.
    Table events(const QString &instrument, const QString &key = {});
    Table notes(const QString &instrument);

    /// The highest row id in use.
    qint64 lastId();

private:
    explicit JobReader(std::unique_ptr<JobFile> file) : m_file(std::move(file)) {}

    Reading lastReading(const QString &instrument);

    std::unique_ptr<JobFile> m_file;
};

/// As the JSON in which a job keeps it, and back.
QString encodeConnection(const Connection &connection);
Result<Connection> decodeConnection(const QByteArray &json);

/// With names for scripts.
Table changeTable(const QList<JournalEntry> &changes);

} // namespace fb
