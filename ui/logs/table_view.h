#pragma once

#include "protocols/model/reading.h"
#include "protocols/model/table.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QStackedWidget;
class QTableView;

namespace fb {

class Host;
class TableModel;

/// Shows any Table, with a filter, a count by kind where its first column is text, and export.
class TableView : public QWidget
{
    Q_OBJECT
public:
    enum class Tools { All, None };

    /// `name` also suggests the export's file name. `empty` is shown while there are no rows.
    TableView(Host &host, const QString &name, const QString &empty, Tools tools = Tools::All);

    /// `severities` has one for each row, or none. Warnings and faults tint their rows.
    void setTable(const Table &table, const QList<Severity> &severities = {});

    /// Shows these columns first. An export keeps the table's own order.
    void setLeadingColumns(const QStringList &keys) { m_leading = keys; }

    /// The last row at the top. This too, and hidden columns, leave an export as it is.
    void setNewestFirst() { m_newestFirst = true; }

    /// Its cells get the icon of their row's severity, unless that is Info.
    void setMarkedColumn(const QString &key);
    /// Its cells can be typed into. The table itself is left as it is: see cellEntered().
    void setEditableColumn(const QString &key);
    [[nodiscard]] bool isBeingEdited() const;
    void selectCell(qsizetype row, const QString &column);
    /// Makes it just high enough for so many rows. With 0 it takes what room there is.
    void setRowsInView(int count);
    void setHiddenColumns(const QStringList &keys);
    void setEmptyText(const QString &text);
    /// With the rows that the filter lets through.
    [[nodiscard]] const Table &shown() const;
    /// Its index in the whole table, or -1.
    [[nodiscard]] qsizetype currentRow() const;
    void addTool(QWidget *tool);

signals:
    void rowSelected(qint64 time);
    /// By a double click, or Enter.
    void rowActivated();
    /// By Enter alone. `row` is of shown().
    void cellEntered(qsizetype row, const QString &text);

private:
    void applyFilter();
    void orderColumns();
    [[nodiscard]] Table exported() const;

    Table m_table;
    QList<Severity> m_severities;
    QStringList m_leading;
    QStringList m_hidden;
    bool m_newestFirst = false;
    QList<qsizetype> m_rows;
    TableModel *m_model;
    QTableView *m_view;
    QLineEdit *m_filter;
    QComboBox *m_kinds;
    QLabel *m_count;
    QLabel *m_empty;
    QStackedWidget *m_stack;
    QWidget *m_tools;
};

} // namespace fb
