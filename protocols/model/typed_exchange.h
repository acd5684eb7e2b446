#pragma once

#include "protocols/core/task.h"
#include "protocols/link/request.h"
#include "protocols/link/trace.h"

namespace fb {

class Consent;
class Instrument;

/// What came of one frame from the console or from a sequence.
struct TypedExchange
{
    Result<Reply> reply;
    QList<Frame> frames; ///< From its request on, with passwords masked.

    [[nodiscard]] bool isSilent() const;
    [[nodiscard]] bool isDamaged() const;
    [[nodiscard]] QList<Frame> replies() const;
    /// Fails on damage, on a refusal, and on silence where a reply was due.
    [[nodiscard]] Result<Done> verdict() const;
};

/// As Instrument::sendRaw(). It does not fail: the result says how it went.
Task<TypedExchange> exchangeTyped(Instrument &instrument, const QByteArray &bytes, const Consent &consent);

} // namespace fb
