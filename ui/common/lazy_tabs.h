#pragma once

#include <QHash>
#include <QTabWidget>

#include <functional>

namespace fb {

struct Tab
{
    QString key;
    QString title;
    std::function<QWidget *()> make;
};

/// Tabs whose contents are made when they are first shown, which keeps many instruments cheap.
class LazyTabs : public QTabWidget
{
    Q_OBJECT
public:
    LazyTabs(const QString &name, const QList<Tab> &tabs);

    void showTab(const QString &key);
    void hideTabsIf(const std::function<bool(const QString &key)> &hidden);

    [[nodiscard]] QString currentKey() const { return m_tabs.value(currentIndex()).key; }

protected:
    void showEvent(QShowEvent *event) override;

private:
    void makeCurrent();

    QList<Tab> m_tabs;
};

} // namespace fb
