#include "ui/console/frame_index.h"

#include <QtConcurrentMap>

#include <string_view>

namespace fb {

FrameIndex::FrameIndex(const QList<Frame> &frames)
{
    QList<qsizetype> starts;
    for (qsizetype first = 0; first < frames.size(); first += framesInChunk)
        starts << first;
    m_threads.setThreadPriority(QThread::LowPriority);
    m_chunks = QtConcurrent::mapped(&m_threads, std::move(starts),
                                    [frames](qsizetype first) { return chunkOf(frames, first); });
}

FrameIndex::~FrameIndex()
{
    m_chunks.cancel();
}

FrameIndex::Chunk FrameIndex::chunkOf(const QList<Frame> &frames, qsizetype first)
{
    Chunk chunk;
    QHash<std::pair<const Dialect *, QByteArray>, QByteArray> requests; // a master asks the same all the time
    for (qsizetype place = first; place < std::min(first + framesInChunk, frames.size()); ++place) {
        const Frame &frame = frames.at(place);
        QByteArray own;
        QByteArray &words = frame.role == Frame::Role::Request ? requests[{frame.dialect, frame.bytes}] : own;
        if (words.isEmpty())
            words = QString(frame.text() + '\n' + frame.meaning() + '\n').toCaseFolded().toUtf8();
        chunk.text += words;
        chunk.ends << chunk.text.size();
    }
    chunk.text.squeeze();
    return chunk;
}

std::optional<QList<bool>> FrameIndex::matches(qsizetype first, const QString &words) const
{
    const int number = int(first / framesInChunk);
    if (!m_chunks.isResultReadyAt(number))
        return std::nullopt;
    const Chunk chunk = m_chunks.resultAt(number);
    const std::string wanted = words.toCaseFolded().toStdString();
    const std::string_view text(chunk.text.constData(), size_t(chunk.text.size()));
    QList<bool> found(chunk.ends.size(), false);
    for (size_t at = text.find(wanted); at < text.size();) {
        const auto end = std::ranges::upper_bound(chunk.ends, qsizetype(at));
        found[end - chunk.ends.begin()] = true;
        at = text.find(wanted, size_t(*end));
    }
    return found;
}

} // namespace fb
