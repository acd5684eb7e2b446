#pragma once

#include <QDockWidget>

class QMainWindow;
class QStackedWidget;

namespace fb {

class Host;
class Page;
class Workspace;

/// The console of the selected instrument, below the pages.
class ConsoleDock : public QDockWidget
{
    Q_OBJECT

public:
    /// Docks itself in the window.
    ConsoleDock(QMainWindow &window, Workspace &workspace, Host &host);

    void toggle();
    void follow();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    QMainWindow &m_window;
    Workspace &m_workspace;
    Host &m_host;
    QStackedWidget *m_consoles;
    QHash<Page *, QWidget *> m_consoleOf; ///< Each is made when it is first shown.
    bool m_isLarge = false;
};

} // namespace fb
