#include "protocols/diagnosis/sweep.h"

#include "protocols/catalog.h"

namespace fb {
namespace {

/// Enough for a unit that answers at once, through a USB adapter.
constexpr Duration quickWait = 45ms;
/// A gateway queues what it cannot send yet, and its other clients would wait behind that.
constexpr Duration gatewayWait = 200ms;
/// Long enough for most gateways to report that nobody is there.
constexpr Duration gatewaysPatience = 2200ms;
/// For a second look at those whose reply may have collided with the next knock.
constexpr Duration suspectWait = 300ms;

} // namespace

Sweep::Sweep(std::shared_ptr<Link> link, Search search, ProgressPtr progress)
    : m_link(std::move(link)), m_search(std::move(search)), m_progress(std::move(progress)), m_knocker(m_link)
{
}

Task<Done> Sweep::run(const QList<Connection> &candidates)
{
    return pass(candidates, quickWait).then(this, &Sweep::repeatIfConnectionDied).then(this, [this] {
        return pass(m_knocker.takeSuspects(), suspectWait);
    });
}

// A connection that has died without a sign looks like a row of absent units. One that has been found shows which it
// is.
Task<Done> Sweep::repeatIfConnectionDied()
{
    if (!m_link->transport().isNetwork() || !m_found || isOver() || m_search.isPatient)
        return Done{};
    return m_knocker.knock(*m_found, gatewaysPatience).then(this, [this](const QList<Knocker::Sign> &signs) {
        if (!signs.isEmpty())
            return forEach(this, signs, &Sweep::confirm);
        m_link->renew();
        return pass(m_candidates.mid(m_candidates.indexOf(*m_found) + 1), m_wait);
    });
}

Task<Done> Sweep::pass(const QList<Connection> &candidates, Duration wait)
{
    m_candidates = candidates;
    m_next = 0;
    m_wait = wait;
    return repeat(this, &Sweep::tryNext);
}

Task<bool> Sweep::tryNext()
{
    if (m_next == m_candidates.size() || isOver())
        return false;
    const Connection candidate = m_candidates.at(m_next);
    m_progress->report(int(m_next++), int(m_candidates.size()),
                       (*instrumentType(candidate.type))->name + ", " + candidate.summary());
    return m_link->listen(candidate)
        .then(this, [this, candidate] { return m_search.isPatient ? confirm({candidate}) : knockAt(candidate); })
        .always(this, [](const Result<Done> &tried) {
            // A device server may refuse one baud rate.
            return tried || tried.error().kind == ErrorKind::InvalidValue ? Result<bool>(true) : fail(tried.error());
        });
}

Task<Done> Sweep::knockAt(const Connection &candidate)
{
    const bool isLastOnLine =
        m_next == m_candidates.size() || (candidate.setsLine() && m_candidates.at(m_next).line != candidate.line);
    const bool findsPace =
        candidate.isModbusTcp() && m_hasMetSilence && m_found && !m_gatewaysPace && !hasHeardGateway();
    const auto takeSigns = [this, findsPace](const QList<Knocker::Sign> &signs) {
        m_hasMetSilence = m_hasMetSilence || signs.isEmpty();
        return findsPace && signs.isEmpty() ? findGatewaysPace() : forEach(this, signs, &Sweep::confirm);
    };
    return m_knocker.knock(candidate, findsPace ? m_wait : waitAt(candidate))
        .then(this, takeSigns)
        .then(this,
              [this, isLastOnLine] { return isLastOnLine ? repeat(this, &Sweep::lingerOnce) : Task<Done>(Done{}); });
}

Duration Sweep::waitAt(const Connection &candidate) const
{
    if (!candidate.isModbusTcp())
        return m_wait;
    if (hasHeardGateway() || !m_hasMetSilence)
        return std::max({gatewaysPatience, candidate.timeout, 2 * m_knocker.gatewayTime().value_or(0s)});
    const Duration pace = m_gatewaysPace.value_or(gatewayWait);
    return m_wait == suspectWait ? std::max(m_wait, pace) : pace;
}

// A gateway that says nothing about an absent unit may still be busy with it. A unit that is there shows for how long.
Task<Done> Sweep::findGatewaysPace()
{
    return m_knocker.knock(*m_found, 2 * gatewaysPatience).then(this, [this](const QList<Knocker::Sign> &signs) {
        const auto known = std::ranges::find(signs, *m_found, &Knocker::Sign::candidate);
        m_gatewaysPace = known == signs.end() ? gatewaysPatience : m_wait * 2 / 3 + known->after * 6 / 10;
        return forEach(this, signs, &Sweep::confirm);
    });
}

Task<bool> Sweep::lingerOnce()
{
    if (isOver())
        return false;
    return m_knocker.linger().then(this, [this](const QList<Knocker::Sign> &signs) {
        if (signs.isEmpty())
            m_knocker.forgetKnocks();
        return forEach(this, signs, &Sweep::confirm).then(this, [goOn = !signs.isEmpty()] { return goOn; });
    });
}

Task<Done> Sweep::confirm(const Knocker::Sign &sign)
{
    if (isOver() || m_confirmed.contains(sign.candidate))
        return Done{};
    m_confirmed << sign.candidate;
    Connection connection = sign.candidate;
    if (!m_search.isScan)
        connection.timeout = (*instrumentType(connection.type))->connectionTo(connection.port).timeout;
    if (sign.after > connection.timeout)
        connection.timeout = std::chrono::ceil<std::chrono::milliseconds>(sign.after * 3 / 2);
    return identify(connection, 2).always(this, [this, sign](const Result<Identity> &identity) -> Task<Done> {
        if (!identity && identity.error().concernsPort())
            return fail(identity.error());
        if (identity)
            m_found = sign.candidate;
        if (identity)
            emit found({m_station->connection(), *identity});
        return m_link->clock().after(0s).then(this, [this] {
            m_driver.reset();
            m_station.reset();
            m_knocker.listenAgain();
        });
    });
}

Task<Identity> Sweep::identify(const Connection &connection, int triesLeft)
{
    const auto start = [this, connection] {
        const InstrumentType &type = **instrumentType(connection.type);
        m_knocker.stepAside();
        m_driver.reset();
        m_station.reset();
        m_station = std::make_unique<Station>(m_link, type.dialect(connection), connection);
        m_station->setProbing(true);
        m_driver = type.makeDriver(*m_station);
        return m_driver->identify();
    };
    // From a fresh stack, since the last driver's continuation may be what has led here.
    return m_link->clock()
        .after(0s)
        .then(this, start)
        .always(this, [this, connection, triesLeft](const Result<Identity> &identity) -> Task<Identity> {
            const bool isSilence = !identity && identity.error().kind == ErrorKind::Timeout &&
                                   m_station->lateness() == 0s && m_search.isPatient;
            if (identity || !identity.error().replyLost() || isSilence || triesLeft == 1)
                return identity;
            Connection slower = connection;
            slower.timeout = std::max<Duration>(
                slower.timeout, std::chrono::ceil<std::chrono::milliseconds>(m_station->lateness() * 3 / 2));
            return identify(slower, triesLeft - 1);
        });
}

} // namespace fb
