#pragma once

#include "ui/panel/panel.h"

class QPushButton;

namespace fb::thornton {

class DisplayView;

/// The meter's display and keys. It takes the meter out of its menus again when it is closed or hidden.
class FrontPanel : public QWidget
{
    Q_OBJECT
public:
    explicit FrontPanel(const PageContext &context);

    /// Ends once the meter has been told to leave its menus, if it had to be.
    Task<Done> release();

protected:
    void hideEvent(QHideEvent *event) override;

private:
    void toggle();
    Task<Done> confirm(const ConsentRequest &request);
    void press(const QString &key);
    void setConsent(const std::optional<Consent> &consent);
    void withdrawKeys();

    PageContext m_context;
    DisplayView *m_display;
    QWidget *m_keys;
    QPushButton *m_switch;
    std::optional<Consent> m_consent; ///< While the keys are in use.
    bool m_waiting = false;
};

} // namespace fb::thornton
