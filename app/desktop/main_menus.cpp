#include "app/desktop/help_window.h"
#include "app/desktop/job_page.h"
#include "app/desktop/main_window.h"
#include "app/desktop/profile_page.h"
#include "app/desktop/sidebar.h"
#include "app/options/language.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/console/paste_decoder.h"
#include "ui/page/instrument_page.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QFileDialog>
#include <QMenuBar>
#include <QSettings>
#include <QShortcut>
#include <QStackedWidget>

namespace fb {
namespace {

QAction *addItem(QMenu *menu, const QString &name, const QString &iconName, const QString &text,
                 const QKeySequence &shortcut, const std::function<void()> &chosen)
{
    QAction *action = menu->addAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, shortcut);
    action->setObjectName(name);
    QObject::connect(action, &QAction::triggered, menu, chosen);
    return action;
}

/// A submenu of which one entry is ticked.
void addChoices(QMenu *menu, const QString &title, const QStringList &texts, qsizetype current,
                const std::function<void(int)> &chosen)
{
    QMenu *submenu = menu->addMenu(title);
    auto *group = new QActionGroup(submenu);
    for (int index = 0; index < texts.size(); ++index) {
        QAction *action =
            group->addAction(submenu->addAction(texts.at(index), submenu, [chosen, index] { chosen(index); }));
        action->setCheckable(true);
        action->setChecked(index == current);
    }
}

} // namespace

void MainWindow::makeFileMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    addItem(menu, "openFile", "folder-open", tr("Open…"), QKeySequence::Open, [this] {
        m_host
            .askOpenPath(tr("Jobs, profiles, captures and data") + " (*.fbjob *.fbprofile *.fbcap *.json *.csv *.txt)")
            .then(this, [this](const QString &path) { openFile(path); })
            .detach();
    });
    QMenu *recent = menu->addMenu(tr("Recent jobs"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        const QStringList paths = m_jobs.recentJobs();
        for (const QString &path : paths)
            recent->addAction(QFileInfo(path).completeBaseName().replace('&', "&&"), this,
                              [this, path] { openFile(path); });
        recent->setEnabled(!paths.isEmpty());
    });
    addItem(menu, "decodeFrames", "clipboard-paste", tr("Decode pasted frames") + "…", {},
            [this] { showPasteDecoder(this); });
    addItem(menu, "closePage", "x", tr("Close or disconnect"), Qt::CTRL | Qt::Key_W, [this] {
        if (currentPage())
            closePage(currentPage());
    });
    menu->addSeparator();
    addItem(menu, "quit", {}, tr("Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::makeInstrumentMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Instrument"));
    addItem(menu, "add", "plus", tr("Add instrument") + "…", QKeySequence::New, [this] { askForConnection(nullptr); });
    addItem(menu, "demo", "flask-conical", tr("Try the simulated ones"), {}, [this] { startDemo(); });
    menu->addSeparator();
    m_instrumentActions << addItem(menu, "editConnection", "pencil", tr("Edit the connection…"), Qt::CTRL | Qt::Key_E,
                                   [this] { askForConnection(currentInstrumentPage()); });
    m_instrumentActions << addItem(menu, "saveAsProfile", "sliders-horizontal", tr("Save its settings as a profile…"),
                                   QKeySequence::Save, [this] { saveProfile(); });
    addItem(menu, "openProfile", "check", tr("Compare or apply a profile…"), {}, [this] {
        m_host.askOpenPath(profileFilter()).then(this, [this](const QString &path) { openFile(path); }).detach();
    });
    menu->addSeparator();
    m_instrumentActions << addItem(menu, "disconnect", "x", tr("Disconnect"), {}, [this] { closePage(currentPage()); });
    m_sidebar->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_sidebar->addActions(m_instrumentActions.first(2) << findChild<QAction *>("closePage"));
}

void MainWindow::makeJobMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Job"));
    m_jobActions << addItem(menu, "jobDetails", "pencil", tr("Site and engineer…"), Qt::CTRL | Qt::Key_D,
                            [this] { editJobDetails(); });
    m_jobActions << addItem(menu, "showJob", "briefcase", tr("Show the record"), Qt::CTRL | Qt::Key_J, [this] {
        m_banner->report(currentJob()->writer().flush(), [this, path = currentJob()->path()](Done) { openFile(path); });
    });
    m_jobActions << addItem(menu, "saveReport", "file-text", tr("Report…"), QKeySequence::Print,
                            [this] { saveJobReport(m_host, currentJob()->path()); });
    m_jobActions << addItem(menu, "saveCopy", "copy", tr("Save a copy…"), {},
                            [this] { saveJobCopy(m_host, currentJob()->path()); });
    menu->addSeparator();
    m_jobActions << addItem(menu, "newJob", "plus", tr("Start a new job"), {},
                            [this] { m_jobs.switchTo({}, currentJob() == m_jobs.job(true)); });
    addItem(menu, "jobFolder", "folder-open", tr("Folder for new jobs…"), {}, [this] {
        auto *dialog = new QFileDialog(this, tr("Folder for new jobs…"), m_jobs.folder());
        dialog->setFileMode(QFileDialog::Directory);
        showDialog(dialog)
            .then(this, [this, dialog](int) { m_jobs.setFolder(dialog->selectedFiles().value(0, m_jobs.folder())); })
            .detach();
    });
}

