#pragma once

#include "protocols/core/clock.h"

#include <QWidget>

class QBoxLayout;
class QStackedWidget;

namespace fb {

class Instrument;
class InstrumentPage;
class Page;
class Sidebar;

/// The open pages: their list on the left, the chosen one on the right, and how each is closed.
class Workspace : public QWidget
{
    Q_OBJECT

public:
    /// `welcome` is shown while there is no page.
    Workspace(Clock &clock, QWidget *welcome);
    ~Workspace() override;
    Q_DISABLE_COPY_MOVE(Workspace)

    void addBelowList(QWidget *widget);
    void addAbovePages(QWidget *widget);
    /// Shows this in the place of the pages; or with null, the pages again. The caller then takes it back.
    void coverPages(QWidget *cover);

    [[nodiscard]] Sidebar &sidebar() const { return *m_sidebar; }

    [[nodiscard]] QList<Page *> pages() const;
    [[nodiscard]] Page *currentPage() const;
    [[nodiscard]] InstrumentPage *currentInstrumentPage() const;
    [[nodiscard]] QList<InstrumentPage *> instrumentPages() const;
    /// At the end, and selects it.
    void addPage(Page *page);
    /// Leaves the selection as it is.
    void addPageAtTop(Page *page);
    void selectPage(Page *page);
    /// Goes round at the ends.
    void selectNext(int by);
    void showTab(int index);

    /// Asks whatever the page must ask, and removes it. A second call, while that is going on, ends with the first.
    Task<Done> closePage(Page *page);
    /// Without any question, from a fresh stack.
    Task<Done> removePage(Page *page);
    /// Has every page ask, but removes none.
    Task<Done> prepareToQuit();

signals:
    void currentChanged();
    void pagesChanged();
    void aboutToRemove(fb::Page *page);
    /// Its page has gone.
    void instrumentReleased(fb::Instrument *instrument);

private:
    void showCurrentPage();

    Clock &m_clock;
    Sidebar *m_sidebar;
    QWidget *m_side;
    QStackedWidget *m_pages;
    QBoxLayout *m_right;
    QHash<const Page *, QList<Promise<Done>>> m_closing;
};

} // namespace fb
