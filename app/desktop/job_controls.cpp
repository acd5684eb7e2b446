#include "app/desktop/job_controls.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/job_page.h"
#include "app/desktop/menu_items.h"
#include "app/desktop/report_dialog.h"
#include "app/desktop/workspace.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/page/instrument_page.h"
#include "ui/procedures/standards_dialog.h"

#include <QFileDialog>

namespace fb {

JobControls::JobControls(Workspace &workspace, DesktopHost &host)
    : m_workspace(workspace), m_host(host), m_problem(new Banner("jobBanner", Banner::Closing::ByOwner)),
      m_warning(new Banner("jobWarning")), m_label(new ElidedLabel)
{
    m_label->setForegroundRole(QPalette::PlaceholderText);
    m_label->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_label->setFixedWidth(440);
    workspace.addAbovePages(m_problem);
    workspace.addAbovePages(m_warning);
    connect(&workspace, &Workspace::currentChanged, this, &JobControls::refresh);
    connect(&host.jobs(), &JobKeeper::changed, this, &JobControls::refresh);
    connect(&host.jobs(), &JobKeeper::warned, this, [this](const QString &text) {
        m_warning->showNotice({Severity::Warning, {}, text});
    });
}

QWidget *JobControls::label() const
{
    return m_label;
}

void JobControls::fillMenu(QMenu *menu)
{
    const auto show = [this] {
        m_host.banner().report(currentJob()->flush().then(this, [this] { emit showRequested(currentJob()->path()); }));
    };
    m_needJob << addItem(menu, "jobDetails", "pencil", tr("Site and engineer…"), Qt::CTRL | Qt::Key_D,
                         [this] { editDetails(*currentJob()); })
              << addItem(menu, "showJob", "briefcase", tr("Show the record"), Qt::CTRL | Qt::Key_J, show)
              << addItem(menu, "finishVisit", "check", tr("Finish the visit"), Qt::CTRL | Qt::SHIFT | Qt::Key_F,
                         [this] { finish(FinishPage::Purpose::Finish); })
              << addItem(menu, "saveReport", "file-text", tr("Report…"), QKeySequence::Print,
                         [this] { finish(FinishPage::Purpose::Report); })
              << addItem(menu, "saveCopy", "copy", tr("Save a copy…"), {},
                         [this] { saveJobCopy(m_host, currentJob()->path()); });
    menu->addSeparator();
    m_needJob << addItem(menu, "newJob", "plus", tr("Start a new job"), {},
                         [this] { m_host.banner().report(switchTo({}, isDemoCurrent())); });
    addItem(menu, "standards", "gauge", Text::tr("Reference standards") + "…", {},
            [this] { showDialog(new StandardsDialog(m_host, m_workspace.window())).detach(); });
    addItem(menu, "jobFolder", "folder-open", tr("Folder for new jobs…"), {}, [this] { chooseFolder(); });
    refresh();
}

bool JobControls::isDemoCurrent() const
{
    const InstrumentPage *page = m_workspace.currentInstrumentPage();
    return page ? page->instrument().connection().isSimulated() : !m_host.jobs().job(false);
}

JobRecorder *JobControls::currentJob() const
{
    return m_host.jobs().job(isDemoCurrent());
}

void JobControls::refresh()
{
    JobRecorder *job = currentJob();
    for (QAction *action : std::as_const(m_needJob))
        action->setEnabled(job);
    m_label->setText(!job ? QString()
                          : (job->writer().error() ? tr("Not recording to %1") : tr("Recording to %1"))
                                .arg(QFileInfo(job->path()).fileName()));
    m_label->setToolTip(job ? plainTip(QDir::toNativeSeparators(job->path())) : QString());

    const bool demo = !m_host.jobs().job(false);
    JobRecorder *watched = m_host.jobs().job(demo);
    if (!watched || !watched->writer().error())
        return m_problem->clear();
    m_warning->clear(); // it says where the job goes on
    m_problem->showError(*watched->writer().error());
    m_problem->offer(tr("Record elsewhere…"), [this, demo] { m_host.banner().report(recordElsewhere(demo)); });
}

// The job may get another name meanwhile, by being given its site.
void JobControls::finish(FinishPage::Purpose purpose, const QString &jobPath)
{
    const QPointer<JobRecorder> job = jobPath.isEmpty() ? currentJob() : m_host.jobs().jobAt(jobPath);
    FinishPage::ask(purpose, m_workspace, m_host, *this)
        .then(this,
              [this, job](FinishPage::Next next) {
                  if (next == FinishPage::Next::Quit)
                      emit quitChosen();
                  else if (job)
                      ReportDialog::showFor(m_host, job->path());
              })
        .detach();
}

Task<Done> JobControls::offerTodaysJob()
{
    const std::optional<QString> path = m_host.jobs().todaysJob();
    if (!path)
        return Done{};
    const QString text =
        tr("“%1” was started today. At the same site, go on with it, so that the visit has one record and one report.")
            .arg(QFileInfo(*path).completeBaseName());
    return askQuestion(m_workspace.window(), tr("Continue today's job?"), text,
                       {tr("Continue it"), tr("Start a new job")})
        .always(this, [this, path](const Result<int> &answer) {
            if (answer == 0)
                continueJob(*path, false);
        });
}

// A page that shows the job holds its file open.
void JobControls::nameAfterSite(JobRecorder &job, const QString &earlierSite)
{
    const std::optional<QString> path = m_host.jobs().pathForSite(job, earlierSite);
    if (!path)
        return;
    QList<Page *> showing = m_workspace.pages();
    showing.removeIf([&job](Page *page) {
        return !qobject_cast<JobPage *>(page) ||
               QFileInfo(qobject_cast<JobPage *>(page)->path()) != QFileInfo(job.path());
    });
    const bool demo = job.details().value("demo") == "yes";
    m_host.banner().report(forEach(this, showing, [this](Page *page) { return m_workspace.removePage(page); })
                               .then(&job, &JobRecorder::flush)
                               .then(&job, [this, path, demo] { return m_host.jobs().rename(*path, demo); }));
}

void JobControls::editDetails(JobRecorder &running)
{
    JobRecorder *job = &running;
    Settings fields = jobDetailFields();
    Values present;
    for (Setting &field : fields) {
        field.pattern = ".{0,500}";
        field.patternHelp = tr("1 to 500 characters");
        present[field.key] = job->details().value(field.key);
    }
    const auto keep = [this, job](const Values &values) {
        const QString earlierSite = job->details().value("site");
        for (auto entry = values.begin(); entry != values.end(); ++entry)
            job->setDetails({{entry.key(), entry.value().toString()}});
        m_host.setPreference("jobs/engineer", values.value("engineer").toString());
        nameAfterSite(*job, earlierSite);
    };
    askValues(m_workspace.window(), tr("Site and engineer"), fields, present).then(job, keep).detach();
}

void JobControls::chooseFolder()
{
    JobKeeper &jobs = m_host.jobs();
    QFileDialog *dialog = m_host.makeFileDialog(tr("Folder for new jobs…"), jobs.folder());
    dialog->setFileMode(QFileDialog::Directory);
    showDialog(dialog)
        .then(this, [&jobs, dialog] { jobs.setFolder(dialog->selectedFiles().value(0, jobs.folder())); })
        .detach();
}

void JobControls::continueJob(const QString &path, bool demo)
{
    m_host.banner().report(switchTo(path, demo), [this] {
        m_host.banner().showSuccess(tr("Instruments are recorded into this job from now on."));
    });
}

Task<Done> JobControls::switchTo(const QString &path, bool demo)
{
    JobRecorder *running = m_host.jobs().job(demo);
    return (running ? running->flush() : Task<Done>(Done{}))
        .always(this, [this, demo] { return askAboutBacklog(demo); })
        .then(this, [this, path, demo] {
            m_warning->clear();
            return m_host.jobs().switchTo(path, demo);
        });
}

Task<Done> JobControls::prepareToQuit()
{
    return askAboutBacklog(false);
}

Task<Done> JobControls::askAboutBacklog(bool demo)
{
    JobRecorder *job = m_host.jobs().job(demo);
    if (!job || !job->writer().error())
        return Done{};
    const QString text = job->writer().error()->message + "\n\n" +
                         tr("What has not been written is lost. “Record elsewhere…” keeps it.");
    return askQuestion(m_workspace.window(), tr("End the job without its record?"), text,
                       {tr("Record elsewhere…"), tr("Discard")})
        .then(this, [this, demo](int answer) { return answer == 0 ? recordElsewhere(demo) : Task<Done>(Done{}); });
}

Task<Done> JobControls::recordElsewhere(bool demo)
{
    return m_host.askSavePath("job", tr("Job") + " (*.fbjob)").then(this, [this, demo](const QString &path) {
        return moveTo(path, demo);
    });
}

Task<Done> JobControls::moveTo(const QString &path, bool demo)
{
    const auto moveTheRest = [this, path, demo] {
        return m_host.jobs().moveTo(path, demo, JobStore::IfUnreadable::GoOnWithout);
    };
    return m_host.jobs()
        .moveTo(path, demo, JobStore::IfUnreadable::Refuse)
        .always(this, [this, moveTheRest](const Result<Done> &moved) -> Task<Done> {
            if (moved || moved.error().kind != ErrorKind::InvalidFile)
                return moved;
            const QString text =
                moved.error().message + "\n\n" +
                tr("The new file would hold only what has not been written yet. The old file is left as it is.");
            return askQuestion(m_workspace.window(), tr("Go on without the earlier part?"), text,
                               {tr("Go on without it")})
                .then(this, moveTheRest);
        });
}

} // namespace fb
