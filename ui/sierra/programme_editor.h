#pragma once

#include "protocols/model/value.h"

#include <QWidget>

class QComboBox;
class QSpinBox;
class QTableWidget;

namespace fb {
class Host;
}

namespace fb::sierra {

/// The rows of a programme as a table, which is remembered. Programmes can be saved under names.
class ProgrammeEditor : public QWidget
{
    Q_OBJECT

public:
    explicit ProgrammeEditor(Host &host);

    /// As FlowProgramme takes them. It has its name only while it is as it was saved.
    [[nodiscard]] Values inputs() const;
    void setUnit(const QString &unit);

signals:
    void edited();

private:
    void addRow(const QStringList &cells);
    void removeRow();
    [[nodiscard]] QStringList lines(QChar separator) const;
    void keepEdits();
    void showRows(const QStringList &rows);
    [[nodiscard]] QVariantMap saved() const;
    [[nodiscard]] QVariantMap present() const;
    void listSaved();
    void load();
    void saveAs();
    void forget();

    Host &m_host;
    QComboBox *m_names;
    QSpinBox *m_runs;
    QString m_unit;
    QTableWidget *m_table;
};

} // namespace fb::sierra
