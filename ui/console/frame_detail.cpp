#include "ui/console/frame_detail.h"

#include "protocols/core/text.h"
#include "ui/common/widgets.h"

#include <QFontDatabase>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QToolButton>
#include <QTreeWidget>

namespace fb {

FrameDetail::FrameDetail()
    : m_bytes(named(new QPlainTextEdit, "frameBytes", tr("Bytes of the selected frame"))),
      m_fields(named(new QTreeWidget, "frameFields", tr("Fields of the selected frame")))
{
    m_bytes->setReadOnly(true);
    m_bytes->setTabChangesFocus(true);
    m_bytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_bytes->setMinimumHeight(30);
    m_fields->setColumnCount(2);
    m_fields->setHeaderHidden(true);
    m_fields->setRootIsDecorated(false);
    m_fields->setMinimumHeight(30);
    m_fields->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    QBoxLayout *whole = row(
        {Grow{m_fields}, Grow{m_bytes},
         column({toolButton("closeDetail", "x", tr("Close the details"), [this] { emit closeWanted(); }), Stretch{}})});
    whole->setStretchFactor(m_fields, 2);
    fill(this, whole, 0);
    connect(m_fields, &QTreeWidget::currentItemChanged, this, &FrameDetail::markField);
}

void FrameDetail::showFrame(const Frame &frame)
{
    m_frame = frame;
    m_fields->clear();
    m_bytes->setPlainText(toHex(m_frame.bytes) + '\n' + toEscaped(m_frame.bytes));
    const auto add = [this](const QString &name, const QString &value, QPoint bytes = {}) {
        if (value.isEmpty())
            return;
        auto *item = new QTreeWidgetItem(m_fields, {name, value});
        item->setData(0, Qt::UserRole, bytes);
        item->setToolTip(1, plainTip(value));
    };
    const Explanation explanation = m_frame.explain();
    add(tr("Meaning"), explanation.summary);
    for (const Explanation::Field &field : explanation.fields)
        add(field.name, field.value, {int(field.offset), int(field.length)});
    add(tr("Checksum expected"), m_frame.verdict.expected);
    add(tr("Checksum received"), toEscaped(m_frame.verdict.received.toLatin1()));
    if (m_frame.role == Frame::Role::Reply && m_frame.replyTime > 0s)
        add(tr("Reply time"), QString::number(toMilliseconds(m_frame.replyTime)) + " ms");
    markField();
}

void FrameDetail::markField()
{
    const QPoint bytes = m_fields->currentItem() ? m_fields->currentItem()->data(0, Qt::UserRole).toPoint() : QPoint();
    const int end = bytes.x() + bytes.y();
    const auto textAt = [this](int byte) {
        return int(3 * m_frame.bytes.size() + toEscaped(m_frame.bytes.left(byte)).size());
    };
    QList<QTextEdit::ExtraSelection> marks;
    for (const auto &[first, last] :
         {std::pair(textAt(bytes.x()), textAt(end)), std::pair(3 * bytes.x(), 3 * end - 1)}) {
        if (bytes.y() <= 0 || bytes.x() < 0 || end > m_frame.bytes.size())
            continue;
        QTextEdit::ExtraSelection mark{QTextCursor(m_bytes->document()), {}};
        mark.cursor.setPosition(first);
        m_bytes->setTextCursor(mark.cursor); // scrolls there
        mark.cursor.setPosition(last, QTextCursor::KeepAnchor);
        mark.format.setBackground(palette().highlight());
        mark.format.setForeground(palette().highlightedText());
        marks << mark;
    }
    m_bytes->setExtraSelections(marks);
}

} // namespace fb
