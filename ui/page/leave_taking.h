#pragma once

#include "ui/panel/panel.h"

namespace fb {

/// Asks whatever must be asked before an instrument is disconnected, and leaves it in order.
class LeaveTaking : public QObject
{
    Q_OBJECT

public:
    LeaveTaking(const PageContext &context, Panel &panel) : m_context(context), m_panel(panel) {}

    /// Fails if it is to stay.
    Task<Done> run();
    /// For when its open points have been listed: it asks only about what is not among them.
    Task<Done> runAfterList();

private:
    Task<Done> askAboutEdits();
    Task<Done> askAboutProcedure();
    Task<Done> endProcedure();
    Task<Done> askAboutWhatIsLeftOn();
    Task<Done> switchOff(const Action &action, const Consent &consent);
    Task<int> ask(const QString &title, const QString &text, const QStringList &answers);

    PageContext m_context;
    Panel &m_panel;
};

} // namespace fb
