#include "app/desktop/notifier.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QGuiApplication>

namespace fb::platform {

void notifyDesktop(const QString &title, const QString &text)
{
    if (QGuiApplication::platformName() == "offscreen")
        return;
    const QString service = "org.freedesktop.Notifications";
    QDBusMessage call = QDBusMessage::createMethodCall(service, "/org/freedesktop/Notifications", service, "Notify");
    constexpr uint replacesNone = 0;
    constexpr int usualTime = -1;
    const QString program = QGuiApplication::desktopFileName();
    // The desktop reads the text as markup.
    call.setArguments({"Fieldbench", replacesNone, program, title, text.toHtmlEscaped(), QStringList(),
                       QVariantMap{{"desktop-entry", program}}, usualTime});
    QDBusConnection::sessionBus().send(call);
}

} // namespace fb::platform
