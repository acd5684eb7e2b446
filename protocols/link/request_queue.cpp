#include "protocols/link/request_queue.h"

#include "protocols/link/station.h"

namespace fb {

namespace {

Priority rankOf(const PendingRequest &pending, Duration now)
{
    if (pending.request.patient)
        return Priority::Poll;
    // Asking for many settings that go unanswered takes minutes, and the readings must not stand still meanwhile.
    const bool isOverdue = pending.request.priority == Priority::Poll && now - pending.queuedAt > 2s;
    return isOverdue ? Priority::User : pending.request.priority;
}

} // namespace

Task<Reply> RequestQueue::add(Station *station, Request request)
{
    m_waiting.push_back({station, std::move(request)});
    m_waiting.back().queuedAt = station->clock().now();
    return m_waiting.back().promise.task();
}

RequestQueue::Choice RequestQueue::choose(Duration now, bool reserved) const
{
    Choice choice;
    for (const PendingRequest &pending : m_waiting) {
        const bool ordinary = rankOf(pending, now) < Priority::Exclusive;
        if (ordinary && reserved)
            continue;
        // A retry may go at once: the late reply that others must wait out would answer it just as well.
        const bool waitsOutLateReply = ordinary && pending.attempts == 0 && !pending.request.isWitness;
        const Duration due =
            std::max(pending.notBefore, waitsOutLateReply ? pending.station->notBefore() : Duration(0));
        if (due > now)
            choice.wake = std::min(choice.wake.value_or(Duration::max()), due);
        else if (!choice.next || rankOf(pending, now) > rankOf(*choice.next, now))
            choice.next = &pending;
    }
    return choice;
}

PendingRequest RequestQueue::take(const PendingRequest *pending)
{
    return takeIf([pending](const PendingRequest &each) { return &each == pending; }).constFirst();
}

QList<PendingRequest> RequestQueue::takeIf(const std::function<bool(const PendingRequest &)> &wanted)
{
    QList<PendingRequest> taken;
    m_waiting.remove_if([&](PendingRequest &pending) {
        const bool hit = wanted(pending);
        if (hit)
            taken << std::move(pending);
        return hit;
    });
    return taken;
}

} // namespace fb
