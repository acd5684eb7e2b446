#include "app/desktop/overview_page.h"

#include "app/desktop/workspace.h"
#include "protocols/catalog.h"
#include "protocols/model/assessment.h"
#include "protocols/model/unit_names.h"
#include "ui/common/theme.h"
#include "ui/page/instrument_page.h"

#include <QHeaderView>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableWidget>

namespace fb {
namespace {

QTableWidget *makeGrid(const QString &name, const QString &description)
{
    auto *table = named(new QTableWidget, name, description);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->verticalHeader()->hide();
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setHighlightSections(false);
    return table;
}

QTableWidgetItem &setCell(QTableWidget &table, int row, int column, const QString &text,
                          std::optional<Severity> tint = {})
{
    if (!table.item(row, column))
        table.setItem(row, column, new QTableWidgetItem);
    QTableWidgetItem &cell = *table.item(row, column);
    cell.setText(text);
    cell.setToolTip(plainTip(text));
    cell.setData(Qt::BackgroundRole, tint >= Severity::Warning ? QVariant(stateSurface(*tint)) : QVariant());
    return cell;
}

/// The page scrolls, so its tables need not.
void fitHeight(QTableWidget &table)
{
    const bool isWider = table.horizontalHeader()->length() > table.viewport()->width();
    table.setFixedHeight(table.verticalHeader()->length() + table.horizontalHeader()->sizeHint().height() +
                         2 * table.frameWidth() + (isWider ? table.horizontalScrollBar()->sizeHint().height() : 0));
}

} // namespace

void OverviewPage::keepIn(Workspace &workspace)
{
    connect(&workspace, &Workspace::pagesChanged, &workspace, [&workspace, shown = QPointer<OverviewPage>()]() mutable {
        const bool isWanted = workspace.instrumentPages().size() > 1;
        if (isWanted && !shown)
            workspace.addPageAtTop(shown = new OverviewPage(workspace));
        else if (!isWanted && shown)
            workspace.removePage(std::exchange(shown, nullptr)).detach();
    });
}

OverviewPage::OverviewPage(Workspace &workspace)
    : m_workspace(workspace), m_units(makeGrid("units", tr("Instruments"))), m_matrixColumn(column({}))
{
    const QStringList titles{tr("Instrument"), tr("State"), tr("Findings"), tr("Last fault")};
    m_units->setColumnCount(int(titles.size()));
    m_units->setHorizontalHeaderLabels(titles);
    m_units->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 6);
    m_units->horizontalHeader()->setSectionResizeMode(2, QHeaderView::Stretch);
    for (const auto &[place, characters] : {std::pair{0, 26}, {1, 37}, {3, 44}})
        m_units->setColumnWidth(place, characters * fontMetrics().averageCharWidth());
    fill(this, column({row({heading(tr("Overview"), 1.45),
                            Grow{hint(tr("A double click, or Enter, leads to a unit's check-up."))}}),
                       Grow{scrolling(boxed(column({m_units, m_matrixColumn, Stretch{}})))}}));
    connect(m_units, &QTableWidget::activated, this, [this](const QModelIndex &index) {
        if (InstrumentPage *page = m_workspace.instrumentPages().value(index.row())) {
            m_workspace.selectPage(page);
            page->tabs().showTab(page->instrument().type().assess ? "check" : "about");
        }
    });
    connect(&workspace, &Workspace::pagesChanged, this, &OverviewPage::refresh);
    connect(&m_ticker, &QTimer::timeout, this, &OverviewPage::refresh);
    m_ticker.start(1000);
}

Page::Summary OverviewPage::summary() const
{
    const QList<InstrumentPage *> pages = m_workspace.instrumentPages();
    QList<Severity> severities;
    for (const InstrumentPage *page : pages)
        severities << page->summary().severity.value_or(Severity::Info);
    const qsizetype troubled =
        std::ranges::count_if(severities, [](Severity each) { return each >= Severity::Warning; });
    if (troubled > 0)
        return {"list", tr("Overview"), tr("To look at: %1 of %2").arg(troubled).arg(pages.size()),
                std::ranges::max(severities)};
    return {"list", tr("Overview"), tr("Instruments: %1").arg(pages.size())};
}

void OverviewPage::showEvent(QShowEvent *)
{
    refresh();
}

