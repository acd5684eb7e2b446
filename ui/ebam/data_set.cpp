#include "ui/ebam/data_set.h"

namespace fb::ebam {

void loadTrend(TrendData &trend, const Table &log, const DataRule &rule, const QStringList &shown)
{
    const HourlyData hourly = HourlyData::of(log, rule).value_or(HourlyData());
    QList<TrendData::Period> periods;
    const QList<LostPeriod> lost = hourly.lostPeriods();
    for (const LostPeriod &period : lost)
        periods << TrendData::Period{hourly.startOf(period.first), hourly.startOf(period.last) + hourMs, period.cause};
    Marks before = 0;
    for (const Hour &hour : hourly.hours()) {
        const Marks remarked = hour.cause == 0 ? hour.marks : 0;
        const qint64 start = hourly.startOf(hour.stamp);
        if (std::exchange(before, remarked) == remarked && remarked != 0 && periods.last().to == start)
            periods.last().to += hourMs;
        else if (remarked != 0)
            periods << TrendData::Period{start, start + hourMs, Text::tr("Counts: %1").arg(marksText(remarked))};
    }
    std::ranges::sort(periods, {}, &TrendData::Period::from);
    trend.load(withoutFaultyValues(log, rule), shown, {"status", "pm"});
    trend.setPeriods(periods);
}

DataSet::DataSet(Annotations &annotations)
    : m_annotations(annotations), m_rule(DataRule::of(annotations.all(), m_usual))
{
    connect(&annotations, &Annotations::changed, this, &DataSet::takeRule);
}

void DataSet::setTable(const Table &table)
{
    m_table = table;
    judge();
    emit tableChanged();
}

void DataSet::setSettings(const Values &settings)
{
    if (settings.value("timestamp_mode").isNull())
        return;
    m_usual = usualRule(settings);
    takeRule();
}

void DataSet::takeRule()
{
    const DataRule rule = DataRule::of(m_annotations.all(), m_usual);
    if (std::exchange(m_rule, rule) != rule)
        judge();
}

void DataSet::judge()
{
    m_hourly = HourlyData::of(m_table, m_rule);
    loadTrend(m_trend, m_table, m_rule, {"conc_hr", "conc_rt", "conc"});
    emit changed();
}

} // namespace fb::ebam
