#pragma once

#include "protocols/core/task.h"
#include "protocols/model/settings_sheet.h"

#include <QPointer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace fb {
class Banner;
class Host;
class Instrument;
class TableView;
} // namespace fb

namespace fb::ebam {

/// The monitor's own settings report, side by side with a connected monitor, a profile or another report.
class SettingsReportView : public QWidget
{
    Q_OBJECT

public:
    /// `empty` is shown until there is a report.
    SettingsReportView(Host &host, const QString &empty);

    /// Shows the last. The others are offered for comparison.
    void setReports(const QList<SettingsSheet> &reports);
    void addTool(QWidget *tool);

protected:
    void showEvent(QShowEvent *event) override;

private:
    /// Yields the other side, or nothing for none.
    using Source = std::function<Task<std::optional<SettingsSheet>>()>;

    void listSides();
    void compare();
    Task<std::optional<SettingsSheet>> readFrom(const QPointer<Instrument> &instrument);
    void refresh();

    Host &m_host;
    QList<SettingsSheet> m_reports;
    std::optional<SettingsSheet> m_other;
    QList<Source> m_sources;
    int m_comparison = 0; ///< Counts them, since an earlier one may end later.
    QComboBox *m_side;
    QCheckBox *m_differencesOnly;
    QLabel *m_result;
    Banner *m_banner;
    TableView *m_table;
};

} // namespace fb::ebam
