#include "app/desktop/menu_items.h"

#include "ui/common/theme.h"

#include <QActionGroup>

namespace fb {

QAction *addItem(QMenu *menu, const QString &name, const QString &iconName, const QString &text,
                 const QKeySequence &shortcut, const std::function<void()> &chosen)
{
    QAction *action = menu->addAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, shortcut);
    action->setObjectName(name);
    QObject::connect(action, &QAction::triggered, menu, chosen);
    return action;
}

void addChoices(QMenu *menu, const QString &title, const QStringList &texts, qsizetype current,
                const std::function<void(int)> &chosen)
{
    QMenu *submenu = menu->addMenu(title);
    auto *group = new QActionGroup(submenu);
    for (int index = 0; index < texts.size(); ++index) {
        QAction *action =
            group->addAction(submenu->addAction(texts.at(index), submenu, [chosen, index] { chosen(index); }));
        action->setCheckable(true);
        action->setChecked(index == current);
    }
}

} // namespace fb
