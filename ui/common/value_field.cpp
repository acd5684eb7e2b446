#include "ui/common/value_field.h"

#include "protocols/core/text.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QLineEdit>

namespace fb {

ValueField::ValueField(const Setting &setting, const Value &value) : m_unit(label())
{
    fill(this, row({m_unit}), 0);
    m_unit->setMinimumWidth(fontMetrics().horizontalAdvance("mg/cm²"));
    setSetting(setting);
    showValue(value);
}

void ValueField::setSetting(const Setting &setting)
{
    const Value before = value();
    const bool same = (m_list || m_line) && setting.shownScale == m_setting.shownScale &&
                      setting.provisional == m_setting.provisional &&
                      std::ranges::equal(setting.choices, m_setting.choices, {}, &Choice::label, &Choice::label);
    m_setting = setting;
    auto *box = qobject_cast<QBoxLayout *>(layout());
    if (isList() && !m_list) {
        box->insertWidget(0, m_list = new QComboBox, 1);
        m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_list->setMinimumContentsLength(7);
        connect(m_list, &QComboBox::activated, this, [this] {
            emit edited();
            emit finished();
        });
    } else if (!isList() && !m_line) {
        box->insertWidget(0, m_line = new QLineEdit, 1);
        connect(m_line, &QLineEdit::textEdited, this, &ValueField::edited);
        connect(m_line, &QLineEdit::editingFinished, this, &ValueField::finished);
        connect(m_line, &QLineEdit::returnPressed, this, &ValueField::entered);
    }
    QWidget *active = isList() ? static_cast<QWidget *>(m_list) : m_line;
    for (QWidget *editor : QWidgetList{m_list, m_line}) {
        if (editor) {
            editor->setObjectName(editor == active ? setting.key : QString());
            editor->setHidden(editor != active);
        }
    }
    active->setAccessibleName(setting.label);
    setFocusProxy(active);
    setToolTip(plainTip(
        setting.readOnly ? setting.help : (setting.help + '\n' + tr("Allowed: %1.").arg(setting.allowed())).trimmed()));
    m_unit->setText(setting.shownUnit.isEmpty() ? setting.unit : setting.shownUnit);
    m_unit->setHidden(isList());
    if (!isList()) {
        m_line->setReadOnly(setting.readOnly);
        m_line->setFrame(!setting.readOnly);
        m_line->setAlignment(Qt::AlignRight);
        m_line->setEchoMode(setting.secret ? QLineEdit::Password : QLineEdit::Normal);
    }
    if (!same)
        showValue(before);
}

void ValueField::setValue(const Value &value)
{
    // "1." and "1,50" are on their way to a number, and must not be rewritten under the user's fingers.
    if (value != this->value() || (!isList() && window()->focusWidget() != m_line))
        showValue(value);
}

void ValueField::showValue(const Value &value)
{
    if (!isList()) {
        const bool fits =
            value.number() && m_setting.decimals >= 0 && Value(roundTo(*value.number(), m_setting.decimals)) == value;
        m_line->setText(value.number()
                            ? formatNumber(*value.number() * m_setting.shownScale, fits ? m_setting.decimals : -1)
                            : value.toString());
        return;
    }
    m_list->clear();
    m_listed.clear();
    for (const Choice &choice : std::as_const(m_setting.choices)) {
        if (!m_listed.contains(choice.value)) {
            m_listed << choice.value;
            m_list->addItem(choice.label);
        }
    }
    if (!value.isNull() && !m_listed.contains(value)) {
        m_listed << value;
        m_list->addItem(m_setting.display(value));
    } // what the instrument holds, though it does not offer it
    m_list->setCurrentIndex(int(m_listed.indexOf(value)));
}

Value ValueField::value() const
{
    if (isList())
        return m_list ? m_listed.value(m_list->currentIndex()) : Value();
    const QString text = m_line ? m_line->text() : QString();
    // Ambiguous text stays text, which the setting then refuses.
    const bool takesNumber = m_setting.pattern.isEmpty() && !m_setting.readOnly && !m_setting.isAmbiguous(text);
    const std::optional<double> number = takesNumber ? parseNumber(text) : std::nullopt;
    return number ? Value(*number / m_setting.shownScale) : text.isEmpty() ? Value() : Value(text);
}

} // namespace fb
