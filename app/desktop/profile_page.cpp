#include "app/desktop/profile_page.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/profile_rollout.h"
#include "app/records/text_file.h"
#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/value_field.h"
#include "ui/settings/settings_tab.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QShortcut>
#include <QTreeWidget>

namespace fb {
namespace {

enum Columns { NameColumn, ProfileColumn, OtherColumn, RemarkColumn };

} // namespace

QString profileFilter()
{
    return ProfilePage::tr("Profile") + " (*.fbprofile)";
}

void saveAsProfile(DesktopHost &host, Instrument &instrument, Banner &banner)
{
    banner.report(readAllSettings(instrument, banner), [&host, &instrument, &banner] {
        const Profile profile = Profile::of(instrument);
        if (const auto omitted = Profile::omissions(instrument))
            banner.showNotice({Severity::Warning, {}, *omitted});
        const auto write = [json = profile.toJson()](const QString &path) { return writeFile(path, json); };
        host.save(withUnit(instrument.name(), profile.source.serial), profileFilter(), write).detach();
    });
}

ProfilePage::ProfilePage(const QString &path, const Profile &profile, DesktopHost &host)
    : FilePage(path, "sliders-horizontal", tr("Profile"), "commissioning"), m_host(host), m_saved(profile),
      m_rows(named(new QTreeWidget, "profileRows", tr("Settings"))), m_side(comboBox("side", tr("Compare with"), {})),
      m_differencesOnly(named(new QCheckBox(tr("Differences only")), "differencesOnly", tr("Differences only"))),
      m_banner(new Banner("banner")), m_rollout(new ProfileRollout(this, *m_banner))
{
    m_rows->setHeaderLabels({tr("Apply"), tr("Profile"), tr("Compared with"), QString()});
    m_rows->setRootIsDecorated(false);
    m_rows->setSelectionMode(QAbstractItemView::NoSelection);
    m_rows->header()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 34);
    m_rows->setColumnWidth(NameColumn, fontMetrics().averageCharWidth() * 44);
    const Settings table = profile.table();
    for (const Setting &setting : table) {
        if (!profile.settings.contains(setting.key))
            continue;
        auto *item = new QTreeWidgetItem(m_rows, {setting.label});
        item->setCheckState(NameColumn, profile.isAppliedUnasked(setting) ? Qt::Checked : Qt::Unchecked);
        m_fields << new ValueField(setting, profile.settings.value(setting.key));
        m_rows->setItemWidget(item, ProfileColumn, m_fields.last());
        connect(m_fields.last(), &ValueField::finished, this, &ProfilePage::showComparison);
    }
    m_side->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_side->setMinimumContentsLength(44);
    QLayout *tools = row({button("saveProfile", "save", tr("Save"), [this] { m_banner->report(save(false)); }),
                          button("saveProfileAs", {}, tr("Save as…"), [this] { m_banner->report(save(true)); }),
                          button("applyProfile", "check", tr("Apply") + "…", [this] { apply(); })});
    arrange(tools,
            withUnit((*instrumentType(profile.type))->name, profile.source.serial) + ". " +
                tr("Ticked settings are applied where they differ. Those that belong to one unit start unticked."),
            boxed(column(
                {m_banner, row({label(tr("Compare with")), m_side, m_differencesOnly, Stretch{}}), Grow{m_rows}})));
    new QShortcut(QKeySequence::Save, this, this, [this] { m_banner->report(save(false)); });
    connect(m_side, &QComboBox::activated, this, &ProfilePage::compare);
    connect(m_differencesOnly, &QCheckBox::toggled, this, &ProfilePage::showComparison);
    connect(&host.bench(), &Bench::added, this, &ProfilePage::listSides);
    connect(&host.bench(), &Bench::aboutToRemove, this, &ProfilePage::listSides, Qt::QueuedConnection);
    listSides();
}

QList<Instrument *> ProfilePage::candidates() const
{
    QList<Instrument *> list = m_host.instruments();
    list.removeIf([this](const Instrument *instrument) { return instrument->type().key != m_saved.type; });
    return list;
}

bool ProfilePage::isTicked(int index) const
{
    return m_rows->topLevelItem(index)->checkState(NameColumn) == Qt::Checked;
}

// A tick on what belongs to one unit is not kept: it was meant for that unit.
Result<Profile> ProfilePage::edited() const
{
    Profile profile = m_saved;
    profile.unticked.clear();
    for (int index = 0; index < m_fields.size(); ++index) {
        const ValueField &field = *m_fields.at(index);
        profile.settings[field.setting().key] = field.value().isNull() ? Value("") : field.value();
        if (!isTicked(index) && field.setting().scope == Setting::Scope::Shared)
            profile.unticked << field.setting().key;
    }
    return Profile::parse(profile.toJson());
}

