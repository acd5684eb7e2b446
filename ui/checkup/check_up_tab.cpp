#include "ui/checkup/check_up_tab.h"

#include "ui/common/banner.h"

#include <QScrollArea>

namespace fb {

CheckUpTab::CheckUpTab(const PageContext &context, UnitFindings &findings)
    : m_context(context), m_findings(findings),
      m_again(button("checkAgain", "refresh-cw", tr("Check again"), [this] { checkAgain(); }))
{
    fill(this, column({row({m_again, Grow{m_state}}), Grow{scrolling(boxed(column({m_list, Stretch{}})))}}), 0);
    connect(&context.instrument.checkUp(), &CheckUp::updated, this, [this] {
        if (isVisible())
            refresh();
    });
}

void CheckUpTab::showEvent(QShowEvent *)
{
    refresh();
}

void CheckUpTab::checkAgain()
{
    m_context.banner.report(m_context.banner.track(tr("Checking…"), [this](const ProgressPtr &progress) {
        return m_context.instrument.checkUp().run({.settings = true, .logs = true}, progress);
    }));
}

void CheckUpTab::refresh()
{
    const QList<ListedFinding> all = m_findings.listed(m_context.banner);
    const Observation &unit = m_context.instrument.checkUp().observation();
    const QString reservation = m_findings.reservation();
    m_list->setFindings(all);
    m_again->setEnabled(m_context.instrument.isOnline());
    m_state->setText(!reservation.isEmpty()
                         ? reservation
                         : withUnit(tr("Checked %1, by reading only.").arg(unit.when(unit.seen.checked)),
                                    all.isEmpty() ? tr("The check-up found nothing wrong.") : QString()));
}

} // namespace fb
