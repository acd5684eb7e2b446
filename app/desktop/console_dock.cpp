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
}

void ConsoleDock::toggle()
{
    m_host.setPreference("window/console", isHidden());
    follow();
    if (!isHidden() && m_consoles->currentWidget())
        m_consoles->currentWidget()->setFocus();
}

void ConsoleDock::follow()
{
    InstrumentPage *page = m_workspace.currentInstrumentPage();
    if (page) {
        if (!m_consoleOf.contains(page))
            m_consoles->addWidget(m_consoleOf[page] = new ConsolePanel(page->instrument(), m_host));
        m_consoles->setCurrentWidget(m_consoleOf.value(page));
        setWindowTitle(tr("Console") + ": " + page->instrument().connection().port);
    }
    setVisible(page && m_host.preference("window/console", true).toBool());
    // A device without a driver has nothing but the console.
    const bool bare = page && page->instrument().settings().table().isEmpty();
    if (std::exchange(m_isLarge, bare) != bare)
        m_window.resizeDocks({this}, {bare ? m_window.height() * 2 / 3 : usualConsoleHeight}, Qt::Vertical);
}

void ConsoleDock::closeEvent(QCloseEvent *event)
{
    if (m_window.isVisible()) // by its own button, and not along with the window
        m_host.setPreference("window/console", false);
    QDockWidget::closeEvent(event);
}

} // namespace fb
