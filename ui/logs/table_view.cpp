#include "ui/logs/table_view.h"

#include "protocols/model/setting.h"
#include "ui/common/host.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QStackedWidget>
#include <QStyledItemDelegate>
#include <QTableView>

#include <numeric>

namespace fb {

class TableModel : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(const Table &table, const QList<Severity> &severities)
    {
        beginResetModel();
        m_severities = severities;
        m_table = table;
        endResetModel();
    }

    [[nodiscard]] const Table &table() const { return m_table; }

    [[nodiscard]] int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_table.rowCount());
    }

    [[nodiscard]] int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_table.columns.size()) + timeColumns();
    }

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override
    {
        const int column = index.column() - timeColumns();
        const bool numeric = column >= 0 && !m_table.columns.at(column).isText;
        if (role == Qt::TextAlignmentRole)
            return int((numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
        const Severity severity = m_severities.value(index.row(), Severity::Good);
        if (role == Qt::BackgroundRole && severity >= Severity::Warning)
            return stateSurface(severity);
        if (role == Qt::DecorationRole && keyAt(index) == markedColumn && severity != Severity::Info)
            return stateIcon(severity);
        if (role == Qt::DecorationRole && keyAt(index) == editableColumn)
            return icon("pencil");
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        const QString text = column < 0 ? m_table.shownTime(index.row()) : m_table.cellText(index.row(), column);
        return role == Qt::ToolTipRole ? plainTip(text) : text.isEmpty() && numeric ? "—" : text;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
            return {};
        return section < timeColumns() ? TableView::tr("Time")
                                       : m_table.columns.at(section - timeColumns()).title().replace(", ", ",\n");
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return QAbstractTableModel::flags(index) |
               (keyAt(index) == editableColumn ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    std::optional<QString> markedColumn;
    std::optional<QString> editableColumn;

private:
    [[nodiscard]] QString keyAt(const QModelIndex &index) const
    {
        const int column = index.column() - timeColumns();
        return column < 0 ? QString() : m_table.columns.at(column).key;
    }

    [[nodiscard]] int timeColumns() const { return m_table.stamps == Table::Stamps::None ? 0 : 1; }

    Table m_table;
    QList<Severity> m_severities;
};

namespace {

/// Leaving a cell drops what was typed, since an entry may act on the plant.
class EntryDelegate final : public QStyledItemDelegate
{
public:
    explicit EntryDelegate(TableView *view) : QStyledItemDelegate(view), m_view(view) {}

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &, const QModelIndex &index) const override
    {
        auto *line = named(new QLineEdit(parent), "cellEditor",
                           index.model()->headerData(index.column(), Qt::Horizontal).toString());
        connect(line, &QLineEdit::returnPressed, m_view,
                [view = m_view, line, row = index.row()] { emit view->cellEntered(row, line->text()); });
        return line;
    }

private:
    TableView *m_view;
};

} // namespace

TableView::TableView(Host &host, const QString &name, const QString &empty, Tools tools)
    : m_model(new TableModel(this)), m_view(named(new QTableView, name + "Table", tr("Table"))),
      m_filter(named(new QLineEdit, "filter", tr("Filter"))), m_kinds(comboBox("kinds", tr("Kind"), {})),
      m_count(label()), m_empty(hint(empty)), m_stack(new QStackedWidget)
{
    setObjectName(name);
    m_view->setModel(m_model);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setAlternatingRowColors(true);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setResizeContentsPrecision(60);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_view->horizontalHeader()->setMaximumSectionSize(560);
    m_empty->setAlignment(Qt::AlignCenter);
    m_stack->addWidget(m_empty);
    m_stack->addWidget(m_view);
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(220);
    m_tools = boxed(row({m_filter, m_kinds, m_count, Stretch{},
                         button("export", "file-down", tr("Export CSV…"),
                                [this, &host, name] { host.exportTable(name, exported()); })}));
    fill(this, column({m_tools, Grow{m_stack}}), 0);
    m_tools->setHidden(tools == Tools::None);
    connect(m_filter, &QLineEdit::textChanged, this, &TableView::applyFilter);
    connect(m_kinds, &QComboBox::activated, this, &TableView::applyFilter);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex &index) {
        if (index.isValid())
            emit rowSelected(shown().times.at(index.row()));
    });
    connect(m_view, &QAbstractItemView::activated, this, &TableView::rowActivated);
    setTable({});
}

void TableView::setEmptyText(const QString &text)
{
    m_empty->setText(text);
}

void TableView::setMarkedColumn(const QString &key)
{
    m_model->markedColumn = key;
}

void TableView::setEditableColumn(const QString &key)
{
    m_model->editableColumn = key;
    m_view->setItemDelegate(new EntryDelegate(this));
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                            QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
}

bool TableView::isBeingEdited() const
{
    return m_view->isPersistentEditorOpen(m_view->currentIndex());
}

void TableView::selectCell(qsizetype row, const QString &column)
{
    m_view->setCurrentIndex(m_model->index(int(m_rows.indexOf(row)), int(keysOf(m_table.columns).indexOf(column))));
}

