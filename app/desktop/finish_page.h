#pragma once

#include "app/desktop/open_points.h"
#include "ui/page/page.h"

#include <QTimer>

namespace fb {

/// "Finish the visit": checks every unit once more, and lists what is still open. Quitting and printing go through it.
class FinishPage : public Page
{
    Q_OBJECT

public:
    enum class Purpose { Finish, Report, Quit };
    /// What the user has chosen to do next.
    enum class Next { Report, Quit };

    /// Shows the list, unless there is nothing to list. For a report or for quitting, it goes on by itself if nothing
    /// is open. It fails as cancelled if the user stays.
    static Task<Next> ask(Purpose purpose, Workspace &workspace, DesktopHost &host, JobControls &jobs);

    [[nodiscard]] Summary summary() const override;

    [[nodiscard]] QString helpTopic() const override { return "check-up"; }

private:
    FinishPage(Workspace &workspace, DesktopHost &host, JobControls &jobs);

    Task<Next> begin(Purpose purpose);
    void checkAll();
    void onChecked(const QString &name, const Result<Done> &checked);
    void refresh();
    void leave(const Result<Next> &next);

    Workspace &m_workspace;
    OpenPoints m_points;
    Purpose m_purpose = Purpose::Finish;
    Promise<Next> m_promise;
    QPointer<Page> m_cameFrom;
    int m_checking = 0;
    QStringList m_unchecked;
    qsizetype m_open = 0;
    Banner *m_outcome;
    QLabel *m_verdict;
    FindingList *m_list = new FindingList;
    QPushButton *m_report;
    QPushButton *m_quit;
    QTimer m_ticker;
};

} // namespace fb
