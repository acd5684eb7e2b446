#include "app/desktop/finish_page.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/workspace.h"
#include "ui/common/banner.h"
#include "ui/page/instrument_page.h"

#include <QScrollArea>

namespace fb {

Task<FinishPage::Next> FinishPage::ask(Purpose purpose, Workspace &workspace, DesktopHost &host, JobControls &jobs)
{
    const QList<Page *> pages = workspace.pages();
    const auto shown =
        std::ranges::find_if(pages, [](Page *page) { return qobject_cast<FinishPage *>(page) && page->isEnabled(); });
    if (shown != pages.end())
        return qobject_cast<FinishPage *>(*shown)->begin(purpose);
    const bool hasNothingToCheck = std::ranges::none_of(workspace.instrumentPages(), [](const InstrumentPage *page) {
        return page->instrument().isOnline() && page->instrument().type().assess;
    });
    if (purpose != Purpose::Finish && hasNothingToCheck &&
        std::ranges::none_of(OpenPoints(workspace, host, jobs).collect(host.banner()), &ListedFinding::isOpen))
        return purpose == Purpose::Quit ? Next::Quit : Next::Report;
    auto *page = new FinishPage(workspace, host, jobs);
    page->m_report->setEnabled(host.jobs().job(false) || host.jobs().job(true));
    workspace.addPage(page);
    return page->begin(purpose);
}

FinishPage::FinishPage(Workspace &workspace, DesktopHost &host, JobControls &jobs)
    : m_workspace(workspace), m_points(workspace, host, jobs), m_cameFrom(workspace.currentPage()),
      m_outcome(new Banner("finishBanner")), m_verdict(label()),
      m_report(button("finishReport", "file-text", tr("Report…"), [this] { leave(Next::Report); })),
      m_quit(button("finishQuit", "power", tr("Quit"), [this] { leave(Next::Quit); }))
{
    m_verdict->setObjectName("finishVerdict");
    m_verdict->setWordWrap(true);
    fill(this,
         column({heading(tr("Finish the visit"), 1.45), m_verdict, Grow{scrolling(boxed(column({m_list, Stretch{}})))},
                 m_outcome,
                 row({button("finishCheck", "refresh-cw", tr("Check again"), [this] { checkAll(); }), Stretch{},
                      m_report, m_quit, button("finishStay", {}, tr("Cancel"), [this] { leave(cancelled()); })})}));
    connect(&m_ticker, &QTimer::timeout, this, &FinishPage::refresh);
    m_ticker.start(300);
}

Task<FinishPage::Next> FinishPage::begin(Purpose purpose)
{
    m_purpose = purpose;
    std::exchange(m_promise, {}).finish(cancelled());
    Task<Next> answer = m_promise.task();
    m_workspace.selectPage(this);
    findChild<QPushButton *>("finishStay")->setFocus();
    checkAll();
    return answer;
}

void FinishPage::checkAll()
{
    if (m_checking > 0)
        return;
    m_unchecked.clear();
    m_checking = 1; // or the first that ends at once would end them all
    const QList<InstrumentPage *> pages = m_workspace.instrumentPages();
    for (const InstrumentPage *page : pages) {
        Instrument &instrument = page->instrument();
        if (!instrument.isOnline() || !instrument.type().assess || instrument.occupant())
            continue;
        ++m_checking;
        instrument.checkUp()
            .run({.settings = true})
            .finally(this, std::bind_front(&FinishPage::onChecked, this, instrument.name()));
    }
    onChecked({}, Done{});
}

void FinishPage::onChecked(const QString &name, const Result<Done> &checked)
{
    if (!checked)
        m_unchecked << name;
    --m_checking;
    refresh();
    if (m_checking == 0 && m_open == 0 && m_unchecked.isEmpty() && m_purpose != Purpose::Finish)
        leave(m_purpose == Purpose::Quit ? Next::Quit : Next::Report);
    else if (m_checking == 0)
        m_purpose = Purpose::Finish; // from now on, only the user goes on
}

void FinishPage::refresh()
{
    const QList<ListedFinding> points = m_points.collect(*m_outcome);
    m_list->setFindings(points);
    m_open = std::ranges::count_if(points, &ListedFinding::isOpen);
    QStringList lines{m_checking > 0 ? tr("Checking every unit once more…") : QString(),
                      m_unchecked.isEmpty() ? QString()
                                            : tr("Could not be checked again: %1.").arg(m_unchecked.join(", "))};
    if (m_open > 0)
        lines << tr("Open points: %1. Mend each, or accept it with a remark. The report's first page lists the "
                    "findings that remain.")
                     .arg(m_open);
    else if (m_checking == 0)
        lines << (points.isEmpty() ? tr("Nothing is open.") : tr("All that is open has been accepted."));
    m_verdict->setText(lines.join(' ').simplified());
    const bool isClear = m_open == 0 && m_checking == 0;
    m_report->setText(isClear ? tr("Report…") : tr("Report anyway…"));
    m_quit->setText(isClear ? tr("Quit") : tr("Quit anyway"));
    emit summaryChanged();
}

Page::Summary FinishPage::summary() const
{
    return {"check", tr("Finish the visit"), tr("Open points: %1").arg(m_open),
            m_open > 0 ? Severity::Warning : Severity::Info};
}

void FinishPage::leave(const Result<Next> &next)
{
    if (!isEnabled())
        return;
    setEnabled(false);
    if (m_cameFrom)
        m_workspace.selectPage(m_cameFrom);
    m_workspace.removePage(this).finally(&m_workspace, [promise = m_promise, next] { promise.finish(next); });
}

} // namespace fb
