#pragma once

#include "app/records/job/job_writer.h"
#include "protocols/model/reading.h"

namespace fb {

/// Writes one instrument's readings into a job, with the lowest and highest values of each minute.
class ReadingRecorder
{
public:
    /// Enters the columns and the charted keys as a row of `layouts`, and yields its id.
    using LayoutAdder = std::function<qint64(const QVariantList &layout)>;

    ReadingRecorder(JobWriter &writer, LayoutAdder addLayout) : m_writer(writer), m_addLayout(std::move(addLayout)) {}

    void add(const Reading &reading);

    /// The next reading begins a new layout.
    void startAfresh() { m_channels.clear(); }

private:
    void startLayout(const Reading &reading);

    JobWriter &m_writer;
    LayoutAdder m_addLayout;
    QList<Channel> m_channels;
    qint64 m_layout = 0;
    qint64 m_lastTime = 0;
    qint64 m_minute = -1;
    int m_count = 0;
    QList<double> m_lowest;
    QList<double> m_highest;
};

} // namespace fb
