#include "ui/ebam/settings_report_view.h"

#include "protocols/ebam/ebam_settings.h"
#include "protocols/ebam/files/settings_report.h"
#include "protocols/procedures/comparison.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/logs/table_view.h"

#include <QCheckBox>
#include <QComboBox>

namespace fb::ebam {

using OtherSide = std::optional<SettingsSheet>;

SettingsReportView::SettingsReportView(Host &host, const QString &empty)
    : m_host(host), m_side(comboBox("side", tr("Compare with"), {})),
      m_differencesOnly(named(new QCheckBox(tr("Differences only")), "differencesOnly", tr("Differences only"))),
      m_result(named(label(), "comparison", tr("Differences"))), m_banner(new Banner("reportBanner")),
      m_table(new TableView(host, "settings-report", empty))
{
    m_side->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_side->setMinimumContentsLength(40);
    fill(this,
         column({m_banner, row({label(tr("Compare with")), m_side, m_differencesOnly, m_result, Stretch{}}),
                 Grow{m_table}}),
         0);
    connect(m_side, &QComboBox::activated, this, &SettingsReportView::compare);
    connect(m_differencesOnly, &QCheckBox::toggled, this, &SettingsReportView::refresh);
    refresh();
}

void SettingsReportView::setReports(const QList<SettingsSheet> &reports)
{
    m_reports = reports;
    listSides();
    refresh();
}

void SettingsReportView::addTool(QWidget *tool)
{
    m_table->addTool(tool);
}

void SettingsReportView::showEvent(QShowEvent *)
{
    listSides();
}

void SettingsReportView::listSides()
{
    const QString chosen = m_side->currentText();
    m_side->clear();
    m_sources.clear();
    const auto add = [this](const QString &text, const Source &source) {
        m_side->addItem(text);
        m_sources << source;
    };
    add(tr("None"), [] { return OtherSide(); });
    add(tr("A profile or a report…"), [this] {
        return m_host.askForSettings("ebam").then(this, [](const SettingsSheet &sheet) { return OtherSide(sheet); });
    });
    for (const SettingsSheet &earlier : m_reports.mid(0, m_reports.size() - 1))
        add(earlier.name, [earlier] { return OtherSide(earlier); });
    const QList<Instrument *> instruments = m_host.instruments();
    for (Instrument *instrument : instruments) {
        if (instrument->type().key == "ebam")
            add(instrument->fullName(), [this, alive = QPointer(instrument)] { return readFrom(alive); });
    }
    m_side->setCurrentIndex(std::max(0, m_side->findText(chosen)));
}

// Its own report adds the calibrations and gains, but the settings can be compared without it.
Task<OtherSide> SettingsReportView::readFrom(const QPointer<Instrument> &instrument)
{
    if (!instrument)
        return fail(ErrorKind::Offline, tr("That monitor is no longer connected."));
    const auto read = [this, instrument](const ProgressPtr &progress) {
        return instrument->readSettings({}, progress)
            .then(instrument.data(), [this, instrument, progress](const Values &values) {
                return instrument->perform("settings_report", {}, {}, progress)
                    .always(this, [values, name = instrument->name()](const Result<Outcome> &report) {
                        SettingsSheet sheet = SettingsReport::of(report ? report->text : QString()).sheet();
                        sheet.name = name;
                        for (auto entry = values.begin(); entry != values.end(); ++entry)
                            sheet.values[entry.key()] = entry->isNull() ? sheet.values.value(entry.key()) : *entry;
                        return OtherSide(sheet);
                    });
            });
    };
    return m_banner->track(tr("Reading settings"), read);
}

void SettingsReportView::compare()
{
    m_other.reset();
    m_banner->clear();
    refresh();
    m_sources.at(m_side->currentIndex())().finally(this,
                                                   [this, comparison = ++m_comparison](const Result<OtherSide> &other) {
                                                       if (comparison != m_comparison)
                                                           return;
                                                       if (!other) {
                                                           m_side->setCurrentIndex(0);
                                                           return m_banner->showError(other.error());
                                                       }
                                                       m_other = *other;
                                                       refresh();
                                                   });
}

void SettingsReportView::refresh()
{
    const SettingsSheet own = m_reports.value(m_reports.size() - 1);
    const Settings known = settingsOf(parameters());
    Table table{.columns = {Column::text("name", tr("Name")), Column::text("value", tr("Value"))}};
    if (m_other)
        table.columns << Column::text("other", m_other->name) << Column::text("remarks", tr("Remarks"));
    QList<Severity> severities;
    for (const Setting &setting : known + own.extra) {
        const Difference row{setting, own.values.value(setting.key),
                             m_other ? m_other->values.value(setting.key) : Value()};
        if (row.left.isNull() || (m_other && m_differencesOnly->isChecked() && !row.differs()))
            continue;
        const QString remark = row.right.isNull()    ? tr("not compared")
                               : !row.differs()      ? QString()
                               : row.belongsToUnit() ? tr("differs, belongs to one unit")
                                                     : tr("differs");
        table.append(0, {setting.label, setting.display(row.left), setting.display(row.right), remark});
        severities << (row.differs() ? Severity::Warning : Severity::Good);
    }
    const QList<Difference> compared = compareSheets(known, own, m_other.value_or(SettingsSheet()));
    m_result->setText(
        m_other ? tr("%1 of %2 differ").arg(std::ranges::count_if(compared, &Difference::differs)).arg(compared.size())
                : QString());
    m_side->setEnabled(!m_reports.isEmpty());
    m_differencesOnly->setEnabled(m_other.has_value());
    if (!m_reports.isEmpty())
        m_table->setEmptyText(tr("No entries."));
    m_table->setTable(table, severities);
}

} // namespace fb::ebam
