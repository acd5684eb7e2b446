#include "protocols/matis/matis_driver.h"

#include "protocols/core/text.h"
#include "protocols/matis/breaker_findings.h"
#include "protocols/matis/breaker_listener.h"
#include "protocols/matis/breaker_operation.h"
#include "protocols/matis/fault_walk.h"
#include "protocols/matis/matis_plan.h"
#include "protocols/matis/trip_curve.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::matis {

using modbus::Block;
using modbus::Space;

BreakerDriver::BreakerDriver(Station &station)
    : Driver(station), m_client(station), m_blocks(station), m_search(station, m_blocks), m_clock(station)
{
    connect(&m_faults, &FaultHistory::noticed, this, &Driver::noticed);
}

Task<Identity> BreakerDriver::identify()
{
    m_blocks.forget();
    return m_search.run().then(this, [this](const BreakerSearch::Found &found) {
        m_traits = found.traits;
        m_clock.setMap(*m_traits.map);
        m_listsIr1.reset();
        m_legacyIr1.reset();
        m_sideReadDue = 0s;
        // Without a serial number, this may be another breaker than before.
        if (std::exchange(m_identity, found.identity) != found.identity || found.identity.serial.isEmpty())
            m_faults.forget(*m_traits.map);
        return found.identity;
    });
}

Task<Reading> BreakerDriver::read(Priority priority)
{
    // What the live block lacks is read every ten seconds: Ir1 on the legacy map, the fault record on the other.
    const bool sideRead = clock().now() >= m_sideReadDue;
    if (sideRead)
        m_sideReadDue = clock().now() + 10s;
    return isLegacy() ? readLegacy(priority, sideRead) : readModern(priority, sideRead);
}

Task<Reading> BreakerDriver::readLegacy(Priority priority, bool withIr1)
{
    const auto takeIr1 = [this](const std::optional<Block> &block) {
        const std::optional<double> ir1 = block ? decodeSettings(m_traits, *block).value("ir1").number() : std::nullopt;
        if (std::exchange(m_legacyIr1, ir1).value_or(ir1.value_or(0)) != ir1.value_or(0))
            emit settingsOutdated();
    };
    const Task<Done> ir1 = withIr1 ? m_blocks.read(Space::Holding, {{legacy::ir1}}, priority)
                                         .always(this, unlessLacking<Block>)
                                         .then(this, takeIr1)
                                   : Task<Done>(Done{});
    return ir1.then(this, [this, priority] { return m_blocks.read(Space::Input, liveFields(Map::Legacy), priority); })
        .then(this, [this](const Block &block) {
            m_faults.noteState(block.words.at(legacy::state - legacy::live));
            if (const Result<FaultRecord> fault = faultIn(Map::Legacy, block))
                m_faults.noteShown(*fault);
            return decodeLive(Map::Legacy, block, m_legacyIr1);
        });
}

Task<Reading> BreakerDriver::readModern(Priority priority, bool withFault)
{
    return m_blocks.read(Space::Holding, liveFields(Map::Modern), priority)
        .then(this, [this, withFault, priority](const Block &block) {
            m_faults.noteState(block.words.at(modern::state - modern::live));
            if ((m_faults.hasStateMoved() || withFault) && priority == Priority::Poll && !m_walking)
                readShownFault(priority).detach();
            const quint16 ir1 = block.words.last();
            if (m_listsIr1.value_or(ir1) != ir1) {
                m_listsIr1.reset();
                emit settingsOutdated();
            }
            return decodeLive(Map::Modern, block,
                              ir1 == Block::unset || holdsStepNumbers(ir1) ? std::nullopt : std::optional<double>(ir1));
        });
}

Task<FaultRecord> BreakerDriver::readShownFault(Priority priority)
{
    const Map map = m_traits.map.value_or(Map::Modern);
    return m_blocks.read(isLegacy() ? Space::Input : Space::Holding, faultFields(map), priority)
        .then(this, [this, map](const Block &block) {
            Result<FaultRecord> record = faultIn(map, block);
            if (record && !m_walking)
                m_faults.noteShown(*record);
            return record;
        });
}

Task<QString> BreakerDriver::addLastFault(const QString &guard)
{
    return readShownFault().always(this, [this, guard](const Result<FaultRecord> &shown) {
        return guard + '\n' + (shown ? m_faults.describeLast(*shown) : tr("Its last fault could not be read."));
    });
}

// Walking the log would be a write, so this is the one record that the breaker shows.
Task<Done> BreakerDriver::survey(Reach reach)
{
    if (reach == Reach::Logs)
        return Done{};
    return readShownFault()
        .always(this, unlessLacking<FaultRecord>)
        .then(this, [this](const std::optional<FaultRecord> &shown) { m_lacksFault = !shown; });
}

