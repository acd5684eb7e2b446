#pragma once

#include "protocols/sierra/flow_programme.h"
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
    Task<Done> prepareToLeave() override;

private:
    [[nodiscard]] QList<Instrument *> controllersOnPort() const;
    [[nodiscard]] Table overview() const;
    QWidget *makeOverview();
    void stopAll();
    Task<Done> stopAndNoteSetpoint();

    FlowProgramme m_programme;
    bool m_flowWasOn = false; ///< At the last reading or write.
};

} // namespace fb::sierra
