#include "ui/checkup/history_tab.h"

#include "protocols/model/assessment.h"
#include "ui/checkup/drift_chart.h"
#include "ui/logs/table_view.h"

#include <QGridLayout>
#include <QScrollArea>

namespace fb {
namespace {

QLabel *paragraph(const QString &name)
{
    QLabel *text = label();
    text->setObjectName(name);
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return text;
}

} // namespace

HistoryTab::HistoryTab(const PageContext &context, UnitFindings &findings)
    : m_context(context), m_since(paragraph("sinceLastVisit")), m_due(paragraph("due")),
      m_tag(button("tagForHistory", "pencil", tr("Give it a tag…"), [&findings] { findings.rename(); })),
      m_lower(column({}))
{
    QWidget *due = card(tr("Checks that are due"), column({m_due, Stretch{}}));
    due->setHidden(context.instrument.type().routineTests.isEmpty());
    QBoxLayout *upper = row({});
    upper->addWidget(card(tr("Since the last visit"), column({m_since, row({m_tag, Stretch{}}), Stretch{}})), 3);
    upper->addWidget(due, 2);
    QBoxLayout *whole = column({upper});
    whole->addLayout(m_lower, 1);
    fill(this, column({Grow{scrolling(boxed(whole))}}), 0);
    connect(&checkUp(), &CheckUp::historyChanged, this, &HistoryTab::rebuildVisits);
    connect(&checkUp(), &CheckUp::updated, this, [this] {
        if (isVisible())
            refresh();
    });
}

void HistoryTab::showEvent(QShowEvent *)
{
    rebuildVisits();
}

void HistoryTab::refresh()
{
    m_since->setText(sinceLastVisit());
    m_due->setText(dueText());
    m_tag->setVisible(m_context.instrument.monitor().identity() && checkUp().key().text().isEmpty());
}

QString HistoryTab::sinceLastVisit() const
{
    const Observation &unit = checkUp().observation();
    if (m_context.instrument.monitor().identity() && checkUp().key().text().isEmpty())
        return tr("It has no serial number. With a tag, it is known again at the next visit.");
    if (!checkUp().history())
        return tr("Its earlier visits have not been read yet.");
    QStringList lines;
    if (!unit.seen.past) {
        lines << tr("No job in the folder has an earlier visit to this unit.");
    } else {
        const Values &found = m_context.instrument.settings().asFound();
        const QString changes = changesText(unit.table, changesFrom(unit.seen.past->settings, found));
        const bool canCompare = m_context.instrument.settings().isComplete() && !unit.seen.past->settings.isEmpty();
        lines << tr("The last visit was %1.").arg(unit.when(unit.seen.past->time));
        if (!changes.isEmpty())
            lines << tr("Found changed: %1.").arg(changes);
        else if (canCompare)
            lines << tr("The settings that it recorded were found as they were left.");
    }
    constexpr qsizetype most = 8;
    const Table events = unit.newEvents();
    for (qsizetype row = events.rowCount() - 1; row >= std::max<qsizetype>(0, events.rowCount() - most); --row)
        lines << tr("New in its log: %1 %2.").arg(events.cellText(row, 0), unit.when(events.times.at(row)));
    if (const QStringList &problems = checkUp().history()->problems; !problems.isEmpty())
        lines << tr("Jobs that could not be read: %1.").arg(problems.size()) + ' ' + problems.first();
    return lines.join('\n');
}

QString HistoryTab::dueText() const
{
    QStringList lines;
    const Observation &unit = checkUp().observation();
    const QList<DueDate> dates = dueDates(m_context.instrument.type(), unit);
    for (const DueDate &date : dates) {
        const QString day = date.due().toString(Qt::ISODate);
        lines << date.test.title + ": " +
                     (!date.last                                    ? tr("none is on record")
                      : date.due() <= unit.now.toLocalTime().date() ? tr("due since %1").arg(day)
                                                                    : tr("next by %1").arg(day));
    }
    return lines.join('\n');
}

Table HistoryTab::visitTable() const
{
    Table table{Table::Stamps::Utc,
                {Column::text("site", tr("Site")), Column::text("engineer", tr("Engineer")),
                 Column::text("found_changed", tr("Found changed")),
                 Column::text("changed", tr("Changed in the visit")), Column::text("tests", tr("Tests")),
                 Column::text("clock", tr("Clock")), Column::text("job", tr("Job"))}};
    const UnitHistory &history = *checkUp().history();
    const Settings &settings = checkUp().observation().table;
    const QList<QList<SettingChange>> between = history.changesBetweenVisits();
    for (const PastVisit &visit : history.visits)
        table.append(visit.time.toMSecsSinceEpoch(),
                     {visit.site, visit.engineer, changesText(settings, between.at(table.rowCount())),
                      changesText(settings, changesFrom(visit.found, visit.left)), verdictsText(visit.tests),
                      visit.clockError ? ClockError{visit.clockError}.text() : QString(), visit.job.section('/', -1)});
    return table;
}

void HistoryTab::rebuildVisits()
{
    if (!isVisible())
        return;
    refresh();
    delete std::exchange(m_visits, nullptr);
    if (!checkUp().history() || checkUp().history()->visits.isEmpty()) {
        m_lower->addWidget(m_visits = new QWidget, 1);
        return;
    }
    constexpr int across = 4;
    auto *charts = new QGridLayout;
    const QList<Drift> drifts =
        checkUp().history()->drifts(m_context.instrument.type().calibration, checkUp().observation());
    for (int index = 0; index < drifts.size(); ++index)
        charts->addWidget(new DriftChart(drifts.at(index)), index / across, index % across);
    for (int place = 0; place < across; ++place)
        charts->setColumnStretch(place, 1);
    auto *view = new TableView(m_context.host, "visits", {}, TableView::Tools::None);
    view->setNewestFirst();
    view->setTable(visitTable());
    view->setMinimumHeight(7 * fontMetrics().height());
    m_visits = boxed(column({charts, heading(tr("Earlier visits")), Grow{view}}));
    m_lower->addWidget(m_visits, 1);
}

} // namespace fb
