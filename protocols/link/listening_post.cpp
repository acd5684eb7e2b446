#include "protocols/link/listening_post.h"

#include "protocols/link/station.h"

namespace fb {
namespace {

/// A listener asks nothing, so this much silence is all that can show a network connection to be dead.
constexpr Duration listenersPatience = 20s;

} // namespace

ListeningPost::ListeningPost(Clock &clock, Port &port)
    : m_clock(clock), m_port(port), m_silenceTimer(clock, [&port] { port.renew(); })
{
    connect(&port, &Port::ready, this, &ListeningPost::onPortReady);
}

void ListeningPost::setStations(const QList<Station *> &stations)
{
    m_stations = stations;
    QList<Eavesdropper::Party> parties;
    for (const Station *station : stations) {
        if (station->connection().listenOnly)
            parties << Eavesdropper::Party{&station->dialect(), station->connection()};
    }
    m_port.transport().setListenOnly(!parties.isEmpty());
    if (parties.isEmpty()) {
        m_eavesdropper.reset();
        m_silenceTimer.stop();
    } else if (m_eavesdropper) {
        m_eavesdropper->setParties(parties);
    } else {
        m_eavesdropper = std::make_unique<Eavesdropper>(m_clock, parties);
        connect(m_eavesdropper.get(), &Eavesdropper::framed, this, &ListeningPost::framed);
        connect(m_eavesdropper.get(), &Eavesdropper::overheard, this, [this](const Overheard &exchange) {
            const QList<Station *> present = m_stations;
            for (Station *station : present)
                emit station->overheard(exchange);
        });
    }
}

void ListeningPost::onPortReady()
{
    if (!m_eavesdropper)
        return;
    m_eavesdropper->interrupt();
    m_silenceTimer.start(listenersPatience);
}

void ListeningPost::take(const QByteArray &bytes)
{
    if (m_port.transport().isNetwork())
        m_silenceTimer.start(listenersPatience);
    m_eavesdropper->take(bytes);
}

} // namespace fb
