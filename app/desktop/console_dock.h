#pragma once

#include <QDockWidget>

class QMainWindow;
class QStackedWidget;

namespace fb {

class ConsolePanel;
class Host;
class InstrumentPage;
class Page;
class Workspace;

/// The console of the selected instrument, below the pages.
class ConsoleDock : public QDockWidget
{
    Q_OBJECT

public:
    /// Docks itself in the window.
    ConsoleDock(QMainWindow &window, Workspace &workspace, Host &host);

    ~ConsoleDock() override;
    Q_DISABLE_COPY_MOVE(ConsoleDock)

    void toggle();
    /// In the place of the page. The list of instruments and the stop button stay.
    void toggleFilling();
    void follow();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void setWanted(bool wanted);
    ConsolePanel *makeConsole(InstrumentPage &page);

    QMainWindow &m_window;
    Workspace &m_workspace;
    Host &m_host;
    QStackedWidget *m_consoles;
    QHash<Page *, ConsolePanel *> m_consoleOf; ///< Each is made when it is first shown.
    bool m_isLarge = false;
    bool m_fillsWindow = false;
};

} // namespace fb
