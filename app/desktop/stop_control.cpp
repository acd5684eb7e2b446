#include "app/desktop/stop_control.h"

#include "app/desktop/workspace.h"
#include "protocols/bench.h"
#include "protocols/procedures/stop_all.h"
#include "ui/common/banner.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QDialog>
#include <QKeyEvent>

namespace fb {

StopControl::StopControl(Workspace &workspace, Bench &bench)
    : m_workspace(workspace), m_bench(bench), m_button(makeButton()), m_banner(new Banner("stopBanner"))
{
    m_button->setMinimumHeight(2 * m_button->fontMetrics().height() + 6);
    workspace.addBelowList(m_button);
    workspace.addAbovePages(m_banner);
    connect(this, &StopControl::reported, m_banner, &Banner::showNotice);
    connect(&bench, &Bench::added, this, [this](const Instrument *instrument) {
        connect(instrument, &Instrument::changeAdvanced, m_banner, &Banner::clearOutdated);
        refresh();
    });
    connect(&bench, &Bench::aboutToRemove, this, &StopControl::refresh, Qt::QueuedConnection);
    // A shortcut would be dead behind a dialog or a menu.
    QApplication::instance()->installEventFilter(this);
    refresh();
}

QPushButton *StopControl::makeButton()
{
    QPushButton *made = button("stop", {}, firstStopAction(m_bench.instruments()).value_or(Action()).label + " (F12)",
                               [this] { stop(); });
    made->setIcon(icon("octagon-x", Severity::Fault));
    made->setToolTip(plainTip(tr("For every connected instrument that has it.")));
    made->setFocusPolicy(Qt::NoFocus); // F12 is its key, and Enter stays with the dialog
    return made;
}

// While a dialog blocks the window, that has the button instead.
void StopControl::refresh()
{
    const std::optional<Action> action = firstStopAction(m_bench.instruments());
    m_button->setHidden(!action || m_blocked);
    m_button->setText(action.value_or(Action()).label + " (F12)");
    m_button->setAccessibleName(m_button->text());
}

bool StopControl::eventFilter(QObject *target, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F12) {
        if (!static_cast<QKeyEvent *>(event)->isAutoRepeat())
            stop();
        return true;
    }
    if ((type == QEvent::WindowBlocked || type == QEvent::WindowUnblocked) && target == m_workspace.window()) {
        m_blocked = type == QEvent::WindowBlocked;
        refresh();
    } else if (auto *dialog = type == QEvent::Show ? qobject_cast<QDialog *>(target) : nullptr) {
        equip(*dialog);
    }
    return false;
}

void StopControl::equip(QDialog &dialog)
{
    if (!dialog.isModal() || !dialog.layout() || dialog.layout()->menuBar() || !firstStopAction(m_bench.instruments()))
        return;
    auto *outcome = new Banner("stopOutcome", Banner::Closing::ByOwner);
    connect(this, &StopControl::reported, outcome, &Banner::showNotice);
    QWidget *bar = boxed(column({row({Stretch{}, makeButton()}), outcome}), 6);
    dialog.layout()->setMenuBar(bar);
    bar->show();
    dialog.resize(dialog.width(), dialog.height() + bar->sizeHint().height());
}

void StopControl::stop()
{
    const std::optional<Action> action = firstStopAction(m_bench.instruments());
    if (!action)
        return;
    const Task<Notice> stopped = stopAll(this, m_bench.instruments());
    emit reported({Severity::Info, {}, action->label + ": " + tr("waiting for the effect…")});
    stopped.finally(this, [this, number = ++m_stops](const Result<Notice> &notice) {
        if (notice && number == m_stops)
            emit reported(*notice);
    });
}

} // namespace fb
