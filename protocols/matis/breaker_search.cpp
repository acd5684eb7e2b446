#include "protocols/matis/breaker_search.h"

#include "protocols/link/link.h"

namespace fb::matis {

using modbus::Space;

namespace {

Space identitySpace(Map map)
{
    return map == Map::Legacy ? Space::Input : Space::Holding;
}

quint16 frameAddress(Map map)
{
    return map == Map::Legacy ? legacy::frame : modern::operate;
}

quint16 stateAddress(Map map)
{
    return map == Map::Legacy ? legacy::state : modern::state;
}

// Some devices answer any address, with zeros.
Result<BreakerSearch::Found> foundIn(Map map, const modbus::Block &block)
{
    const bool old = map == Map::Legacy;
    const quint16 word = block.words.value(frameAddress(map) - block.first);
    const bool hasFrame = word != 0 && word != modbus::Block::unset;
    const int frame = hasFrame ? word : 0;
    if (hasFrame ? frame < 16 || frame > 6300 : stateName(block.words.at(stateAddress(map) - block.first)) == "unknown")
        return fail(ErrorKind::Rejected,
                    BreakerSearch::tr("The device reports a frame rating of %1 A, so it is not this kind of breaker.")
                        .arg(frame),
                    BreakerSearch::tr("Check the address and the instrument type."));
    return BreakerSearch::Found{
        {map, frame},
        {BreakerSearch::modelOf(map, frame), old && block.has(0) ? BreakerSearch::serialFrom(block.words) : QString()}};
}

} // namespace

QString BreakerSearch::serialFrom(const Words &words)
{
    return QString::fromLatin1(modbus::toBytes(words.first(legacy::serialCount)).toHex().toUpper());
}

QString BreakerSearch::modelOf(Map map, int frame)
{
    return QString("MT M5EL %1(%2 map)")
        .arg(frame > 0 ? QString("%1 A ").arg(frame) : QString(), map == Map::Legacy ? "legacy" : "2018");
}

QByteArrayList BreakerSearch::knocks(const Connection &connection)
{
    const auto unit = quint8(connection.address.value_or(1));
    const QByteArray forModern = modbus::encode({unit, modbus::Function::ReadHolding, modern::state, 1});
    const QByteArray forLegacy = modbus::encode({unit, modbus::Function::ReadInput, legacy::state, 1});
    const QString map = connection.options.value("map");
    return {map == "legacy" ? forLegacy : forModern, map == "2018" ? forModern : forLegacy};
}

Task<BreakerSearch::Found> BreakerSearch::run()
{
    m_triedAll = !m_station.isProbing();
    m_left = probes(m_triedAll ? QList{Form::Whole, Form::FrameAlone, Form::StateAlone}
                               : QList{m_worked ? m_worked->form : Form::Whole});
    m_result = Found();
    const qint64 timeoutsBefore = m_station.counters().timeouts();
    return repeat(this, &BreakerSearch::probeNext)
        .then(this, &BreakerSearch::tryWithoutParity)
        .always(this, [this, timeoutsBefore, excused = m_station.counters().excused](Result<Found> found) {
            const Connection &connection = m_station.connection();
            if (found)
                m_station.excuse(
                    int(m_station.counters().timeouts() - timeoutsBefore - (m_station.counters().excused - excused)));
            else if (found.error().kind == ErrorKind::Timeout && connection.options.value("map", "auto") == "auto" &&
                     connection.line.baud == 4800 && connection.setsLine())
                found.error().advice += ' ' + tr("Units from before 2018 start at 38400 baud.");
            return found;
        });
}

QList<BreakerSearch::Probe> BreakerSearch::probes(const QList<Form> &forms) const
{
    const QString chosen = m_station.connection().options.value("map", "auto");
    const bool legacyFirst = chosen != "auto" ? chosen == "legacy"
                             : m_worked       ? m_worked->map == Map::Legacy
                                              : m_station.connection().line.baud >= 38400;
    QList<Map> maps = legacyFirst ? QList{Map::Legacy, Map::Modern} : QList{Map::Modern, Map::Legacy};
    maps.resize(chosen == "auto" ? 2 : 1);
    QList<Probe> list;
    for (const Form form : forms) {
        for (const Map map : std::as_const(maps))
            list << Probe{map, form};
    }
    return list;
}

Task<bool> BreakerSearch::probeNext()
{
    return probe(m_left.takeFirst()).always(this, [this](const Result<Found> &found) {
        // Prefer whatever came back to a later silence: it tells the user more.
        // Likewise, prefer what a device has sent to its refusal of the other map.
        const bool sentData = !m_result && m_result.error().kind == ErrorKind::Rejected && m_result.error().code == 0;
        if (found || m_result ||
            (!sentData && (m_result.error().kind == ErrorKind::Timeout || !found.error().replyLost())))
            m_result = found;
        // A device that refuses is there, so even a quick search goes on to the smaller requests.
        if (m_left.isEmpty() && !m_result && m_result.error().kind == ErrorKind::Rejected &&
            !std::exchange(m_triedAll, true))
            m_left = probes({Form::FrameAlone, Form::StateAlone});
        return !found && (found.error().replyLost() || found.error().kind == ErrorKind::Rejected) && !m_left.isEmpty();
    });
}

Task<BreakerSearch::Found> BreakerSearch::probe(const Probe &probe)
{
    const Map map = probe.map;
    const modbus::Field whole =
        map == Map::Legacy ? modbus::Field{0, legacy::state + 1} : modbus::Field{modern::state, 2};
    const modbus::Field asked =
        probe.form == Form::Whole
            ? whole
            : modbus::Field{probe.form == Form::FrameAlone ? frameAddress(map) : stateAddress(map)};
    return m_client.read(identitySpace(map), asked.address, asked.width, {.attempts = 1, .explainsSilence = false})
        .then(
            this,
            [this, probe, asked](const Words &words) -> Task<Found> {
                return probe.form == Form::Whole ? foundIn(probe.map, {asked.address, words}) : readIdentity(probe.map);
            })
        .then(this, [this, probe](const Found &found) {
            m_worked = probe;
            return found;
        });
}

Task<BreakerSearch::Found> BreakerSearch::readIdentity(Map map)
{
    const modbus::Fields fields = map == Map::Legacy
                                      ? modbus::Fields{{0, legacy::serialCount}, {legacy::frame}, {legacy::state}}
                                      : modbus::fieldsFrom(modern::state, 2);
    return m_blocks.read(identitySpace(map), fields).then(this, [map](const modbus::Block &block) {
        return foundIn(map, block);
    });
}

// The manual leaves the parity of legacy units open, and asks for two stop bits where there is none.
Task<BreakerSearch::Found> BreakerSearch::tryWithoutParity()
{
    const Connection even = m_station.connection();
    const bool mayBeLegacy =
        even.options.value("map") == "legacy" || (even.line.baud == 38400 && even.options.value("map") != "2018");
    if (m_result || !m_result.error().replyLost() || !mayBeLegacy || m_worked || even.line.parity != Parity::Even ||
        !even.setsLine() || m_station.link().stations().size() > 1)
        return m_result;
    Connection none = even;
    none.line = {even.line.baud, Parity::None, StopBits::Two};
    m_station.setConnection(none);
    return probe({Map::Legacy, Form::Whole}).always(this, [this, even](const Result<Found> &second) {
        if (!second)
            m_station.setConnection(even);
        return second ? second : m_result;
    });
}

Task<QString> BreakerSearch::readSerial(Priority priority)
{
    return m_client.read(Space::Input, 0, legacy::serialCount, {.priority = priority}).then(this, serialFrom);
}

} // namespace fb::matis
