#include "protocols/matis/breaker_listener.h"

#include "protocols/core/text.h"
#include "protocols/matis/breaker_search.h"

namespace fb::matis {

using modbus::Block;
using modbus::Space;

namespace {

/// Many meters have input registers from 0 on, so on the legacy map the addresses alone prove nothing.
bool looksLikeBreaker(const Reading &reading)
{
    const auto isMains = [&reading](const char *channel) {
        return reading.value(channel) >= 30 && reading.value(channel) <= 500;
    };
    return stateName(int(reading.value("state").value_or(0))) != "unknown" ||
           (isMains("voltage_a") && isMains("voltage_b"));
}

/// Without the frame rating and Ir1, which a master may well poll by themselves.
modbus::Fields measuredFields(Map map)
{
    modbus::Fields fields = liveFields(map);
    fields.removeIf([map](const modbus::Field &field) {
        return map == Map::Legacy ? field.address < legacy::state || field.address == legacy::counter
                                  : field.address > modern::state;
    });
    return fields;
}

} // namespace

Gleaning BreakerListener::take(const Overheard &exchange)
{
    const Duration now = m_station.clock().now();
    const std::optional<modbus::Query> query = m_image.take(exchange, now);
    if (query && query->isRead() && !m_traits.map)
        findMap(*query);
    if (!query || !m_traits.map)
        return {};
    findFrame();
    const bool hasState = modbus::readsAnyOf(*query, liveSpace(), stateField());
    if (hasState)
        noteState();
    noteFault(*query);
    Gleaning gleaning{.settings = heardSettings(), .clock = heardClock(*query)};
    if (modbus::readsAnyOf(*query, liveSpace(), measuredFields(*m_traits.map)))
        takeLive(hasState, gleaning);
    return gleaning;
}

void BreakerListener::takeLive(bool hasState, Gleaning &gleaning)
{
    const Block live = m_image.block(liveSpace(), liveFields(*m_traits.map), m_station.clock().now());
    // Ir1 can be changed at the breaker, so the load needs one that is current.
    const bool hasIr1 = m_image.block(Space::Holding, ir1Field(), m_station.clock().now()).lacking.isEmpty();
    Reading reading = decodeLive(*m_traits.map, live, hasIr1 ? gleaning.settings.value("ir1").number() : std::nullopt);
    // A current that is newer than the state may have come with a closing that has not been heard yet.
    if (hasState)
        m_isLiveWhileOpen = findByKey(reading.conditions, "current_while_open") != nullptr;
    if (!m_isLiveWhileOpen)
        reading.conditions.removeIf([](const Notice &condition) { return condition.key == "current_while_open"; });
    gleaning.isTypical = !isLegacy() || looksLikeBreaker(reading);
    if (!gleaning.isTypical && reading.value("state") > 0)
        gleaning.hindrance = Error{ErrorKind::Unanswered,
                                   Text::tr("What is heard at this address does not look like this kind of breaker."),
                                   BreakerSearch::tr("Check the address and the instrument type.")};
    else
        gleaning.reading = reading;
}

void BreakerListener::findMap(const modbus::Query &query)
{
    const QString chosen = m_station.connection().options.value("map", "auto");
    if (chosen != "auto")
        m_traits.map = chosen == "legacy" ? Map::Legacy : Map::Modern;
    else if (query.space() == Space::Holding && query.address >= modern::line)
        m_traits.map = Map::Modern;
    else if (query.address < (query.space() == Space::Input ? legacy::live + legacy::liveCount : legacy::holdingCount))
        m_traits.map = Map::Legacy;
    if (m_traits.map)
        m_faults.forget(*m_traits.map);
}

void BreakerListener::findFrame()
{
    const quint16 word = m_image.block(liveSpace(), {{isLegacy() ? legacy::frame : modern::operate}}).words.first();
    if (word >= 16 && word <= 6300)
        m_traits.frame = word;
}

// What was measured in the state before says nothing about this one.
void BreakerListener::noteState()
{
    const quint16 state = m_image.block(liveSpace(), stateField()).words.first();
    if (std::exchange(m_state, state).value_or(stateClosed) != state)
        m_image.outdateEarlier();
    m_faults.noteState(state);
}

void BreakerListener::noteFault(const modbus::Query &query)
{
    // Parts of a record from different replies could be of different faults.
    const modbus::Fields parts = faultFields(*m_traits.map);
    if (!modbus::readsAnyOf(query, liveSpace(), {{parts.first().address, quint16(parts.size())}}))
        return;
    if (const Result<FaultRecord> record = faultIn(*m_traits.map, m_image.block(liveSpace(), parts)))
        m_faults.noteShown(*record);
}

Values BreakerListener::heardSettings() const
{
    Values values;
    for (const quint16 address : {modern::line, modern::protection})
        values.insert(decodeSettings(m_traits, m_image.block(Space::Holding, settingFields(*m_traits.map, address))));
    // On the legacy map, the steps have a value in amperes only by the frame rating and Ir1.
    const Block ir1 = m_image.block(Space::Holding, ir1Field());
    QStringList unknown;
    if (isLegacy() && (m_traits.frame == 0 || !ir1.has(ir1.first)))
        unknown = {"ir1", "ir2", "ir3"};
    else if (!isLegacy() && holdsStepNumbers(ir1.words.first()))
        unknown = tripKeys() << "leakage_level";
    const QList<Parameter> rows = parameters(m_traits, values);
    for (const Parameter &row : rows) {
        if (unknown.contains(row.setting.key) || !values.contains(row.setting.key))
            values[row.setting.key] = Value();
    }
    return values;
}

std::optional<ClockError> BreakerListener::heardClock(const modbus::Query &query) const
{
    const modbus::Fields fields{{isLegacy() ? legacy::clock : modern::clock, 6}};
    if (!modbus::readsAnyOf(query, Space::Holding, fields))
        return std::nullopt;
    const std::optional<WallTime> shown = decodeClock(m_image.block(Space::Holding, fields).words);
    const WallTime due = WallTime::shownBy(m_station.replyMoment());
    return ClockError{shown ? std::optional(shown->seconds - due.seconds) : std::nullopt};
}

Identity BreakerListener::identity() const
{
    if (!m_traits.map)
        return {"MT M5EL"};
    const Block serial = m_image.block(Space::Input, {{0, legacy::serialCount}});
    return {BreakerSearch::modelOf(*m_traits.map, m_traits.frame),
            isLegacy() && serial.has(0) ? BreakerSearch::serialFrom(serial.words) : QString()};
}

} // namespace fb::matis
