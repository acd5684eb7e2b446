#include "ui/console/frame_table.h"

#include "ui/common/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScrollBar>
#include <QShortcut>

namespace fb {

FrameTable::FrameTable(const QString &name, const QString &description) : m_model(new FrameModel(this))
{
    named(this, name, description);
    QTableView::setModel(m_model);
    setSelectionBehavior(QAbstractItemView::SelectRows);
    setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setMinimumHeight(60);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(10);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 2);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    const int unit = fontMetrics().averageCharWidth();
    setColumnWidth(FrameModel::TimeColumn, fontMetrics().horizontalAdvance("00:00:00.000") + 3 * unit);
    int section = FrameModel::DirectionColumn;
    for (const int width : {17, 56, 13, 9})
        setColumnWidth(section++, width * unit);

    new QShortcut(
        QKeySequence::Copy, this, this, [this] { copySelection(); }, Qt::WidgetShortcut);
    QScrollBar *bar = verticalScrollBar();
    connect(m_model, &FrameModel::modelReset, this, [this] {
        m_following = true;
        emit selected();
    });
    connect(bar, &QScrollBar::actionTriggered, this,
            [this, bar] { m_following = bar->sliderPosition() >= bar->maximum() - 3; });
    connect(bar, &QScrollBar::rangeChanged, this, [this, bar](int, int end) {
        if (m_following && !selectionModel()->hasSelection())
            bar->setValue(end);
    });
    // So that the rows being read stay where they are.
    connect(m_model, &FrameModel::rowsAboutToBeRemoved, this,
            [bar](const QModelIndex &, int first, int last) { bar->setValue(bar->value() - (last - first + 1)); });
}

const Frame *FrameTable::selectedFrame() const
{
    const QItemSelection selection = selectionModel()->selection();
    return selection.isEmpty() ? nullptr : &m_model->frameAt(selection.first().top());
}

void FrameTable::selectionChanged(const QItemSelection &now, const QItemSelection &before)
{
    QTableView::selectionChanged(now, before);
    emit selected();
}

void FrameTable::follow()
{
    m_following = true;
    selectionModel()->clear();
    scrollToBottom();
}

void FrameTable::copySelection() const
{
    QString text;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (selectionModel()->hasSelection() && !selectionModel()->isRowSelected(row))
            continue;
        for (int column = 0; column < FrameModel::ColumnCount; ++column)
            text +=
                m_model->index(row, column).data().toString() + (column + 1 < FrameModel::ColumnCount ? '\t' : '\n');
    }
    QApplication::clipboard()->setText(text);
}

} // namespace fb
