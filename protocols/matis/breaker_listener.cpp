#include "protocols/matis/breaker_listener.h"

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
    noteFaults(*query);
    Gleaning gleaning{.settings = heardSettings(), .clock = heardClock(*query)};
    if (modbus::readsAnyOf(*query, liveSpace(), measuredFields(*m_traits.map))) {
        const Block live = m_image.block(liveSpace(), liveFields(*m_traits.map), now);
        gleaning.reading = decodeLive(*m_traits.map, live, gleaning.settings.value("ir1").number());
        gleaning.isTypical = !isLegacy() || looksLikeBreaker(*gleaning.reading);
    }
    return gleaning;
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

void BreakerListener::noteFaults(const modbus::Query &query)
{
    const modbus::Fields state{{isLegacy() ? legacy::state : modern::state}};
    if (modbus::readsAnyOf(query, liveSpace(), state))
        m_faults.noteState(m_image.block(liveSpace(), state).words.first());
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
    const Block ir1 = m_image.block(Space::Holding, {{isLegacy() ? legacy::ir1 : modern::protection}});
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
    const WallTime due = WallTime::shownBy(m_station.clock().utc().toLocalTime());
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
