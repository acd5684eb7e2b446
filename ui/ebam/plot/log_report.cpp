#include "ui/ebam/plot/log_report.h"

#include "protocols/core/text.h"
#include "protocols/ebam/analysis/hourly_data.h"

namespace fb::ebam {
namespace {

/// With the date alone.
Table asDays(Table days)
{
    Column dates = Column::text("date", Text::tr("Day"));
    for (qsizetype row = 0; row < days.rowCount(); ++row)
        dates.texts << days.shownTime(row).left(10);
    days.columns.prepend(dates);
    days.stamps = Table::Stamps::None;
    return days;
}

} // namespace

LogParts logParts(const Visit &visit)
{
    const DataRule rule = recordedRule(visit.annotations, visit.left);
    const Table log = visit.logs.value("data").sortedByTime();
    const Result<HourlyData> hourly = HourlyData::of(log, rule);
    QList<ReportPart> parts;
    if (log.rowCount() > 0) {
        const QString span = Text::tr("%1 records, from %2 to %3.")
                                 .arg(log.rowCount())
                                 .arg(log.shownTime(0), log.shownTime(log.rowCount() - 1));
        const QString quality = hourly ? hourly->completeness().text() + ' ' + rule.text() : hourly.error().message;
        parts << ReportPart{Text::tr("Data log"),
                            trendFigures(withoutFaultyValues(log, rule), {"conc_hr", "conc_rt", "conc"}),
                            withUnit(span + ' ' + quality, log.note), log.rowCount() < 3 ? log : Table()};
    }
    if (!rule.exclusions.isEmpty())
        parts << ReportPart{.heading = Text::tr("Excluded by hand"), .table = rule.exclusionTable()};
    if (hourly && !hourly->lostPeriods().isEmpty())
        parts << ReportPart{.heading = Text::tr("Hours lost"), .table = hourly->lostPeriodTable()};
    if (hourly && hourly->hours().size() >= 18)
        parts << ReportPart{.heading = Text::tr("Daily means"), .table = asDays(dailyMeans(*hourly))};
    return parts.isEmpty() ? LogParts() : LogParts{{"data", parts}};
}

} // namespace fb::ebam
