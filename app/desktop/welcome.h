#pragma once

#include <QWidget>

namespace fb {

/// What the window shows while nothing is connected or open.
class Welcome : public QWidget
{
    Q_OBJECT

public:
    Welcome();

signals:
    void connectChosen();
    void demoChosen();

private:
    QWidget *makeChoice(const QString &name, const QString &iconName, const QString &title, const QString &text,
                        void (Welcome::*chosen)());
};

} // namespace fb
