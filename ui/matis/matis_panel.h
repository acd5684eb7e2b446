#pragma once

#include "ui/panel/panel.h"

namespace fb::matis {

class BreakerPanel : public Panel
{
    Q_OBJECT
public:
    using Panel::Panel;

    QWidget *makeLiveControls() override;
    QList<Tab> tabs() override;
    QWidget *makeLogView(const QString &) override;
};

} // namespace fb::matis
