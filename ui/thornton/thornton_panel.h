#pragma once

#include "ui/panel/panel.h"

namespace fb::thornton {

class FrontPanel;

class MeterPanel : public Panel
{
    Q_OBJECT
public:
    using Panel::Panel;

    QList<Tab> tabs() override;
    QList<Tab> tests() override;

    Task<Done> prepareToLeave() override;

private:
    QWidget *makeSetpointEditor(int number);
    QWidget *makeSetpoints();

    QWidget *makeMeterTests();

    FrontPanel *m_frontPanel = nullptr;
};

} // namespace fb::thornton
