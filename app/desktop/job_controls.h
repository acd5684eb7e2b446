#pragma once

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
    /// Fails if a job has something that it cannot write, and the user does not give that up.
    Task<Done> prepareToQuit();

signals:
    void showRequested(const QString &path);

private:
    /// That of the selected instrument, or else the real one, or else the demo's.
    [[nodiscard]] bool isDemoCurrent() const;
    [[nodiscard]] JobRecorder *currentJob() const;
    void refresh();
    void editDetails();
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
