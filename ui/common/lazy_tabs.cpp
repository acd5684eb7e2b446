#include "ui/common/lazy_tabs.h"

#include "protocols/model/setting.h"
#include "ui/common/widgets.h"

#include <QTabBar>

namespace fb {

LazyTabs::LazyTabs(const QString &name, const QList<Tab> &tabs) : m_tabs(tabs)
{
    setObjectName(name);
    setDocumentMode(true);
    setTabBarAutoHide(true);
    tabBar()->setAccessibleName(tr("Pages"));
    for (const Tab &tab : tabs)
        addTab(new QWidget, QString(tab.title).replace('&', "&&"));
    connect(this, &QTabWidget::currentChanged, this, &LazyTabs::makeCurrent);
}

void LazyTabs::hideTabsIf(const std::function<bool(const QString &key)> &hidden)
{
    for (int index = 0; index < count(); ++index) {
        if (const bool visible = !hidden(m_tabs.at(index).key); visible != isTabVisible(index))
            setTabVisible(index, visible);
    }
}

void LazyTabs::showTab(const QString &key)
{
    setCurrentIndex(int(keysOf(m_tabs).indexOf(key)));
    makeCurrent();
}

void LazyTabs::showEvent(QShowEvent *event)
{
    makeCurrent();
    QTabWidget::showEvent(event);
}

void LazyTabs::makeCurrent()
{
    if (!currentWidget() || currentWidget()->layout())
        return;
    QWidget *content = m_tabs.at(currentIndex()).make();
    QBoxLayout *layout = column({content});
    currentWidget()->setLayout(layout);
    layout->setContentsMargins(0, count() > 1 ? 6 : 0, 0, 0);
    if (isVisible())
        content->show();
    orderTabsByLayout(this);
}

} // namespace fb