void ProfilePage::listSides()
{
    m_side->clear();
    m_side->addItems({tr("None"), tr("A profile or a report…")});
    m_sides = {nullptr, nullptr};
    const QList<Instrument *> instruments = candidates();
    for (Instrument *instrument : instruments) {
        m_sides << instrument;
        m_side->addItem(instrument->fullName());
    }
    compare();
}

void ProfilePage::compare()
{
    m_other.clear();
    showComparison();
    const auto show = [this, comparison = ++m_comparison](const Values &values) {
        if (comparison != m_comparison)
            return;
        m_other = values;
        showComparison();
    };
    if (Instrument *instrument = m_sides.value(m_side->currentIndex()))
        m_banner->report(readAllSettings(*instrument, *m_banner), show);
    else if (m_side->currentIndex() == 1)
        m_banner->report(chooseOtherProfile(), show);
}

Task<Values> ProfilePage::chooseOtherProfile()
{
    return m_host.askForSettings(m_saved.type)
        .then(this, [](const SettingsSheet &other) { return other.values; })
        .always(this, [this](const Result<Values> &other) {
            if (!other)
                m_side->setCurrentIndex(0);
            return other;
        });
}

void ProfilePage::showComparison()
{
    Profile now = m_saved;
    for (const ValueField *field : std::as_const(m_fields))
        now.settings[field->setting().key] = field->value();
    const Settings ownTable = now.table();
    const Settings otherTable = Profile{m_saved.type, {}, m_other}.table();
    for (int index = 0; index < m_fields.size(); ++index) {
        ValueField *field = m_fields.at(index);
        const QString key = field->setting().key;
        field->setSetting(*findByKey(ownTable, key));
        const Difference row{field->setting(), m_other.value(key), field->accepted().value_or(Value())};
        QTreeWidgetItem *item = m_rows->topLevelItem(index);
        item->setText(OtherColumn, m_other.isEmpty() ? QString() : findByKey(otherTable, key)->display(row.left));
        QStringList remarks{!field->accepted() ? field->accepted().error().text()
                            : row.differs()    ? tr("differs")
                                               : QString(),
                            row.belongsToUnit() ? tr("belongs to one unit") : QString()};
        remarks.removeAll(QString());
        item->setText(RemarkColumn, remarks.join(", "));
        item->setIcon(RemarkColumn, !field->accepted() ? stateIcon(Severity::Fault)
                                    : row.differs()    ? stateIcon(Severity::Warning)
                                                       : QIcon());
        item->setHidden(m_differencesOnly->isChecked() && !m_other.isEmpty() && !row.differs() && field->accepted());
    }
}

Task<Done> ProfilePage::save(bool askForPath)
{
    const Result<Profile> profile = edited();
    if (!profile)
        return fail(profile.error());
    return (askForPath ? m_host.askSavePath(QFileInfo(path()).completeBaseName(), profileFilter())
                       : Task<QString>(path()))
        .then(this, [this, profile](const QString &target) {
            return writeFile(target, profile->toJson()).map([&](Done) {
                m_saved = *profile;
                setPath(target);
                m_banner->showSuccess(tr("Saved %1").arg(target));
                return Done{};
            });
        });
}

Task<Done> ProfilePage::prepareToClose()
{
    return askAboutEdits().then(m_rollout, &ProfileRollout::end);
}

Task<Done> ProfilePage::askAboutEdits()
{
    const Profile now = edited().value_or(Profile());
    const auto sameTick = [&](const ValueField *field) {
        return now.isAppliedUnasked(field->setting()) == m_saved.isAppliedUnasked(field->setting());
    };
    if (now.settings == m_saved.settings && std::ranges::all_of(m_fields, sameTick))
        return Done{};
    return askQuestion(window(), tr("Save the profile?"), path(), {tr("Save"), tr("Discard")})
        .then(this, [this](int answer) { return answer == 0 ? save(false) : Task<Done>(Done{}); })
        .always(this, [this](const Result<Done> &result) {
            if (!result)
                m_banner->showError(result.error());
            return result;
        });
}

void ProfilePage::apply()
{
    const Result<Profile> profile = edited();
    if (!profile)
        return m_banner->showError(profile.error());
    Values ticked;
    for (int index = 0; index < m_fields.size(); ++index) {
        const QString &key = m_fields.at(index)->setting().key;
        if (isTicked(index))
            ticked[key] = profile->settings.value(key);
    }
    m_banner->report(m_rollout->run(candidates(), ticked), [this] {
        if (const Instrument *compared = m_sides.value(m_side->currentIndex()))
            m_other = compared->settings().values();
        showComparison();
    });
}

} // namespace fb
