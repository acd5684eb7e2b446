#pragma once

#include "protocols/core/clock.h"

#include <array>

namespace fb {

/// How one transmission of a request ended.
struct Attempt
{
    enum End { Answered, Refused, Silence, EchoOnly, GatewayOnly, OtherFrames, Garbage, DamagedLater };

    End end = Answered;
    bool retry = false;
    bool polling = false;
    bool echoed = false;
    Duration replyTime = 0s;

    [[nodiscard]] bool wasAnswered() const { return end == Answered || end == Refused; }
};

struct LineCounters
{
    /// The upper ends of the reply time classes, in ms. The last class is open.
    static constexpr std::array<int, 7> classLimits{10, 20, 50, 100, 200, 500, 1000};

    std::array<qint64, 8> ends{}; ///< By Attempt::End.
    std::array<qint64, classLimits.size() + 1> replyTimes{};
    qint64 retries = 0;
    qint64 echoes = 0;
    qint64 foreignRequests = 0; ///< Another master's.
    qint64 excused = 0;         ///< Failed attempts at what the unit lacks.

    qint64 lateReplies = 0; ///< After their request had been given up.
    qint64 readings = 0;
    qint64 failedReadings = 0;

    void add(const Attempt &attempt);

    [[nodiscard]] qint64 count(Attempt::End end) const { return ends.at(end); }

    [[nodiscard]] qint64 answers() const { return count(Attempt::Answered) + count(Attempt::Refused); }

    [[nodiscard]] qint64 requests() const { return answers() + timeouts() + damaged(); }

    [[nodiscard]] qint64 timeouts() const
    {
        return count(Attempt::Silence) + count(Attempt::EchoOnly) + count(Attempt::GatewayOnly) +
               count(Attempt::OtherFrames);
    }

    [[nodiscard]] qint64 damaged() const { return count(Attempt::Garbage) + count(Attempt::DamagedLater); }

    /// What has been added since `earlier`.
    [[nodiscard]] LineCounters since(const LineCounters &earlier) const;
};

} // namespace fb