void TableView::setRowsInView(int count)
{
    const int height = count * m_view->verticalHeader()->defaultSectionSize() + 2 * m_view->frameWidth() +
                       m_view->horizontalHeader()->sizeHint().height() +
                       m_view->horizontalScrollBar()->sizeHint().height();
    m_stack->setMinimumHeight(count > 0 ? height : 0);
    m_stack->setMaximumHeight(count > 0 ? height : QWIDGETSIZE_MAX);
}

void TableView::setHiddenColumns(const QStringList &keys)
{
    m_hidden = keys;
    orderColumns();
    m_view->resizeColumnsToContents();
}

Table TableView::exported() const
{
    return m_newestFirst ? m_table.select({m_rows.rbegin(), m_rows.rend()}) : shown();
}

void TableView::addTool(QWidget *tool)
{
    auto *box = qobject_cast<QBoxLayout *>(m_tools->layout());
    box->insertWidget(box->count() - 1, tool);
}

const Table &TableView::shown() const
{
    return m_model->table();
}

qsizetype TableView::currentRow() const
{
    return m_rows.value(m_view->currentIndex().row(), -1);
}

void TableView::orderColumns()
{
    QHeaderView *header = m_view->horizontalHeader();
    const int first = header->count() - int(m_table.columns.size()); // after the time
    QList<int> order(header->count() - first);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [this](int column) { return size_t(m_leading.indexOf(m_table.columns.at(column).key)); });
    for (int place = 0; place < order.size(); ++place)
        header->moveSection(header->visualIndex(first + order.at(place)), first + place);
    for (int column = 0; column < order.size(); ++column)
        header->setSectionHidden(first + column, m_hidden.contains(m_table.columns.at(column).key));
    header->setStretchLastSection(!order.isEmpty() && m_table.columns.at(order.last()).isText);
}

void TableView::setTable(const Table &table, const QList<Severity> &severities)
{
    m_severities = severities;
    m_table = table;
    QMap<QString, int> counts;
    if (!table.columns.isEmpty()) {
        for (const QString &kind : table.columns.first().texts)
            ++counts[kind];
    }
    const QVariant chosen = m_kinds->currentData();
    m_kinds->clear();
    m_kinds->addItem(tr("All kinds"));
    for (auto kind = counts.cbegin(); kind != counts.cend() && counts.size() <= 60; ++kind)
        m_kinds->addItem(kind.key().left(40) + " (" + QString::number(kind.value()) + ')', kind.key());
    m_kinds->setCurrentIndex(std::max(0, m_kinds->findData(chosen)));
    const bool isListOfNames = table.stamps == Table::Stamps::None && counts.size() == table.rowCount();
    m_kinds->setHidden(m_kinds->count() == 1 || isListOfNames);
    m_tools->setEnabled(table.rowCount() > 0);
    m_stack->setCurrentIndex(table.rowCount() > 0 ? 1 : 0);
    applyFilter();
    m_view->resizeColumnsToContents();
    // The few rows that have words may lie outside those that were measured.
    const qsizetype worded = m_leading.isEmpty() ? -1 : keysOf(table.columns).indexOf(m_leading.first());
    if (worded >= 0 && !table.columns.at(worded).texts.isEmpty()) {
        const QString longest = std::ranges::max(table.columns.at(worded).texts, {}, &QString::size);
        m_view->setColumnWidth(int(worded) + 1, std::clamp(fontMetrics().horizontalAdvance(longest) + 16, 70, 330));
    }
    if (table.stamps != Table::Stamps::None && !m_newestFirst)
        m_view->scrollToBottom();
}

void TableView::applyFilter()
{
    const QString text = m_filter->text().trimmed();
    const bool byTime = !text.isEmpty() && text.at(0).isDigit();
    const QVariant kind = m_kinds->currentData();
    m_rows.clear();
    for (qsizetype row = 0; row < m_table.rowCount(); ++row) {
        const auto holds = [&](const Column &column) {
            return column.isText && column.texts.at(row).contains(text, Qt::CaseInsensitive);
        };
        if (kind.isValid() && m_table.columns.constFirst().texts.at(row) != kind.toString())
            continue;
        if (text.isEmpty() || std::ranges::any_of(std::as_const(m_table.columns), holds) ||
            (byTime && m_table.shownTime(row).contains(text)))
            m_rows << row;
    }
    if (m_newestFirst)
        std::ranges::reverse(m_rows);
    const bool all = m_rows.size() == m_table.rowCount();
    QList<Severity> severities;
    for (qsizetype index = 0; !m_severities.isEmpty() && index < m_rows.size(); ++index)
        severities << m_severities.at(m_rows.at(index));
    m_model->setTable(all && !m_newestFirst ? m_table : m_table.select(m_rows), severities);
    orderColumns();
    m_count->setText(all ? tr("Entries: %1").arg(m_rows.size())
                         : tr("%1 of %2").arg(m_rows.size()).arg(m_table.rowCount()));
}

} // namespace fb
