#include "protocols/simulation/simulated_transport.h"

#include "protocols/simulation/simulated_line.h"

namespace fb {

SimulatedTransport::SimulatedTransport(std::shared_ptr<SimulatedLine> line) : m_line(std::move(line))
{
    connect(m_line.get(), &SimulatedLine::toHost, this, [this](const QByteArray &bytes) {
        if (m_open)
            emit received(bytes);
    });
    connect(m_line.get(), &SimulatedLine::unplugged, this, [this] {
        if (std::exchange(m_open, false))
            emit failed({ErrorKind::PortLost, tr("The simulated adapter was unplugged."),
                         tr("Plug it in again on the Simulator tab.")});
    });
}

void SimulatedTransport::open(const LineSettings &line)
{
    m_open = m_line->isPlugged();
    m_line->setHostLine(line);
    if (m_open)
        emit opened();
    else
        emit failed({ErrorKind::PortMissing, tr("The simulated adapter is not plugged in.")});
}

std::optional<QDateTime> SimulatedTransport::recordedMoment() const
{
    return m_line->simulators().empty() ? std::nullopt : m_line->simulators().front()->recordedMoment();
}

void SimulatedTransport::write(const QByteArray &bytes)
{
    m_line->fromHost(bytes);
}

} // namespace fb
