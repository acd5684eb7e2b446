#include "ui/ebam/rule_dialog.h"

#include "protocols/ebam/analysis/record_marks.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QGridLayout>
#include <QLineEdit>
#include <QTreeWidget>

namespace fb::ebam {

Task<DataRule> RuleDialog::ask(QWidget *parent, const DataRule &rule, const Exclusion &suggested, bool asksUnit)
{
    auto *dialog = new RuleDialog(parent->window(), rule, suggested, asksUnit);
    return showDialog(dialog).then(parent, [dialog] { return dialog->m_rule; });
}

RuleDialog::RuleDialog(QWidget *parent, DataRule rule, const Exclusion &suggested, bool asksUnit)
    : QDialog(parent), m_rule(std::move(rule)),
      m_suspect(named(new QCheckBox(marksText(suspectMark)), "leave_suspect", marksText(suspectMark))),
      m_unit(comboBox("assumedUnit", tr("The file names no unit. It is"),
                      {{tr("Not known"), QString()}, {"µg/m³", "µg/m³"}, {"mg/m³", "mg/m³"}})),
      m_exclusions(named(new QTreeWidget, "exclusions", tr("Excluded by hand"))),
      m_first(wallTimeEdit("excludeFirst", tr("First record"), suggested.first)),
      m_last(wallTimeEdit("excludeLast", tr("Last record"), suggested.last)),
      m_reason(named(new QLineEdit, "excludeReason", tr("Reason"))), m_banner(new Banner("ruleBanner"))
{
    setWindowTitle(tr("Which hours count"));
    m_unit->setCurrentIndex(std::max(0, m_unit->findData(m_rule.assumedUnit)));
    QWidget *unit = boxed(row({label(m_unit->accessibleName()), m_unit, Stretch{}}));
    QPushButton *ok = button("ok", {}, tr("OK"), [this] { accept(); });
    fill(this,
         column({unit, card(tr("Leave out of means and the zero test"), makeStatuses()),
                 Grow{card(tr("Excluded by hand"), makeExclusions())}, m_banner,
                 row({Grow{hint(tr("The job keeps all this, and its report shows it."))}, ok,
                      button("cancel", {}, tr("Cancel"), [this] { reject(); })})}),
         12);
    unit->setHidden(!asksUnit);
    ok->setDefault(true);
    for (const QDateTimeEdit *edit : {m_first, m_last})
        connect(edit, &QDateTimeEdit::dateTimeChanged, this, [this] { m_hasNewPeriod = true; });
    showStatuses(m_rule);
    showExclusions();
    orderTabsByLayout(this);
    resize(fontMetrics().averageCharWidth() * 115, 0);
}

QLayout *RuleDialog::makeStatuses()
{
    constexpr int columns = 4;
    auto *grid = new QGridLayout;
    const QList<Notice> statuses = DataRule::statuses();
    for (const Notice &status : statuses) {
        m_statuses << named(new QCheckBox(status.text), "leave_" + status.key, status.text);
        m_statuses.last()->setToolTip(plainTip(status.advice));
    }
    int place = 0;
    for (QCheckBox *box : m_statuses + QList{m_suspect}) {
        grid->addWidget(box, place / columns, place % columns);
        ++place;
    }
    return column({grid, row({Grow{hint(tr("An hour with another status counts, with a remark."))},
                              button("usualRule", "rotate-ccw", tr("As usual"), [this] { showStatuses({}); })})});
}

QLayout *RuleDialog::makeExclusions()
{
    m_exclusions->setHeaderLabels({tr("First record"), tr("Last record"), tr("Reason")});
    m_exclusions->setRootIsDecorated(false);
    m_exclusions->setMinimumHeight(5 * fontMetrics().height());
    m_exclusions->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_reason->setPlaceholderText(tr("Reason"));
    m_reason->setMaxLength(200);
    return column(
        {row({m_first, label("–"), m_last, Grow{m_reason},
              button("exclude", "plus", tr("Exclude"), [this] { addExclusion(); })}),
         Grow{m_exclusions},
         row({Stretch{}, button("unexclude", "trash-2", tr("Count them again"), [this] { removeExclusion(); })})});
}

void RuleDialog::showStatuses(const DataRule &rule)
{
    for (qsizetype bit = 0; bit < m_statuses.size(); ++bit)
        m_statuses.at(bit)->setChecked((rule.leftOut >> bit & 1U) != 0);
    m_suspect->setChecked(rule.leavesOutSuspect);
}

void RuleDialog::showExclusions()
{
    m_exclusions->clear();
    for (const Exclusion &each : std::as_const(m_rule.exclusions))
        m_exclusions->setCurrentItem(
            new QTreeWidgetItem(m_exclusions, {each.first.text(), each.last.text(), each.reason}));
    m_exclusions->resizeColumnToContents(0);
    m_exclusions->resizeColumnToContents(1);
}

bool RuleDialog::addExclusion()
{
    const Exclusion exclusion{WallTime::shownBy(m_first->dateTime()), WallTime::shownBy(m_last->dateTime()),
                              m_reason->text().trimmed()};
    if (const Result<Done> sound = exclusion.check(); !sound) {
        m_banner->showError(sound.error());
        return false;
    }
    m_banner->clear();
    m_reason->clear();
    m_hasNewPeriod = false;
    m_rule.exclusions << exclusion;
    showExclusions();
    return true;
}

void RuleDialog::removeExclusion()
{
    if (const int index = m_exclusions->indexOfTopLevelItem(m_exclusions->currentItem()); index >= 0)
        m_rule.exclusions.removeAt(index);
    showExclusions();
}

void RuleDialog::accept()
{
    if ((m_hasNewPeriod || !m_reason->text().trimmed().isEmpty()) && !addExclusion())
        return;
    m_rule.leftOut = 0;
    for (qsizetype bit = 0; bit < m_statuses.size(); ++bit)
        m_rule.leftOut |= quint32(m_statuses.at(bit)->isChecked()) << bit;
    m_rule.leavesOutSuspect = m_suspect->isChecked();
    m_rule.assumedUnit = m_unit->currentData().toString();
    QDialog::accept();
}

} // namespace fb::ebam
