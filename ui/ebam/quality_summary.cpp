#include "ui/ebam/quality_summary.h"

#include "ui/common/theme.h"

#include <numeric>

namespace fb::ebam {

QualitySummary::QualitySummary(DataSet &data)
    : m_data(data), m_text(named(label(), "quality", tr("Completeness"))),
      m_periods(named(new QLabel, "lostPeriods", tr("Hours lost")))
{
    m_text->setWordWrap(true);
    m_periods->setWordWrap(true);
    m_periods->setTextFormat(Qt::RichText);
    m_periods->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    QBoxLayout *lines = column({m_text, m_periods});
    lines->setSpacing(2);
    fill(this,
         row({m_icon, Grow{boxed(lines)},
              button("rule", "sliders-horizontal", tr("Rule and exclusions…"), [this] { emit ruleWanted(); })}),
         6);
    connect(m_periods, &QLabel::linkActivated, this, [this](const QString &link) {
        if (link == "all")
            emit allPeriodsWanted();
        else
            emit periodChosen(link.toLongLong());
    });
    connect(&data, &DataSet::changed, this, &QualitySummary::refresh);
    refresh();
}

void QualitySummary::refresh()
{
    const Result<HourlyData> &hourly = m_data.hourly();
    const bool isEmpty = m_data.table().rowCount() == 0;
    const Completeness whole = hourly ? hourly->completeness() : Completeness();
    const Severity severity = isEmpty                          ? Severity::Info
                              : hourly && whole.lost.isEmpty() ? Severity::Good
                                                               : Severity::Warning;
    m_icon->setPixmap(stateIcon(severity).pixmap(fontMetrics().height()));
    m_text->setText(isEmpty ? m_data.rule().text() : hourly ? whole.text() : hourly.error().text());
    m_periods->setText(hourly ? linksTo(hourly->lostPeriods()) : QString());
    m_periods->setHidden(m_periods->text().isEmpty());
}

QString QualitySummary::linksTo(const QList<LostPeriod> &periods) const
{
    constexpr qsizetype most = 3;
    QList<qsizetype> longest(periods.size());
    std::iota(longest.begin(), longest.end(), 0);
    std::ranges::stable_sort(longest, std::greater(),
                             [&periods](qsizetype index) { return periods.at(index).hours(); });
    longest.resize(std::min(most, longest.size()));
    std::ranges::sort(longest);
    const auto link = [](const QString &target, const QString &text) {
        return "<a href=\"" + target + "\">" + text.toHtmlEscaped() + "</a>";
    };
    QStringList links;
    for (const qsizetype index : std::as_const(longest)) {
        const LostPeriod &period = periods.at(index);
        links << link(QString::number(index), tr("%1, %2 h: %3")
                                                  .arg(WallTime{period.first / 1000}.text().chopped(3))
                                                  .arg(period.hours())
                                                  .arg(period.cause.left(40)));
    }
    if (periods.size() > most)
        links << link("all", tr("All %1 periods").arg(periods.size()));
    return links.join(" &nbsp;·&nbsp; ");
}

} // namespace fb::ebam
