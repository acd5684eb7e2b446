#pragma once

#include "ui/ebam/data_set.h"
#include "ui/panel/panel.h"

namespace fb::ebam {

class AlarmLogView;

class DustPanel : public Panel
{
    Q_OBJECT
public:
    explicit DustPanel(const PageContext &context);

    QList<Tab> tabs() override;

    QWidget *makeLogView(const QString &log) override;

private:
    /// False over Modbus, which has neither the logs nor the settings.
    [[nodiscard]] bool speaks7500() const { return context().instrument.action("settings_report").has_value(); }

    QWidget *makeAlarmView();
    void offerRecords(AlarmLogView *view, qint64 time);
    QWidget *makeReportView();

    DataSet m_data;
    std::optional<Table> m_alarms;
    QString m_report;
};

} // namespace fb::ebam
