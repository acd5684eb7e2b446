#include "ui/console/frame_browser.h"

#include "ui/common/widgets.h"
#include "ui/console/frame_detail.h"
#include "ui/console/frame_table.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSpinBox>
#include <QSplitter>
#include <QToolButton>

namespace fb {

FrameBrowser::FrameBrowser(Qt::Orientation split)
    : m_list(new FrameTable("frames", tr("Frames"))),
      m_typed(new FrameTable("typedFrames", tr("What you sent, and its replies"))), m_detail(new FrameDetail),
      m_search(named(new QLineEdit, "frameSearch", tr("Search the frames"))),
      m_address(named(new QSpinBox, "frameAddress", tr("Only the frames of this address"))),
      m_hidePolling(named(new QCheckBox(tr("Hide polling")), "hidePolling", tr("Hide polling"))),
      m_errorsOnly(named(new QCheckBox(tr("Errors only")), "errorsOnly", tr("Errors only")))
{
    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(26 * fontMetrics().averageCharWidth());
    m_address->setRange(-1, 255);
    m_address->setValue(-1);
    m_address->setSpecialValueText(tr("All addresses"));
    m_address->setPrefix(tr("Address") + ' ');
    m_address->setToolTip(plainTip(m_address->accessibleName()));
    m_typed->horizontalHeader()->hide();
    m_typed->setMinimumHeight(2 * m_typed->verticalHeader()->defaultSectionSize() + 2 * m_typed->frameWidth());
    m_typed->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_typed->setSizeAdjustPolicy(QAbstractScrollArea::AdjustIgnored);

    auto *hex = named(new QCheckBox(tr("Hex")), "showHex", tr("Show as hex"));
    const auto copy = [this] { (m_typed->selectedFrame() ? m_typed : m_list)->copySelection(); };
    m_tools = row({m_search, m_address, m_hidePolling, m_errorsOnly, hex,
                   toolButton("copyFrames", "copy", tr("Copy the selected frames, or all"), copy), Stretch{}});
    auto *lists = new QSplitter(Qt::Vertical);
    lists->setChildrenCollapsible(false);
    lists->addWidget(m_list);
    lists->addWidget(m_typed);
    lists->setSizes({1000, 1000});
    auto *splitter = new QSplitter(split);
    splitter->addWidget(lists);
    splitter->addWidget(m_detail);
    splitter->setSizes({550, 450});
    fill(this, column({m_tools, Grow{splitter}}), 0);
    m_detail->hide();
    m_typed->hide();

    connect(m_search, &QLineEdit::textChanged, this, &FrameBrowser::applyFilter);
    connect(m_address, &QSpinBox::valueChanged, this, &FrameBrowser::applyFilter);
    connect(m_hidePolling, &QCheckBox::toggled, this, &FrameBrowser::applyFilter);
    connect(m_errorsOnly, &QCheckBox::toggled, this, &FrameBrowser::applyFilter);
    connect(m_list->horizontalHeader(), &QHeaderView::sectionResized, m_typed, [this](int section, int, int width) {
        if (section != FrameModel::MeaningColumn)
            m_typed->setColumnWidth(section, width);
    });
    for (FrameTable *table : {m_list, m_typed}) {
        connect(hex, &QCheckBox::toggled, &table->frames(), &FrameModel::setHex);
        connect(table, &FrameTable::selected, this, [this, table] { showDetail(table); });
        connect(m_detail, &FrameDetail::closeWanted, table, &FrameTable::clearSelection);
    }
}

void FrameBrowser::setFrames(const QList<Frame> &frames)
{
    m_list->frames().setFrames(frames);
}

void FrameBrowser::append(const QList<Frame> &frames)
{
    m_list->frames().append(frames);
}

void FrameBrowser::goTo(qint64 time)
{
    const FrameModel &frames = m_list->frames();
    int row = frames.rowCount() - 1;
    while (row > 0 && frames.frameAt(row).time > time)
        --row;
    m_list->selectRow(row);
    m_list->scrollTo(frames.index(row, 0), QAbstractItemView::PositionAtCenter);
}

void FrameBrowser::appendTyped(const QList<Frame> &frames)
{
    m_typed->frames().append(frames);
}

bool FrameBrowser::showTyped()
{
    const bool wasHidden = m_typed->isHidden();
    m_typed->show();
    m_typed->follow();
    return wasHidden;
}

void FrameBrowser::applyFilter()
{
    m_list->frames().setFilter({m_search->text().trimmed(),
                                m_address->value() < 0 ? std::nullopt : std::optional(m_address->value()),
                                m_hidePolling->isChecked(), m_errorsOnly->isChecked()});
}

void FrameBrowser::showDetail(FrameTable *table)
{
    FrameTable *other = table == m_list ? m_typed : m_list;
    if (const Frame *frame = table->selectedFrame()) {
        other->clearSelection();
        m_detail->showFrame(*frame);
    }
    m_detail->setVisible(table->selectedFrame() || other->selectedFrame());
}

} // namespace fb
