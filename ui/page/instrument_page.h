#pragma once

#include "ui/chart/trend_data.h"
#include "ui/checkup/unit_findings.h"
#include "ui/page/leave_taking.h"
#include "ui/page/page.h"
#include "ui/panel/panel.h"
#include "ui/settings/draft.h"

#include <QTimer>

class QLabel;
class QMenu;
class QToolButton;

namespace fb {

class ElidedLabel;

/// Everything about one connected instrument: a header, banners, and its tabs.
class InstrumentPage : public Page
{
    Q_OBJECT
public:
    InstrumentPage(Instrument &instrument, Host &host, const TypeLook &look);
    ~InstrumentPage() override;
    Q_DISABLE_COPY_MOVE(InstrumentPage)

    [[nodiscard]] Instrument &instrument() const { return m_context.instrument; }

    [[nodiscard]] const PageContext &context() const { return m_context; }

    [[nodiscard]] LazyTabs &tabs() const { return *m_tabs; }

    [[nodiscard]] UnitFindings &findings() { return m_findings; }

    /// Staged edits, and tests that are not in the record.
    [[nodiscard]] QList<Finding> unfinishedWork() const;

    /// Shows it on the Tests tab, and starts it.
    void runProcedure(const QString &key);
    void showSetting(const QString &key);
    /// Puts it into the editor on the Sequences tab.
    void showSequence(const QString &name, const QString &text);

    [[nodiscard]] Summary summary() const override;
    [[nodiscard]] QString helpTopic() const override;
    Task<Done> prepareToClose() override;
    Task<Done> prepareToQuit() override;

signals:
    void editRequested();
    void selectionWanted();
    void consoleWanted();
    /// The user has accepted a different instrument on this connection. Nothing on this page belongs to it.
    void replacementAccepted();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QLayout *makeHeader();
    QList<Tab> makeTabs();
    QWidget *makeBareTab();
    QList<Tab> makeTests();
    void hideWhatIsNotOffered();
    void showPlace(const Remedy &remedy);
    QWidget *showProcedure(const QString &key);
    Task<Done> showFailure(const Task<Done> &leaving);
    void showDetails();
    void showState();
    void onNotice(const Notice &notice);

    QString m_icon;
    Draft m_draft;
    TrendData m_trend;
    Banner *m_banner;
    Banner *m_stateBanner;
    PageContext m_context;
    std::unique_ptr<Panel> m_panel;
    LeaveTaking m_leaveTaking{m_context, *m_panel};
    UnitFindings m_findings{m_context};
    QMap<QString, Table> m_downloaded;
    LazyTabs *m_tabs = nullptr;
    ElidedLabel *m_details;
    QLabel *m_title = heading({}, 1.45);
    QPushButton *m_rename = nullptr;
    QLabel *m_simulated;
    QLabel *m_age;
    Banner *m_alarm;
    QTimer m_ticker;
};

} // namespace fb
