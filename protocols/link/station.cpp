#include "protocols/link/station.h"

#include "protocols/link/link.h"

namespace fb {
namespace {

constexpr Duration latestReply = 5s;

} // namespace

Station::Station(std::shared_ptr<Link> link, const Dialect &dialect, Connection connection)
    : m_link(std::move(link)), m_dialect(dialect), m_connection(std::move(connection)),
      m_repertoire(*this, [this](const Request &request) { return m_link->submit(this, request); })
{
    m_link->attach(this);
}

Station::~Station()
{
    m_link->detach(this);
}

Task<Reply> Station::ask(Request request)
{
    if (!m_link->transport().isNetwork() || request.manual || request.isStop || request.priority >= Priority::Exclusive)
        return submit(std::move(request));
    if (request.effect != Effect::Read) {
        return checkUnit().always(this, [this, request](const Result<Done> &same) -> Task<Reply> {
            return same ? submit(request) : nothingSent(same.error());
        });
    }
    // Afterwards too, since the link may have renewed the connection between two attempts.
    return checkUnit().then(this, [this, request] { return submit(request); }).then(this, [this](const Reply &reply) {
        return checkUnit().then(this, [reply] { return reply; });
    });
}

Task<Done> Station::checkUnit()
{
    if (!m_mayBeOtherUnit || !m_identified || !m_unitCheck)
        return Done{};
    return m_unitCheck().then(this, [this] { m_mayBeOtherUnit = false; });
}

Task<Reply> Station::submit(Request request)
{
    if (request.bytes.isEmpty())
        return fail(ErrorKind::InvalidValue, tr("There is nothing to send."));
    if (m_connection.listenOnly)
        return fail(mayWrite().error());
    if (request.effect != Effect::Read) {
        const auto allowed = mayWrite();
        const bool needsIdentity = !request.manual && !request.isStop;
        if (!allowed && (needsIdentity || allowed.error().kind == ErrorKind::ReadOnly))
            return fail(allowed.error());
    }
    if (request.effect != Effect::Read || m_probing)
        request.attempts = 1;
    request.patient = m_probing && request.priority == Priority::User && !request.manual;
    const bool isPlainRead = request.effect == Effect::Read && !request.manual && !request.dialect &&
                             request.priority != Priority::Exclusive;
    return isPlainRead ? m_repertoire.ask(request) : m_link->submit(this, std::move(request));
}

void Station::dropQueued(const Error &reason, Drop which)
{
    const auto isOwn = [this, which](const PendingRequest &pending) {
        return pending.station == this && (which == Drop::All || !pending.request.isStop);
    };
    m_link->dropIf(isOwn, reason);
}

void Station::setIdentified(bool identified)
{
    if (std::exchange(m_identified, identified) == identified)
        return;
    m_countersAtChange = m_counters;
    m_mayBeOtherUnit = false;
    if (!identified)
        m_link->discardUnsent();
}

void Station::noteLateReply()
{
    const Duration now = clock().now();
    const Duration after = now - std::exchange(m_unansweredSince, std::nullopt).value_or(now);
    if (after > 0s && after < latestReply) {
        ++m_counters.lateReplies;
        m_lateness = std::max(m_lateness, after);
    }
}

void Station::count(const Attempt &attempt, Duration sentAt)
{
    if (attempt.end == Attempt::Answered) {
        m_unansweredSince.reset();
        m_lateness = 0s;
    } else if ((attempt.end == Attempt::Silence || attempt.end == Attempt::EchoOnly) &&
               (!m_unansweredSince || sentAt - *m_unansweredSince > latestReply)) {
        m_unansweredSince = sentAt;
    }
    m_counters.add(attempt);
    m_slowestReply = std::max(m_slowestReply, attempt.replyTime);
    if (attempt.wasAnswered())
        m_silentPolls = 0;
    else if (attempt.polling &&
             (attempt.end == Attempt::Silence || attempt.end == Attempt::EchoOnly ||
              attempt.end == Attempt::GatewayOnly) &&
             ++m_silentPolls == 2)
        emit fellSilent();
}

Result<Done> Station::mayWrite() const
{
    if (m_connection.listenOnly)
        return fail(ErrorKind::ReadOnly, tr("This connection only listens, so nothing was sent."));
    if (m_connection.readOnly)
        return fail(ErrorKind::ReadOnly, tr("This connection is read-only, so nothing was sent."),
                    tr("Switch read-only off to make changes."));
    if (!m_identified)
        return fail(ErrorKind::Offline, tr("The instrument is not connected, so nothing was sent."),
                    tr("Try again when it is back."));
    return Done{};
}

void Station::setConnection(const Connection &connection)
{
    if (connection == m_connection)
        return;
    if (connection.address != m_connection.address || connection.line != m_connection.line)
        m_repertoire.forget();
    m_connection = connection;
    emit connectionChanged();
}

bool Station::isConcerned(const Overheard &exchange) const
{
    return &exchange.dialect->ofOtherDevices() == &m_dialect.ofOtherDevices() &&
           (exchange.address == m_connection.address || m_dialect.isBroadcast(exchange.request));
}

QDateTime Station::replyMoment() const
{
    return m_link->transport().recordedMoment().value_or(clock().utc().toLocalTime());
}

Clock &Station::clock() const
{
    return m_link->clock();
}

} // namespace fb
