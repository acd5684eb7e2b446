#pragma once

#include "protocols/link/request.h"

#include <list>

namespace fb {

class Station;

/// A request from its submission to its end.
struct PendingRequest
{
    Station *station = nullptr; ///< Null once the station has gone.
    Request request;
    Promise<Reply> promise;
    int attempts = 0;      ///< Made so far.
    int postponements = 0; ///< By a busy instrument or another master. They do not count as attempts.
    Duration queuedAt = 0s;
    Duration notBefore = 0s;
    Duration firstSentAt = 0s;
    bool replyOwed = false; ///< An attempt went unanswered, and its reply may still come.
};

/// The requests that wait for the line, and the choice of the next.
class RequestQueue
{
public:
    struct Choice
    {
        const PendingRequest *next = nullptr;
        std::optional<Duration> wake; ///< When one that is held back may go.
    };

    Task<Reply> add(Station *station, Request request);

    void putBack(PendingRequest pending) { m_waiting.push_back(std::move(pending)); }

    /// The oldest of the highest priority among those that may go now.
    [[nodiscard]] Choice choose(Duration now, bool reserved) const;
    PendingRequest take(const PendingRequest *pending);
    QList<PendingRequest> takeIf(const std::function<bool(const PendingRequest &)> &wanted);

private:
    std::list<PendingRequest> m_waiting;
};

} // namespace fb
