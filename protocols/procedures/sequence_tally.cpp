#include "protocols/procedures/sequence_tally.h"

namespace fb {

void StepTally::count(const TypedExchange &exchange)
{
    const QList<Frame> parts = exchange.replies();
    const Frame shown = !parts.isEmpty() ? parts.first() : exchange.frames.value(exchange.frames.size() - 1);
    lastReply = shown.role == Frame::Role::Request ? QString() : shown.text();
    lastMeaning = shown.role == Frame::Role::Request ? QString() : shown.meaning();
    if (exchange.isDamaged()) {
        ++damaged;
    } else if (parts.isEmpty()) {
        ++silences;
    } else {
        ++replies;
        fastest = std::min(fastest, shown.replyTime);
        slowest = std::max(slowest, shown.replyTime);
        total += shown.replyTime;
    }
}

Judgement StepTally::verdict() const
{
    return failures > 0 ? Judgement::Fail : isCheck && runs > 0 ? Judgement::Pass : Judgement::None;
}

qint64 SequenceTally::failures() const
{
    qint64 count = 0;
    for (const StepTally &step : steps)
        count += step.failures;
    return count;
}

QString SequenceTally::summary() const
{
    StepTally all;
    for (const StepTally &step : steps) {
        all.replies += step.replies;
        all.silences += step.silences;
        all.damaged += step.damaged;
        all.fastest = std::min(all.fastest, step.fastest);
        all.slowest = std::max(all.slowest, step.slowest);
        all.total += step.total;
    }
    const QString counts = tr("Frames: %1. Replies: %2. No reply: %3. Damaged: %4. Failed checks: %5.")
                               .arg(all.replies + all.silences + all.damaged)
                               .arg(all.replies)
                               .arg(all.silences)
                               .arg(all.damaged)
                               .arg(failures());
    return all.replies == 0 ? counts
                            : counts + ' ' +
                                  tr("Reply time: %1 to %2 ms, mean %3 ms.")
                                      .arg(toMilliseconds(all.fastest))
                                      .arg(toMilliseconds(all.slowest))
                                      .arg(toMilliseconds(all.total / all.replies));
}

Table SequenceTally::table() const
{
    Table table{.columns = {{"line", tr("Line", "of a text")},
                            Column::text("step", tr("Step")),
                            {"runs", tr("Runs")},
                            {"failures", tr("Failed")},
                            Column::text("reply_time", tr("Min / mean / max ms")),
                            Column::text("last", tr("Last reply, or last failure"))}};
    for (const StepTally &step : steps) {
        if (step.source.isEmpty())
            continue;
        const QString times = step.replies == 0 ? QString()
                                                : QString("%1 / %2 / %3")
                                                      .arg(toMilliseconds(step.fastest))
                                                      .arg(toMilliseconds(step.total / step.replies))
                                                      .arg(toMilliseconds(step.slowest));
        const QString last = step.failures > 0 ? step.failedAt.toLocalTime().toString("HH:mm:ss ") + step.lastFailure
                             : step.lastMeaning.isEmpty() ? step.lastReply
                                                          : step.lastMeaning;
        table.append(0, {step.line, step.source, double(step.runs),
                         step.verdict() == Judgement::None ? Value() : Value(double(step.failures)), times, last});
    }
    return table;
}

} // namespace fb
