#pragma once

#include "protocols/link/trace.h"

#include <QFuture>
#include <QThreadPool>

namespace fb {

/// The texts and meanings of a long list of frames, for searching. Putting a million frames into words takes seconds,
/// so that is done once, on other threads, from the moment the list is opened.
class FrameIndex
{
public:
    static constexpr qsizetype framesInChunk = 4096;

    explicit FrameIndex(const QList<Frame> &frames);
    ~FrameIndex();
    Q_DISABLE_COPY_MOVE(FrameIndex)

    /// For each frame of the chunk that begins at `first`, what Frame::contains() would say. Nothing until it is ready.
    [[nodiscard]] std::optional<QList<bool>> matches(qsizetype first, const QString &words) const;

private:
    struct Chunk
    {
        QByteArray text;       ///< In UTF-8, without case.
        QList<qsizetype> ends; ///< Of each frame's part.
    };

    static Chunk chunkOf(const QList<Frame> &frames, qsizetype first);

    QThreadPool m_threads;
    QFuture<Chunk> m_chunks;
};

} // namespace fb
