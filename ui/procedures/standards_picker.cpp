#include "ui/procedures/standards_picker.h"

#include "protocols/core/text.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/procedures/standards_dialog.h"

#include <QCheckBox>
#include <QEvent>

namespace fb {

StandardsPicker::StandardsPicker(Host &host, QString preference)
    : m_host(host), m_preference(std::move(preference)), m_boxes(column({}))
{
    QPushButton *edit = button("editStandards", "pencil", tr("Edit the list…"), [this] {
        showDialog(new StandardsDialog(m_host, window())).finally(this, &StandardsPicker::refresh);
    });
    fill(this, column({row({heading(Text::tr("Reference standards"), 1), Stretch{}, edit}), m_boxes}), 0);
}

QStringList StandardsPicker::ticked() const
{
    return m_host.preference(m_preference, {}).toStringList();
}

Result<Standards> StandardsPicker::chosen() const
{
    if (ticked().isEmpty())
        return Standards();
    return m_host.standards().map([this](Standards all) {
        all.removeIf([this](const ReferenceStandard &each) { return !ticked().contains(each.serial); });
        return all;
    });
}

// The list may have been edited from the menu, or by another program.
void StandardsPicker::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::ActivationChange && isVisible())
        refresh();
}

void StandardsPicker::refresh()
{
    const Result<Standards> read = m_host.standards();
    const Standards standards = read.value_or(Standards());
    if (std::exchange(m_shown, standards) == standards)
        return;
    while (const std::unique_ptr<QLayoutItem> item{m_boxes->takeAt(0)})
        delete item->widget();
    if (standards.isEmpty())
        m_boxes->addWidget(
            hint(read ? tr("The list is empty, so the certificate will name none.") : read.error().text()));
    for (const ReferenceStandard &standard : standards) {
        const bool isOverdue = standard.isOverdueOn(QDate::currentDate());
        const QString text = isOverdue ? Text::tr("OVERDUE") + ": " + standard.name() : standard.name();
        auto *box = named(new QCheckBox(QString(text).replace('&', "&&")), "standard_" + standard.serial, text);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setToolTip(plainTip(text));
        box->setIcon(isOverdue ? stateIcon(Severity::Warning) : QIcon());
        box->setChecked(ticked().contains(standard.serial));
        connect(box, &QCheckBox::toggled, this, [this, serial = standard.serial](bool on) {
            QStringList serials = ticked();
            serials.removeAll(serial);
            m_host.setPreference(m_preference, on ? serials << serial : serials);
        });
        m_boxes->addWidget(box);
    }
}

} // namespace fb
