#include "protocols/simulation/simulated_line.h"

#include "protocols/core/logging.h"
#include "protocols/simulation/uart.h"

namespace fb {

SimulatedLine::SimulatedLine(Clock &clock) : m_clock(clock), m_pumpTimer(clock, [this] { pump(); }) {}

SimulatedLine::~SimulatedLine() = default;

Simulator &SimulatedLine::add(std::unique_ptr<Simulator> simulator)
{
    Simulator *added = m_simulators.emplace_back(std::move(simulator)).get();
    connect(added, &Simulator::transmitted, this,
            [this, added](const QByteArray &bytes) { onTransmitted(added, bytes); });
    return *added;
}

void SimulatedLine::setFaults(const Faults &faults)
{
    m_faults = faults;
    m_random.seed(faults.seed);
}

void SimulatedLine::setPlugged(bool plugged)
{
    if (std::exchange(m_plugged, plugged) && !plugged) {
        m_outgoing.clear();
        emit unplugged();
    }
}

bool SimulatedLine::strikes(Fault fault)
{
    return m_faults.has(fault) && m_random.generateDouble() < m_faults.rates.value(fault);
}

QByteArray SimulatedLine::garbage(int length)
{
    QByteArray bytes(length, 0);
    for (char &byte : bytes)
        byte = char(m_random.bounded(256));
    return bytes;
}

void SimulatedLine::fromHost(const QByteArray &bytes)
{
    qCDebug(logLink) << "simulator takes" << bytes.size() << "bytes"; // not their content, which may be a password
    const LineSettings line = m_hostLine.value_or(m_simulators.empty() ? LineSettings() : m_simulators.front()->line());
    const Duration now = m_clock.now();
    m_hostBusyUntil = std::max(m_hostBusyUntil, now) + wireTime(line, bytes.size());
    m_clock.after(m_hostBusyUntil - now).finally(this, [this, bytes](const Result<Done> &) {
        deliverToSimulators(bytes);
    });
}

void SimulatedLine::deliverToSimulators(const QByteArray &bytes)
{
    if (m_faults.has(Fault::Echo))
        emit toHost(bytes);
    if (strikes(Fault::Unheard))
        return;
    for (const auto &simulator : m_simulators) {
        if (strikes(Fault::Restart))
            simulator->restart();
        else
            simulator->receive(misread(bytes, m_hostLine.value_or(simulator->line()), simulator->line()));
    }
}

void SimulatedLine::onTransmitted(Simulator *source, const QByteArray &reply)
{
    if (!m_plugged || reply.isEmpty() || strikes(Fault::Lost))
        return;
    QByteArray bytes = reply;
    const int size = int(bytes.size());
    if (strikes(Fault::Corrupt)) {
        char &byte = bytes[m_random.bounded(size)];
        byte = char(byte ^ (1 << m_random.bounded(8)));
    }
    if (strikes(Fault::Truncated))
        bytes.truncate(m_random.bounded(size));
    if (strikes(Fault::Doubled))
        bytes += bytes;
    if (strikes(Fault::Noise))
        bytes.prepend(garbage(1 + m_random.bounded(6)));
    if (strikes(Fault::Foreign))
        bytes.prepend(source->asOtherAddress(reply));
    if (strikes(Fault::Stream) && m_outgoing.size() < 4)
        bytes = garbage(source->line().baud / 2); // five seconds: longer than any time-out
    if (strikes(Fault::Late))
        m_clock.after(m_faults.lateBy).finally(this, [this, source, bytes](const Result<Done> &) {
            enqueue(source, bytes, source->line());
        });
    else
        enqueue(source, bytes, source->line());
}

void SimulatedLine::enqueue(const Simulator *source, const QByteArray &bytes, const LineSettings &line)
{
    if (!m_outgoing.empty() && m_outgoing.back().source != source && m_outgoing.back().sent == 0) {
        // Two instruments talk at once, one byte apart. A low level wins on the wire.
        QByteArray &mixed = m_outgoing.back().bytes;
        mixed = mixed.leftJustified(bytes.size() + 1, '\xff');
        for (qsizetype at = 0; at < bytes.size(); ++at)
            mixed[at + 1] = char(mixed.at(at + 1) & bytes.at(at));
        return;
    }
    const LineSettings host = m_hostLine.value_or(line);
    m_outgoing.push_back({misread(bytes, line, host), host, source});
    if (m_outgoing.size() == 1) {
        m_segmentStart = m_clock.now();
        m_pumpTimer.start(0s);
    }
}

// Hands over the bytes whose time on the wire has passed. Times count from the segment's start, so that a late timer
// does not slow the line.
void SimulatedLine::pump()
{
    const Duration now = m_clock.now();
    QByteArray due;
    while (!m_outgoing.empty()) {
        Segment &segment = m_outgoing.front();
        const qsizetype before = segment.sent;
        while (segment.sent < segment.bytes.size() && m_segmentStart + wireTime(segment.line, segment.sent + 1) <= now)
            ++segment.sent;
        due += segment.bytes.mid(before, segment.sent - before);
        const Duration end = m_segmentStart + wireTime(segment.line, segment.bytes.size());
        if (segment.sent < segment.bytes.size()) {
            const Duration nextByte = m_segmentStart + wireTime(segment.line, segment.sent + 1);
            // The first byte of a segment is on time, so that a host sees at once that the line is busy.
            const Duration wanted =
                m_faults.has(Fault::Split) || segment.sent == 0 ? nextByte : std::clamp(now + 3ms, nextByte, end);
            m_pumpTimer.startAt(m_faults.has(Fault::Bursts) ? (nextByte / 16ms + 1) * 16ms : wanted);
            break;
        }
        m_segmentStart = end;
        m_outgoing.pop_front();
    }
    if (!due.isEmpty())
        emit toHost(due);
}

} // namespace fb