Survey BreakerDriver::surveyed() const
{
    Survey known = surveyOf(m_faults);
    known.facts["frame"] = m_traits.frame;
    if (m_lacksFault)
        known.gaps << tr("Its last fault could not be read.");
    return known;
}

// A clock that cannot be read first is set all the same.
Task<Outcome> BreakerDriver::setClock()
{
    return m_clock.read().always(this, [this](const Result<std::optional<WallTime>> &shown) {
        const std::optional<ClockStep> step =
            shown ? std::optional(ClockStep{*shown, m_clock.localTime()}) : std::nullopt;
        return m_clock.write().always(this, std::bind_front(&Driver::confirmClock, this, step));
    });
}

ActionHandlers BreakerDriver::handlers()
{
    const auto operating = [this](Operation operation) {
        return [this, operation](const ActionHandler::Call &call) {
            auto *run = new BreakerOperation(station(), *m_traits.map, operation, call.progress, this);
            return deleteAfter(run, run->run([this] { return read(Priority::User); }));
        };
    };
    const auto withLastFault = std::bind_front(&BreakerDriver::addLastFault, this);
    return {{"open", {operating(Operation::Open)}},
            {"close", {operating(Operation::Close), withLastFault}},
            {"reset", {operating(Operation::Reset), withLastFault}},
            {"sync_clock",
             {[this](const auto &) { return setClock(); }, std::bind_front(&BreakerClock::describe, &m_clock)}}};
}

Task<Values> BreakerDriver::readSetting(const QString &key)
{
    const quint16 address = rowOf(parameters(m_traits, {}), key).address;
    const auto decode = [this, key, address](const Block &block) -> Result<Values> {
        if (!block.has(address))
            return fail(block.lacking.value(address));
        Values values = decodeSettings(m_traits, block);
        if (!isLegacy() && block.first == modern::protection && holdsStepNumbers(block.words.first())) {
            const QStringList listed = tripKeys() << "leakage_level";
            if (listed.contains(key))
                return fail(ErrorKind::BadReply,
                            tr("Its register holds %1, which seems to be the number of a step and not its value.")
                                .arg(block.words.at(address - block.first)));
            values.removeIf([&listed](const Values::iterator &entry) { return listed.contains(entry.key()); });
        }
        if (isLegacy())
            m_legacyIr1 = values.value("ir1").number();
        return values;
    };
    return m_blocks.read(Space::Holding, settingFields(m_traits.map.value_or(Map::Modern), address))
        .then(this, [this, decode](const Block &block) {
            return readLists(block).then(this, std::bind_front(decode, block));
        });
}

// The steps on offer may depend on Ir1. A setting whose list the breaker lacks has none, and so can only be read.
Task<Done> BreakerDriver::readLists(const Block &settings)
{
    const quint16 ir1 = settings.words.first();
    if (settings.first != modern::protection || m_listsIr1 == ir1)
        return Done{};
    return m_blocks.read(Space::Holding, modbus::fieldsFrom(modern::lists, 6, 10))
        .always(this, unlessLacking<Block>)
        .then(this, [this, ir1](const std::optional<Block> &lists) {
            m_traits.lists = lists ? lists->words : Words(modern::listsCount, 0);
            m_listsIr1 = ir1;
        });
}

// The manual writes the legacy map with function 16 only, and the other with 06 only.
Task<Done> BreakerDriver::writeRegister(quint16 address, quint16 word)
{
    return isLegacy() ? m_client.writeRegisters(address, {word}) : m_client.writeRegister(address, word);
}

Task<Done> BreakerDriver::writeAlong(const Setting &setting, const Value &value, const Values &along)
{
    Parameter row = rowOf(parameters(m_traits, {}), setting.key);
    if (!m_traits.map || row.setting.key.isEmpty() || row.address == modern::operate)
        return unknownKey(setting.key, {});
    row.setting = setting; // with the choices for the present Ir1 and leakage type
    // It may rescale Ir2 and Ir3 later than the plan waits for.
    if (!isLegacy() && setting.key == "ir1")
        clock().after(10s).finally(this, [this] { emit settingsOutdated(); });
    if (row.shift < 0)
        return writeRegister(row.address, row.encode(value));
    if (row.shift > 0) {
        const Parameter level = rowOf(parameters(m_traits, {{setting.key, value}}), "leakage_level");
        const Result<Value> step = level.setting.accept(along.value(level.setting.key));
        if (!step)
            return fail(step.error());
        return writeRegister(row.address, quint16(row.encode(value) << row.shift | level.encode(*step)));
    }
    return m_client.read(Space::Holding, row.address, 1).then(this, [this, row, value](const Words &packed) {
        return writeRegister(row.address, quint16((packed.first() & 0xFF00) | row.encode(value)));
    });
}

