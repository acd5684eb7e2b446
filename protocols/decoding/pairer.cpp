#include "protocols/decoding/pairer.h"

namespace fb::decoding {
namespace {

constexpr qsizetype mostOpenRequests = 32;
constexpr qsizetype mostDoubts = 5;

} // namespace

Pairer::Pairer(const LogText &text, QList<Found> found) : m_text(text), m_found(std::move(found))
{
    for (const Found &each : std::as_const(m_found)) {
        if (!each.dialect->isRequest(each.bytes) && !each.dialect->mayBeRequest(each.bytes))
            m_wordingsOfReplies << m_text.wording(each.line, each.column);
    }
    for (qsizetype index = 0; index < m_found.size(); ++index) {
        if (m_found.at(index).isNoise)
            add(index, Frame::Role::Noise);
        else if (isDamaged(index))
            takeDamaged(index);
        else if (isEcho(index))
            add(index, Frame::Role::Echo);
        else if (!isRestatement(index))
            takeSound(index);
    }
}

std::optional<bool> Pairer::markOf(qsizetype index) const
{
    return m_text.isSent(m_found.at(index).line, m_found.at(index).column);
}

bool Pairer::isDamaged(qsizetype index) const
{
    const Found &found = m_found.at(index);
    const bool isMasked = found.dialect->concernsSecret(found.bytes) && found.bytes.contains('#');
    return !isMasked && found.dialect->check(found.bytes).state == Verdict::Bad;
}

// A single Modbus write is acknowledged with its own bytes, so only the log's words tell that from another try.
bool Pairer::isAnotherTry(qsizetype first, qsizetype second) const
{
    constexpr int mostLinesSearched = 5;
    if (markOf(first) && markOf(second))
        return markOf(first) == markOf(second);
    const Found &before = m_found.at(first);
    const Found &after = m_found.at(second);
    for (int line = before.line + 1; line < std::min(after.line, before.line + mostLinesSearched); ++line) {
        if (m_text.reportsSilence(line))
            return true;
    }
    const QByteArray wording = m_text.wording(before.line, before.column);
    return !wording.isEmpty() && wording == m_text.wording(after.line, after.column) &&
           !m_wordingsOfReplies.contains(wording);
}

// An adapter that has echoed a read echoes the writes too, and that is no acknowledgement.
bool Pairer::isEcho(qsizetype index)
{
    const Found &found = m_found.at(index);
    if (index == 0 || found.bytes != m_found.at(index - 1).bytes || markOf(index - 1) != true ||
        markOf(index) != false || m_frames.last().role != Frame::Role::Request)
        return false;
    m_lineEchoes = m_lineEchoes || found.dialect->isRead(found.bytes);
    return m_lineEchoes && found.dialect->isBinary();
}

Pairing Pairer::answer(qsizetype request, qsizetype reply) const
{
    const Found &asked = m_found.at(request);
    const Found &said = m_found.at(reply);
    const Dialect &dialect = *said.dialect;
    // On Modbus TCP, unit 0 mostly stands for the server itself.
    const std::optional<quint16> transaction = dialect.transactionOf(asked.bytes);
    if (asked.dialect != &dialect || (dialect.isBroadcast(asked.bytes) && !transaction) ||
        transaction != dialect.transactionOf(said.bytes))
        return Pairing::None;
    // Some reads of coils have the very shape of a reply.
    if (dialect.isBinary() && dialect.mayBeRequest(said.bytes) && markOf(reply) &&
        markOf(reply) == markOf(request).value_or(m_requestsAreSent))
        return Pairing::None;
    if (asked.bytes == said.bytes && isAnotherTry(request, reply))
        return Pairing::None;
    return dialect.answerTo(asked.bytes, said.bytes);
}

// Some libraries log a frame once more as they work on it.
bool Pairer::isRestatement(qsizetype index) const
{
    return index > 0 && m_frames.last().role != Frame::Role::Request &&
           m_found.at(index).bytes == m_found.at(index - 1).bytes && !markOf(index) && markOf(index - 1);
}

QList<qsizetype> Pairer::requestsAnsweredBy(qsizetype index) const
{
    QList<qsizetype> requests = m_open;
    requests.removeIf([this, index](qsizetype request) { return answer(request, index) == Pairing::None; });
    // On a text protocol, a request ends the wait for the one before.
    if (!m_found.at(index).dialect->isBinary())
        return requests.mid(std::max<qsizetype>(0, requests.size() - 1));
    return requests;
}

// The latest, as a master that has given the others up takes it. But where each has its reply to come, they are in
// turn.
qsizetype Pairer::choose(const QList<qsizetype> &requests, qsizetype reply)
{
    const auto differsFromLast = [&](qsizetype request) {
        return m_found.at(request).bytes != m_found.at(requests.last()).bytes;
    };
    const auto other = std::ranges::find_if(requests, differsFromLast);
    if (other == requests.end())
        return requests.last();
    qsizetype replies = 1;
    while (replies < requests.size() && reply + replies < m_found.size() &&
           answer(requests.at(replies), reply + replies) != Pairing::None)
        ++replies;
    const bool areInTurn = replies == requests.size();
    const qsizetype chosen = areInTurn ? requests.first() : requests.last();
    if (m_doubts.size() < mostDoubts)
        m_doubts << tr("The reply in line %1 is taken for that to line %2, but fits the request in line %3 too.")
                        .arg(m_found.at(reply).line + 1)
                        .arg(m_found.at(chosen).line + 1)
                        .arg(m_found.at(areInTurn ? requests.last() : *other).line + 1);
    return chosen;
}

void Pairer::takeSound(qsizetype index)
{
    const Found &found = m_found.at(index);
    if (const QList<qsizetype> requests = requestsAnsweredBy(index); !requests.isEmpty()) {
        const qsizetype request = choose(requests, index);
        m_open.removeIf([&](qsizetype open) { return open <= request && requests.contains(open); });
        m_begun = answer(request, index) == Pairing::Part ? std::optional(request) : std::nullopt;
        add(index, Frame::Role::Reply, request);
    } else if (m_begun && answer(*m_begun, index) != Pairing::None) {
        add(index, Frame::Role::Reply, m_begun);
    } else if (found.dialect->isRequest(found.bytes) ||
               (found.dialect->mayBeRequest(found.bytes) && markOf(index) != !m_requestsAreSent)) {
        m_requestsAreSent = markOf(index).value_or(m_requestsAreSent);
        if (!found.dialect->isBinary())
            m_open.removeIf([&](qsizetype open) { return m_found.at(open).dialect == found.dialect; });
        if (m_open.size() == mostOpenRequests)
            m_open.removeFirst();
        m_open << index;
        m_begun.reset();
        add(index, Frame::Role::Request);
    } else {
        add(index, Frame::Role::Unasked);
    }
}

// A damaged request may name any registers, so no later reply is read by it, or by one before it.
void Pairer::takeDamaged(qsizetype index)
{
    const Found &found = m_found.at(index);
    const bool looksLikeRequest = found.dialect->isRead(found.bytes) || found.dialect->isRequest(found.bytes);
    const bool isRequest = markOf(index) ? markOf(index) == m_requestsAreSent : looksLikeRequest;
    const std::optional<qsizetype> request = m_open.isEmpty() ? m_begun : m_open.last();
    if (isRequest)
        m_begun.reset();
    else if (!found.dialect->isBinary())
        m_begun = request;
    m_open.clear();
    add(index,
        isRequest ? Frame::Role::Request
        : request ? Frame::Role::Reply
                  : Frame::Role::Unasked,
        isRequest ? std::nullopt : request);
}

void Pairer::add(qsizetype index, Frame::Role role, std::optional<qsizetype> request)
{
    const Found &found = m_found.at(index);
    const auto stamp = m_text.stamp(found.line, found.column);
    Frame frame{.time = stamp ? stamp->time : 0,
                .role = role,
                .bytes = found.dialect->mask(found.bytes),
                .dialect = found.dialect};
    const bool isSecret = found.dialect->concernsSecret(found.bytes);
    if (!found.isNoise && (!isSecret || !found.bytes.contains('#')))
        frame.verdict = found.dialect->check(found.bytes);
    if (isSecret) // the checksum would betray the password
        frame.verdict = {frame.verdict.state};
    if (request) {
        const Found &asked = m_found.at(*request);
        frame.request = asked.dialect->mask(asked.bytes);
        const auto askedAt = m_text.stamp(asked.line, asked.column);
        if (stamp && askedAt && stamp->hasFraction && stamp->time > askedAt->time)
            frame.replyTime = std::chrono::milliseconds(std::min<qint64>(stamp->time - askedAt->time, 86'400'000));
    }
    m_frames << frame;
}

} // namespace fb::decoding
