#pragma once

#include <QWidget>

class QTableWidget;

namespace fb {
class Host;
}

namespace fb::sierra {

/// The rows of a programme as a table, which is remembered.
class ProgrammeEditor : public QWidget
{
    Q_OBJECT

public:
    explicit ProgrammeEditor(Host &host);

    /// As parseSegments() takes them.
    [[nodiscard]] QString rows() const;
    void setUnit(const QString &unit);

signals:
    void edited();

private:
    void addRow(const QStringList &cells);
    void removeRow();
    [[nodiscard]] QStringList lines(QChar separator) const;
    void keepEdits();

    Host &m_host;
    QTableWidget *m_table;
};

} // namespace fb::sierra
