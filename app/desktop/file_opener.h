#pragma once

#include "app/desktop/data_file_opener.h"
#include "app/records/job/job_reader.h"
#include "protocols/core/task.h"

namespace fb {

class Connections;
class DesktopHost;
class JobControls;
class Workspace;

/// Opens a job, a profile, a capture or a data file, told apart by content, onto a page of its own.
class FileOpener : public QObject
{
    Q_OBJECT

public:
    FileOpener(Workspace &workspace, DesktopHost &host, Connections &connections, JobControls &jobs)
        : m_workspace(workspace), m_host(host), m_connections(connections), m_jobs(jobs), m_dataFiles(workspace, host)
    {
    }

    void open(const QString &path);
    /// Data files and folders among them are read together.
    void openAll(const QStringList &paths);
    void askAndOpenFolder();
    /// `filter` is as QFileDialog takes it.
    void askAndOpen(const QString &filter);

private:
    Task<Done> openJob(const QString &path);
    Task<Done> openProfile(const QString &path);
    Task<Done> openCapture(const QString &path);

    Task<Done> openSequence(const QString &path);
    void stageOldValue(const RecordedInstrument &recorded, const QString &key, const Value &value);

    Workspace &m_workspace;
    DesktopHost &m_host;
    Connections &m_connections;
    JobControls &m_jobs;
    DataFileOpener m_dataFiles;
};

} // namespace fb
