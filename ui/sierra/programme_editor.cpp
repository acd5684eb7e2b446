#include "ui/sierra/programme_editor.h"

#include "ui/common/host.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QTableWidget>

namespace fb::sierra {

ProgrammeEditor::ProgrammeEditor(Host &host)
    : m_host(host), m_table(named(new QTableWidget(0, 3), "programme", tr("Programme")))
{
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->setTabKeyNavigation(false);
    const QStringList saved =
        host.preference("sierra/programme", QStringList{"1|0|10", "2.5|15|10", "0|10|0"}).toStringList();
    for (const QString &line : saved)
        addRow(line.split('|'));
    QPushButton *add = button("addRow", "plus", tr("Add a row"), [this] {
        addRow({"0", "0", "10"});
        keepEdits();
    });
    fill(this,
         column({Grow{m_table},
                 row({add, button("removeRow", "trash-2", tr("Remove the row"), [this] { removeRow(); }), Stretch{}})}),
         0);
    connect(m_table, &QTableWidget::itemChanged, this, &ProgrammeEditor::keepEdits);
}

void ProgrammeEditor::setUnit(const QString &unit)
{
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

QString ProgrammeEditor::rows() const
{
    return lines(':').join(' ');
}

void ProgrammeEditor::keepEdits()
{
    m_host.setPreference("sierra/programme", lines('|'));
    emit edited();
}

} // namespace fb::sierra
