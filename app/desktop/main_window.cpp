#include "app/desktop/main_window.h"

#include "app/desktop/connect_dialog.h"
#include "app/desktop/sidebar.h"
#include "app/options/connection_options.h"
#include "protocols/catalog.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/console/console_panel.h"
#include "ui/page/instrument_page.h"

#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>
#include <QStackedWidget>

namespace fb {

MainWindow::MainWindow(Clock &clock, QSettings &settings)
    : m_settings(settings), m_bench(clock), m_jobs(m_bench, settings), m_banner(new Banner("windowBanner")),
      m_jobBanner(new Banner("jobBanner", Banner::Closing::ByOwner)), m_host(m_bench, m_jobs, settings, *m_banner),
      m_sidebar(new Sidebar), m_pages(new QStackedWidget), m_consoles(new QStackedWidget),
      m_dock(new QDockWidget(tr("Console"))), m_jobLabel(new ElidedLabel),
      m_dormant(settings.value("connections").toList())
{
    setWindowTitle("Fieldbench");
    setWindowIcon(QIcon(":/fieldbench.svg"));
    setAcceptDrops(true);
    m_side = boxed(column({Grow{m_sidebar}, button("addInstrument", "plus", tr("Add instrument") + "…",
                                                   [this] { askForConnection(nullptr); })}),
                   6);
    m_side->setFixedWidth(fontMetrics().averageCharWidth() * 41);
    m_pages->addWidget(makeWelcome());
    QBoxLayout *right = column({m_jobBanner, m_banner, Grow{m_pages}});
    right->setSpacing(0);
    QBoxLayout *whole = row({m_side, right});
    whole->setSpacing(0);
    setCentralWidget(boxed(whole));
    m_dock->setObjectName("console");
    m_dock->setWidget(m_consoles);
    m_dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetFloatable |
                        QDockWidget::DockWidgetMovable);
    m_dock->setAllowedAreas(Qt::BottomDockWidgetArea);
    addDockWidget(Qt::BottomDockWidgetArea, m_dock);
    m_jobLabel->setForegroundRole(QPalette::PlaceholderText);
    m_jobLabel->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_jobLabel->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_jobLabel->setFixedWidth(440);
    menuBar()->setCornerWidget(boxed(row({m_jobLabel}), 3));
    makeFileMenu();
    makeInstrumentMenu();
    makeJobMenu();
    makeViewMenu();
    makeHelpMenu();

    resize(1340, 700);
    resizeDocks({m_dock}, {usualConsoleHeight}, Qt::Vertical);
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/state").toByteArray());
    connect(m_sidebar, &Sidebar::currentRowChanged, this, &MainWindow::showCurrentPage);
    connect(&m_jobs, &JobKeeper::changed, this, &MainWindow::showJobState);
    showCurrentPage();
}

// Pages refer to the bench and the host, which would otherwise go first.
MainWindow::~MainWindow()
{
    m_sidebar->disconnect(this);
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
    delete m_dock;
    delete takeCentralWidget();
}

QWidget *MainWindow::makeWelcome()
{
    const auto choice = [this](const QString &name, const QString &iconName, const QString &title, const QString &text,
                               const std::function<void()> &chosen) {
        auto *made = named(new QPushButton("  " + title), name, title);
        made->setIcon(icon(iconName, Severity::Info));
        made->setIconSize({40, 40});
        made->setFont(std::unique_ptr<QLabel>(heading({}, 1.25))->font());
        made->setFixedSize(380, 110);
        connect(made, &QPushButton::clicked, this, chosen);
        QLabel *explanation = hint(text);
        explanation->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
        explanation->setFixedWidth(made->width());
        return boxed(column({made, Grow{explanation}}), 12);
    };
    QLabel *title = heading("Fieldbench", 2.4);
    QLabel *files = hint(tr("Or drop a job, a profile, a capture or an E-BAM data file here."));
    title->setAlignment(Qt::AlignCenter);
    files->setAlignment(Qt::AlignCenter);
    return boxed(column(
        {Stretch{}, title,
         row({Stretch{},
              choice("welcomeConnect", "cable", tr("Connect an instrument"),
                     tr("By serial port or device server. Connecting changes nothing in it."),
                     [this] { askForConnection(nullptr); }),
              choice("welcomeDemo", "flask-conical", tr("Try the simulated ones"),
                     tr("A dust monitor, a breaker, a water analyser and a flow controller."), [this] { startDemo(); }),
              Stretch{}}),
         files, Stretch{}}));
}

