#pragma once

#include "protocols/model/table.h"
#include "protocols/model/typed_exchange.h"
#include "protocols/procedures/procedure_result.h"

#include <QCoreApplication>

namespace fb {

/// How one step of a sequence has gone, over all its runs.
struct StepTally
{
    int line = 0;
    QString source;       ///< With any password masked.
    bool isCheck = false; ///< A wait is none, nor is a frame whose reply an expectation judges.
    qint64 runs = 0;
    qint64 failures = 0;
    qint64 replies = 0;
    qint64 silences = 0;
    qint64 damaged = 0;
    Duration fastest = Duration::max();
    Duration slowest = 0s;
    Duration total = 0s;
    QString lastReply;
    QString lastMeaning;
    QString lastFailure;
    QDateTime failedAt; ///< Last.

    void count(const TypedExchange &exchange);
    [[nodiscard]] Judgement verdict() const;
};

/// The counts of a run. They take the same room however long it goes on.
struct SequenceTally
{
    Q_DECLARE_TR_FUNCTIONS(fb::SequenceTally)
public:
    QList<StepTally> steps; ///< One for each step of the sequence. Those of loops have no source.

    [[nodiscard]] qint64 failures() const;
    /// Frames, replies, silences, failures and reply times, in a sentence.
    [[nodiscard]] QString summary() const;
    /// A row for each step with a source.
    [[nodiscard]] Table table() const;
};

} // namespace fb
