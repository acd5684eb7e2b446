#include "ui/matis/fault_log_view.h"

#include "protocols/matis/fault_story.h"
#include "ui/common/widgets.h"
#include "ui/logs/table_view.h"

#include <QCheckBox>

namespace fb::matis {

FaultLogView::FaultLogView(const PageContext &context)
    : m_checkUp(context.instrument.checkUp()), m_view(new TableView(context.host, "faults", {})), m_detail(hint())
{
    const QStringList codes = context.instrument.type().codeColumns + QStringList{"counter"};
    auto *raw = named(new QCheckBox(tr("Raw codes")), "rawCodes", tr("Raw codes"));
    m_view->addTool(raw);
    m_view->setNewestFirst();
    m_view->setHiddenColumns(codes);
    m_detail->setObjectName("faultDetail");
    m_detail->setMinimumHeight(2 * fontMetrics().height());
    fill(this, column({Grow{m_view}, m_detail}), 0);
    connect(raw, &QCheckBox::toggled, this,
            [this, codes](bool shown) { m_view->setHiddenColumns(shown ? QStringList() : codes); });
    connect(m_view, &TableView::rowSelected, this, &FaultLogView::showDetail);
    connect(&m_checkUp, &CheckUp::updated, this, &FaultLogView::refresh);
    refresh();
}

void FaultLogView::refresh()
{
    const Observation &unit = m_checkUp.observation();
    // A trip that was seen to arrive is the newest, even if the clock has been set back.
    Table faults = unit.downloaded.columns.isEmpty() ? unit.seen.survey.events : unit.downloaded;
    const Table &seen = unit.seen.survey.events;
    for (qsizetype row = 0; row < seen.rowCount(); ++row) {
        if (!faults.times.contains(seen.times.at(row)))
            appendTable(faults, seen.select({row}));
    }
    m_isDownloaded = !unit.downloaded.columns.isEmpty();
    m_view->setEmptyText(m_isDownloaded ? tr("No entries.") : tr("Press Download to read it."));
    if (std::exchange(m_faults, faults).times != faults.times)
        m_view->setTable(faults);
    showDetail();
}

void FaultLogView::showDetail()
{
    const Observation &unit = m_checkUp.observation();
    const qsizetype row = m_view->currentRow() >= 0 ? m_view->currentRow() : m_faults.rowCount() - 1;
    QStringList parts;
    if (row >= 0)
        parts << FaultStory(unit, m_faults, row).sentence();
    if (unit.seen.clockFound && unit.seen.clockFound->isLarge())
        parts << Text::tr("The times are those of its own clock. As found, that was: %1.")
                     .arg(unit.seen.clockFound->text());
    if (!m_isDownloaded && row >= 0)
        parts << tr("These are the faults that it has shown by itself. Download gets the whole log.");
    m_detail->setText(parts.join(' '));
}

} // namespace fb::matis
