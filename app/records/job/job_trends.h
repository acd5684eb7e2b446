#pragma once

#include "app/records/job/job_file.h"
#include "protocols/model/table.h"

namespace fb {

/// Reads the readings of one instrument from a job.
class JobTrends
{
public:
    static constexpr qint64 rowLimit = 30'000;

    /// A run of readings with the same channels.
    struct Layout
    {
        qint64 id;
        Table columns;
    };

    JobTrends(JobFile &job, QString instrument) : m_job(job), m_instrument(std::move(instrument)) {}

    /// The readings for a chart, with a gap wherever recording stopped. More than rowLimit of them come as the lowest
    /// and highest of each minute instead, which the table's note then says.
    Table trend(qint64 first = 0, qint64 last = std::numeric_limits<qint64>::max());
    /// The keys of the main channels.
    QStringList charted();

    QList<Layout> layouts();
    /// At most `count` readings from after that time, with a last column of their flags.
    Table slice(const Layout &layout, qint64 after, int count);

private:
    JobFile &m_job;
    QString m_instrument;
};

} // namespace fb
