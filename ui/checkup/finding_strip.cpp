#include "ui/checkup/finding_strip.h"

#include "ui/common/theme.h"

namespace fb {

FindingStrip::FindingStrip(const PageContext &context, UnitFindings &findings)
    : m_context(context), m_findings(findings), m_text(named(new ElidedLabel, "firstFinding", tr("Check-up"))),
      m_mend(button("mendFirst", {}, tr("Next step"), [this] { std::function(m_first.mend)(); })),
      m_all(button("allFindings", "stethoscope", tr("Check-up"), [this] { emit allWanted(); }))
{
    m_icon->setFixedWidth(20);
    fill(this, row({m_icon, Grow{m_text}, m_mend, m_all}), 4);
    setFixedHeight(m_all->sizeHint().height() + 8);
    connect(&context.instrument.checkUp(), &CheckUp::updated, this, [this] {
        if (isVisible())
            refresh();
    });
}

void FindingStrip::showEvent(QShowEvent *)
{
    refresh();
}

QColor FindingStrip::surfaceColor() const
{
    return m_severity >= Severity::Warning ? stateSurface(*m_severity) : Surface::surfaceColor();
}

void FindingStrip::refresh()
{
    const QList<ListedFinding> all = m_findings.listed(m_context.banner);
    const QString reservation = m_findings.reservation();
    const auto isNews = [](const ListedFinding &item) { return item.remark.isEmpty(); };
    const auto first = std::ranges::find_if(all, isNews);
    m_first = first == all.end() ? ListedFinding() : *first;
    const bool isClean = all.isEmpty() && reservation.isEmpty();
    const Severity severity = isClean ? Severity::Good : m_first.finding.severity;
    const QString text = isClean                                ? tr("The check-up found nothing wrong.")
                         : first == all.end() && !all.isEmpty() ? tr("All findings are accepted.")
                                                                : m_first.finding.text;
    m_text->showText(withUnit(reservation, text).trimmed());
    m_mend->setText(QString(m_first.finding.remedy.label).replace('&', "&&"));
    m_mend->setAccessibleName(m_first.finding.remedy.label);
    m_mend->setVisible(bool(m_first.mend));
    m_all->setText(all.isEmpty() ? tr("Check-up") : tr("Findings: %1").arg(all.size()));
    if (std::exchange(m_severity, severity) != severity) {
        m_icon->setPixmap(stateIcon(severity).pixmap(QSize(18, 18), devicePixelRatioF()));
        update();
    }
}

} // namespace fb
