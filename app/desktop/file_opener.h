#pragma once

#include "app/records/job/job_reader.h"
#include "protocols/core/task.h"
#include "protocols/model/data_file_format.h"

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
        : m_workspace(workspace), m_host(host), m_connections(connections), m_jobs(jobs)
    {
    }

    void open(const QString &path);
    /// `filter` is as QFileDialog takes it.
    void askAndOpen(const QString &filter);

private:
    Task<Done> openJob(const QString &path);
    Task<Done> openText(const QString &path, const QByteArray &text);
    Task<Done> openCapture(const QString &path);
    Task<Done> openDataFile(const QString &path, const QByteArray &text, DateOrder order);
    Task<Done> askForDateOrder(const QString &path, const QByteArray &text, const Error &doubt);
    void stageOldValue(const RecordedInstrument &recorded, const QString &key, const Value &value);

    Workspace &m_workspace;
    DesktopHost &m_host;
    Connections &m_connections;
    JobControls &m_jobs;
};

} // namespace fb
