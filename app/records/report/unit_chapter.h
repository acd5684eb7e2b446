#pragma once

#include "app/records/job/recorded_unit.h"
#include "app/records/report/report_document.h"
#include "app/records/report/report_options.h"

namespace fb {

/// What a report says about one unit after page 1: its tests and changes, then its charts and logs.
class UnitChapter
{
public:
    UnitChapter(ReportDocument &report, JobReader &job, const RecordedUnit &unit, const ReportOptions &options);

    void add();

private:
    void addIdentity();
    void addNotes();
    void addChanges();
    void addCharts();
    void addLogs();
    void addLog(const RecordedLog &log);
    void addPart(const ReportPart &part);
    void addIfAny(const QString &title, const Table &table);
    [[nodiscard]] QString clockRemark() const;
    /// With the real times beside the stamps, if the clock was wrong.
    [[nodiscard]] Table withRealTimes(Table log) const;

    ReportDocument &m_report;
    JobReader &m_job;
    const RecordedUnit &m_unit;
    const ReportOptions &m_options;
    QMap<QString, RecordedLog> m_logs; ///< The downloads of each, joined.
    Visit m_visit;
};

} // namespace fb
