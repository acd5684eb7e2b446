#pragma once

#include "app/desktop/finish_page.h"
#include "protocols/core/task.h"

class QAction;
class QMenu;

namespace fb {

class Banner;
class DesktopHost;
class ElidedLabel;
class JobRecorder;
class Workspace;

/// The running job in the window: its menu, its state, and the questions that keep its record from being lost.
class JobControls : public QObject
{
    Q_OBJECT

public:
    JobControls(Workspace &workspace, DesktopHost &host);

    /// Says where the job is going. For the window to place.
    [[nodiscard]] QWidget *label() const;
    void fillMenu(QMenu *menu);
    void continueJob(const QString &path, bool demo);
    /// Ends when the user has answered, or at once if there is no job of today.
    Task<Done> offerTodaysJob();
    void editDetails(JobRecorder &job);
    /// Lists the open points, and then goes on to the report of this running job, or asks to quit. Empty is the current
    /// job.
    void finish(FinishPage::Purpose purpose, const QString &jobPath = {});
    /// Fails if a job has something that it cannot write, and the user does not give that up.
    Task<Done> prepareToQuit();

signals:
    void showRequested(const QString &path);
    /// The open points have been shown.
    void quitChosen();

private:
    /// That of the selected instrument, or else the real one, or else the demo's.
    [[nodiscard]] bool isDemoCurrent() const;
    [[nodiscard]] JobRecorder *currentJob() const;
    void refresh();
    void nameAfterSite(JobRecorder &job, const QString &earlierSite);
    void chooseFolder();
    Task<Done> switchTo(const QString &path, bool demo);
    Task<Done> askAboutBacklog(bool demo);
    Task<Done> recordElsewhere(bool demo);
    Task<Done> moveTo(const QString &path, bool demo);

    Workspace &m_workspace;
    DesktopHost &m_host;
    Banner *m_problem;
    Banner *m_warning;
    ElidedLabel *m_label;
    QList<QAction *> m_needJob;
};

} // namespace fb