Page *MainWindow::currentPage() const
{
    return m_sidebar->currentPage();
}

InstrumentPage *MainWindow::currentInstrumentPage() const
{
    return qobject_cast<InstrumentPage *>(currentPage());
}

void MainWindow::addPage(Page *page)
{
    m_pages->addWidget(page);
    m_sidebar->addPage(page);
    m_sidebar->selectPage(page);
}

void MainWindow::removePage(Page *page)
{
    const auto *instrumentPage = qobject_cast<InstrumentPage *>(page);
    Instrument *instrument = instrumentPage ? &instrumentPage->instrument() : nullptr;
    m_sidebar->removePage(page);
    showCurrentPage();
    delete m_consoleOf.take(page);
    delete page;
    if (instrument)
        m_bench.remove(instrument);
    rememberConnections();
}

void MainWindow::closePage(Page *page)
{
    // From a fresh stack: the answer may come from within the instrument that is about to go.
    page->prepareToClose()
        .then(page, [this](Done) { return m_bench.clock().after(0s); })
        .then(page, [this, page](Done) { removePage(page); })
        .detach();
}

void MainWindow::showCurrentPage()
{
    Page *page = currentPage();
    InstrumentPage *instrumentPage = currentInstrumentPage();
    m_pages->setCurrentIndex(page ? m_pages->indexOf(page) : 0);
    m_side->setHidden(!page);
    if (instrumentPage && !m_consoleOf.contains(page))
        m_consoles->addWidget(m_consoleOf[page] = new ConsolePanel(instrumentPage->instrument(), m_host));
    if (instrumentPage) {
        m_consoles->setCurrentWidget(m_consoleOf.value(page));
        m_dock->setWindowTitle(tr("Console") + ": " + instrumentPage->instrument().connection().port);
    }

    m_dock->setVisible(instrumentPage && m_settings.value("window/console", true).toBool());
    // A device without a driver has nothing but the console.
    const bool bare = instrumentPage && instrumentPage->instrument().settings().table().isEmpty();
    if (std::exchange(m_consoleIsLarge, bare) != bare)
        resizeDocks({m_dock}, {bare ? height() * 2 / 3 : usualConsoleHeight}, Qt::Vertical);
    for (QAction *action : std::as_const(m_instrumentActions))
        action->setEnabled(instrumentPage);
    showJobState();
}

void MainWindow::showJobState()
{
    JobRecorder *job = currentJob();
    for (QAction *action : std::as_const(m_jobActions))
        action->setEnabled(job);
    m_jobLabel->setText(!job ? QString()
                             : (job->writer().error() ? tr("Not recording to %1") : tr("Recording to %1"))
                                   .arg(QFileInfo(job->path()).fileName()));
    m_jobLabel->setToolTip(job ? plainTip(QDir::toNativeSeparators(job->path())) : QString());
    JobRecorder *failing = m_jobs.job(false) ? m_jobs.job(false) : m_jobs.job(true);
    if (!failing || !failing->writer().error())
        return m_jobBanner->clear();
    m_jobBanner->showError(*failing->writer().error());
    m_jobBanner->offer(tr("Record elsewhere…"), [this, demo = failing == m_jobs.job(true)] {
        m_banner->report(
            m_host.askSavePath("job", tr("Job") + " (*.fbjob)").then(this, [this, demo](const QString &path) {
                return m_jobs.moveTo(path, demo);
            }));
    });
}

