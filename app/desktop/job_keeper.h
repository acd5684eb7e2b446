#pragma once

#include "app/records/job/job_recorder.h"

#include <QPointer>

class QSettings;

namespace fb {

class Bench;

/// Keeps a job running for the instruments on the bench: one for real ones, and another for the demo. Each starts by
/// itself when its first instrument answers.
class JobKeeper : public QObject
{
    Q_OBJECT
public:
    JobKeeper(Bench &bench, QSettings &settings);
    ~JobKeeper() override;
    Q_DISABLE_COPY_MOVE(JobKeeper)

    /// Null until it has started.
    [[nodiscard]] JobRecorder *job(bool demo) const { return (demo ? m_demo : m_real).get(); }

    [[nodiscard]] JobRecorder *jobAt(const QString &path) const;
    /// If that job is running. It does not fail: what is in the file is still worth having.
    Task<Done> writeOut(const QString &path);
    [[nodiscard]] QString folder() const;

    [[nodiscard]] QString folderFor(bool demo) const { return demo ? folder() + "/Demo" : folder(); }

    void setFolder(const QString &folder);
    [[nodiscard]] QStringList recentJobs() const;
    void addRecent(const QString &path);

    /// The real job that was last recorded into, if it was started today and is not running.
    [[nodiscard]] std::optional<QString> todaysJob() const;

    /// A job starts for it once there is something to record.
    void watch(FiledUnit &unit);
    /// Ends the running job of that kind, and records into this file from now on. An empty path starts a new job.
    /// Whatever the old
    /// one has not been able to write is lost, so JobControls asks first.
    Result<Done> switchTo(const QString &path, bool demo);

    /// Takes the running job to a new file, with all that could not be written to the old one.
    Task<Done> moveTo(const QString &path, bool demo, JobStore::IfUnreadable ifUnreadable);

    /// Where the job's file should go now that its site is known. Nothing if the user has chosen its name.
    [[nodiscard]] std::optional<QString> pathForSite(const JobRecorder &job, const QString &earlierSite) const;
    /// As moveTo(), and removes the old file.
    Task<Done> rename(const QString &path, bool demo);

signals:
    void changed();
    void warned(const QString &text);

private:
    void watchInstrument(Instrument *instrument);
    /// Files are real, unless they are of a simulator on the bench.
    [[nodiscard]] bool isDemo(const FiledUnit &unit) const;
    JobRecorder *startedFor(const FiledUnit &unit);
    void record(Instrument &instrument);
    [[nodiscard]] QString freshPath(bool demo) const;
    [[nodiscard]] QString freePath(const QString &stem) const;
    void rememberRunning();

    Bench &m_bench;
    QSettings &m_settings;
    QList<QPointer<FiledUnit>> m_filed;
    std::unique_ptr<JobRecorder> m_real;
    std::unique_ptr<JobRecorder> m_demo;
};

} // namespace fb