void BreakerDriver::refine(Plan &plan, const Values &current) const
{
    refinePlan(plan, m_traits, current);
}

Connection BreakerDriver::connectionAfter(const QString &key, const Value &value) const
{
    Connection moved = connection();
    if (key == "address")
        moved.address = value.toInt();
    else if (key == "baud")
        moved.line.baud = value.toInt();
    else if (key == "parity")
        moved.line.parity = *parityNamed(value.toString());
    else if (key == "stop_bits")
        moved.line.stopBits = *stopBitsNamed(value.toString());
    return moved;
}

QList<Threshold> BreakerDriver::thresholds(const Values &values) const
{
    QList<Threshold> levels;
    const auto add = [&](const char *key, const char *channel, const char *unit, const QString &label) {
        if (const auto level = values.value(key).number())
            levels << Threshold{channel, *level, unit, label};
    };
    add("ir1", "current_a", "A", "Ir1");
    if (values.value("leakage_type") != "off")
        add("leakage_level", "leakage", "mA", tr("Leakage level"));
    return levels;
}

QList<Inquiry> BreakerDriver::inquiries() const
{
    const auto reading = [this](Space space, quint16 address, quint16 count, bool isOpen) {
        return Inquiry{m_client.readPayload(space, address, count), {}, isOpen};
    };
    const Inquiry undocumented = reading(Space::Holding, 0x0300, 1, true); // to see how it refuses
    if (isLegacy())
        return {
            reading(Space::Input, 0, 0x29, false),
            reading(Space::Holding, 0, legacy::holdingCount, false),
            {modbus::encode({quint8(connection().address.value_or(1)), modbus::Function::ReadCoils, 0, 3}), {}, true},
            undocumented};
    return {reading(Space::Holding, modern::fault, modern::faultCount, false),
            reading(Space::Holding, modern::cursor, 1, true), reading(Space::Holding, 0x03FF, 2, false),
            reading(Space::Holding, modern::lists, modern::listsCount, false), undocumented};
}

QList<LogKind> BreakerDriver::logs() const
{
    return {{"faults", tr("Fault log"),
             isLegacy() ? tr("This breaker keeps its last fault only. Others are collected while it is connected.")
                        : tr("Why and when the breaker tripped, with the voltages and currents at that moment.")}};
}

Task<Table> BreakerDriver::download(const QString &, const LogQuery &query, const ProgressPtr &progress)
{
    const auto finish = [this, query](const QList<FaultRecord> &records) {
        const Table table = faultTable(records);
        const std::optional<WallTime> since =
            query.hours ? WallTime{m_clock.localTime().seconds - *query.hours * 3600LL} : query.since;
        Table wanted = since ? table.eventsSince(since->seconds * 1000) : table;
        // The log may be sorted by its stamps, which hides a clock that was set back.
        if (wanted.rowCount() < table.rowCount())
            wanted.addNote(
                tr("Faults with an earlier stamp are left out: %1.").arg(table.rowCount() - wanted.rowCount()));
        return wanted;
    };
    if (isLegacy())
        return readShownFault().then(this, [this, finish](const FaultRecord &last) {
            Table table = finish(m_faults.records());
            table.addNote(last.counter
                              ? tr("The breaker keeps its last fault only. Its count stands at %1.").arg(*last.counter)
                              : logs().constFirst().help);
            return table;
        });
    m_walking = true;
    auto *walk = new FaultWalk(station(), m_blocks, progress, this);
    return walk->run().always(this, [this, walk, finish](const Result<Done> &ended) -> Result<Table> {
        m_walking = false;
        walk->deleteLater();
        if (!ended && walk->records().isEmpty())
            return fail(ended.error());
        m_faults.noteWalk(walk->records(), ended && !walk->doubt());
        Table table = finish(walk->records());
        if (ended)
            table.addNote(walk->doubt().value_or(QString()));
        if (!ended)
            table.incomplete = ended.error();
        if (!ended && ended.error().kind == ErrorKind::ReadOnly)
            table.incomplete->message =
                tr("Moving through the log is a write, which this read-only connection blocks.");
        return table;
    });
}

Request BreakerDriver::rawRequest(const QByteArray &bytes) const
{
    return modbus::rawRequest(bytes, m_client.framing());
}

std::unique_ptr<Listener> BreakerDriver::makeListener()
{
    return std::make_unique<BreakerListener>(station(), m_traits, m_faults);
}

} // namespace fb::matis
