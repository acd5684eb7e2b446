#pragma once

#include "protocols/core/wall_time.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include <functional>
#include <variant>

class QComboBox;
class QDateTimeEdit;
class QScrollArea;

/// Small builders that keep the look even. No label that they make takes its text for markup.
namespace fb {

QLabel *label(const QString &text = {});
/// Wraps, and is dimmed.
QLabel *hint(const QString &text = {});
QLabel *heading(const QString &text, double scale = 1.1);
/// A tooltip that shows this text as it is.
QString plainTip(const QString &text);

/// `name` is the object name by which tests find it.
QPushButton *button(const QString &name, const QString &iconName, const QString &text,
                    const std::function<void()> &clicked = {});
/// Shows the icon only. The text is its tooltip and its accessible name.
QToolButton *toolButton(const QString &name, const QString &iconName, const QString &text,
                        const std::function<void()> &clicked = {});
/// Each entry is a text and its data.
QComboBox *comboBox(const QString &name, const QString &description,
                    const QList<std::pair<QString, QVariant>> &entries);

/// For a time on an instrument's clock, which has no zone. WallTime::shownBy() gives it back.
QDateTimeEdit *wallTimeEdit(const QString &name, const QString &description, WallTime time);

template <class W>
W *named(W *widget, const QString &name, const QString &description)
{
    widget->setObjectName(name);
    widget->setAccessibleName(description);
    return widget;
}

struct Stretch
{
};

/// A widget that takes the room that is left.
struct Grow
{
    QWidget *widget;
};

using LayoutItem = std::variant<QWidget *, QLayout *, Stretch, Grow>;

QBoxLayout *row(const QList<LayoutItem> &items);
QBoxLayout *column(const QList<LayoutItem> &items);
/// Gives the widget this layout, with a margin.
void fill(QWidget *widget, QLayout *layout, int margin = 8);
QWidget *boxed(QLayout *layout, int margin = 0);
/// A rounded surface with a title.
QWidget *card(const QString &title, QLayout *content);
QScrollArea *scrolling(QWidget *content);
/// Makes Tab follow the layouts, rather than the order in which the widgets were made.
void orderTabsByLayout(QWidget *root);

/// A label that shortens its text rather than widening the window.
class ElidedLabel : public QLabel
{
    Q_OBJECT
public:
    explicit ElidedLabel(QWidget *parent = nullptr);
    void showText(const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;
};

/// Paints the surface of card() behind its children.
class Surface : public QWidget
{
    Q_OBJECT
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent *event) override;

    [[nodiscard]] virtual QColor surfaceColor() const { return palette().color(QPalette::Base); }
};

} // namespace fb
