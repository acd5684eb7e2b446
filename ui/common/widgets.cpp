#include "ui/common/widgets.h"

#include "ui/common/theme.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QPainter>
#include <QScrollArea>
#include <QSplitter>

namespace fb {
namespace {

QBoxLayout *boxOf(QBoxLayout *box, const QList<LayoutItem> &items)
{
    box->setContentsMargins({});
    box->setSpacing(6);
    for (const LayoutItem &item : items) {
        if (const auto *widget = std::get_if<QWidget *>(&item)) {
            if (*widget)
                box->addWidget(*widget);
        } else if (const auto *layout = std::get_if<QLayout *>(&item))
            box->addLayout(*layout);
        else if (const auto *grow = std::get_if<Grow>(&item))
            box->addWidget(grow->widget, 1);
        else
            box->addStretch(1);
    }
    return box;
}

template <class B>
B *wired(B *made, const QString &iconName, const std::function<void()> &clicked)
{
    if (!iconName.isEmpty())
        made->setIcon(icon(iconName));
    if (clicked)
        QObject::connect(made, &QAbstractButton::clicked, made, clicked);
    return made;
}

/// Depth first, in the order of the layouts.
QWidgetList inLayoutOrder(QWidget *root)
{
    QWidgetList ordered;
    QList<QObject *> open{root};
    while (!open.isEmpty()) {
        QObject *next = open.takeFirst();
        QList<QObject *> inner;
        if (const auto *layout = qobject_cast<QLayout *>(next)) {
            for (int index = 0; index < layout->count(); ++index)
                inner << (layout->itemAt(index)->widget() ? static_cast<QObject *>(layout->itemAt(index)->widget())
                                                          : layout->itemAt(index)->layout());
        } else if (auto *widget = qobject_cast<QWidget *>(next); widget && (widget == root || !widget->isWindow())) {
            if ((widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy())
                ordered << widget;
            if (const auto *splitter = qobject_cast<QSplitter *>(widget)) {
                for (int index = 0; index < splitter->count(); ++index)
                    inner << splitter->widget(index);
            } else if (const auto *area = qobject_cast<QScrollArea *>(widget))
                inner << area->widget();
            else if (const auto *tabs = qobject_cast<QTabWidget *>(widget)) {
                inner << tabs->tabBar();
                for (int index = 0; index < tabs->count(); ++index)
                    inner << tabs->widget(index);
            } else
                inner << widget->layout();
        }
        open = inner + open;
    }
    return ordered;
}

} // namespace

QLabel *label(const QString &text)
{
    auto *made = new QLabel;
    made->setTextFormat(Qt::PlainText);
    made->setText(text);
    return made;
}

QLabel *hint(const QString &text)
{
    QLabel *made = label(text);
    made->setWordWrap(true);
    made->setForegroundRole(QPalette::PlaceholderText);
    return made;
}

QLabel *heading(const QString &text, double scale)
{
    QLabel *made = label(text);
    QFont font = made->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    made->setFont(font);
    return made;
}

QString plainTip(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QPushButton *button(const QString &name, const QString &iconName, const QString &text,
                    const std::function<void()> &clicked)
{
    auto *made = named(new QPushButton(text), name, text);
    made->setAutoDefault(false);
    return wired(made, iconName, clicked);
}

QToolButton *toolButton(const QString &name, const QString &iconName, const QString &text,
                        const std::function<void()> &clicked)
{
    auto *made = named(new QToolButton, name, text);
    made->setText(text);
    made->setToolTip(plainTip(text));
    made->setAutoRaise(true);
    made->setPopupMode(QToolButton::InstantPopup);
    return wired(made, iconName, clicked);
}

QComboBox *comboBox(const QString &name, const QString &description, const QList<std::pair<QString, QVariant>> &entries)
{
    auto *made = named(new QComboBox, name, description);
    made->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const auto &[text, data] : entries)
        made->addItem(text, data);
    return made;
}

QDateTimeEdit *wallTimeEdit(const QString &name, const QString &description, WallTime time)
{
    auto *edit = named(new QDateTimeEdit, name, description);
    edit->setTimeSpec(Qt::UTC);
    edit->setDisplayFormat("yyyy-MM-dd HH:mm");
    edit->setCalendarPopup(true);
    edit->setDateTime(time.fields());
    return edit;
}

QBoxLayout *row(const QList<LayoutItem> &items)
{
    return boxOf(new QHBoxLayout, items);
}

QBoxLayout *column(const QList<LayoutItem> &items)
{
    return boxOf(new QVBoxLayout, items);
}

void fill(QWidget *widget, QLayout *layout, int margin)
{
    layout->setContentsMargins(margin, margin, margin, margin);
    widget->setLayout(layout);
}

QWidget *boxed(QLayout *layout, int margin)
{
    auto *widget = new QWidget;
    fill(widget, layout, margin);
    return widget;
}

QWidget *card(const QString &title, QLayout *content)
{
    auto *surface = new Surface;
    fill(surface, column({title.isEmpty() ? nullptr : heading(title), content}), 10);
    return surface;
}

QScrollArea *scrolling(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void orderTabsByLayout(QWidget *root)
{
    const QWidgetList ordered = inLayoutOrder(root);
    for (qsizetype index = 1; index < ordered.size(); ++index)
        QWidget::setTabOrder(ordered.at(index - 1), ordered.at(index));
}

ElidedLabel::ElidedLabel(QWidget *parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::showText(const QString &text)
{
    if (text == this->text())
        return;
    setText(text);
    setToolTip(plainTip(text));
}

void ElidedLabel::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(rect(), int(alignment()), fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

void Surface::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(surfaceColor());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace fb
