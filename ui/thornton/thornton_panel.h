#pragma once

#include "ui/panel/panel.h"

namespace fb::thornton {

class FrontPanel;
class LoopCheck;

class MeterPanel : public Panel
{
    Q_OBJECT
public:
    using Panel::Panel;

    QList<Tab> tabs() override;
    QList<Tab> tests() override;
    [[nodiscard]] bool hasUnrecordedEntries() const override;
    Task<Done> prepareToLeave() override;

private:
    QWidget *makeSetpointEditor(int number);
    QWidget *makeSetpoints();
    QWidget *makeKeypadTest();
    QWidget *makeMeterTests();

    FrontPanel *m_frontPanel = nullptr;
    LoopCheck *m_loopCheck = nullptr;
    bool m_testingKeys = false;
};

} // namespace fb::thornton
