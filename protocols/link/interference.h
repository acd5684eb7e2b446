#pragma once

#include "protocols/link/connection.h"

#include <QByteArray>

#include <optional>

namespace fb {

/// Frames that could be taken for the reply to our next request: the reply to another master, or a second copy of our
/// last reply. It learns of them from the traffic.
class Interference
{
public:
    /// `timeout` is how long that instrument usually takes at most.
    void noteForeignRequest(std::optional<int> address, Duration now, Duration timeout);
    /// A sound frame that is no request. Yields whether it was the reply to another master.
    bool takeForeignReply(std::optional<int> address, Duration now);
    /// Whether this instrument may yet answer another master, late as that would be.
    [[nodiscard]] bool isForeignReplyOwed(std::optional<int> address, Duration now) const;

    /// Until then, the other master has the line.
    [[nodiscard]] Duration foreignReplyDueUntil() const { return m_foreign ? m_foreign->dueUntil : -1h; }

    enum class Fit { Reply, Unrelated, Damaged };
    void noteFrame(const QByteArray &bytes, Fit fit, Duration now);

    void noteRequestSent() { m_waryFor = std::max(0, m_waryFor - 1); }

    /// The silence in which a second copy of the last reply would have shown.
    [[nodiscard]] Duration gapForSecondCopy(const LineSettings &line) const;

private:
    struct Foreign
    {
        std::optional<int> address;
        Duration dueUntil;
    };

    std::optional<Foreign> m_foreign;
    int m_waryFor = 0; ///< Requests, after a doubled or damaged frame.
    Duration m_secondCopyAfter = 0s;
    QByteArray m_lastFrame;
    Duration m_lastFrameAt = 0s;
};

} // namespace fb
