#include "protocols/link/repertoire.h"

#include "protocols/link/station.h"

namespace fb {

namespace {

// Bad luck on a noisy line can look like a lack, so it is not believed for good.
constexpr Duration firstPause = 20s;
constexpr Duration longestPause = 5min;
constexpr qsizetype answeredLimit = 1024;
constexpr Duration longestPatience = 15s;

bool gotNothingUsable(const Request &request, const Error &error)
{
    return error.kind == ErrorKind::Timeout || error.kind == ErrorKind::Busy ||
           (error.kind == ErrorKind::BadChecksum && !request.acceptsDamaged);
}

} // namespace

void Repertoire::forget()
{
    m_witnesses.clear();
    m_answered.clear();
    m_slow.clear();
    m_lacking.clear();
}

Task<Reply> Repertoire::ask(Request request)
{
    request.isProven = m_answered.contains(request.bytes);
    if (m_slow.contains(request.bytes))
        request.timeout = m_slow.value(request.bytes);
    if (m_lacking.contains(request.bytes))
        return askAgain(request);
    return m_submit(request).always(
        this, [this, request, askedAt = m_station.clock().now()](const Result<Reply> &reply) -> Task<Reply> {
            if (reply)
                noteAnswer(request, *reply);
            return !reply && wantsWitness(request, reply.error()) ? explain(request, reply.error(), askedAt) : reply;
        });
}

Task<Reply> Repertoire::askAgain(Request request)
{
    Lack &lack = m_lacking[request.bytes];
    if (m_station.clock().now() < lack.askAgainAt)
        return fail(lack.error);
    lack.pause = std::min(4 * lack.pause, longestPause);
    lack.askAgainAt = m_station.clock().now() + lack.pause;
    request.attempts = 1;
    return m_submit(request).always(this,
                                    [this, request, error = lack.error](const Result<Reply> &reply) -> Result<Reply> {
                                        if (reply)
                                            noteAnswer(request, *reply);
                                        if (reply || !gotNothingUsable(request, reply.error()))
                                            return reply;
                                        m_station.excuse(1);
                                        return fail(error);
                                    });
}

// A poll that used to be answered says enough about the line by itself.
bool Repertoire::wantsWitness(const Request &request, const Error &error) const
{
    return request.explainsSilence && request.priority <= Priority::User && gotNothingUsable(request, error) &&
           !(request.priority == Priority::Poll && m_answered.contains(request.bytes));
}

std::optional<Repertoire::Witness> Repertoire::witnessFor(const Request &request) const
{
    QList<Witness> known = m_witnesses;
    if (m_makeFirstWitness)
        known << Witness{m_makeFirstWitness()};
    known.removeIf([&request](const Witness &each) { return each.request.bytes == request.bytes; });
    if (known.isEmpty())
        return std::nullopt;
    Witness witness = known.size() > 1 && known.first().resembles(request) ? known.at(1) : known.first();
    witness.request.priority = request.priority;
    witness.request.patient = request.patient;
    witness.request.attempts = std::min(2, request.attempts + int(!m_station.isProbing()));
    witness.request.isWitness = true;
    witness.request.isProven = m_answered.contains(witness.request.bytes);
    // A unit that was there a moment ago may still be working on a request that it has never had before.
    if (!m_answered.isEmpty() && !m_answered.contains(request.bytes) && !m_station.isProbing())
        witness.request.timeout = 2 * m_station.connection().timeout;
    return witness;
}

// For as long as something arrives, the unit may be working off the attempts that came before.
Task<bool> Repertoire::hear(const Request &witness, int roundsLeft)
{
    const qint64 othersBefore = m_station.counters().count(Attempt::OtherFrames);
    return m_submit(witness).always(this, [=, this](const Result<Reply> &answer) -> Task<bool> {
        const bool isRefusal = !answer && answer.error().code != 0 && answer.error().kind != ErrorKind::Timeout &&
                               answer.error().kind != ErrorKind::BadChecksum;
        if (answer || isRefusal)
            return true;
        if (!answer.error().replyLost())
            return fail(answer.error());
        const bool heardOthers = m_station.counters().count(Attempt::OtherFrames) > othersBefore;
        return heardOthers && witness.timeout && roundsLeft > 0 ? hear(witness, roundsLeft - 1) : Task<bool>(false);
    });
}

Task<Reply> Repertoire::explain(const Request &request, const Error &error, Duration askedAt)
{
    const std::optional<Witness> witness = witnessFor(request);
    if (!witness)
        return fail(error);
    const qint64 othersBefore = m_station.counters().count(Attempt::OtherFrames);
    const Duration dueBy = m_station.clock().now() + m_station.connection().timeout;
    return hear(witness->request, 3).then(this, [=, this](bool isThere) -> Task<Reply> {
        const bool isSlow =
            m_station.clock().now() > dueBy || m_station.counters().count(Attempt::OtherFrames) > othersBefore;
        if (!isThere)
            return fail(error);
        Task<Reply> last = tryLast(request, askedAt, isSlow && witness->request.timeout);
        // That may have been the witness's reply, if a late one was taken for it. By the next time, none is owed.
        return witness->resembles(request) ? last.then(this, [this, request] { return ask(request); }) : last;
    });
}

// The line may just have come back, or the unit may need longer for this one request.
Task<Reply> Repertoire::tryLast(Request request, Duration askedAt, bool isSlow)
{
    const int attemptsMade = request.attempts + 1;
    request.attempts = m_station.isProbing() ? 3 : 1;
    if (isSlow)
        request.timeout = std::min(m_station.clock().now() - askedAt, longestPatience);
    return m_submit(request).always(this, [=, this](const Result<Reply> &reply) {
        if (reply && isSlow)
            m_slow[request.bytes] = *request.timeout;
        return judgeLastTry(request, reply, askedAt, attemptsMade);
    });
}

Result<Reply> Repertoire::judgeLastTry(const Request &request, const Result<Reply> &reply, Duration askedAt,
                                       int attemptsMade)
{
    const Duration now = m_station.clock().now();
    if (reply) {
        noteAnswer(request, *reply);
        m_station.holdUntil(now + (now - askedAt)); // if it is that slow, the other attempts' replies are still to come
    }
    if (reply || !gotNothingUsable(request, reply.error()))
        return reply;

    const QString asked = m_station.dialect().explain(request.bytes, true, {}).summary;
    const Error &cause = reply.error();
    const Error error{ErrorKind::Unanswered,
                      tr("The instrument answers, but gives no usable reply to “%1”.").arg(asked) +
                          (cause.code != 0 ? ' ' + cause.message : QString())};
    if (!m_answered.contains(request.bytes)) {
        m_lacking[request.bytes] = {error, now + firstPause, firstPause};
        m_station.excuse(attemptsMade);
    }
    return fail(error);
}

void Repertoire::noteAnswer(const Request &request, const Reply &reply)
{
    m_lacking.remove(request.bytes);
    if (m_answered.size() < answeredLimit)
        m_answered << request.bytes;
    const bool isQuick = reply.size() == 1 && request.quiet == 0s;
    if (!isQuick || m_slow.contains(request.bytes) || m_station.dialect().concernsSecret(request.bytes))
        return;
    m_witnesses.removeIf([&](const Witness &known) {
        return known.request.bytes == request.bytes || known.reply.size() == reply.first().size();
    });
    m_witnesses << Witness{request, reply.first()};
    std::ranges::sort(m_witnesses, {}, [](const Witness &known) { return known.reply.size(); });
    m_witnesses.resize(std::min<qsizetype>(2, m_witnesses.size()));
}

} // namespace fb
