#include "ui/procedures/result_view.h"

#include "protocols/model/test_result.h"
#include "ui/common/theme.h"
#include "ui/plot/test_picture.h"

#include <QPainter>

namespace fb {

TestPlotView::TestPlotView()
{
    named(this, "testPlot", tr("Plot of the results"));
    setMinimumHeight(11 * fontMetrics().height());
    hide();
}

void TestPlotView::setPlot(const TestPlot &plot)
{
    m_plot = plot;
    setHidden(plot.isEmpty());
    update();
}

void TestPlotView::paintEvent(QPaintEvent *event)
{
    Surface::paintEvent(event);
    QPainter painter(this);
    paintTestPlot(painter, rect(), m_plot, plotColors());
}

ResultView::ResultView(Host &host, const QString &name, const QString &empty, TableView::Tools tools)
    : m_rows(new TableView(host, name, empty, tools)), m_remarks(named(label(), "remarks", tr("Remarks"))),
      m_plot(new TestPlotView)
{
    m_rows->setMarkedColumn("verdict");
    m_remarks->setWordWrap(true);
    m_remarks->hide();
    fill(this, column({Grow{m_rows}, m_remarks, Grow{m_plot}}), 0);
}

// Beside many columns a remark would be cut off, so a short table has them below it.
void ResultView::setResult(const Table &rows, const TestPlot &plot)
{
    constexpr qsizetype mostInView = 14;
    const bool isShort = rows.rowCount() > 0 && rows.rowCount() <= mostInView;
    const Column *checks = rows.column("check");
    const Column *stages = rows.column("stage");
    const Column *remarks = isShort && checks ? rows.column("remarks") : nullptr;
    QStringList lines;
    for (qsizetype row = 0; remarks && row < remarks->texts.size(); ++row) {
        const QString stage = stages ? " (" + stages->texts.value(row) + ')' : QString();
        if (!remarks->texts.at(row).isEmpty())
            lines << checks->texts.value(row) + stage + ": " + remarks->texts.at(row);
    }
    m_rows->setTable(rows, rowSeverities(rows));
    m_rows->setHiddenColumns(remarks ? QStringList{"remarks"} : QStringList());
    m_rows->setRowsInView(plot.isEmpty() && !isShort ? 0 : int(std::min(rows.rowCount(), mostInView)));
    m_remarks->setText(lines.join('\n'));
    m_remarks->setAlignment(Qt::AlignTop);
    m_remarks->setHidden(!isShort);
    qobject_cast<QBoxLayout *>(layout())->setStretchFactor(m_remarks, int(plot.isEmpty()));
    m_plot->setPlot(plot);
}

} // namespace fb
