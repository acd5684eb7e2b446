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
        watch(*instrument);
        refresh();
    });
    connect(&bench, &Bench::aboutToRemove, this, &StopControl::refresh, Qt::QueuedConnection);
    // A shortcut would be dead behind a dialog or a menu.
    QApplication::instance()->installEventFilter(this);
    refresh();
}

// "Stopped" goes when it is no longer true, and a procedure's stop that failed shows on every page.
void StopControl::watch(const Instrument &instrument)
{
    if (std::ranges::none_of(instrument.type().actions(), &Action::isStop))
        return;
    connect(&instrument, &Instrument::changeAdvanced, m_banner, &Banner::clearOutdated);
    connect(&instrument.settings(), &SettingStore::changed, this,
            &StopControl::refresh); // it may prove to have no valve
    connect(&instrument, &Instrument::noticed, this, [this, &instrument](Notice notice) {
        notice.text = instrument.fullName() + ": " + notice.text;
        if (notice.announce)
            emit reported(notice);
    });
    connect(&instrument.monitor(), &Monitor::reading, this, [this, &instrument] {
        if (instrument.driver().leftOn())
            m_banner->clearOutdated();
    });
}

// An open menu takes every click, if only to close.
bool StopControl::isClickBehindMenu(const QEvent &event) const
{
    const QWidget *menu = event.type() == QEvent::MouseButtonPress ? QApplication::activePopupWidget() : nullptr;
    if (!menu || !m_button->isVisible())
        return false;
    const QPoint at = static_cast<const QMouseEvent &>(event).globalPosition().toPoint();
    return !menu->geometry().contains(at) && m_button->rect().contains(m_button->mapFromGlobal(at));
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
    if (isClickBehindMenu(*event)) {
        QApplication::activePopupWidget()->close();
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
