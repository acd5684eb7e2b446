#pragma once

#include "protocols/sierra/totaliser.h"
#include "ui/panel/panel.h"

namespace fb::sierra {

class FlowPanel : public Panel
{
    Q_OBJECT
public:
    explicit FlowPanel(const PageContext &context);

    QWidget *makeLiveControls() override;
    QList<Tab> tabs() override;
    QList<Tab> tests() override;

    [[nodiscard]] QStringList ownProcedures() const override { return {"programme"}; }

private:
    QLayout *makeTotal();
    QWidget *makeZero();

    Totaliser m_total; ///< Since connecting, or its last reset.
};

} // namespace fb::sierra
