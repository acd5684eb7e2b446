#include "protocols/link/repertoire.h"

#include "protocols/link/station.h"

namespace fb {

namespace {

// Bad luck on a noisy line can look like a lack, so it is not believed for good.
constexpr Duration lackLasts = 5min;
constexpr qsizetype answeredLimit = 1024;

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
    m_lacking.clear();
}

Task<Reply> Repertoire::ask(const Request &request)
{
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
    lack.askAgainAt = m_station.clock().now() + lackLasts;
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

std::optional<Request> Repertoire::witnessFor(const Request &request) const
{
    const QList<Request> known = m_makeFirstWitness ? m_witnesses + QList{m_makeFirstWitness()} : m_witnesses;
    for (Request witness : known) {
        if (witness.bytes == request.bytes)
            continue;
        witness.priority = request.priority;
        witness.patient = request.patient;
        witness.attempts = std::min(2, request.attempts + int(!m_station.isProbing()));
        witness.isWitness = true;
        return witness;
    }
    return std::nullopt;
}

Task<Reply> Repertoire::explain(const Request &request, const Error &error, Duration askedAt)
{
    const std::optional<Request> witness = witnessFor(request);
    if (!witness)
        return fail(error);
    return m_submit(*witness).always(this, [=, this](const Result<Reply> &answer) -> Task<Reply> {
        if (!answer)
            return fail(answer.error().replyLost() || answer.error().kind == ErrorKind::Rejected ? error
                                                                                                 : answer.error());
        // The line may just have come back.
        Request last = request;
        last.attempts = m_station.isProbing() ? 3 : 1;
        return m_submit(last).always(
            this, [=, this](const Result<Reply> &reply) { return judgeLastTry(request, reply, askedAt); });
    });
}

Result<Reply> Repertoire::judgeLastTry(const Request &request, const Result<Reply> &reply, Duration askedAt)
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
    if (cause.kind != ErrorKind::Busy && !m_answered.contains(request.bytes)) {
        m_lacking[request.bytes] = {error, now + lackLasts};
        m_station.excuse(request.attempts + 1);
    }
    return fail(error);
}

void Repertoire::noteAnswer(const Request &request, const Reply &reply)
{
    m_lacking.remove(request.bytes);
    if (m_answered.size() < answeredLimit)
        m_answered << request.bytes;
    const bool isQuick = reply.size() == 1 && request.quiet == 0s;
    if (!isQuick || m_station.dialect().concernsSecret(request.bytes) ||
        (!m_witnesses.isEmpty() && m_witnesses.first().bytes == request.bytes))
        return;
    m_witnesses.prepend(request);
    m_witnesses.resize(std::min<qsizetype>(2, m_witnesses.size()));
}

} // namespace fb
