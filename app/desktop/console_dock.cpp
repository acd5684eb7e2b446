#include "app/desktop/console_dock.h"

#include "app/desktop/workspace.h"
#include "ui/common/host.h"
#include "ui/console/console_panel.h"
#include "ui/page/instrument_page.h"

#include <QMainWindow>
#include <QStackedWidget>

namespace fb {
namespace {

constexpr int usualConsoleHeight = 205;
constexpr int heightWithTypedList = 275;

} // namespace

ConsoleDock::ConsoleDock(QMainWindow &window, Workspace &workspace, Host &host)
    : QDockWidget(tr("Console")), m_window(window), m_workspace(workspace), m_host(host), m_consoles(new QStackedWidget)
{
    setObjectName("console");
    setWidget(m_consoles);
    setFeatures(DockWidgetClosable | DockWidgetFloatable | DockWidgetMovable);
    setAllowedAreas(Qt::BottomDockWidgetArea);
    window.addDockWidget(Qt::BottomDockWidgetArea, this);
    window.resizeDocks({this}, {usualConsoleHeight}, Qt::Vertical);
    connect(&workspace, &Workspace::currentChanged, this, &ConsoleDock::follow);
    connect(&workspace, &Workspace::aboutToRemove, this, [this](Page *page) { delete m_consoleOf.take(page); });
    // Qt hides a dock while it moves it. Whatever it made of that, the console is to be there afterwards.
    connect(this, &QDockWidget::topLevelChanged, this, &ConsoleDock::follow, Qt::QueuedConnection);
}

// While it fills the window, the consoles are the workspace's, and they refer to its pages.
ConsoleDock::~ConsoleDock()
{
    delete m_consoles;
}

void ConsoleDock::toggle()
{
    setWanted(!m_consoles->isVisible());
}

void ConsoleDock::setWanted(bool wanted)
{
    m_host.setPreference("window/console", wanted);
    m_fillsWindow = m_fillsWindow && wanted;
    follow();
    if (wanted && m_consoles->currentWidget())
        m_consoles->currentWidget()->setFocus();
}

void ConsoleDock::toggleFilling()
{
    m_fillsWindow = !m_fillsWindow;
    setWanted(true);
}

ConsolePanel *ConsoleDock::makeConsole(InstrumentPage &page)
{
    auto *console = new ConsolePanel(page.instrument(), m_host);
    m_consoles->addWidget(console);
    connect(console, &ConsolePanel::fillingToggled, this, &ConsoleDock::toggleFilling);
    connect(console, &ConsolePanel::sequenceWanted, &page, [this, &page](const QString &name, const QString &text) {
        m_fillsWindow = false;
        follow();
        page.showSequence(name, text);
    });
    connect(console, &ConsolePanel::typedListOpened, this, [this] {
        if (!isFloating() && height() < heightWithTypedList)
            m_window.resizeDocks({this}, {heightWithTypedList}, Qt::Vertical);
    });
    connect(&page, &InstrumentPage::consoleWanted, this, [this] { setWanted(true); });
    return console;
}

void ConsoleDock::follow()
{
    InstrumentPage *page = m_workspace.currentInstrumentPage();
    // A device without a driver has nothing but the console.
    const bool isBare = page && page->instrument().settings().table().isEmpty();
    if (page) {
        if (!m_consoleOf.contains(page)) {
            m_consoleOf[page] = makeConsole(*page);
            if (isBare)
                m_host.setPreference("window/console", true);
        }
        m_consoles->setCurrentWidget(m_consoleOf.value(page));
        m_consoleOf.value(page)->showFilling(m_fillsWindow);
        setWindowTitle(tr("Console") + ": " + page->instrument().connection().port);
    }
    const bool fills = page && m_fillsWindow;
    if (fills != (m_consoles->parentWidget() != this)) {
        if (!fills) // first, or the window would grow to hold it beside the page
            setWidget(m_consoles);
        m_workspace.coverPages(fills ? m_consoles : nullptr);
        m_consoles->show();
    }
    setVisible(page && !fills && m_host.preference("window/console", true).toBool());
    if (std::exchange(m_isLarge, isBare) != isBare)
        m_window.resizeDocks({this}, {isBare ? m_window.height() / 2 : usualConsoleHeight}, Qt::Vertical);
}

void ConsoleDock::closeEvent(QCloseEvent *event)
{
    if (m_window.isVisible()) // by its own button, and not along with the window
        m_host.setPreference("window/console", false);
    QDockWidget::closeEvent(event);
}

} // namespace fb
