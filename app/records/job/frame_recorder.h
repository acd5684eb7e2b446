#pragma once

#include "app/records/job/job_writer.h"
#include "protocols/link/trace.h"

#include <QHash>

namespace fb {

class Instrument;
class Link;

/// Writes the frames of each port into a job. Old ones give way, unless a trigger has kept them.
class FrameRecorder : public QObject
{
    Q_OBJECT
public:
    explicit FrameRecorder(JobWriter &writer) : m_writer(writer) {}

    /// Its port, from what the trace still has on.
    void record(const Instrument &instrument);
    /// For good, those within TriggerWatch::margin of that time.
    void keepAround(const Link &link, const QDateTime &time);

private:
    struct Port
    {
        QString bus; ///< The type of the first instrument on it.
        qint64 keptUntil = 0;
    };

    void add(const Link &link, const Frame &frame);
    void trim(qint64 now);

    JobWriter &m_writer;
    QHash<const QObject *, Port> m_ports; ///< By link.
    qint64 m_count = 0;
};

} // namespace fb
