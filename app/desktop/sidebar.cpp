#include "app/desktop/sidebar.h"

#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/page/page.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace fb {
namespace {

Page *pageAt(const QModelIndex &index)
{
    return qobject_cast<Page *>(index.data(Qt::UserRole).value<QObject *>());
}

class PageDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const override
    {
        return {100, 2 * option.fontMetrics.height() + 22};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Page::Summary summary = pageAt(index)->summary();
        const QFontMetrics &metrics = option.fontMetrics;
        const QRect box = option.rect.adjusted(2, 2, -2, -2);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state & QStyle::State_Selected) {
            painter->setPen(QPen(stateColor(Severity::Info), (option.state & QStyle::State_HasFocus) ? 2 : 1));
            painter->setBrush(stateSurface(Severity::Info));
            painter->drawRoundedRect(box, 6, 6);
        }
        icon(summary.icon).paint(painter, QRect(box.left() + 8, box.center().y() - 10, 22, 22));
        const QRect top(box.left() + 38, box.top() + 6, box.width() - 44, metrics.height());
        QRect bottom = top.translated(0, metrics.height() + 4);
        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(top, Qt::AlignLeft,
                          QFontMetrics(bold).elidedText(summary.title, Qt::ElideMiddle, top.width()));
        painter->setFont(option.font);
        painter->drawText(bottom, Qt::AlignRight, summary.headline);
        if (summary.severity) {
            stateIcon(*summary.severity).paint(painter, QRect(bottom.left(), bottom.center().y() - 6, 14, 14));
            bottom.setLeft(bottom.left() + 18);
        }
        painter->setPen(mutedColor());
        painter->drawText(bottom, Qt::AlignLeft,
                          metrics.elidedText(summary.state, Qt::ElideRight,
                                             bottom.width() - metrics.horizontalAdvance(summary.headline + ' ')));
        painter->restore();
    }
};

} // namespace

Sidebar::Sidebar()
{
    named(this, "sidebar", tr("Instruments and files"));
    setItemDelegate(new PageDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
}

void Sidebar::insertPage(int row, Page *page)
{
    auto *item = new QListWidgetItem;
    item->setData(Qt::UserRole, QVariant::fromValue<QObject *>(page));
    insertItem(row, item);
    const auto describe = [item, page] {
        const Page::Summary summary = page->summary();
        item->setText(summary.title + ", " + summary.state + ", " +
                      summary.headline);               // for screen readers, and to repaint
        item->setData(Qt::UserRole + 1, summary.icon); // to repaint
        item->setToolTip(plainTip(summary.title + '\n' + summary.state));
    };
    connect(page, &Page::summaryChanged, this, describe);
    describe();
}

void Sidebar::removePage(Page *page)
{
    page->disconnect(this);
    delete takeItem(int(pages().indexOf(page)));
}

void Sidebar::selectPage(Page *page)
{
    setCurrentRow(int(pages().indexOf(page)));
}

Page *Sidebar::currentPage() const
{
    return pageAt(currentIndex());
}

QList<Page *> Sidebar::pages() const
{
    QList<Page *> list;
    for (int row = 0; row < count(); ++row)
        list << pageAt(model()->index(row, 0));
    return list;
}

} // namespace fb
