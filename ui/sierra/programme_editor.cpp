#include "ui/sierra/programme_editor.h"

#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QHeaderView>
#include <QSpinBox>
#include <QTableWidget>

namespace fb::sierra {

ProgrammeEditor::ProgrammeEditor(Host &host)
    : m_host(host), m_names(comboBox("programmes", tr("Saved programmes"), {})),
      m_runs(named(new QSpinBox, "repeat", tr("Number of runs"))),
      m_table(named(new QTableWidget(0, 3), "programme", tr("Programme")))
{
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->setTabKeyNavigation(false);
    m_names->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_names->setPlaceholderText(tr("Not saved"));
    m_runs->setRange(1, 1000);
    m_runs->setValue(host.preference("sierra/runs", 1).toInt());
    showRows(host.preference("sierra/programme", QStringList{"1|0|10", "2.5|15|10", "0|10|0"}).toStringList());
    QPushButton *add = button("addRow", "plus", tr("Add a row"), [this] {
        addRow({"0", "0", "10"});
        keepEdits();
    });
    fill(
        this,
        column({row({Grow{m_names}, button("saveProgramme", "save", tr("Save as…"), [this] { saveAs(); }),
                     toolButton("forgetProgramme", "trash-2", tr("Delete the saved programme"), [this] { forget(); })}),
                Grow{m_table},
                row({add, toolButton("removeRow", "x", tr("Remove the row"), [this] { removeRow(); }), Stretch{},
                     label(m_runs->accessibleName()), m_runs})}),
        0);
    connect(m_names, &QComboBox::activated, this, &ProgrammeEditor::load);
    connect(m_runs, &QSpinBox::valueChanged, this, &ProgrammeEditor::keepEdits);
    connect(m_table, &QTableWidget::itemChanged, this, &ProgrammeEditor::keepEdits);
}

void ProgrammeEditor::setUnit(const QString &unit)
{
    if (std::exchange(m_unit, unit) != unit || m_names->count() != saved().size())
        listSaved();
    m_table->setHorizontalHeaderLabels(
        {Column{.label = tr("Setpoint"), .unit = unit}.title(), tr("Ramp (s)"), tr("Hold (s)")});
}

void ProgrammeEditor::addRow(const QStringList &cells)
{
    const QSignalBlocker quiet(m_table);
    m_table->insertRow(m_table->rowCount());
    for (int column = 0; column < 3; ++column) {
        auto *item = new QTableWidgetItem(cells.value(column));
        item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        m_table->setItem(m_table->rowCount() - 1, column, item);
    }
}

void ProgrammeEditor::removeRow()
{
    m_table->removeRow(m_table->currentRow() < 0 ? m_table->rowCount() - 1 : m_table->currentRow());
    keepEdits();
}

QStringList ProgrammeEditor::lines(QChar separator) const
{
    QStringList lines;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < m_table->columnCount(); ++column)
            cells << m_table->item(row, column)->text().trimmed().replace(" %", "%");
        lines << cells.join(separator);
    }
    return lines;
}

Values ProgrammeEditor::inputs() const
{
    return {{"rows", lines(':').join(' ')}, {"repeat", m_runs->value()}, {"name", m_names->currentData().toString()}};
}

void ProgrammeEditor::showRows(const QStringList &rows)
{
    m_table->setRowCount(0);
    for (const QString &line : rows)
        addRow(line.split('|'));
}

QVariantMap ProgrammeEditor::saved() const
{
    return m_host.preference("sierra/programmes", {}).toMap();
}

QVariantMap ProgrammeEditor::present() const
{
    return {{"rows", lines('|')}, {"runs", m_runs->value()}, {"unit", m_unit}};
}

// Its setpoints are bare numbers, so one that was saved for another unit of flow says so.
void ProgrammeEditor::listSaved()
{
    const QVariantMap all = saved();
    const QString before = m_names->currentData().toString();
    m_names->clear();
    for (auto each = all.begin(); each != all.end(); ++each) {
        const QString unit = each->toMap().value("unit").toString();
        m_names->addItem(unit == m_unit ? each.key() : tr("%1 (saved for %2)").arg(each.key(), unit), each.key());
    }
    m_names->setCurrentIndex(m_names->findData(all.value(before) == present() ? before : all.key(present())));
}

void ProgrammeEditor::load()
{
    const QVariantMap chosen = saved().value(m_names->currentData().toString()).toMap();
    const QSignalBlocker quiet(m_runs);
    showRows(chosen.value("rows").toStringList());
    m_runs->setValue(chosen.value("runs").toInt());
    keepEdits();
}

void ProgrammeEditor::saveAs()
{
    const Setting field{
        .key = "name", .label = tr("Name"), .pattern = R"(\P{Cc}{1,60})", .patternHelp = tr("1 to 60 characters")};
    askValues(window(), tr("Save the programme"), {field}, {{"name", m_names->currentData().toString()}})
        .then(this,
              [this](const Values &values) {
                  const QString name = values.value("name").toString();
                  const bool replaces = saved().value(name, present()) != present();
                  return (replaces ? askQuestion(window(), tr("Replace the saved programme?"), name, {tr("Replace")})
                                   : Task<int>(0))
                      .then(this, [name] { return QString(name); });
              })
        .then(this,
              [this](const QString &name) {
                  QVariantMap all = saved();
                  all[name] = present();
                  m_host.setPreference("sierra/programmes", all);
                  listSaved();
                  m_names->setCurrentIndex(m_names->findData(name));
              })
        .detach();
}

void ProgrammeEditor::forget()
{
    const QString name = m_names->currentData().toString();
    if (name.isEmpty())
        return;
    askQuestion(window(), tr("Delete the saved programme?"), name, {tr("Delete")})
        .then(this,
              [this, name] {
                  QVariantMap all = saved();
                  all.remove(name);
                  m_host.setPreference("sierra/programmes", all);
                  listSaved();
              })
        .detach();
}

void ProgrammeEditor::keepEdits()
{
    m_host.setPreference("sierra/programme", lines('|'));
    m_host.setPreference("sierra/runs", m_runs->value());
    listSaved();
    emit edited();
}

} // namespace fb::sierra
