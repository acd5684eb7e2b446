#include "app/desktop/job_page.h"

#include "app/desktop/capture_view.h"
#include "app/desktop/desktop_host.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/report_dialog.h"
#include "app/records/capture/pcapng.h"
#include "app/records/job/job_export.h"
#include "app/records/job/job_frames.h"
#include "app/records/job/job_trends.h"
#include "app/records/text_file.h"
#include "protocols/triggers/trigger_watch.h"
#include "ui/chart/trend_view.h"
#include "ui/common/background.h"
#include "ui/common/banner.h"
#include "ui/logs/table_view.h"
#include "ui/procedures/result_view.h"

#include <QComboBox>
#include <QFileInfo>
#include <QMenu>
#include <QScrollArea>
#include <QShowEvent>

namespace fb {

void saveJobCopy(DesktopHost &host, const QString &path)
{
    host.jobs()
        .writeOut(path)
        .then(&host.banner(),
              [&host, path](Done) {
                  return host.save(JobPage::tr("%1 copy").arg(QFileInfo(path).completeBaseName()),
                                   JobPage::tr("Job") + " (*.fbjob)", [path](const QString &target) {
                                       return JobFile::open(path).and_then(
                                           [&target](const auto &job) { return job->saveCopy(target); });
                                   });
              })
        .detach();
}

JobPage::JobPage(std::unique_ptr<JobReader> job, DesktopHost &host)
    : FilePage(job->file().path(), "briefcase", tr("Job"), "commissioning"), m_job(std::move(job)), m_host(host),
      m_chooser(comboBox("jobInstrument", tr("Instrument"), {}))
{
    const JobDetails details = m_job->details();
    const bool demo = details.value("demo") == "yes";
    QPushButton *exporter = button("exportJob", "file-down", tr("Export"));
    exporter->setMenu(new QMenu(exporter));
    exporter->menu()->addAction(tr("Readings"), this, [this] { exportAll("readings"); });
    exporter->menu()->addAction(tr("Changes"), this, [this] { exportAll("changes"); });
    exporter->menu()->addAction(tr("Logs"), this, [this] { exportAll("logs"); });
    exporter->menu()->addAction(tr("Frames for Wireshark"), this, [this] { exportForWireshark(); });
    QPushButton *resume =
        button("continueJob", "play", tr("Continue this job"), [this, demo] { emit continueRequested(path(), demo); });
    const auto showRunning = [this, resume] { resume->setEnabled(!m_host.jobs().jobAt(path())); };
    connect(&host.jobs(), &JobKeeper::changed, this, showRunning);
    showRunning();
    QStringList remarks{demo ? tr("SIMULATED") : QString(), details.value("site"),      details.value("customer"),
                        details.value("engineer"),          details.value("reference"), path()};
    remarks.removeAll(QString());
    auto *warning = new Banner("jobFileWarning");
    m_body = column(
        {warning,
         row({m_chooser, toolButton("reloadJob", "refresh-cw", tr("Read again"), [this] { reload(); }), Stretch{}})});
    arrange(
        row({resume, exporter, button("copyJob", "copy", tr("Save a copy…"), [this] { saveJobCopy(m_host, path()); }),
             button("report", "file-text", tr("Report…"), [this] { report(); })}),
        remarks.join(" · "), boxed(m_body));
    if (m_job->file().warning())
        warning->showNotice({Severity::Warning, {}, *m_job->file().warning()});
    connect(m_chooser, &QComboBox::activated, this, &JobPage::showInstrument);
    reload();
}

JobPage::~JobPage()
{
    delete m_tabs;
}

void JobPage::report()
{
    if (m_host.jobs().jobAt(path()))
        emit reportRequested();
    else
        ReportDialog::showFor(m_host, path());
}

void JobPage::showEvent(QShowEvent *event)
{
    if (m_tabs && !event->spontaneous() && m_host.jobs().jobAt(path()))
        reload();
}

void JobPage::reload()
{
    m_host.jobs()
        .writeOut(path())
        .then(this,
              [this](Done) {
                  // Another file may have its name by now.
                  if (auto again = m_tabs ? JobReader::open(path()) : cancelled())
                      m_job = std::move(*again);
                  const int chosen = std::max(0, m_chooser->currentIndex());
                  m_instruments = m_job->instruments();
                  m_chooser->clear();
                  for (const RecordedInstrument &instrument : std::as_const(m_instruments))
                      m_chooser->addItem(instrument.name + " · " +
                                         (instrument.identity.serial.isEmpty() ? instrument.connection.summary()
                                                                               : instrument.identity.serial));
                  m_chooser->setCurrentIndex(chosen);
                  showInstrument();
              })
        .detach();
}

void JobPage::showInstrument()
{
    const QString shown = m_tabs ? m_tabs->currentKey() : "chart";
    delete m_tabs;
    m_tabs = new LazyTabs("tabs", tabsFor(m_instruments.value(m_chooser->currentIndex())));
    m_body->addWidget(m_tabs, 1);
    m_tabs->showTab(shown);
}

QList<Tab> JobPage::tabsFor(const RecordedInstrument &instrument)
{
    const QString id = instrument.id;
    return {{"chart", tr("Chart"), [this, id] { return makeChart(id); }},
            {"settings", tr("Settings"), [this, id] { return makeSettings(id); }},
            {"changes", tr("Changes"), [this, instrument] { return makeChanges(instrument); }},
            {"logs", tr("Logs"), [this, id] { return makeLogs(id); }},
            {"tests", tr("Tests"), [this, id] { return makeTests(id); }},
            {"events", tr("Events"), [this, id] { return tableOf("events", m_job->events(id)); }},
            {"notes", tr("Notes"), [this, id] { return tableOf("notes", m_job->notes(id)); }},
            {"frames", tr("Frames"), [this, instrument] { return makeFrames(instrument); }}};
}

QWidget *JobPage::tableOf(const QString &name, const Table &table)
{
    auto *view = new TableView(m_host, name, tr("No entries."));
    view->setTable(table);
    if (const auto sound = m_job->file().status(); !sound)
        m_host.banner().showError(sound.error());
    return view;
}

QWidget *JobPage::makeChart(const QString &id)
{
    auto *data = new TrendData;
    const Table notes = m_job->notes(id);
    for (qsizetype row = 0; row < notes.rowCount(); ++row)
        data->addMark({notes.times.at(row), notes.cellText(row, 0)});
    const auto incidents = incidentsOf(id);
    for (const auto &[time, text] : incidents)
        data->addMark({time, text});
    auto *view = new TrendView(*data, m_host, TrendView::Mode::Recorded);
    data->setParent(view);
    const auto whole = std::make_shared<Table>();
    const auto load = [view, file = path(), id](qint64 from, qint64 to) {
        return inBackground<Table>(view, [=] {
            return JobFile::open(file).and_then([&](const auto &job) {
                Table trend = JobTrends(*job, id).trend(from, to);
                return job->status().map([&trend](Done) { return trend; });
            });
        });
    };
    m_host.banner().report(load(0, std::numeric_limits<qint64>::max())
                               .then(view, [=, charted = JobTrends(m_job->file(), id).charted()](const Table &trend) {
                                   *whole = trend;
                                   data->load(trend, charted);
                                   view->showAll();
                               }));
    // A long job is shown by the minute, and what is zoomed in on is fetched in full.
    auto *settled = new QTimer(view);
    settled->setSingleShot(true);
    connect(view, &TrendView::viewChanged, settled, [settled, whole] {
        if (!whole->note.isEmpty())
            settled->start(200);
    });
    connect(settled, &QTimer::timeout, view, [=] {
        const std::pair<qint64, qint64> span = view->view();
        load(span.first, span.second)
            .then(view,
                  [=](const Table &detail) {
                      if (view->view() != span)
                          return;
                      Table merged = whole->between(0, span.first - 1);
                      appendTable(merged, detail);
                      appendTable(merged, whole->between(span.second + 1));
                      data->load(merged, {});
                  })
            .detach();
    });
    return view;
}

QWidget *JobPage::makeSettings(const QString &id)
{
    Table table{.columns = {Column::text("group", tr("Group")), Column::text("setting", tr("Setting")),
                            Column::text("as_found", tr("As found")), Column::text("as_left", tr("As left")),
                            Column::text("remarks", tr("Remarks"))}};
    const QList<RecordedSetting> settings = m_job->settings(id);
    for (const RecordedSetting &setting : settings)
        table.append(0, {setting.group, setting.label, setting.foundText, setting.leftText,
                         setting.isChanged() ? tr("changed") : QString()});
    return tableOf("settings", table);
}

QWidget *JobPage::makeChanges(const RecordedInstrument &instrument)
{
    const QList<JournalEntry> changes = m_job->changes(instrument.id);
    const Observation unit = RecordedUnit::in(*m_job, instrument).observation;
    auto *view = qobject_cast<TableView *>(tableOf("changes", changesInWords(unit.table, unit.changes)));
    QPushButton *stage = button("stageBack", "undo-2", tr("Stage the old value"), [=, this] {
        emit stageRequested(instrument, changes.value(view->currentRow()).key, changes.value(view->currentRow()).from);
    });
    stage->setEnabled(false);
    connect(view, &TableView::rowSelected, stage, [=] {
        const JournalEntry chosen = changes.value(view->currentRow());
        stage->setEnabled(chosen.kind == JournalEntry::Kind::Setting && !chosen.from.isNull());
    });
    view->addTool(stage);
    return view;
}

QWidget *JobPage::makeTests(const QString &id)
{
    QList<Tab> tabs;
    const QList<TestResult> tests = m_job->tests(id);
    for (const TestResult &test : tests) {
        tabs << Tab{test.key, test.title + test.time.toLocalTime().toString(" HH:mm"), [this, id, test] {
                        auto *verdict = new Banner("verdict", Banner::Closing::ByOwner);
                        auto *rows = new ResultView(m_host, test.key, {}, TableView::Tools::All);
                        QWidget *page = scrolling(boxed(column({verdict, Grow{rows}})));
                        rows->setResult(test.details, test.plot);
                        verdict->showNotice({test.severity(),
                                             {},
                                             test.title + ": " + test.verdictText() + '.',
                                             withUnit(test.summary, test.overdueStandards())});
                        verdict->offer(tr("Certificate…"),
                                       [this, id, time = test.time] { m_host.saveCertificate(path(), id, time); });
                        return page;
                    }};
    }
    return tabs.isEmpty() ? tableOf("tests", {}) : new LazyTabs("testTabs", tabs);
}

QWidget *JobPage::makeLogs(const QString &id)
{
    QList<Tab> tabs;
    const QList<RecordedLog> logs = m_job->logs(id);
    for (const RecordedLog &log : logs)
        tabs << Tab{log.key, log.label + QDateTime::fromMSecsSinceEpoch(log.time).toString(" HH:mm"),
                    [this, log] { return tableOf(log.key, log.table); }};
    return tabs.isEmpty() ? tableOf("logs", {}) : new LazyTabs("logTabs", tabs);
}

QList<std::pair<qint64, QString>> JobPage::incidentsOf(const QString &id)
{
    QList<std::pair<qint64, QString>> incidents;
    const Table events = m_job->events(id, TriggerWatch::noticeKey);
    for (qsizetype row = 0; row < events.rowCount(); ++row)
        incidents.append({events.times.at(row), events.cellText(row, 0)});
    return incidents;
}

QWidget *JobPage::makeFrames(const RecordedInstrument &instrument)
{
    auto *view = new CaptureView(m_host, instrument.connection);
    connect(view, &CaptureView::replayRequested, this, &JobPage::replayRequested);
    const auto load = [file = path(), connection = instrument.connection] {
        return loadFrames(file, connection.port, connection.type);
    };
    const auto show = [view, incidents = incidentsOf(instrument.id)](const Capture &capture) {
        view->setCapture(capture, incidents);
    };
    m_host.banner().report(inBackground<Capture>(view, load).then(view, show));
    return view;
}

void JobPage::exportForWireshark()
{
    const auto write = [file = path()](const QString &target) {
        return JobFile::open(file)
            .and_then([](const auto &job) { return jobCaptures(*job); })
            .and_then([&target](const QList<Capture> &captures) { return savePcapng(target, captures); });
    };
    m_host.save(QFileInfo(path()).completeBaseName(), "Wireshark (*.pcapng)", write).detach();
}

void JobPage::exportAll(const QString &what)
{
    m_host.saveAsCsv(what, [file = path(), what](const QString &target, CsvDialect dialect) {
        return JobReader::open(file).and_then([&](const auto &job) {
            return saveCsv(target, [&](QIODevice &out) { return exportJobCsv(*job, what, out, dialect); });
        });
    });
}

} // namespace fb
