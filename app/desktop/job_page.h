#pragma once

#include "app/desktop/file_pages.h"
#include "app/records/job/job_reader.h"
#include "ui/common/lazy_tabs.h"

class QBoxLayout;
class QComboBox;

namespace fb {

class DesktopHost;

/// A job file to browse, with or without its instruments: charts, settings, changes, logs, tests and frames.
class JobPage : public FilePage
{
    Q_OBJECT
public:
    JobPage(std::unique_ptr<JobReader> job, DesktopHost &host);
    ~JobPage() override;
    Q_DISABLE_COPY_MOVE(JobPage)

    /// Reads the file again, for a job that is still running.
    void reload();

signals:
    void stageRequested(const fb::RecordedInstrument &instrument, const QString &key, const fb::Value &value);
    void replayRequested(const fb::ReplayRequest &request);
    /// Of a job that is running, whose open points come first.
    void reportRequested();
    void continueRequested(const QString &path, bool demo);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void showInstrument();
    [[nodiscard]] QList<Tab> tabsFor(const RecordedInstrument &instrument);
    QWidget *tableOf(const QString &name, const Table &table);
    QWidget *makeChart(const QString &id);
    QWidget *makeSettings(const QString &id);
    void report();
    QWidget *makeChanges(const RecordedInstrument &instrument);
    QWidget *makeTests(const QString &id);
    QWidget *makeLogs(const QString &id);
    /// The time and text of each of its triggers' incidents.
    QList<std::pair<qint64, QString>> incidentsOf(const QString &id);
    QWidget *makeFrames(const RecordedInstrument &instrument);
    void exportForWireshark();
    void exportAll(const QString &what);

    std::unique_ptr<JobReader> m_job;
    DesktopHost &m_host;
    QList<RecordedInstrument> m_instruments;
    QComboBox *m_chooser;
    QBoxLayout *m_body;
    LazyTabs *m_tabs = nullptr;
};

/// Asks where to. A job that is running is written out first.
void saveJobCopy(DesktopHost &host, const QString &path);

} // namespace fb
