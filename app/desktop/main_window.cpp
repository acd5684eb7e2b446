#include "app/desktop/main_window.h"

#include "app/desktop/console_dock.h"
#include "app/desktop/help_window.h"
#include "app/desktop/job_page.h"
#include "app/desktop/menu_items.h"
#include "app/desktop/overview_page.h"
#include "app/desktop/profile_page.h"
#include "app/desktop/sidebar.h"
#include "app/desktop/stop_control.h"
#include "app/desktop/welcome.h"
#include "app/options/language.h"
#include "app/records/support/support_bundle.h"
#include "ui/common/banner.h"
#include "ui/common/theme.h"
#include "ui/console/paste_decoder.h"
#include "ui/page/instrument_page.h"

#include <QCloseEvent>
#include <QDialog>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QShortcut>

namespace fb {

MainWindow::MainWindow(Clock &clock, QSettings &settings)
    : m_settings(settings), m_bench(clock), m_jobs(m_bench, settings), m_banner(new Banner("windowBanner")),
      m_host(m_bench, m_jobs, settings, *m_banner), m_welcome(new Welcome),
      m_workspace(new Workspace(clock, m_welcome)), m_connections(*m_workspace, m_host),
      m_jobControls(*m_workspace, m_host), m_files(*m_workspace, m_host, m_connections, m_jobControls),
      m_stop(std::make_unique<StopControl>(*m_workspace, m_bench))
{
    setWindowTitle("Fieldbench");
    setWindowIcon(QIcon(":/fieldbench.svg"));
    setAcceptDrops(true);
    resize(1340, 700);
    m_workspace->addAbovePages(m_banner);
    m_workspace->addBelowList(
        button("addInstrument", "plus", tr("Add instrument") + "…", [this] { m_connections.ask(); }));
    setCentralWidget(m_workspace);
    m_console = new ConsoleDock(*this, *m_workspace, m_host);

    menuBar()->setCornerWidget(boxed(row({m_jobControls.label()}), 3));
    fillFileMenu(menuBar()->addMenu(tr("&File")));
    fillInstrumentMenu(menuBar()->addMenu(tr("&Instrument")));
    m_jobControls.fillMenu(menuBar()->addMenu(tr("&Job")));
    fillViewMenu(menuBar()->addMenu(tr("&View")));
    fillHelpMenu(menuBar()->addMenu(tr("&Help")));

    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/state").toByteArray());
    connect(m_welcome, &Welcome::connectChosen, this, [this] { m_connections.ask(); });
    connect(m_welcome, &Welcome::demoChosen, &m_connections, &Connections::startDemo);
    connect(&m_jobControls, &JobControls::showRequested, &m_files, &FileOpener::open);
    connect(m_workspace, &Workspace::currentChanged, this, &MainWindow::enableActions);
    connect(&m_jobControls, &JobControls::quitChosen, this, &MainWindow::quit);
    OverviewPage::keepIn(*m_workspace);
    m_console->follow();
    enableActions();
}

// Pages refer to the bench and the host, which would otherwise go first.
MainWindow::~MainWindow()
{
    m_stop.reset();
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
    delete m_console;
    delete takeCentralWidget();
}

void MainWindow::fillFileMenu(QMenu *menu)
{
    addItem(menu, "openFile", "folder-open", tr("Open…"), QKeySequence::Open, [this] {
        m_files.askAndOpen(tr("Jobs, profiles, captures and data") +
                           " (*.fbjob *.fbprofile *.fbcap *.fbseq *.json *.csv *.txt *.dat *.log *.CSV *.TXT)");
    });
    addItem(menu, "openFolder", "folder-open", tr("Open a folder of data files…"), {},
            [this] { m_files.askAndOpenFolder(); });
    QMenu *recent = menu->addMenu(tr("Recent jobs"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        const QStringList paths = m_jobs.recentJobs();
        for (const QString &path : paths)
            recent->addAction(QFileInfo(path).completeBaseName().replace('&', "&&"), this,
                              [this, path] { m_files.open(path); });
        recent->setEnabled(!paths.isEmpty());
    });
    addItem(menu, "decodeFrames", "clipboard-paste", tr("Decode pasted frames") + "…", {},
            [this] { PasteDecoder::showFor(this, m_host); });
    m_workspace->sidebar().addAction(addItem(menu, "closePage", "x", tr("Close or disconnect"), Qt::CTRL | Qt::Key_W,
                                             [this] { closeCurrentPage(); }));
    menu->addSeparator();
    addItem(menu, "quit", {}, tr("Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::fillInstrumentMenu(QMenu *menu)
{
    addItem(menu, "add", "plus", tr("Add instrument") + "…", QKeySequence::New, [this] { m_connections.ask(); });
    addItem(menu, "demo", "flask-conical", tr("Try the simulated ones"), {}, [this] { m_connections.startDemo(); });
    menu->addSeparator();
    m_needInstrument << addItem(menu, "editConnection", "pencil", tr("Edit the connection…"), Qt::CTRL | Qt::Key_E,
                                [this] { m_connections.ask(m_workspace->currentInstrumentPage()); });
    m_needInstrument << addItem(menu, "saveAsProfile", "sliders-horizontal", tr("Save its settings as a profile…"),
                                QKeySequence::Save, [this] {
                                    const PageContext &context = m_workspace->currentInstrumentPage()->context();
                                    saveAsProfile(m_host, context.instrument, context.banner);
                                });
    Sidebar &sidebar = m_workspace->sidebar();
    sidebar.setContextMenuPolicy(Qt::ActionsContextMenu);
    sidebar.insertActions(sidebar.actions().constFirst(), m_needInstrument);
    addItem(menu, "openProfile", "check", tr("Compare or apply a profile…"), {},
            [this] { m_files.askAndOpen(profileFilter()); });
    menu->addSeparator();
    m_needInstrument << addItem(menu, "disconnect", "x", tr("Disconnect"), {}, [this] { closeCurrentPage(); });
}

void MainWindow::fillViewMenu(QMenu *menu)
{
    m_needInstrument << addItem(menu, "toggleConsole", "terminal", tr("Console"), Qt::CTRL | Qt::Key_K,
                                [this] { m_console->toggle(); });
    m_needInstrument << addItem(menu, "fillConsole", "arrow-up", tr("Console in the whole window"),
                                Qt::CTRL | Qt::SHIFT | Qt::Key_K, [this] { m_console->toggleFilling(); });
    addItem(menu, "nextPage", "arrow-down", tr("Next instrument"), Qt::CTRL | Qt::Key_PageDown,
            [this] { m_workspace->selectNext(1); });
    addItem(menu, "previousPage", "arrow-up", tr("Previous instrument"), Qt::CTRL | Qt::Key_PageUp,
            [this] { m_workspace->selectNext(-1); });
    for (int index = 0; index < 9; ++index)
        new QShortcut(QKeySequence(QString("Ctrl+%1").arg(index + 1)), this, this,
                      [this, index] { m_workspace->showTab(index); });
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

void MainWindow::fillHelpMenu(QMenu *menu)
{
    addItem(menu, "help", "circle-help", tr("Manual"), Qt::Key_F1, [this] {
        if (!m_help)
            m_help = new HelpWindow(this);
        const Page *page = m_workspace->currentPage();
        m_help->showTopic(page ? page->helpTopic() : "commissioning");
    });
    m_needInstrument << addItem(menu, "firstContact", "stethoscope", tr("First contact with this unit"), {},
                                [this] { m_workspace->currentInstrumentPage()->runProcedure("first_contact"); });
    addItem(menu, "supportBundle", "briefcase", tr("Save a support bundle…"), {}, [this] { saveSupportBundle(); });
    addItem(menu, "about", "info", tr("About Fieldbench"), {}, [this] {
        const QString about =
            tr("Fieldbench %1, with Qt %2. Free software under the GNU GPL, version 3. Icons by Lucide.");
        m_banner->showNotice({Severity::Info, {}, about.arg(FIELDBENCH_VERSION, qVersion())});
    });
}

// The jobs that are running, and those that are open.
void MainWindow::saveSupportBundle()
{
    QStringList paths;
    for (const bool demo : {false, true}) {
        if (const JobRecorder *job = m_jobs.job(demo))
            paths << job->path();
    }
    const QList<JobPage *> open = m_workspace->findChildren<JobPage *>();
    for (const JobPage *page : open) {
        if (!m_jobs.jobAt(page->path()))
            paths << page->path();
    }
    const auto save = [this, paths](const QString &target) {
        return forEach(&m_jobs, paths, &JobKeeper::writeOut).then(this, [this, paths, target] {
            return m_host.writeTo(
                target, std::bind_front(&SupportBundle::save, SupportBundle::gather(m_bench.instruments(), paths)));
        });
    };
    m_host.askSavePath(QDateTime::currentDateTime().toString("'fieldbench-support-'yyyy-MM-dd-HHmm"), "ZIP (*.zip)")
        .then(this, save)
        .detach();
}

void MainWindow::closeCurrentPage()
{
    if (Page *page = m_workspace->currentPage())
        m_workspace->closePage(page).detach();
}

void MainWindow::enableActions()
{
    for (QAction *action : std::as_const(m_needInstrument))
        action->setEnabled(m_workspace->currentInstrumentPage());
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    QStringList paths;
    for (const QUrl &url : urls) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    m_files.openAll(paths);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    m_settings.setValue("window/geometry", saveGeometry());
    m_settings.setValue("window/state", saveState());
    if (!m_mayClose && !m_closing)
        m_jobControls.finish(FinishPage::Purpose::Quit);
    event->setAccepted(m_mayClose);
}

// It may be called from within closeEvent(), where another close() would do nothing.
void MainWindow::quit()
{
    if (std::exchange(m_closing, true))
        return;
    m_workspace->prepareToQuit()
        .then(&m_jobControls, &JobControls::prepareToQuit)
        .finally(this, [this](const Result<Done> &agreed) {
            m_closing = false;
            m_mayClose = agreed.has_value();
            if (!agreed && agreed.error().kind != ErrorKind::Cancelled)
                m_banner->showError(agreed.error());
            if (m_mayClose)
                QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
}

} // namespace fb
