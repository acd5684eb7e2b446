#include "ui/settings/review_dialog.h"

#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QTreeWidget>

namespace fb {

ReviewDialog::ReviewDialog(QWidget *parent, Instrument &instrument, const Plan &plan)
    : QDialog(parent), m_instrument(instrument), m_plan(plan), m_request(instrument.consentForPlan(plan)),
      m_list(named(new QTreeWidget, "changes", tr("Changes"))),
      m_banner(new Banner("reviewBanner", Banner::Closing::ByOwner)),
      m_service(named(new QCheckBox(tr("I am service staff, and follow the maker's procedure")), "serviceConsent",
                      tr("Service settings"))),
      m_apply(button("apply", "check", tr("Write to the instrument"), [this] { apply(); })),
      m_close(button("cancel", {}, tr("Cancel"), [this] { reject(); }))
{
    setObjectName("reviewDialog");
    setWindowTitle(tr("Review changes"));
    m_list->setHeaderLabels({tr("Setting"), tr("Old"), QString(), tr("New"), tr("Outcome")});
    m_list->setRootIsDecorated(false);
    m_list->header()->setMinimumSectionSize(24);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (const Change &change : plan.changes) {
        if (change.status != ChangeStatus::Unchanged)
            showChange(change);
    }
    QLabel *title = heading(instrument.fullName());
    title->setWordWrap(true);
    const QStringList warnings = plan.guards() + plan.warnings;
    if (!warnings.isEmpty())
        m_banner->showNotice({Severity::Warning, {}, warnings.join('\n')});
    if (plan.steps.isEmpty())
        m_banner->showSuccess(tr("The instrument has these values already."));
    fill(this, column({title, Grow{m_list}, m_banner, row({m_service, Stretch{}, m_apply, m_close})}), 14);
    m_service->setVisible(m_request.needsService);
    m_apply->setEnabled(!m_request.needsService);
    connect(m_service, &QCheckBox::toggled, m_apply, &QWidget::setEnabled);
    m_apply->setHidden(plan.steps.isEmpty());
    m_close->setDefault(true);
    m_close->setFocus();
    resize(720, std::min(560, 260 + 22 * m_list->topLevelItemCount()));
    connect(&instrument, &QObject::destroyed, this, [this] { QDialog::reject(); });
}

void ReviewDialog::showChange(const Change &change)
{
    QTreeWidgetItem *item = nullptr;
    for (int index = 0; index < m_list->topLevelItemCount(); ++index) {
        if (m_list->topLevelItem(index)->data(0, Qt::UserRole) == change.setting.key)
            item = m_list->topLevelItem(index);
    }
    if (!item)
        item = new QTreeWidgetItem(m_list,
                                   {change.setting.label, change.fromText(), "→", change.setting.display(change.to)});
    item->setData(0, Qt::UserRole, change.setting.key);
    const bool waiting = change.status == ChangeStatus::NotSent && !m_applied;
    item->setText(4, !waiting ? labelOf(change.status) : change.implied ? tr("Follows the other changes") : QString());
    item->setToolTip(4, plainTip(change.detail));
    item->setIcon(4, waiting ? QIcon()
                     : change.status == ChangeStatus::Sending
                         ? icon("loader")
                         : stateIcon(change.status == ChangeStatus::Verified ? Severity::Good
                                     : change.status == ChangeStatus::Failed ? Severity::Fault
                                                                             : Severity::Warning));
}

void ReviewDialog::apply()
{
    m_apply->hide();
    m_close->setEnabled(false);
    m_service->setEnabled(false);
    connect(&m_instrument, &Instrument::changeAdvanced, this, &ReviewDialog::showChange);
    const Consent consent = m_request.grant(m_service->isChecked() ? Consent::Level::Service : Consent::Level::User);
    const auto write = [this, consent](const ProgressPtr &progress) {
        return m_instrument.apply(m_plan, consent, m_running = progress);
    };
    m_banner->track(tr("Writing"), write).finally(this, &ReviewDialog::showOutcome);
}

void ReviewDialog::showOutcome(const Result<Plan> &result)
{
    m_running.reset();
    m_applied = result.value_or(m_plan);
    if (!result)
        m_applied->error = result.error();
    QStringList remarks;
    for (const Change &change : std::as_const(m_applied->changes)) {
        if (change.status != ChangeStatus::Unchanged)
            showChange(change);
        if (change.status == ChangeStatus::Verified && !change.detail.isEmpty())
            remarks << change.detail;
    }
    if (m_applied->error)
        m_banner->showNotice({Severity::Fault, {}, m_applied->error->message, m_applied->error->advice});
    else
        m_banner->showNotice({remarks.isEmpty() ? Severity::Good : Severity::Warning,
                              {},
                              tr("Everything was written, read back and verified."),
                              remarks.join(' ')});
    m_close->setText(tr("Close"));
    m_close->setEnabled(true);
    m_close->setFocus();
}

void ReviewDialog::reject()
{
    if (m_running)
        m_running->cancel(); // it stays open, to show how far it got
    else if (m_applied || m_plan.steps.isEmpty()) {
        m_applied = m_applied.value_or(m_plan);
        accept();
    } else
        QDialog::reject();
}

Task<Plan> reviewAndApply(QWidget *parent, Instrument &instrument, const Values &wanted)
{
    if (const auto allowed = instrument.station().mayWrite(); !allowed)
        return fail(allowed.error());
    return instrument.prepare(wanted).then(&instrument, [parent, &instrument](const Plan &plan) {
        auto *dialog = new ReviewDialog(parent, instrument, plan);
        return showDialog(dialog).then(dialog, [dialog](int) { return *dialog->applied(); });
    });
}

} // namespace fb
