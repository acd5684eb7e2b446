#include "app/desktop/workspace.h"

#include "app/desktop/sidebar.h"
#include "ui/common/widgets.h"
#include "ui/page/instrument_page.h"

#include <QStackedWidget>

namespace fb {

Workspace::Workspace(Clock &clock, QWidget *welcome)
    : m_clock(clock), m_sidebar(new Sidebar), m_side(boxed(column({Grow{m_sidebar}}), 6)), m_pages(new QStackedWidget),
      m_right(column({Grow{m_pages}}))
{
    m_side->setFixedWidth(fontMetrics().averageCharWidth() * 41);
    m_pages->addWidget(welcome);
    m_right->setSpacing(0);
    QBoxLayout *whole = row({m_side, m_right});
    whole->setSpacing(0);
    fill(this, whole, 0);
    connect(m_sidebar, &Sidebar::currentRowChanged, this, &Workspace::showCurrentPage);
    showCurrentPage();
}

Workspace::~Workspace()
{
    m_sidebar->disconnect(this);
}

void Workspace::addBelowList(QWidget *widget)
{
    m_side->layout()->addWidget(widget);
}

void Workspace::addAbovePages(QWidget *widget)
{
    m_right->insertWidget(m_right->indexOf(m_pages), widget);
}

void Workspace::coverPages(QWidget *cover)
{
    m_pages->setHidden(cover);
    if (cover)
        m_right->addWidget(cover, 1);
}

QList<Page *> Workspace::pages() const
{
    return m_sidebar->pages();
}

Page *Workspace::currentPage() const
{
    return m_sidebar->currentPage();
}

InstrumentPage *Workspace::currentInstrumentPage() const
{
    return qobject_cast<InstrumentPage *>(currentPage());
}

void Workspace::addPage(Page *page)
{
    m_pages->addWidget(page);
    m_sidebar->insertPage(m_sidebar->count(), page);
    selectPage(page);
    emit pagesChanged();
}

void Workspace::addPageAtTop(Page *page)
{
    m_pages->addWidget(page);
    m_sidebar->insertPage(0, page);
}

QList<InstrumentPage *> Workspace::instrumentPages() const
{
    QList<InstrumentPage *> found;
    const QList<Page *> all = pages();
    for (Page *page : all) {
        if (auto *own = qobject_cast<InstrumentPage *>(page))
            found << own;
    }
    return found;
}

void Workspace::selectPage(Page *page)
{
    m_sidebar->selectPage(page);
}

void Workspace::selectNext(int by)
{
    if (const int count = m_sidebar->count())
        m_sidebar->setCurrentRow((m_sidebar->currentRow() + by + count) % count);
}

void Workspace::showTab(int index)
{
    if (auto *tabs = m_pages->currentWidget()->findChild<QTabWidget *>("tabs"))
        tabs->setCurrentIndex(index);
}

void Workspace::showCurrentPage()
{
    Page *page = currentPage();
    m_pages->setCurrentIndex(page ? m_pages->indexOf(page) : 0);
    m_side->setHidden(!page);
    emit currentChanged();
}

Task<Done> Workspace::closePage(Page *page)
{
    const Promise<Done> closed;
    const bool underWay = m_closing.contains(page);
    m_closing[page] << closed;
    if (underWay)
        return closed.task();
    page->prepareToClose()
        .then(page, [this, page] { return removePage(page); })
        .finally(this, [this, page](const Result<Done> &result) {
            const QList<Promise<Done>> waiting = m_closing.take(page);
            for (const Promise<Done> &promise : waiting)
                promise.finish(result);
        });
    return closed.task();
}

// The call may come from within the instrument that is about to go.
Task<Done> Workspace::removePage(Page *page)
{
    return m_clock.after(0s).then(this, [this, alive = QPointer(page)] {
        if (!alive)
            return;
        const auto *instrumentPage = qobject_cast<InstrumentPage *>(alive);
        Instrument *instrument = instrumentPage ? &instrumentPage->instrument() : nullptr;
        m_sidebar->removePage(alive);
        showCurrentPage();
        emit aboutToRemove(alive);
        delete alive;
        if (instrument)
            emit instrumentReleased(instrument);
        emit pagesChanged();
    });
}

Task<Done> Workspace::prepareToQuit()
{
    const QList<Page *> all = pages();
    return forEach(this, QList<QPointer<Page>>(all.begin(), all.end()), [this](const QPointer<Page> &page) {
        if (!page)
            return Task<Done>(Done{});
        return m_closing.contains(page) ? closePage(page) : page->prepareToQuit();
    });
}

} // namespace fb
