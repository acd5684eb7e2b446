#pragma once

#include "protocols/ebam/analysis/hourly_data.h"
#include "ui/chart/trend_data.h"

namespace fb::ebam {

/// A data log, downloaded or opened, with the rule for its hours. Several views show it.
class DataSet : public QObject
{
    Q_OBJECT

public:
    /// The rule lives in the unit's `annotations`, so that its job keeps it.
    explicit DataSet(Annotations &annotations);

    void setTable(const Table &table);

    [[nodiscard]] const Table &table() const { return m_table; }

    /// The monitor's own, which tell how it stamps its records.
    void setSettings(const Values &settings);

    [[nodiscard]] const DataRule &rule() const { return m_rule; }

    void setRule(const DataRule &rule) { rule.keepIn(m_annotations, m_usual); }

    [[nodiscard]] const Result<HourlyData> &hourly() const { return m_hourly; }

    [[nodiscard]] TrendData &trend() { return m_trend; }

signals:
    void tableChanged();
    /// The table or the rule.
    void changed();

private:
    void takeRule();
    void judge();

    Annotations &m_annotations;
    DataRule m_usual;
    DataRule m_rule;
    Table m_table;
    Result<HourlyData> m_hourly;
    TrendData m_trend;
};

/// Without the concentrations that do not count, and with the hours marked that are lost or have a status.
void loadTrend(TrendData &trend, const Table &log, const DataRule &rule, const QStringList &shown);

} // namespace fb::ebam
