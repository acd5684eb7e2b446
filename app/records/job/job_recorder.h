#pragma once

#include "app/records/job/check_keeper.h"
#include "app/records/job/frame_recorder.h"
#include "app/records/job/job_reader.h"
#include "app/records/job/job_writer.h"
#include "app/records/job/recorded_unit.h"
#include "app/records/job/unit_register.h"
#include "protocols/link/trace.h"
#include "protocols/model/instrument.h"

#include <QHash>

namespace fb {

/// Records instruments into one job file: a new one, or one that is continued.
class JobRecorder : public QObject
{
    Q_OBJECT
public:
    /// A demo job takes simulators in this process only, and a real job never does. A file that is not a job of that
    /// kind is refused and left alone.
    static Result<std::unique_ptr<JobRecorder>> start(const QString &path, bool demo);
    ~JobRecorder() override;
    Q_DISABLE_COPY_MOVE(JobRecorder)

    [[nodiscard]] const QString &path() const { return m_writer.path(); }

    /// About the file that it continues.
    [[nodiscard]] const std::optional<QString> &warning() const { return m_warning; }

    [[nodiscard]] JobWriter &writer() { return m_writer; }

    /// Ends when all that is known so far is in the file.
    Task<Done> flush();

    [[nodiscard]] const JobDetails &details() const { return m_details; }

    void setDetails(const JobDetails &details);

    /// From now on, until the instrument or the recorder goes.
    Result<Done> record(Instrument &instrument);
    /// Keeps its annotations from now on. It shares them, and its place in the job, with the connected unit of that
    /// serial number.
    void record(FiledUnit &unit);
    void addTest(const FiledUnit &unit, const TestResult &test);
    void addLog(const FiledUnit &unit, const FiledLog &log);
    void addNote(const Instrument &instrument, qint64 time, const QString &text);

    /// Adds it, or replaces the one with its id. Yields the id.
    qint64 keepPhoto(const Photo &photo);
    void removePhoto(qint64 id);

    /// Those that it has recorded, and that are not connected any more. They have no list of settings.
    [[nodiscard]] QList<RecordedUnit> absentUnits() const;

    [[nodiscard]] CheckKeeper &checks() { return m_checks; }

    /// Goes on in a new file, which gets all that was recorded so far.
    Task<Done> moveTo(const QString &path, JobStore::IfUnreadable ifUnreadable = JobStore::IfUnreadable::Refuse);

    /// An instrument's key in the file. Empty if it is not being recorded.
    [[nodiscard]] QString idOf(const Instrument &instrument) const;

signals:
    void annotated(const QString &id);

private:
    class Track;

    JobRecorder(const QString &path, bool demo);
    void describe(const FiledUnit &unit);
    void insert(const QString &id, const QString &table, const QVariantList &values, qint64 row = 0);
    void insertTest(const QString &id, const TestResult &test, qint64 row = 0);
    /// What the job has wins. `describeUnit` is called before anything is written about the unit.
    void keep(Annotations &annotations, const QString &id, const std::function<void()> &describeUnit);
    /// Unique within the file, also when a job is continued.
    qint64 nextId();

    std::optional<QString> m_warning;
    bool m_demo;
    JobDetails m_details;
    JobWriter m_writer;
    CheckKeeper m_checks{m_writer};
    UnitRegister m_register;
    FrameRecorder m_frames{m_writer};
    QHash<const QObject *, Track *> m_tracks;
    qint64 m_lastId = 0;
};

} // namespace fb
