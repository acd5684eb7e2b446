#include "protocols/model/driver.h"

#include "protocols/core/text.h"

namespace fb {

Task<Table> Driver::download(const QString &key, const LogQuery &, const ProgressPtr &)
{
    return unknownKey(key, {});
}

Request Driver::rawRequest(const QByteArray &bytes) const
{
    return {.bytes = bytes,
            .match = [](const QByteArray &, qsizetype) { return Match::Part; },
            .quiet = 100ms,
            .acceptsDamaged = true};
}

Task<Outcome> Driver::confirmClock(const std::optional<ClockStep> &step, const Result<Done> &sent)
{
    if (!sent && !sent.error().replyLost())
        return outcomeUnknown(sent.error());
    return readClockBack(sent || sent.error().kind != ErrorKind::Unfinished ? 4 : 20)
        .then(this, [step](Outcome outcome) {
            outcome.clockStep = step;
            return outcome;
        });
}

// It may take effect a moment after its acknowledgement.
Task<Outcome> Driver::readClockBack(int triesLeft)
{
    return readClockDrift().always(
        this, [this, triesLeft](const Result<std::optional<qint64>> &drift) -> Task<Outcome> {
            if (!drift)
                return outcomeUnknown({ErrorKind::Timeout, drift.error().message});
            const bool wrong = !*drift || std::abs(**drift) > 2;
            if (wrong && triesLeft > 0)
                return clock().after(500ms).then(this, [this, triesLeft] { return readClockBack(triesLeft - 1); });
            if (wrong)
                return refusal<Outcome>(
                    {ErrorKind::Mismatch, tr("The clock is still wrong after it was set."), tr("Set it again.")});
            return Outcome{.text = tr("The clock is set."), .details = {{"drift", int(**drift)}}, .verified = true};
        });
}

Failure outcomeUnknown(const Error &cause)
{
    if (statusAfter(cause) != ChangeStatus::Unknown || cause.kind == ErrorKind::OutcomeUnknown)
        return fail(cause);
    return fail(ErrorKind::OutcomeUnknown,
                Text::tr("Outcome unknown: it was sent once, and could not be confirmed.") + ' ' + cause.message,
                Text::tr("Check the instrument before you send it again."));
}

} // namespace fb