void MainWindow::makeViewMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    const auto showConsole = [this](bool shown) {
        m_settings.setValue("window/console", shown);
        showCurrentPage();
        if (shown && m_consoles->currentWidget())
            m_consoles->currentWidget()->setFocus();
    };
    m_instrumentActions << addItem(menu, "toggleConsole", "terminal", tr("Console"), Qt::CTRL | Qt::Key_K,
                                   [this, showConsole] { showConsole(m_dock->isHidden()); });
    // Closed by its own button, rather than hidden for a page that has no console.
    connect(m_dock->toggleViewAction(), &QAction::toggled, this, [this](bool shown) {
        if (!shown && m_dock->isHidden() && currentInstrumentPage() && isVisible() && !m_mayClose)
            m_settings.setValue("window/console", false);
    });
    const auto step = [this](int by) {
        if (m_sidebar->count() > 0)
            m_sidebar->setCurrentRow((m_sidebar->currentRow() + by + m_sidebar->count()) % m_sidebar->count());
    };
    addItem(menu, "nextPage", "arrow-down", tr("Next instrument"), Qt::CTRL | Qt::Key_PageDown, [step] { step(1); });
    addItem(menu, "previousPage", "arrow-up", tr("Previous instrument"), Qt::CTRL | Qt::Key_PageUp,
            [step] { step(-1); });
    for (int index = 0; index < 9; ++index)
        new QShortcut(QKeySequence(QString("Ctrl+%1").arg(index + 1)), this, this, [this, index] {
            if (auto *tabs = m_pages->currentWidget()->findChild<QTabWidget *>("tabs"))
                tabs->setCurrentIndex(index);
        });
    menu->addSeparator();
    addChoices(menu, tr("Theme"), {tr("As the system"), tr("Light"), tr("Dark")},
               m_settings.value("window/theme").toInt(), [this](int index) {
                   m_settings.setValue("window/theme", index);
                   applyTheme(Theme(index));
               });
    QStringList names{tr("As the system")};
    const QStringList codes = QStringList{QString()} + languageCodes();
    for (const QString &code : codes.mid(1))
        names << languageName(code);
    addChoices(
        menu, tr("Language"), names, codes.indexOf(m_settings.value("language").toString()), [this, codes](int index) {
            m_settings.setValue("language", codes.at(index));
            m_banner->showNotice({Severity::Info, {}, tr("The language changes when Fieldbench is next started.")});
        });
}

void MainWindow::makeHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Help"));
    const auto showTopic = [this](const QString &topic) {
        if (!m_help)
            m_help = new HelpWindow(this);
        m_help->showTopic(topic);
    };
    addItem(menu, "help", "circle-help", tr("Manual"), Qt::Key_F1,
            [this, showTopic] { showTopic(currentPage() ? currentPage()->helpTopic() : "commissioning"); });
    addItem(menu, "about", "info", tr("About Fieldbench"), {}, [this] {
        m_banner->showNotice(
            {Severity::Info,
             {},
             tr("Fieldbench %1, with Qt %2. Free software under the GNU GPL, version 3. Icons by Lucide.")
                 .arg(FIELDBENCH_VERSION, qVersion())});
    });
}

JobRecorder *MainWindow::currentJob() const
{
    if (const InstrumentPage *page = currentInstrumentPage())
        return m_jobs.job(page->instrument().connection().isSimulated());
    return m_jobs.job(false) ? m_jobs.job(false) : m_jobs.job(true);
}

void MainWindow::editJobDetails()
{
    const QPointer<JobRecorder> job = currentJob();
    Settings fields = jobDetailFields();
    Values present;
    for (Setting &field : fields) {
        field.pattern = ".{0,500}";
        field.patternHelp = tr("1 to 500 characters");
        present[field.key] = job->details().value(field.key);
    }
    askValues(this, tr("Site and engineer"), fields, present)
        .then(job.data(),
              [this, job](const Values &values) {
                  for (auto entry = values.begin(); entry != values.end(); ++entry)
                      job->setDetails({{entry.key(), entry.value().toString()}});
                  m_settings.setValue("jobs/engineer", values.value("engineer").toString());
              })
        .detach();
}

void MainWindow::saveProfile()
{
    const PageContext &context = currentInstrumentPage()->context();
    context.banner.report(context.instrument.readSettings({}, context.banner.begin(tr("Reading settings"))),
                          [this, instrument = &context.instrument, banner = &context.banner](const Values &) {
                              const Profile profile = Profile::of(*instrument);
                              if (const auto omitted = Profile::omissions(*instrument))
                                  banner->showNotice({Severity::Warning, {}, *omitted});
                              m_host
                                  .save(
                                      withUnit(instrument->name(), profile.source.serial), profileFilter(),
                                      [json = profile.toJson()](const QString &path) { return writeFile(path, json); })
                                  .detach();
                          });
}

} // namespace fb
