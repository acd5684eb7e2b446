#include "ui/settings/settings_tab.h"

#include "ui/common/banner.h"
#include "ui/common/theme.h"
#include "ui/settings/settings_form.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QShortcut>

namespace fb {

Task<Values> readAllSettings(Instrument &instrument, Banner &banner)
{
    return banner.track(SettingsTab::tr("Reading settings"),
                        [&instrument](const ProgressPtr &progress) { return instrument.readSettings({}, progress); });
}

SettingsTab::SettingsTab(Draft &draft, Banner &banner)
    : m_draft(draft), m_search(named(new QLineEdit, "search", tr("Search the settings"))),
      m_groups(named(new QListWidget, "groups", tr("Groups"))),
      m_service(named(new QCheckBox(tr("Service settings")), "service", tr("Service settings"))),
      m_area(scrolling(new QWidget)), m_state(hint())
{
    m_search->setPlaceholderText(tr("Search the settings"));
    m_search->setClearButtonEnabled(true);
    m_groups->setSpacing(2);
    m_groups->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_groups->setWordWrap(true);
    m_groups->setTextElideMode(Qt::ElideNone);
    QPushButton *reload = button("reload", "refresh-cw", tr("Read again"),
                                 [this, &banner] { banner.report(readAllSettings(m_draft.instrument(), banner)); });
    reload->setShortcut(QKeySequence::Refresh);
    QWidget *side = boxed(column({m_search, Grow{m_groups}, m_service, reload}));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 31);
    fill(this, row({side, Grow{boxed(column({m_state, Grow{m_area}}))}}), 0);
    new QShortcut(QKeySequence::Find, this, this, [this] { m_search->setFocus(); });
    connect(m_search, &QLineEdit::textChanged, this, &SettingsTab::showRows);
    connect(m_groups, &QListWidget::currentRowChanged, this, [this] {
        m_search->clear();
        showRows();
    });
    connect(m_service, &QCheckBox::toggled, this, &SettingsTab::updateGroups);
    connect(&draft, &Draft::changed, this, &SettingsTab::updateGroups);
    updateGroups();
}

void SettingsTab::search(const QString &text)
{
    m_search->setText(text);
}

void SettingsTab::updateGroups()
{
    QStringList groups;
    QStringList edited;
    for (const Setting &setting : m_draft.table()) {
        if (!groups.contains(setting.group) && (!setting.service || m_service->isChecked()))
            groups << setting.group;
        if (m_draft.staged().contains(setting.key))
            edited << setting.group;
    }
    {
        const QSignalBlocker quiet(m_groups);
        const int current = m_groups->currentRow();
        if (m_groups->count() != groups.size()) {
            m_groups->clear();
            m_groups->addItems(groups);
            m_groups->setCurrentRow(current < groups.size() ? std::max(0, current) : 0);
        }
        for (int index = 0; index < groups.size(); ++index)
            m_groups->item(index)->setText(groups.at(index) + (edited.contains(groups.at(index)) ? " •" : ""));
        for (int index = 0; index < groups.size(); ++index)
            m_groups->item(index)->setData(Qt::UserRole, groups.at(index));
    }
    m_service->setHidden(std::ranges::none_of(m_draft.table(), &Setting::service));
    const Instrument &instrument = m_draft.instrument();
    m_state->setText(instrument.isOnline() ? tr("Not all settings have been read yet.")
                                           : tr("The settings show once the instrument is connected."));
    m_state->setHidden(instrument.isOnline() && instrument.settings().isComplete());
    showRows();
}

void SettingsTab::showRows()
{
    const QString text = m_search->text().trimmed();
    const QString group = m_groups->currentItem() ? m_groups->currentItem()->data(Qt::UserRole).toString() : QString();
    Settings shown = m_draft.table();
    shown.removeIf([&](const Setting &setting) {
        const bool wanted =
            text.isEmpty() ? setting.group == group
                           : QStringList{setting.key, setting.label, setting.group, setting.help}.join(' ').contains(
                                 text, Qt::CaseInsensitive);
        return !wanted || (setting.service && !m_service->isChecked());
    });
    if (std::exchange(m_shownKeys, keysOf(shown)) == keysOf(shown))
        return;

    QBoxLayout *cards = column({});
    QBoxLayout *rows = nullptr;
    QString current;
    for (const Setting &setting : std::as_const(shown)) {
        if (std::exchange(current, setting.group) != setting.group || !rows)
            cards->addWidget(card(setting.group, rows = column({})));
        rows->addWidget(new SettingRow(m_draft, setting.key, SettingRow::Form::Wide));
    }
    if (shown.isEmpty())
        cards->addWidget(hint(tr("No setting matches.")));
    cards->addStretch(1);
    m_area->takeWidget()->deleteLater();
    m_area->setWidget(boxed(cards));
    orderTabsByLayout(this);
}

} // namespace fb