void OverviewPage::refresh()
{
    emit summaryChanged();
    if (!isVisible())
        return;
    const QList<InstrumentPage *> pages = m_workspace.instrumentPages();
    QList<NamedUnit> units;
    for (const InstrumentPage *page : pages)
        units << NamedUnit{page->instrument().name(), page->instrument().checkUp().key().identity.serial,
                           page->instrument().connection()};
    const QStringList names = distinctNames(units);
    QMap<QString, QList<SettingsMatrix::Unit>> byType;
    m_units->setRowCount(int(pages.size()));
    for (int row = 0; row < pages.size(); ++row) {
        const Instrument &instrument = pages.at(row)->instrument();
        showUnit(row, *pages.at(row), names.at(row));
        if (instrument.isOnline() && instrument.type().assess)
            byType[instrument.type().name]
                << SettingsMatrix::Unit{names.at(row), instrument.settings().table(), instrument.settings().values()};
    }
    fitHeight(*m_units);
    for (const InstrumentType &type : catalog())
        showMatrix(type.name, byType.value(type.name));
}

void OverviewPage::showUnit(int row, InstrumentPage &page, const QString &name)
{
    const CheckUp &checkUp = page.instrument().checkUp();
    const Assessment &assessment = checkUp.assessment();
    const Summary summary = page.summary();
    QStringList texts;
    for (const Finding &finding : assessment.findings) {
        const bool repeatsLastFault = !assessment.lastEvent.isEmpty() && finding.text.contains(assessment.lastEvent);
        if (finding.isOpenPoint() || !repeatsLastFault)
            texts << finding.text;
    }
    const QString reservation = page.instrument().type().assess ? page.findings().reservation() : tr("Not checked");
    const QString counted = texts.size() > 1 ? QString("(%1) ").arg(texts.size()) : QString();
    const QString findings = texts.isEmpty() && reservation.isEmpty()
                                 ? tr("None")
                                 : withUnit(reservation, counted + texts.join(' ')).trimmed();
    setCell(*m_units, row, 0, name).setIcon(stateIcon(summary.severity.value_or(Severity::Info)));
    setCell(*m_units, row, 1,
            checkUp.isCurrent()            ? (assessment.state + '\n' + assessment.values).trimmed()
            : page.instrument().isOnline() ? "—"
                                           : tr("Not connected"));
    setCell(*m_units, row, 2, findings, assessment.findings.value(0).severity).setToolTip(plainTip(texts.join('\n')));
    setCell(*m_units, row, 3, assessment.lastEvent);
}

void OverviewPage::showMatrix(const QString &typeName, const QList<SettingsMatrix::Unit> &units)
{
    if (units.size() < 2) {
        delete m_matrices.take(typeName).card;
        return;
    }
    Matrix &shown = m_matrices[typeName];
    if (!shown.card) {
        shown.summary = hint();
        shown.table = makeGrid("matrix", tr("Settings side by side"));
        shown.table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        shown.card = boxed(
            column({row({heading(tr("Settings side by side") + ": " + typeName), Grow{shown.summary}}), shown.table}));
        m_matrixColumn->addWidget(shown.card);
    }
    const SettingsMatrix matrix = SettingsMatrix::of(units);
    QList<SettingsMatrix::Row> rows = matrix.rowsWorthShowing();
    std::stable_partition(rows.begin(), rows.end(), std::mem_fn(&SettingsMatrix::Row::differs));
    QStringList titles = QStringList{tr("Setting")} + matrix.names;
    QTableWidget &table = *shown.table;
    shown.summary->setText(matrix.summary());
    table.setHidden(rows.isEmpty());
    table.setRowCount(int(rows.size()));
    table.setColumnCount(int(titles.size()));
    table.setHorizontalHeaderLabels(titles.replaceInStrings(typeName + " ", QString()).replaceInStrings(" · ", "\n"));
    for (int row = 0; row < rows.size(); ++row) {
        setCell(table, row, 0, rows.at(row).label);
        for (int unit = 0; unit < units.size(); ++unit) {
            const SettingsMatrix::Cell &cell = rows.at(row).cells.at(unit);
            setCell(table, row, unit + 1, cell.markedText(),
                    cell.isOdd ? std::optional(Severity::Warning) : std::nullopt);
        }
    }
    table.resizeColumnsToContents();
    fitHeight(table);
}

} // namespace fb
