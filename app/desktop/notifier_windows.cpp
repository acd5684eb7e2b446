#include "app/desktop/notifier.h"

#include <QApplication>
#include <QIcon>
#include <QSystemTrayIcon>

namespace fb::platform {

void notifyDesktop(const QString &title, const QString &text)
{
    auto *tray = qApp->findChild<QSystemTrayIcon *>();
    if (!tray)
        tray = new QSystemTrayIcon(QIcon(":/fieldbench.svg"), qApp);
    tray->show();
    tray->showMessage(title, text, QSystemTrayIcon::Warning);
}

} // namespace fb::platform
