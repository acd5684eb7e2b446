#pragma once

#include "ui/panel/panel.h"

namespace fb::sierra {

class FlowPanel : public Panel
{
    Q_OBJECT
public:
    using Panel::Panel;

    QWidget *makeLiveControls() override;
    QList<Tab> tabs() override;
    QList<Tab> tests() override;

    [[nodiscard]] QStringList ownProcedures() const override { return {"programme"}; }

private:
    [[nodiscard]] QList<Instrument *> controllersOnPort() const;
    [[nodiscard]] Table overview() const;
    QWidget *makeOverview();
    QWidget *makeZero();
};

} // namespace fb::sierra
