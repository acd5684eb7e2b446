#include "protocols/link/line_counters.h"

namespace fb {

void LineCounters::add(const Attempt &attempt)
{
    ++ends.at(attempt.end);
    retries += int(attempt.retry);
    echoes += int(attempt.echoed);
    if (attempt.wasAnswered())
        ++replyTimes.at(
            size_t(std::ranges::lower_bound(classLimits, toMilliseconds(attempt.replyTime)) - classLimits.begin()));
}

LineCounters LineCounters::since(const LineCounters &earlier) const
{
    LineCounters difference{.retries = retries - earlier.retries,
                            .echoes = echoes - earlier.echoes,
                            .foreignRequests = foreignRequests - earlier.foreignRequests,
                            .excused = excused - earlier.excused,
                            .lateReplies = lateReplies - earlier.lateReplies,
                            .readings = readings - earlier.readings,
                            .failedReadings = failedReadings - earlier.failedReadings};
    std::ranges::transform(ends, earlier.ends, difference.ends.begin(), std::minus());
    std::ranges::transform(replyTimes, earlier.replyTimes, difference.replyTimes.begin(), std::minus());
    return difference;
}

} // namespace fb
