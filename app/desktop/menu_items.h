#pragma once

#include <QMenu>

#include <functional>

namespace fb {

/// `name` is the object name by which tests find it.
QAction *addItem(QMenu *menu, const QString &name, const QString &iconName, const QString &text,
                 const QKeySequence &shortcut, const std::function<void()> &chosen);
/// A submenu of which one entry is ticked.
void addChoices(QMenu *menu, const QString &title, const QStringList &texts, qsizetype current,
                const std::function<void(int)> &chosen);

} // namespace fb
