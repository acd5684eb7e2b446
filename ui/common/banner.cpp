#include "ui/common/banner.h"

#include "protocols/core/text.h"
#include "ui/common/theme.h"

#include <QProgressBar>

namespace fb {

Banner::Banner(const QString &name, Closing closing)
    : m_closing(closing), m_action(button("bannerAction", {}, tr("Next step"),
                                          [this] {
                                              const auto action = m_offered; // it may put another in its place
                                              action();
                                          })),
      m_close(toolButton("bannerClose", "x", tr("Dismiss"), [this] { clear(); })),
      m_message(boxed(row({m_icon, Grow{m_text}, m_action, m_close})))
{
    setObjectName(name);
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fill(this, column({m_message}), 5);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    clear();
}

void Banner::showNotice(const Notice &notice)
{
    m_severity = notice.severity;
    m_outdatedByWrite = notice.severity == Severity::Good;
    m_icon->setPixmap(stateIcon(notice.severity).pixmap(QSize(18, 18), devicePixelRatioF()));
    m_text->setText(notice.fullText());
    setAccessibleName(m_text->text());

    m_action->hide();
    m_close->setVisible(m_closing == Closing::ByUser);
    m_message->show();
    refresh();
}

void Banner::showError(const Error &error)
{
    if (error.kind == ErrorKind::Cancelled && error.text() == cancelled().value().text())
        return; // the user knows
    showNotice({error.kind == ErrorKind::Cancelled || error.kind == ErrorKind::OutcomeUnknown ? Severity::Warning
                                                                                              : Severity::Fault,
                {},
                error.message,
                error.advice});
    m_outdatedByWrite = error.kind == ErrorKind::Offline;
}

void Banner::offer(const QString &text, const std::function<void()> &action)
{
    m_offered = action;
    m_action->setText(text);
    m_action->setAccessibleName(text);
    m_action->show();
}

void Banner::clear()
{
    m_severity = Severity::Info;
    m_message->hide();
    refresh();
}

void Banner::clearOutdated()
{
    if (m_outdatedByWrite)
        clear();
}

QWidget *Banner::addWork(const QString &text, const ProgressPtr &progress)
{
    QLabel *step = named(label(text), "workText", text);
    step->setWordWrap(true);
    auto *bar = new QProgressBar;
    bar->setFixedWidth(180);
    bar->setTextVisible(false);
    bar->setRange(0, 0);
    QWidget *line =
        boxed(row({Grow{step}, bar, button("cancelWork", {}, tr("Cancel"), [progress] { progress->cancel(); })}));
    connect(progress.get(), &Progress::changed, line, [bar, step](int done, int total, const QString &now) {
        bar->setRange(0, total);
        bar->setValue(done);
        step->setText(now);
    });
    layout()->addWidget(line);
    clear();
    return line;
}

void Banner::removeWork(QWidget *line)
{
    layout()->removeWidget(line);
    line->hide();
    line->deleteLater(); // its own Cancel may be what ended the work
    refresh();
}

void Banner::refresh()
{
    setHidden(m_message->isHidden() && layout()->count() == 1);
    update();
}

QColor Banner::surfaceColor() const
{
    return stateSurface(m_severity);
}

} // namespace fb