Result<InstrumentPage *> MainWindow::addInstrument(const Connection &connection)
{
    const Result<Instrument *> instrument = m_bench.add(connection);
    if (!instrument) {
        m_banner->showError(instrument.error());
        return fail(instrument.error());
    }
    auto *page = new InstrumentPage(**instrument, m_host);
    addPage(page);
    connect(page, &InstrumentPage::editRequested, this, [this, page] { askForConnection(page); });
    connect(page, &InstrumentPage::replacementAccepted, page, [this, page] {
        const Connection same = page->instrument().connection();
        m_bench.clock()
            .after(0s)
            .then(page,
                  [this, page, same](Done) {
                      const std::shared_ptr<Link> keptOpen = m_bench.link(same.port);
                      removePage(page);
                      addInstrument(same);
                  })
            .detach();
    });
    connect(&(*instrument)->station(), &Station::connectionChanged, this, &MainWindow::rememberConnections);
    (*instrument)->keepSettingsFresh();
    (*instrument)->monitor().start(1s);
    rememberConnections();
    return page;
}

void MainWindow::askForConnection(InstrumentPage *edited)
{
    auto *dialog = new ConnectDialog(this, m_bench, edited ? &edited->instrument() : nullptr);
    showDialog(dialog)
        .then(this,
              [this, dialog, edited](int) {
                  return (edited ? edited->prepareToClose() : Task<Done>(Done{}))
                      .then(this, [this](Done) { return m_bench.clock().after(0s); })
                      .then(this, [this, edited, connections = dialog->connections()](Done) {
                          if (edited)
                              removePage(edited);
                          for (const Connection &connection : connections)
                              addInstrument(connection);
                      });
              })
        .detach();
}

void MainWindow::startDemo()
{
    constexpr int fastestOfEveryModel = 38400;
    const int first = m_sidebar->count();
    for (const InstrumentType &type : catalog()) {
        Connection connection = type.connectionTo("sim://" + type.key);
        for (const int baud : type.bauds) { // so that nobody waits for a demo
            if (baud <= fastestOfEveryModel)
                connection.line.baud = std::max(connection.line.baud, baud);
        }
        if (type.inDemo && m_bench.check(connection))
            addInstrument(connection);
    }
    if (m_sidebar->count() > first)
        m_sidebar->setCurrentRow(first);
}

void MainWindow::restoreConnections()
{
    const QVariantList stored = m_dormant;
    for (const QVariant &entry : stored) {
        ConnectionFields fields;
        const QVariantMap map = entry.toMap();
        for (auto field = map.begin(); field != map.end(); ++field)
            fields[field.key()] = field.value().toString();
        // One that this version cannot make sense of stays remembered, for the version that wrote it.
        if (const Result<Connection> connection = connectionFrom(fields)) {
            m_dormant.removeOne(entry);
            addInstrument(*connection);
        }
    }
    m_sidebar->setCurrentRow(0);
}

void MainWindow::rememberConnections()
{
    QVariantList list = m_dormant;
    const QList<Instrument *> instruments = m_bench.instruments();
    for (const Instrument *instrument : instruments) {
        if (instrument->connection().isSimulated())
            continue;
        QVariantMap map;
        const ConnectionFields fields = fieldsOf(instrument->connection());
        for (auto field = fields.begin(); field != fields.end(); ++field)
            map[field.key()] = field.value();
        list.removeIf([&map](const QVariant &entry) {
            return entry.toMap().value("port") == map.value("port") &&
                   entry.toMap().value("address") == map.value("address");
        });
        list << map;
    }
    m_settings.setValue("connections", list);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    m_settings.setValue("window/geometry", saveGeometry());
    m_settings.setValue("window/state", saveState());
    if (!m_mayClose && !std::exchange(m_closing, true)) {
        const auto waited = std::make_shared<bool>(false);
        forEach(this, m_sidebar->pages(),
                [this](Page *page) {
                    return m_sidebar->pages().contains(page) ? page->prepareToClose() : Task<Done>(Done{});
                })
            .then(this,
                  [this](Done) -> Task<int> {
                      JobRecorder *job = m_jobs.job(false);
                      if (!job || !job->writer().error())
                          return 0;
                      return askQuestion(this, tr("Quit without the record?"),
                                         job->writer().error()->message + "\n\n" +
                                             tr("What has not been written is lost. “Record elsewhere…” keeps it."),
                                         {tr("Quit")});
                  })
            .finally(this, [this, waited](const Result<int> &agreed) {
                m_closing = false;
                m_mayClose = agreed.has_value();
                if (m_mayClose && *waited)
                    QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
            });
        *waited = true;
    }
    event->setAccepted(m_mayClose);
}

} // namespace fb
