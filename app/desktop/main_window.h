#pragma once

#include "app/desktop/connections.h"
#include "app/desktop/desktop_host.h"
#include "app/desktop/file_opener.h"
#include "app/desktop/history_keeper.h"
#include "app/desktop/job_controls.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/trigger_keeper.h"
#include "app/desktop/workspace.h"
#include "protocols/bench.h"

#include <QMainWindow>

namespace fb {

class ConsoleDock;
class HelpWindow;
class StopControl;
class Welcome;

/// Puts the parts of the window together, gives them their menus, and closes in order.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow(Clock &clock, QSettings &settings);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Bench &bench() { return m_bench; }

    [[nodiscard]] JobKeeper &jobs() { return m_jobs; }

    [[nodiscard]] Workspace &workspace() const { return *m_workspace; }

    [[nodiscard]] Connections &connections() { return m_connections; }

    [[nodiscard]] JobControls &jobControls() { return m_jobControls; }

    [[nodiscard]] FileOpener &files() { return m_files; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void fillFileMenu(QMenu *menu);
    void fillInstrumentMenu(QMenu *menu);
    void fillViewMenu(QMenu *menu);
    void fillHelpMenu(QMenu *menu);
    void saveSupportBundle();
    void quit();
    void closeCurrentPage();
    void enableActions();

    QSettings &m_settings;
    Bench m_bench;
    JobKeeper m_jobs;
    HistoryKeeper m_history{m_bench, m_jobs};
    Banner *m_banner;
    DesktopHost m_host;
    TriggerKeeper m_triggers{m_host};
    Welcome *m_welcome;
    Workspace *m_workspace;
    Connections m_connections;
    JobControls m_jobControls;
    FileOpener m_files;
    std::unique_ptr<StopControl> m_stop;
    ConsoleDock *m_console = nullptr;
    HelpWindow *m_help = nullptr;
    QList<QAction *> m_needInstrument;
    bool m_closing = false;
    bool m_mayClose = false;
};

} // namespace fb
