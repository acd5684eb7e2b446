#include "app/records/job/frame_recorder.h"

#include "app/records/job/job_format.h"
#include "app/records/job/job_reader.h"
#include "protocols/link/link.h"
#include "protocols/model/instrument.h"
#include "protocols/triggers/trigger_watch.h"

namespace fb {
namespace {

constexpr qint64 keptMargin = TriggerWatch::margin / 1ms;
constexpr qint64 framesBetweenTrims = 2000;

} // namespace

void FrameRecorder::record(const Instrument &instrument)
{
    Link *link = &instrument.link();
    if (!m_ports.contains(link)) {
        m_ports[link] = {instrument.type().key};
        connect(link, &QObject::destroyed, this, [this](const QObject *gone) { m_ports.remove(gone); });
        const QList<Frame> earlier = link->trace().everything();
        for (const Frame &frame : earlier)
            add(*link, frame);
        connect(&link->trace(), &Trace::appended, this, [this, link](const Frame &frame) { add(*link, frame); });
    }
    m_writer.add({"INSERT OR REPLACE INTO ports VALUES (?, ?, ?)",
                  {link->port(), encodeConnection(instrument.connection()), m_ports.value(link).bus}});
}

void FrameRecorder::keepAround(const Link &link, const QDateTime &time)
{
    const qint64 now = time.toMSecsSinceEpoch();
    if (std::exchange(m_ports[&link].keptUntil, now + keptMargin) >= now)
        return;
    m_writer.add({QStringLiteral("INSERT OR IGNORE INTO kept_frames SELECT * FROM frames WHERE port = ? AND time >= ?"),
                  {link.port(), now - keptMargin}});
}

void FrameRecorder::add(const Link &link, const Frame &frame)
{
    const Port &port = m_ports[&link];
    m_writer.add({QStringLiteral("INSERT INTO frames VALUES (NULL, ?, ?, ?, ?, ?, ?)"),
                  {link.port(), frame.time, int(frame.role), frame.polling, frame.bytes, port.bus},
                  true});
    if (frame.time <= port.keptUntil)
        m_writer.add({QStringLiteral("INSERT OR IGNORE INTO kept_frames SELECT * FROM frames ORDER BY id DESC LIMIT 1"),
                      {},
                      true});
    if (m_count++ % framesBetweenTrims == 0)
        trim(frame.time);
}

// Polling is trimmed apart from the rest, so that it never pushes out the identification and the writes. The last
// minute always stays, since a trigger may yet want it.
void FrameRecorder::trim(qint64 now)
{
    for (const int polling : {0, 1})
        m_writer.add(
            {"DELETE FROM frames WHERE polling = ? AND time < ? AND id <= (SELECT id FROM frames WHERE polling "
             "= ? ORDER BY id DESC LIMIT 1 OFFSET ?)",
             {polling, now - keptMargin, polling, job::frameLimit},
             true});
}

} // namespace fb
