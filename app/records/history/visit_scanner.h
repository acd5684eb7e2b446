#pragma once

#include "app/records/history/history.h"
#include "app/records/job/job_reader.h"

namespace fb {

/// One unit in one job.
struct FoundVisit
{
    UnitHistory unit; ///< Without visits.
    QString jobId;
    QString idInJob;
    PastVisit visit;
};

/// Reads the outline of visits from job files, with a few queries for each. One serves one thread.
class VisitScanner
{
public:
    explicit VisitScanner(const HistoryQuery &query) : m_query(query) {}

    Result<QList<FoundVisit>> scan(const QString &path);

private:
    QList<FoundVisit> wantedUnits(JobFile &file);
    void addSettings(JobFile &file, QList<FoundVisit> &found);
    Values valuesIn(const QString &packed);

    const HistoryQuery &m_query;
    QHash<QString, std::pair<QString, Value>> m_lines; ///< Most lines recur, and then share their texts.
    QHash<QString, Values> m_decoded;                  ///< Most visits leave what the one before has left.
};

/// Adds the faults, alarms and commands, the rows of the tests, and the units of the settings.
void addDetails(JobReader &job, FoundVisit &found);

} // namespace fb
