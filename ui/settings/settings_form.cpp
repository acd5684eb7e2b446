#include "ui/settings/settings_form.h"

#include "ui/common/banner.h"
#include "ui/common/theme.h"
#include "ui/common/value_field.h"
#include "ui/settings/review_dialog.h"

namespace fb {
namespace {

Setting settingIn(const Draft &draft, const QString &key)
{
    const Setting *setting = findByKey(draft.table(), key);
    return setting ? *setting : Setting{.readOnly = true};
}

} // namespace

SettingRow::SettingRow(Draft &draft, const QString &key, Form form, const QString &title)
    : m_draft(draft), m_key(key), m_form(form), m_field(new ValueField(settingIn(draft, key))), m_mark(new QLabel),
      m_state(hint())
{
    const int unit = fontMetrics().averageCharWidth();
    QLabel *name = label(title.isEmpty() ? setting().label : title);
    name->setWordWrap(true);
    name->setBuddy(m_field);
    m_mark->setFixedWidth(18);
    m_state->setObjectName(key + "State");
    if (form == Form::Wide) {
        name->setFixedWidth(unit * 32);
        m_field->setFixedWidth(unit * 37);
        fill(this, row({name, m_field, m_mark, Grow{m_state}}), 0);
    } else {
        m_field->setFixedWidth(unit * 24);
        fill(this, column({row({Grow{name}, m_field, m_mark}), m_state}), 0);
    }
    connect(m_field, &ValueField::edited, this, [this] { m_draft.stage(m_key, m_field->value()); });
    connect(&draft, &Draft::changed, this, [this] {
        if (isVisible())
            refresh();
    });
}

const Setting &SettingRow::setting() const
{
    return m_field->setting();
}

void SettingRow::setKey(const QString &key)
{
    if (std::exchange(m_key, key) != key)
        refresh();
}

void SettingRow::showEvent(QShowEvent *)
{
    refresh();
}

void SettingRow::refresh()
{
    const Setting setting = settingIn(m_draft, m_key);
    const SettingStore &store = m_draft.instrument().settings();
    const bool online = m_draft.instrument().isOnline();
    const bool staged = m_draft.staged().contains(m_key);
    const bool known = online && (setting.secret || !store.values().value(m_key).isNull());
    m_field->setSetting(setting);
    m_field->setValue(staged ? m_draft.staged().value(m_key) : known ? m_draft.effective().value(m_key) : Value());
    m_field->setEnabled((known || staged) && !m_draft.instrument().connection().listenOnly);

    const Setting *present = findByKey(store.table(), m_key);
    const QString now = present ? present->display(store.values().value(m_key)) : QString();
    QIcon mark = setting.guard.isEmpty() ? QIcon() : icon("lock");
    QString text = setting.help;
    QString tip = setting.guard;
    if (m_draft.problems().contains(m_key)) {
        mark = stateIcon(Severity::Fault);
        tip = text = m_draft.problems().value(m_key);
    } else if (staged) {
        mark = icon("pencil", Severity::Warning);
        tip = text = tr("Staged. The instrument has %1.").arg(now);
    } else if (known && m_draft.effective().value(m_key) != store.values().value(m_key)) {
        mark = icon("pencil", Severity::Warning);
        tip = text = tr("Follows another edit. The instrument has %1.").arg(now);
    } else if (known && m_draft.wasVerified(m_key)) {
        mark = stateIcon(Severity::Good);
        tip = text = tr("Written and verified.");
    } else if (online && store.gaps().contains(m_key)) {
        mark = stateIcon(Severity::Warning);
        tip = text = store.gaps().value(m_key).message;
    } else if (!known && store.values().contains(m_key) && online) {
        text = m_draft.instrument().connection().listenOnly ? tr("Not heard") : tr("This unit does not have it.");
    }
    m_mark->setPixmap(mark.pixmap(QSize(16, 16), devicePixelRatioF()));
    m_mark->setToolTip(plainTip(tip));
    m_state->setText(text);
    m_state->setForegroundRole(text == setting.help ? QPalette::PlaceholderText : QPalette::WindowText);
    m_state->setHidden(m_form == Form::Compact && !m_draft.problems().contains(m_key));
}

ApplyBar::ApplyBar(Draft &draft, Banner &banner)
    : m_draft(draft), m_banner(banner), m_text(label()),
      m_review(button("review", "check", tr("Review and apply…"), [this] { review(); }))
{
    m_review->setShortcut(Qt::CTRL | Qt::Key_Return);
    m_review->setToolTip(m_review->shortcut().toString(QKeySequence::NativeText));
    fill(this,
         row({Stretch{}, m_text, button("discard", "undo-2", tr("Discard"), [this] { m_draft.discard(); }), m_review}),
         0);
    connect(&draft, &Draft::changed, this, &ApplyBar::refresh);
    hide();
}

void ApplyBar::refresh()
{
    setHidden(m_draft.staged().isEmpty());
    m_text->setText(m_draft.problems().isEmpty() ? tr("Staged, not yet written: %1").arg(m_draft.staged().size())
                                                 : tr("Edits that are not valid: %1").arg(m_draft.problems().size()));
    m_review->setEnabled(m_draft.problems().isEmpty() && m_draft.instrument().isOnline());
}

void ApplyBar::review()
{
    setEnabled(false);
    m_banner.clear();
    reviewAndApply(window(), m_draft.instrument(), m_draft.staged()).finally(this, [this](const Result<Plan> &applied) {
        setEnabled(true);
        if (!applied)
            m_banner.showError(applied.error());
        else if (applied->error)
            m_banner.showError(*applied->error);
        else
            m_draft.discard();
    });
}

} // namespace fb
